use jiff::civil::date;
use rust_xlsxwriter::{ExcelDateTime, Format, Workbook};
use walkdown_model::{DecimalMark, Value, ValueType};

use super::*;

type Content = (Vec<String>, Vec<Vec<Option<Value>>>);

fn read_with(bytes: &[u8], options: &ReadOptions) -> Result<Content, Error> {
    let table = Table::read(bytes, options)?;
    let columns = table.columns(|_| None)?;
    let values = |row| columns.iter().map(|column| column.value(row).unwrap()).collect();
    Ok((table.headers.clone(), table.rows.iter().map(values).collect()))
}

fn read(bytes: impl AsRef<[u8]>) -> Content {
    read_with(bytes.as_ref(), &ReadOptions::default()).unwrap()
}

fn refusal(bytes: impl AsRef<[u8]>) -> String {
    read_with(bytes.as_ref(), &ReadOptions::default()).unwrap_err().to_string()
}

fn text(text: &str) -> Option<Value> {
    Some(Value::Text(text.into()))
}

const CLEAN: &str = "tag,name,flow,starts,duty,due\n\
                     007,Rührwerk,1250.5,12000,true,2025-03-31\n\
                     008,NA,,3,false,2025-04-01\n";

#[test]
fn each_column_gets_the_narrowest_type_that_holds_it() {
    let (headers, rows) = read(CLEAN);
    assert_eq!(headers, ["tag", "name", "flow", "starts", "duty", "due"]);
    let expected = [
        text("007"),
        text("Rührwerk"),
        Some(Value::Number(1250.5)),
        Some(Value::Integer(12000)),
        Some(Value::Boolean(true)),
        Some(Value::Date(date(2025, 3, 31))),
    ];
    assert_eq!(rows[0], expected);
    assert_eq!(rows[1][1..3], [text("NA"), None]);
}

#[test]
fn a_file_as_people_save_it_reads_like_a_clean_one() {
    let german = "sep=;\r\nPumpenliste;;;;;\r\n;;;;;\r\n tag ;name;flow;starts;duty;due;;\r\n\
                  007;Rührwerk\u{a0};1.250,5;12.000;WAHR;31.03.2025;;\r\n\r\n\
                  008;NA; ;3;FALSCH;01.04.2025;;\r\n;;;;;\r\n";
    let american = "tag\tname\tflow\tstarts\tduty\tdue\r\
                    007\t\"Rührwerk\"\t1,250.5\t12,000\tY\t3/31/25\r008\tNA\t\t3\tN\t4/1/25";
    let utf16 = |mark: &str| -> Vec<u8> {
        format!("{mark}{CLEAN}").encode_utf16().flat_map(u16::to_le_bytes).collect()
    };
    let variants = [
        german.as_bytes().to_vec(),
        american.as_bytes().to_vec(),
        format!("\u{feff}{CLEAN}").into_bytes(),
        utf16("\u{feff}"),
        utf16(""),
        encoding_rs::WINDOWS_1252.encode(CLEAN).0.to_vec(),
        CLEAN.replace("2025-03-31", "31-Mar-2025").into_bytes(),
    ];
    for variant in variants {
        assert_eq!(read(&variant), read(CLEAN), "{}", String::from_utf8_lossy(&variant));
    }
}

#[test]
fn a_workbook_with_a_title_and_a_margin_reads_like_the_csv() {
    let mut workbook = Workbook::new();
    workbook.add_worksheet().write(0, 0, "Cover page").unwrap();
    let sheet = workbook.add_worksheet();
    sheet.write(0, 1, "Pump register 2025").unwrap();
    sheet.write_row(2, 1, ["tag", "name", "flow", "starts", "duty", "due"]).unwrap();
    sheet.write_row(3, 1, ["007", "Rührwerk"]).unwrap().write(3, 3, 1250.5).unwrap();
    sheet.write_row(4, 1, ["008", "NA", " "]).unwrap();
    sheet.write_column(3, 4, [12000, 3]).unwrap().write_column(3, 5, [true, false]).unwrap();
    for (row, month, day) in [(3, 3, 31), (4, 4, 1)] {
        let due = ExcelDateTime::from_ymd(2025, month, day).unwrap();
        sheet.write_with_format(row, 6, &due, &Format::new().set_num_format("d/m/yy")).unwrap();
    }
    let bytes = workbook.save_to_buffer().unwrap();
    assert_eq!(read(&bytes), read(CLEAN));
    assert!(refusal(&bytes[..bytes.len() / 2]).starts_with("The file is not a whole XLSX"));
}

#[test]
fn identifiers_stay_text() {
    for id in [
        "0123",
        "12345678901234567890",
        "+4312345678",
        "12E34",
        "1.2.10",
        "1-2-10",
        "192.168.100.200",
    ] {
        assert_eq!(read(format!("a,b\n{id},x\n")).1[0][0], text(id));
    }
    assert_eq!(read("a,b\nN,x\nT,y\n").1[0][0], text("N"));
}

#[test]
fn what_is_ambiguous_stops_until_an_option_settles_it() {
    let dates = "tag;due\nA;03/04/2025\n";
    assert!(refusal(dates).starts_with("Column “due”: “03/04/2025” in row 2"));
    let options = ReadOptions { date_order: Some(DateOrder::MonthFirst), ..Default::default() };
    let (_, rows) = read_with(dates.as_bytes(), &options).unwrap();
    assert_eq!(rows[0][1], Some(Value::Date(date(2025, 3, 4))));

    let numbers = "tag;flow\nA;1.250\n";
    assert!(refusal(numbers).contains("--decimal"));
    let options = ReadOptions { decimal: Some(DecimalMark::Comma), ..Default::default() };
    assert_eq!(
        read_with(numbers.as_bytes(), &options).unwrap().1[0][1],
        Some(Value::Integer(1250))
    );
}

#[test]
fn an_unreadable_file_is_refused_with_its_cause() {
    assert_eq!(refusal(""), "The file is empty");
    assert_eq!(refusal("a,b\n"), "The table has no rows below its header");
    assert_eq!(refusal("a,b\r\n\r\n1,\"x\r\n2,y\r\n"), "A quote (\") in row 3 is never closed");
    assert_eq!(
        refusal(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x01\x05\x08\x02\x91\x22\x33\x44\x55\x66"),
        "The file is no table in CSV, JSON, XLSX, XLS or ODS"
    );
    assert!(refusal(format!("{}\n1\n", "a,".repeat(2001))).contains("more than 2000 columns"));
}

#[test]
fn a_cell_that_does_not_fit_a_fixed_type_is_named() {
    let table = Table::read(b"tag,starts\nA,many\n", &ReadOptions::default()).unwrap();
    let columns = table.columns(|name| (name == "starts").then_some(ValueType::Integer)).unwrap();
    let refusal = columns[1].value(&table.rows[0]).unwrap_err();
    assert_eq!(refusal.to_string(), "starts takes a whole number, not “many”");
}

#[test]
fn repeated_and_missing_headers_get_names() {
    assert_eq!(read("a,,A,b,c\n1,2,3,4,5\n").0, ["a", "Column 2", "A (2)", "b", "c"]);
}

#[test]
fn key_name_and_position_are_guessed_from_headers_and_values() {
    let csv = "Utility ID,Utility Name,Plant Code,Plant Name,country_long,Latitude,Longitude\n\
               1,Acme,10,North,Chile,1.5,2.5\n1,Acme,11,South,Chile,1.5,2.5\n";
    let table = Table::read(csv.as_bytes(), &ReadOptions::default()).unwrap();
    let layout = table.layout(&Mapping::default()).unwrap();
    assert_eq!((layout.key, layout.name, layout.position), (Some(2), 3, Some((5, 6))));

    let wrong = Mapping { key: Some("Tag".into()), ..Default::default() };
    assert!(table.layout(&wrong).unwrap_err().to_string().starts_with("There is no column “Tag”"));
}

#[test]
fn a_workbook_is_read_as_it_is_shown() {
    let mut workbook = Workbook::new();
    workbook.add_worksheet().write_column(0, 0, ["Read me", "Ask the planner"]).unwrap();
    let sheet = workbook.add_worksheet();
    sheet
        .write_row(0, 0, ["area", "zip"])
        .unwrap()
        .merge_range(1, 0, 2, 0, "North", &Format::new())
        .unwrap();
    for (row, zip) in [(1, 6776), (2, 36512)] {
        sheet.write_with_format(row, 1, zip, &Format::new().set_num_format("00000")).unwrap();
    }
    let (_, rows) = read(workbook.save_to_buffer().unwrap());
    assert_eq!(rows, [[text("North"), text("06776")], [text("North"), text("36512")]]);
}

#[test]
fn a_stray_quote_swallows_no_rows() {
    assert!(
        refusal("tag,remark\nA,\"6 inch\nB,ok\nC,8\" pipe\nD,x\n")
            .contains("in row 2 is not closed")
    );
    assert_eq!(
        read("tag,remark\nA,\"6\"\" pipe\nleaks\"\nB,8\" pipe\n").1[0][1],
        text("6\" pipe\nleaks")
    );
}

#[test]
fn a_title_as_wide_as_the_table_is_no_header() {
    assert_eq!(
        read("Pump list,Site A,2024\ntag,name,flow\nP-1,Feed,12\n").0,
        ["tag", "name", "flow"]
    );
    assert_eq!(read("tag,2023,2024\nP-1,1,2\nP-2,3,4\n").0, ["tag", "2023", "2024"]);
}
