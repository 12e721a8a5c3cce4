//! MQTT. An address is a topic, which `#` and a JSON pointer may follow.

use std::collections::BTreeMap;
use std::convert::Infallible;
use std::time::Duration;

use jiff::Timestamp;
use rumqttc::{AsyncClient, Event, MqttOptions, Packet, Publish, QoS, SubscribeFilter, Transport};
use serde_json::Value as Json;
use walkdown_model::{Quality, Value};

use crate::{Listener, News, Source};

const KEEP_ALIVE: Duration = Duration::from_secs(5);
const MAX_PACKET_BYTES: usize = 1 << 20;
const TOPICS_AT_ONCE: usize = 100;

pub(crate) async fn follow(
    source: &Source,
    addresses: &[String],
    tell: &Listener,
) -> Result<Infallible, String> {
    let mut topics = BTreeMap::<&str, Vec<&String>>::new();
    for address in addresses {
        match address
            .split('#')
            .next()
            .filter(|topic| !topic.is_empty() && !topic.contains(['+', '\0']) && topic.len() < 1000)
        {
            Some(topic) => topics.entry(topic).or_default().push(address),
            None => tell(News::Trouble {
                address: Some(address.clone()),
                why: "Its address is not a single topic".into(),
            }),
        }
    }
    let is_secure = source.url.scheme() == "mqtts";
    let (host, port) = (
        source.url.host_str().unwrap_or_default(),
        source.url.port().unwrap_or(if is_secure { 8883 } else { 1883 }),
    );
    // A broker drops the earlier of two clients of one name.
    let name = format!("walkdown{:x}", Timestamp::now().as_microsecond());
    let mut options = MqttOptions::new(name, host.trim_matches(['[', ']']), port);
    options.set_keep_alive(KEEP_ALIVE).set_max_packet_size(MAX_PACKET_BYTES, MAX_PACKET_BYTES);
    source
        .login
        .clone()
        .into_iter()
        .for_each(|(user, password)| _ = options.set_credentials(user, password));
    if is_secure {
        options.set_transport(Transport::tls_with_default_config());
    }
    let filters: Vec<_> =
        topics.keys().map(|topic| SubscribeFilter::new((*topic).into(), QoS::AtMostOnce)).collect();
    let (client, mut events) = AsyncClient::new(options, 1 + filters.len() / TOPICS_AT_ONCE);
    for some in filters.chunks(TOPICS_AT_ONCE) {
        client.try_subscribe_many(some.to_vec()).map_err(|cause| cause.to_string())?;
    }
    loop {
        match events.poll().await.map_err(|cause| cause.to_string())? {
            Event::Incoming(Packet::ConnAck(_)) => {
                let waiting = |address: &&String| News::Trouble {
                    address: Some((*address).clone()),
                    why: "No value has come since the broker was reached".into(),
                };
                topics.values().flatten().map(waiting).for_each(&**tell)
            }
            Event::Incoming(Packet::Publish(message)) => topics
                .get(message.topic.as_str())
                .into_iter()
                .flatten()
                .for_each(|address| tell(news(address, &message))),
            _ => {}
        }
    }
}

/// A message is a plain value, or JSON with `value` and perhaps `time` and `quality`.
fn news(address: &str, message: &Publish) -> News {
    let text = String::from_utf8_lossy(&message.payload);
    let whole = serde_json::from_str(&text).unwrap_or_else(|_| Json::from(text.trim()));
    let found = match address.split_once('#') {
        Some((_, pointer)) => whole.pointer(pointer),
        None => whole.get("value").or(Some(&whole)),
    };
    let trouble = |why: &str| News::Trouble { address: Some(address.into()), why: why.into() };
    let value = match found {
        Some(Json::Bool(boolean)) => Some(Value::Boolean(*boolean)),
        Some(Json::Number(number)) => {
            number.as_i64().map(Value::Integer).or(number.as_f64().map(Value::Number))
        }
        Some(Json::String(text)) if !text.is_empty() => Some(Value::Text(text.clone())),
        _ => None,
    };
    let Some(value) = value else { return trouble("The last message held no value") };
    let stated = whole.get("time").and_then(|time| time.as_str()?.parse().ok());
    let said = whole.get("quality").map(|said| said.to_string().trim_matches('"').to_lowercase());
    let quality = match said.as_deref() {
        Some("bad" | "false") => Quality::Bad,
        // Nothing says how old it is.
        _ if stated.is_none() && (message.retain || whole.get("time").is_some()) => {
            Quality::Uncertain
        }
        Some("good" | "true") | None => Quality::Good,
        // 0 is bad in OPC DA and good in OPC UA.
        Some(_) => Quality::Uncertain,
    };
    News::Value {
        address: address.into(),
        value,
        at: stated.unwrap_or_else(Timestamp::now),
        quality,
    }
}
