//! Several nodes on PostgreSQL and S3, and what a server needs to run among others.

mod load;
mod moving;
mod serving;
mod sharing;

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use reqwest::blocking::Client;
use walkdown_protocol::Refusal;
use walkdown_sync::{Error, Link};

use crate::support::programs::{Program, Server};

/// Moves a running server's project, and gives a second node of it.
fn spread(first: &mut Server, database: &str, flags: &[&str]) -> Server {
    first.admin.run(&[&["move", database], flags].concat());
    first.stop();
    first.start();
    let mut admin = Program::server();
    admin.variables = first.admin.variables.clone();
    admin.run(&["join", database]);
    Server::serving(admin)
}

/// Sends each request to the next node that takes it, as a load balancer does.
#[derive(Clone)]
struct Balancer {
    http: Client,
    urls: Vec<String>,
    turn: Arc<AtomicUsize>,
    token: String,
}

impl Balancer {
    fn over(nodes: &[&Server]) -> Self {
        let http = Client::builder()
            .no_proxy()
            .timeout(std::time::Duration::from_secs(70))
            .build()
            .unwrap();
        Self {
            http,
            urls: nodes.iter().map(|node| node.url()).collect(),
            turn: Arc::default(),
            token: String::new(),
        }
    }
}

impl Link for Balancer {
    fn post(&self, route: &str, body: Vec<u8>) -> Result<Vec<u8>, Error> {
        let lost = |cause: reqwest::Error| Error::Unreachable(cause.to_string().into());
        for url in self
            .urls
            .iter()
            .cycle()
            .skip(self.turn.fetch_add(1, Relaxed) % self.urls.len())
            .take(self.urls.len())
        {
            let request = self.http.post(format!("{url}{route}")).bearer_auth(&self.token);
            let response = match request.body(body.clone()).send() {
                Err(cause) if cause.is_connect() => continue,
                sent => sent.map_err(lost)?,
            };
            let (status, bytes) = (response.status(), response.bytes().map_err(lost)?);
            return match status.is_success() {
                true => Ok(zstd::decode_all(&*bytes).unwrap()),
                false => Err(serde_json::from_slice::<Refusal>(&bytes).unwrap().into()),
            };
        }
        Err(Error::NoConnection("No node answers".into()))
    }
}
