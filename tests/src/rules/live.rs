//! Live values from a real OPC UA server and a real MQTT broker.

use serde_json::{Value as Json, json};

use super::apply;
use crate::support::peers::Peer;
use crate::support::programs::{Program, Server};
use crate::support::{eventually, examples};

/// The manual's model, with the meters `/M/A` on the node that changes, `/M/B` on the one that does not, and `/M/C` on none that exists.
pub fn meters(source: &str, url: &str) -> Server {
    let server = Server::empty();
    let meters = [("A", 3), ("B", 2), ("C", 999)].map(|(name, node)| {
        format!("{{ name = '{name}', class = 'Meter', values = {{ Node = {node} }} }}")
    });
    apply(
        &server,
        &format!("{}\n[content]\n'/M' = [{}]", examples("live", "toml")[0], meters.join(", ")),
    );
    server.admin.run(&["live", "add", source, url]);
    server
}

#[track_caller]
fn until(device: &Program, meter: &str, property: &str, holds: impl Fn(&Json) -> bool) -> Json {
    eventually(|| {
        let reading = device.run(&["live", meter])[property].clone();
        if holds(&reading) { Ok(reading) } else { Err(format!("{meter}: {reading}")) }
    })
}

#[test]
fn opc_ua_values_turn_bad_when_their_server_stops_and_recover() {
    let mut plc = Peer::asyncua();
    plc.start();
    let server = meters("PLC", &format!("opc.tcp://{}", plc.address()));
    let ana = server.device("ana", "/");
    until(&ana, "/M/A", "Flow", |now| {
        now["quality"] == "good" && now["trend"].as_array().unwrap().len() > 1
    });
    until(&ana, "/M/C", "Flow", |now| now["quality"] == "bad" && now["why"] == "BadNodeIdUnknown");
    until(&ana, "/M/B", "Level", |now| now["why"] == "No source Broker is set up");

    plc.stop();
    assert_eq!(until(&ana, "/M/B", "Flow", |now| now["quality"] == "bad")["value"], 6.7);
    plc.start();
    until(&ana, "/M/B", "Flow", |now| now["quality"] == "good" && now["value"] == 6.7);

    ana.run(&["set", "/M/C", "Node", "2"]);
    ana.run(&["sync"]);
    until(&ana, "/M/C", "Flow", |now| now["quality"] == "good" && now["value"] == 6.7);
    ana.attempt(&["set", "/M/A", "Flow", "1"]).assert_fails(1, "read-only");
    assert_eq!([ana.run(&["changes"]), ana.value("/M/A", "Flow")], [json!([]), Json::Null]);
    server.admin.run(&[
        "rights",
        "deny",
        "view",
        "--to",
        "user:ana",
        "--class",
        "Meter",
        "--property",
        "Flow",
    ]);
    assert_eq!(ana.run(&["live", "/M/B"])["Flow"], Json::Null);
}

#[test]
fn mqtt_values_go_stale_turn_bad_when_their_broker_stops_and_recover() {
    let mut broker = Peer::mosquitto();
    broker.start();
    broker.publish("plant/A/level", "40", &["--retain"]);
    let server = meters("Broker", &format!("mqtt://{}", broker.address()));
    let ana = server.device("ana", "/");
    until(&ana, "/M/A", "Level", |now| now["value"] == 40.0 && now["quality"] == "uncertain");
    let feed = |broker: &Peer, payload: &str, holds: &dyn Fn(&Json) -> bool| {
        until(&ana, "/M/A", "Level", |now| {
            broker.publish("plant/A/level", payload, &[]);
            holds(now)
        })
    };
    feed(&broker, "41.5", &|now| {
        now["value"] == 41.5 && now["quality"] == "good" && now["stale"] == false
    });
    feed(&broker, "full", &|now| now["quality"] == "bad" && now["value"].is_null());
    feed(&broker, r#"{"value": 42, "time": "2031-01-01T00:00:00Z"}"#, &|now| {
        now["at"] == "2031-01-01T00:00:00Z"
    });

    broker.stop();
    assert_eq!(until(&ana, "/M/A", "Level", |now| now["quality"] == "bad")["value"], 42.0);
    broker.start();
    feed(&broker, "43", &|now| now["value"] == 43.0 && now["quality"] == "good");
    apply(&server, &examples("live", "toml")[0].replace("stale_after = 30", "stale_after = 1"));
    until(&ana, "/M/A", "Level", |now| now["stale"] == true);
}
