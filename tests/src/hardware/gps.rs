use std::collections::BTreeMap;
use std::io::Write;
use std::net::{TcpListener, TcpStream};
use std::process::Command;

use jiff::Timestamp;
use serde_json::Value as Json;
use tempfile::TempDir;
use walkdown_devices::{Event, Reading, Receiver, Track, start_gps, track};
use walkdown_model::Height;

use super::{listener, with_own_network};
use crate::support::programs::Running;
use crate::support::terminal::Terminal;
use crate::support::{corpus, eventually};

fn sentence(body: &str) -> String {
    format!("${body}*{:02X}\r\n", body.bytes().fold(0, |sum, byte| sum ^ byte))
}

/// A moment of a walk to the north, a thousandth of a degree each tenth of a second.
fn step(number: u32) -> String {
    let clock = format!("1000{:05.2}", f64::from(number) / 10.0);
    let at = format!("48{:07.4},N,01622.5000,E", f64::from(number) * 0.06);
    sentence(&format!("GNGGA,{clock},{at},1,08,1.2,171.3,M,44.0,M,,"))
        + &*sentence(&format!("GNRMC,{clock},A,{at},2.5,10.0,010226,,,A"))
}

/// The step that a reading is of.
fn number(reading: Reading) -> u32 {
    assert!((reading.position.lon - 16.375).abs() < 1e-6, "{reading:?}");
    let steps = (reading.position.lat - 48.0) * 1000.0;
    assert!((steps - steps.round()).abs() < 1e-3, "{reading:?}");
    steps.round() as u32
}

fn accept(server: &TcpListener) -> TcpStream {
    server.set_nonblocking(true).unwrap();
    eventually(|| server.accept().map_err(|why| why.to_string())).0
}

fn text(name: &str) -> String {
    std::fs::read_to_string(corpus(&format!("nmea/{name}"))).unwrap()
}

fn log(name: &str) -> Track {
    track(text(&format!("{name}.log")).as_bytes()).unwrap()
}

/// `expected` has the latitude, longitude and height above the sea of each moment.
fn assert_agrees(name: &str, expected: &BTreeMap<Timestamp, [f64; 3]>) {
    let readings = log(name).readings;
    let times: Vec<_> = readings.iter().map(|reading| reading.time.unwrap()).collect();
    assert_eq!(times, expected.keys().copied().collect::<Vec<_>>(), "{name}");
    for (Reading { position, .. }, [lat, lon, height]) in readings.iter().zip(expected.values()) {
        assert!((position.lat - lat).abs().max((position.lon - lon).abs()) < 1e-6, "{position:?}");
        assert_eq!(position.height, Some(Height::AboveSeaLevel(*height)));
    }
}

#[test]
#[cfg_attr(not(corpus), ignore = "needs WALKDOWN_CORPUS")]
fn every_real_log_gives_one_dated_reading_for_each_moment_with_a_fix() {
    let expected = [
        ("aerorust-sat-info", 36, 0),
        ("gpsbabel-track", 154, 0),
        ("gpsd-furuno_gl_ga", 16, 0),
        ("gpsd-navika-100-fix", 20, 0),
        ("marineapi-garmin-gps15h", 655, 1),
        ("nmeaparser-trimble-r2", 34, 0),
        ("qt-brisbane", 156, 0),
        ("ship-seapath", 715, 0),
    ];
    let files = std::fs::read_dir(corpus("nmea")).unwrap().map(|file| file.unwrap().path());
    assert_eq!(files.filter(|path| path.extension().unwrap() == "log").count(), expected.len());
    for (name, fixes, garbled) in expected {
        let Track { readings, skipped } = log(name);
        assert_eq!((readings.len(), skipped), (fixes, garbled), "{name}");
        assert!(readings.is_sorted_by(|a, b| a.time.unwrap() < b.time.unwrap()), "{name}");
        assert!(readings.iter().all(|one| one.accuracy > 0.0 && one.accuracy < 300.0), "{name}");
    }
}

#[test]
#[cfg_attr(not(corpus), ignore = "needs WALKDOWN_CORPUS")]
fn positions_agree_with_those_of_gpsd() {
    for name in ["gpsd-furuno_gl_ga", "gpsd-navika-100-fix"] {
        let checked = text(&format!("{name}.log.chk"));
        let reports = checked.lines().filter_map(|line| serde_json::from_str::<Json>(line).ok());
        let mut expected = BTreeMap::new();
        for fix in reports.filter(|report| report["class"] == "TPV" && report["lat"].is_number()) {
            let time = fix["time"].as_str().unwrap().parse().unwrap();
            let known = expected.entry(time).or_insert([f64::NAN; 3]);
            for (known, key) in known.iter_mut().zip(["lat", "lon", "altMSL"]) {
                *known = fix[key].as_f64().unwrap_or(*known);
            }
        }
        assert_agrees(name, &expected);
    }
}

#[test]
#[cfg_attr(not(corpus), ignore = "needs WALKDOWN_CORPUS")]
fn positions_agree_with_those_of_gpsbabel() {
    let gpx = text("gpsbabel-track.gpx");
    let points = gpx.split("<trkpt").skip(1).map(|point| {
        let after = |mark| point.split(mark).nth(1).unwrap().split(['"', '<']).next().unwrap();
        let place = ["lat=\"", "lon=\"", "<ele>"].map(|mark| after(mark).parse().unwrap());
        (after("<time>").parse().unwrap(), place)
    });
    assert_agrees("gpsbabel-track", &points.collect());
}

#[test]
fn a_serial_receiver_is_read_and_found_again_after_it_was_unplugged() {
    let folder = TempDir::new().unwrap();
    let port = folder.path().join("gps");
    let receiver = Receiver::Serial { port: port.display().to_string(), baud: 4800 };
    let (on, told) = listener();
    let running = start_gps(receiver.clone(), on);
    told.missing("There is no port");

    let mut terminal = Terminal::plug_in(&port);
    terminal.say(&sentence("GNGGA,,,,,,0,,,,,,,,"));
    told.waiting("no position yet");
    assert_eq!(terminal.baud(), 4800);
    // Nothing follows it, so it must be told without the next moment.
    terminal.say(&step(1));
    assert_eq!(number(told.found()), 1);

    drop(terminal);
    told.missing("was lost");
    let mut terminal = Terminal::plug_in(&port);
    terminal.say(&(step(2).replace(",N,", ",S,") + &*step(3)));
    assert_eq!(number(told.found()), 3);

    let (on, second) = listener();
    let _second = start_gps(receiver, on);
    second.missing("Another program");
    drop(running);
    terminal.say(&step(4));
    assert_eq!(number(second.found()), 4);
}

#[test]
fn noise_on_a_serial_port_points_to_the_baud_rate() {
    let folder = TempDir::new().unwrap();
    let port = folder.path().join("gps");
    let mut terminal = Terminal::plug_in(&port);
    terminal.say("æ\u{1e}~x$f\u{6}");
    let (on, told) = listener();
    let _running = start_gps(Receiver::Serial { port: port.display().to_string(), baud: 9600 }, on);
    told.missing("baud rate");
}

#[test]
fn a_tcp_connection_that_ends_or_falls_silent_is_reported_and_made_again() {
    let server = TcpListener::bind("127.0.0.1:0").unwrap();
    let (on, told) = listener();
    let _running =
        start_gps(Receiver::Tcp { address: server.local_addr().unwrap().to_string() }, on);
    accept(&server).write_all((step(1) + &*step(2)).as_bytes()).unwrap();
    assert_eq!([told.found(), told.found()].map(number), [1, 2]);
    told.missing("was lost");

    let _silent = accept(&server);
    told.missing("sends nothing");
    accept(&server).write_all(step(3).as_bytes()).unwrap();
    assert_eq!(number(told.found()), 3);
}

#[test]
fn a_file_and_a_recording_are_played_round_and_round() {
    let folder = TempDir::new().unwrap();
    let (file, walk) = (folder.path().join("walk.nmea"), step(1) + &*step(2));
    let (on, from_file) = listener();
    let _file = start_gps(Receiver::File(file.clone()), on);
    from_file.missing("There is no file");
    std::fs::write(&file, "tag,size\n").unwrap();
    from_file.missing("holds no position");
    std::fs::write(folder.path().join("whole"), &walk).unwrap();
    std::fs::rename(folder.path().join("whole"), file).unwrap();

    let (on, from_memory) = listener();
    let _memory = start_gps(Receiver::Recording(walk.into()), on);
    for told in [from_file, from_memory] {
        assert_eq!([(); 3].map(|()| number(told.found())), [1, 2, 1]);
    }
}

#[test]
#[cfg_attr(not(own_mounts), ignore = "needs user namespaces, for a network of its own")]
fn a_real_gpsd_is_followed_once_it_runs_and_has_a_receiver() {
    with_own_network(|folder| {
        let (on, told) = listener();
        let _running = start_gps(Receiver::Gpsd { address: "127.0.0.1".into() }, on);
        told.missing("Nothing answers");
        let gpsd =
            |with: &[&str]| Running(Command::new("gpsd").arg("-N").args(with).spawn().unwrap());
        let empty = gpsd(&["-F", folder.join("control").to_str().unwrap()]);
        told.missing("has no receiver");
        drop(empty);

        let server = TcpListener::bind("127.0.0.1:0").unwrap();
        let _gpsd = gpsd(&["-n", "-b", &format!("tcp://{}", server.local_addr().unwrap())]);
        let (mut receiver, mut steps, mut readings) = (accept(&server), 1.., Vec::new());
        eventually(|| {
            receiver.write_all(step(steps.next().unwrap()).as_bytes()).unwrap();
            readings.extend(told.0.try_iter().filter_map(|event| match event {
                Event::Found(reading) => Some(reading),
                Event::Health(_) => None,
            }));
            (readings.len() > 5).then_some(()).ok_or(format!("only {readings:?}"))
        });
        assert!(readings.is_sorted_by(|a, b| number(*a) < number(*b)), "{readings:?}");
        let last = readings.pop().unwrap();
        let time = format!("2026-02-01T10:00:{:04.1}Z", f64::from(number(last)) / 10.0);
        assert_eq!((last.time, last.heading), (time.parse().ok(), Some(10.0)));
        assert_eq!(last.position.height, Some(Height::AboveSeaLevel(171.3)));
    });
}
