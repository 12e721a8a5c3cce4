//! Draws the P&ID of the demo's raw water pumping station.

use super::sheet::{Sheet, bind};

const A3: (f32, f32) = (1191.0, 842.0);
const PIPE: f32 = 2.0;
const THIN: f32 = 0.6;

pub(super) fn pdf() -> Vec<u8> {
    let mut sheet = Sheet::new("120 Raw water pumping", A3);
    sheet.shape(&[(24.0, 24.0), (1167.0, 24.0), (1167.0, 818.0), (24.0, 818.0)]);
    wet_well(&mut sheet);
    for (number, y) in (121..=124).zip([170.0, 320.0, 470.0, 620.0]) {
        pump_line(&mut sheet, number, y);
    }
    delivery_main(&mut sheet);
    title_block(&mut sheet);
    bind(vec![sheet])
}

fn wet_well(sheet: &mut Sheet) {
    sheet.line(PIPE, &[(70.0, 110.0), (70.0, 690.0), (170.0, 690.0), (170.0, 110.0)]);
    sheet.line(THIN, &[(70.0, 140.0), (170.0, 140.0)]);
    sheet.centred((120.0, 400.0), 11.0, "WET WELL");
    sheet.centred((120.0, 712.0), 9.0, "from screening");
    instrument(sheet, (120.0, 80.0), 140.0, "LT", "110");
}

fn pump_line(sheet: &mut Sheet, number: u32, y: f32) {
    sheet.line(PIPE, &[(170.0, y), (370.0, y)]);
    sheet.line(PIPE, &[(370.0, y - 26.0), (780.0, y - 26.0)]);
    valve(sheet, (260.0, y), &format!("HV-{number}A"));
    sheet.shape(&[(370.0, y), (394.0, y + 34.0), (346.0, y + 34.0)]);
    sheet.circle((370.0, y), 26.0);
    sheet.line(PIPE, &[(344.0, y), (370.0, y)]);
    sheet.text((353.0, y + 52.0), 13.0, true, &format!("P-{number}"));
    sheet.centred((370.0, y + 65.0), 8.0, "700 m3/h at 22 m");
    let y = y - 26.0;
    instrument(sheet, (470.0, y - 50.0), y, "PT", &number.to_string());
    sheet.shape(&[(546.0, y - 10.0), (574.0, y), (546.0, y + 10.0)]);
    sheet.line(1.0, &[(574.0, y - 10.0), (574.0, y + 10.0)]);
    sheet.centred((560.0, y + 26.0), 10.0, &format!("NRV-{number}"));
    valve(sheet, (680.0, y), &format!("HV-{number}B"));
}

fn delivery_main(sheet: &mut Sheet) {
    let y = 370.0;
    sheet.line(PIPE, &[(780.0, 144.0), (780.0, 594.0)]);
    sheet.line(PIPE, &[(780.0, y), (1060.0, y)]);
    sheet.centred((818.0, y - 8.0), 8.0, "DN 700");
    instrument(sheet, (875.0, y - 70.0), y, "FIT", "120");
    sheet.shape(&[(861.0, y - 10.0), (889.0, y - 10.0), (889.0, y + 10.0), (861.0, y + 10.0)]);
    sheet.line(THIN, &[(895.0, y - 70.0), (975.0, y - 70.0), (975.0, y)]);
    sheet.circle((975.0, y - 30.0), 10.0);
    sheet.centred((973.5, y - 26.5), 10.0, "M");
    valve(sheet, (975.0, y), "FCV-120");
    sheet.shape(&[
        (1060.0, y - 13.0),
        (1130.0, y - 13.0),
        (1148.0, y),
        (1130.0, y + 13.0),
        (1060.0, y + 13.0),
    ]);
    sheet.centred((1098.0, y + 4.0), 10.0, "to T-211");
}

fn valve(sheet: &mut Sheet, (x, y): (f32, f32), tag: &str) {
    sheet.shape(&[
        (x - 15.0, y - 10.0),
        (x + 15.0, y + 10.0),
        (x + 15.0, y - 10.0),
        (x - 15.0, y + 10.0),
    ]);
    sheet.centred((x, y + 26.0), 10.0, tag);
}

fn instrument(sheet: &mut Sheet, (x, y): (f32, f32), tapping: f32, letters: &str, number: &str) {
    sheet.line(THIN, &[(x, y), (x, tapping)]);
    sheet.circle((x, y), 20.0);
    sheet.centred((x, y - 2.0), 10.0, letters);
    sheet.centred((x, y + 10.0), 10.0, number);
}

fn title_block(sheet: &mut Sheet) {
    sheet.shape(&[(817.0, 728.0), (1167.0, 728.0), (1167.0, 818.0), (817.0, 818.0)]);
    sheet.line(THIN, &[(817.0, 790.0), (1167.0, 790.0)]);
    sheet.text((829.0, 750.0), 11.0, false, super::NAME);
    sheet.text((829.0, 776.0), 17.0, true, "P&ID 120 Raw water pumping");
    sheet.text(
        (829.0, 808.0),
        9.0,
        false,
        "An invented plant. Not to scale. Three duty pumps, one standby.",
    );
}
