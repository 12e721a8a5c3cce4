//! Subscribes to OPC UA servers and MQTT brokers. It only ever reads, and knows no objects.

mod mqtt;
mod opc_ua;

use std::convert::Infallible;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use jiff::Timestamp;
use url::Url;
use walkdown_model::{Quality, Value};

const FIRST_RETRY: Duration = Duration::from_secs(1);
const LONGEST_RETRY: Duration = Duration::from_secs(10);

pub struct Source {
    url: Url,
    /// A user's name and password.
    login: Option<(String, String)>,
    /// The folder of OPC UA's certificates.
    certificates: PathBuf,
}

pub enum News {
    Value {
        address: String,
        value: Value,
        at: Timestamp,
        quality: Quality,
    },
    /// There is no value at an address, or without one at any.
    Trouble {
        address: Option<String>,
        why: String,
    },
    /// The source vouches that it has told every change.
    Alive,
}

pub type Listener = Arc<dyn Fn(News) + Send + Sync>;

impl Source {
    pub const SCHEMES: [&str; 3] = ["opc.tcp", "mqtt", "mqtts"];

    pub fn new(
        url: &str,
        login: Option<(String, String)>,
        certificates: PathBuf,
    ) -> Result<Self, String> {
        let url = Url::parse(url).map_err(|cause| cause.to_string())?;
        if url.query().is_some_and(|query| url.scheme() != "opc.tcp" || query != opc_ua::SECURE) {
            return Err(format!("The only option is ?{}, for OPC UA", opc_ua::SECURE));
        }
        Ok(Self { url, login, certificates })
    }

    /// Stays subscribed to these addresses until it is dropped, and reconnects as often as it takes.
    pub async fn follow(self, addresses: Vec<String>, tell: Listener) -> Infallible {
        let mut retry = FIRST_RETRY;
        loop {
            let started = std::time::Instant::now();
            let Err(why) = match self.url.scheme() {
                "opc.tcp" => opc_ua::follow(&self, &addresses, &tell).await,
                _ => mqtt::follow(&self, &addresses, &tell).await,
            };
            tell(News::Trouble {
                address: None,
                why: format!("No connection to the source: {}", explained(&why)),
            });
            retry = if started.elapsed() > LONGEST_RETRY { FIRST_RETRY } else { retry };
            tokio::time::sleep(retry).await;
            retry = (retry * 2).min(LONGEST_RETRY);
        }
    }
}

/// The libraries give codes, which say nothing of what to do.
fn explained(why: &str) -> String {
    let advice = [
        (
            "BadSecurityChecksFailed",
            "Its certificate may be in opc-ua/rejected, or it may not trust ours",
        ),
        ("BadSecurityPolicyRejected", "It may need a user and a password"),
        ("BadTcpEndpointUrlInvalid", "It may need another choice of ?security=Basic256Sha256"),
    ];
    match advice.into_iter().find(|(code, _)| why.contains(code)) {
        Some((code, advice)) => format!("{code}. {advice}"),
        None if why.replace(' ', "").to_lowercase().contains("connectionrefused") => {
            "It refuses the connection".into()
        }
        None => why.into(),
    }
}
