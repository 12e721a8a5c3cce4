use walkdown_model::Height;

use super::moments::Moments;
use super::*;

pub fn log(sentences: &[impl AsRef<str>]) -> String {
    let line = |body: &str| format!("${body}*{:02X}\n", body.bytes().fold(0, |sum, b| sum ^ b));
    sentences.iter().map(|body| line(body.as_ref())).collect()
}

pub fn fix_at(clock: &str) -> String {
    format!("GPGGA,{clock},4812.0000,N,01622.5000,E,1,08,1.2,171.3,M,44.0,M,,")
}

fn readings(sentences: &[impl AsRef<str>]) -> Vec<Reading> {
    let track = track(log(sentences).as_bytes()).unwrap();
    assert_eq!(track.skipped, 0);
    track.readings
}

fn times(sentences: &[impl AsRef<str>]) -> Vec<String> {
    readings(sentences).iter().map(|reading| reading.time.unwrap().to_string()).collect()
}

#[test]
fn each_kind_of_sentence_of_any_talker_gives_its_position_in_full() {
    let at = "3330.12345678,S,07045.87654321,W";
    let found = readings(&[
        format!("BDGGA,100000,{at},9,08,1.0,512.125,M,30.0,M,,"),
        format!("GARMC,100001,A,{at},,,010226,,,A,C"),
        format!("IIGLL,{at},100002,A"),
        format!("GNGNS,100003,{at},NNA,08,1.0,512.125,30.0,,"),
    ]);
    let heights: Vec<_> = found.iter().map(|reading| reading.position.height).collect();
    let height = Some(Height::AboveSeaLevel(512.125));
    assert_eq!(heights, [height, None, None, height]);
    for Reading { position, .. } in found {
        assert!((position.lat + 33.502_057_613).abs() < 1e-10, "{position:?}");
        assert!((position.lon + 70.764_609_053_5).abs() < 1e-10, "{position:?}");
    }
}

#[test]
fn no_fix_is_no_position_even_where_the_last_one_is_repeated() {
    let at = "4812.0000,N,01622.5000,E";
    let found = readings(&[
        format!("GPGGA,100000,{at},0,00,,,M,,M,,"),
        format!("GPRMC,100001,V,{at},,,010226,,"),
        format!("GPRMC,100002,A,{at},,,010226,,,N"),
        format!("GPGLL,{at},100003,V"),
        format!("GNGNS,100004,{at},NNN,00,,,,,"),
        format!("PGRMC,100005,A,{at},,,010226,,"),
    ]);
    assert_eq!(found, []);
}

#[test]
fn the_date_crosses_midnight_in_both_directions() {
    let date = |clock: &str, day: &str| format!("GPZDA,{clock},{day},+00,00");
    let expected = ["2025-12-31T23:59:59Z", "2026-01-01T00:00:00Z"];
    let (before, after) = (fix_at("235959"), fix_at("000000"));
    assert_eq!(times(&[&date("235959", "31,12,2025"), &before, &after]), expected);
    assert_eq!(times(&[&before, &date("000000", "01,01,2026"), &after]), expected);
    assert_eq!(times(&[&before, &after, &date("000009", "01,01,2026")]), expected);
    assert_eq!(readings(&[before])[0].time, None);
}

#[test]
fn a_log_of_two_days_keeps_each_fix_on_its_own() {
    let (first, second) = ("GPZDA,100000,01,02,2026,,", "GPZDA,090000,05,02,2026,,");
    assert_eq!(
        times(&[first, &fix_at("100000"), second, &fix_at("090000")]),
        ["2026-02-01T10:00:00Z", "2026-02-05T09:00:00Z"]
    );
}

#[test]
fn accuracy_is_the_receivers_estimate_or_else_follows_from_the_kind_of_fix() {
    let found = readings(&[
        fix_at("100000"),
        "GPGST,100000,9.0,9.0,9.0,0.0,3.0,4.0,9.0".into(),
        fix_at("100001"),
        fix_at("100002").replace(",1,08,", ",4,08,"),
        "GPRMC,100002,A,4812.0000,N,01622.5000,E,,,010226,,,D".into(),
        "GPRMC,100003,A,4812.0000,N,01622.5000,E,,,010226,,,A".into(),
        "GPGSA,A,3,01,02,03,04,,,,,,,,,9.0,3.0,8.0".into(),
    ]);
    assert_eq!(found.iter().map(|one| one.accuracy).collect::<Vec<_>>(), [5.0, 6.0, 0.06, 15.0]);
}

#[test]
fn the_heading_is_the_compasss_or_else_the_course_while_moving() {
    let moving = |clock, knots| format!("GPRMC,{clock},A,4812.0,N,01622.5,E,{knots},90.0,010226,,");
    let found = readings(&[
        moving("100000", 2.5),
        "HEHDT,360.0,T".into(),
        moving("100001", 2.5),
        moving("100002", 0.2),
    ]);
    let headings: Vec<_> = found.iter().map(|reading| reading.heading).collect();
    assert_eq!(headings, [Some(0.0), Some(90.0), None]);
}

#[test]
fn a_moment_is_told_once_and_what_comes_too_late_serves_the_next() {
    let mut moments = Moments::default();
    let add = |moments: &mut Moments, body: &str| {
        moments.add(nmea::read(&log(&[body])).remove(0).unwrap()).is_some()
    };
    assert!(!add(&mut moments, &fix_at("100000")));
    assert_eq!(moments.finish().unwrap().reading.heading, None);
    assert!(!add(&mut moments, "GPRMC,100000,A,4812.0,N,01622.5,E,2.5,90.0,010226,,"));
    assert!(!add(&mut moments, &fix_at("100001")));
    assert_eq!(moments.finish().unwrap().reading.heading, Some(90.0));
}

#[test]
fn a_log_reads_the_same_however_it_was_saved() {
    let clean = format!("# costs $5\n\n{}", log(&["100000", "100001"].map(fix_at)));
    let expected = track(clean.as_bytes()).unwrap();
    assert_eq!((expected.readings.len(), expected.skipped), (2, 0));
    let marked = format!("\u{feff}{clean}");
    let files: [Vec<u8>; 6] = [
        marked.replace('\n', "\r\n").into(),
        clean.replace('\n', "\r").trim().into(),
        clean.replace("$GP", "2026-02-01T10:00:00Z $GP").into(),
        clean.replace("$GP", "NMEA,$GP").replace("\nN", " \nN").into(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
    ];
    for file in files {
        assert_eq!(track(&file[..]).unwrap(), expected);
    }
}

#[test]
fn what_is_garbled_is_counted_and_the_rest_is_read() {
    let good = |clock| log(&[fix_at(clock)]);
    let lines = [
        good("100000").replace("4812", "4813"),
        format!("${}\n", fix_at("100001")),
        log(&[fix_at("100002").replace("4812.", "9112.")]),
        log(&[fix_at("100003").replace("4812.0000", "NaN")]),
        log(&[fix_at("100004").replace("4812.", "4875.")]),
        "x".repeat(100_000) + "\n",
        "$é*é\nnoise\n$GPGGA,1000".into(),
        good("100005"),
    ];
    let track = track(lines.concat().as_bytes()).unwrap();
    assert_eq!((track.readings.len(), track.skipped), (1, 9));
}

#[test]
fn a_height_from_gpsd_keeps_its_reference() {
    let height = |fields: &str| {
        let line = format!(r#"{{"class":"TPV","lat":1.5,"lon":2,{fields}}}"#);
        let mut moments = Moments::default();
        moments.add(gpsd::read(&line).unwrap().unwrap());
        moments.finish().map(|fix| fix.reading.position.height)
    };
    let sea = Some(Height::AboveSeaLevel(9.0));
    assert_eq!(height(r#""mode":3,"altHAE":56,"altMSL":9"#), Some(sea));
    assert_eq!(height(r#""mode":3,"altHAE":56"#), Some(Some(Height::AboveEllipsoid(56.0))));
    assert_eq!(height(r#""mode":2,"altMSL":9"#), Some(None));
    assert_eq!(height(r#""mode":1"#), None);
}
