//! OPC UA. An address is a node id, such as `ns=2;s=P-121.Flow`.

use std::collections::HashMap;
use std::convert::Infallible;
use std::sync::Arc;
use std::sync::atomic::{AtomicI64, Ordering::Relaxed};
use std::time::Duration;

use jiff::Timestamp;
use opcua_client::{ClientBuilder, DataChangeCallback, IdentityToken, Session};
use opcua_types::{
    DataValue, EndpointDescription, MessageSecurityMode, NodeId, ReadValueId, TimestampsToReturn,
    VariableId, Variant,
};
use walkdown_model::{Quality, Value};

use crate::{Listener, News, Source};

/// The option of a URL that has all traffic signed and encrypted.
pub(crate) const SECURE: &str = "security=Basic256Sha256";
const INTERVAL: Duration = Duration::from_secs(1);
const PATIENCE: Duration = Duration::from_secs(15);
const NODES_AT_ONCE: usize = 500;

pub(crate) async fn follow(
    source: &Source,
    addresses: &[String],
    tell: &Listener,
) -> Result<Infallible, String> {
    let (is_secure, url) = (source.url.query().is_some(), &source.url);
    let mut client = ClientBuilder::new()
        .application_name("Walkdown")
        .application_uri("urn:walkdown:server")
        .pki_dir(&source.certificates)
        .create_sample_keypair(is_secure)
        .session_retry_limit(0)
        .request_timeout(PATIENCE)
        .client()
        .map_err(|faults| faults.join(". "))?;
    let address = format!(
        "opc.tcp://{}:{}{}",
        url.host_str().unwrap_or_default(),
        url.port().unwrap_or(4840),
        url.path()
    );
    let endpoint: EndpointDescription = match is_secure {
        true => (address.as_str(), "Basic256Sha256", MessageSecurityMode::SignAndEncrypt).into(),
        false => (address.as_str(), "None", MessageSecurityMode::None).into(),
    };
    let identity = source.login.clone().map_or(IdentityToken::Anonymous, |(user, password)| {
        IdentityToken::new_user_name(user, password)
    });
    let (session, events) =
        in_time(client.connect_to_matching_endpoint(endpoint, identity)).await?;
    session.disable_reconnects();
    tokio::select! {
        status = events.run() => Err(status.to_string()),
        ended = subscribe(&session, addresses, tell) => ended,
    }
}

async fn in_time<T, E: ToString>(request: impl Future<Output = Result<T, E>>) -> Result<T, String> {
    tokio::time::timeout(PATIENCE, request)
        .await
        .map_err(|_| "It does not answer")?
        .map_err(|cause| cause.to_string())
}

async fn subscribe(
    session: &Session,
    addresses: &[String],
    tell: &Listener,
) -> Result<Infallible, String> {
    in_time(async {
        session.wait_for_connection().await.then_some(()).ok_or("It has refused the session")
    })
    .await?;
    let trouble =
        |address: &String, why: String| tell(News::Trouble { address: Some(address.clone()), why });
    let mut nodes = HashMap::<NodeId, Vec<String>>::new();
    for address in addresses {
        match address.parse() {
            Ok(node) => nodes.entry(node).or_default().push(address.clone()),
            Err(_) => trouble(address, format!("{address} is not a node id")),
        }
    }
    let (known, listener) = (nodes.clone(), tell.clone());
    let clock = NodeId::from(VariableId::Server_ServerStatus_CurrentTime);
    let told_time = Arc::new(AtomicI64::new(i64::MAX));
    let (own_clock, telling) = (clock.clone(), told_time.clone());
    nodes.entry(clock.clone()).or_default();
    let on_change = DataChangeCallback::new(move |data, item| {
        if let Some(time) = seconds(&data).filter(|_| item.item_to_monitor().node_id == own_clock) {
            telling.store(time, Relaxed);
        }
        // A first value may be old, and comes before the clock is first read.
        listener(News::Alive);
        known
            .get(&item.item_to_monitor().node_id)
            .into_iter()
            .flatten()
            .for_each(|address| listener(news(address, &data)))
    });
    let subscription =
        in_time(session.create_subscription(INTERVAL, 30, 10, 0, 0, true, on_change)).await?;
    for some in nodes.keys().collect::<Vec<_>>().chunks(NODES_AT_ONCE) {
        let requests = some.iter().map(|node| (*node).clone().into()).collect();
        for item in in_time(session.create_monitored_items(
            subscription,
            TimestampsToReturn::Both,
            requests,
        ))
        .await?
        {
            let (status, addresses) =
                (item.result.status_code, nodes.get(&item.item_to_monitor.node_id));
            addresses
                .into_iter()
                .flatten()
                .filter(|_| status.is_bad())
                .for_each(|address| trouble(address, status.to_string()));
        }
    }
    // A value that stays the same is not sent again, so only the server's clock tells a calm plant
    // from a dead link, or from a subscription that has expired within a live session.
    let clock = [ReadValueId::from(clock)];
    loop {
        let read = in_time(session.read(&clock, TimestampsToReturn::Neither, 0.0)).await?;
        let lag =
            read.first().and_then(seconds).map(|now| now.saturating_sub(told_time.load(Relaxed)));
        if lag > Some(PATIENCE.as_secs().cast_signed()) {
            return Err("It has stopped sending changes".into());
        }
        tell(News::Alive);
        tokio::time::sleep(INTERVAL).await;
    }
}

fn seconds(data: &DataValue) -> Option<i64> {
    match data.value.as_ref()? {
        Variant::DateTime(time) => Some(time.as_chrono().timestamp()),
        _ => None,
    }
}

fn news(address: &str, data: &DataValue) -> News {
    let status = data.status.unwrap_or_default();
    let instant = |time: &opcua_types::DateTime| {
        Timestamp::from_millisecond(time.as_chrono().timestamp_millis()).ok()
    };
    let value = data.value.as_ref().and_then(|variant| match variant {
        Variant::Boolean(boolean) => Some(Value::Boolean(*boolean)),
        Variant::String(text) => Some(Value::Text(text.to_string())),
        Variant::LocalizedText(text) => Some(Value::Text(text.text.to_string())),
        Variant::DateTime(time) => instant(time).map(Value::Instant),
        // By way of its digits, or 3.2 would read 3.200000047683716.
        Variant::Float(number) => number.to_string().parse().ok().map(Value::Number),
        other => other.as_f64().map(Value::Number),
    });
    let trouble = |why| News::Trouble { address: Some(address.into()), why };
    match value.filter(|value| value.as_number().is_none_or(f64::is_finite)) {
        _ if status.is_bad() => trouble(status.to_string()),
        None => trouble("Its value is no number, text, time or yes or no".into()),
        Some(value) => News::Value {
            address: address.into(),
            value,
            at: data
                .source_timestamp
                .or(data.server_timestamp)
                .filter(|time| !time.is_null())
                .and_then(|time| instant(&time))
                .unwrap_or_else(Timestamp::now),
            quality: if status.is_good() { Quality::Good } else { Quality::Uncertain },
        },
    }
}
