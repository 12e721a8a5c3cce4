//! Makes requests over HTTP or HTTPS, each with a deadline.

use std::io::Read;
use std::sync::OnceLock;
use std::time::{Duration, Instant};

use parking_lot::Mutex;
use reqwest::blocking::{Client, RequestBuilder, Response};
use reqwest::header::{CONTENT_ENCODING, CONTENT_TYPE, RETRY_AFTER};
use reqwest::{Certificate, StatusCode};
use walkdown_api::{ErrorCode, Profile};
use walkdown_protocol::{LOGIN_ROUTE, LoggedIn, Login, Refusal, Request, Wait};
use walkdown_sync::{Error, Result};
use walkdown_words::{Words, say};

use super::Address;

const CONNECT_DEADLINE: Duration = Duration::from_secs(5);
/// For a whole request with its reply, unless `WALKDOWN_DEADLINE` gives other seconds.
const DEADLINE_SECONDS: u16 = 45;
/// How long one request goes on asking a server that says it is busy.
const BEARS_WITH_BUSY: Duration = Duration::from_secs(20);
const MAX_REPLY_BYTES: u64 = 256 << 20;

pub(crate) struct Http {
    address: Address,
    authorities: Option<Vec<Certificate>>,
    /// Built by the first request, because loading the system's certificates takes a while.
    client: OnceLock<Client>,
    not_before: Mutex<Instant>,
}

impl Http {
    /// Checks the profile's address and certificate, and sends nothing.
    pub(crate) fn new(profile: &Profile) -> walkdown_api::Result<Self> {
        let read = |pem: &String| {
            let found =
                Certificate::from_pem_bundle(pem.as_bytes()).ok().filter(|all| !all.is_empty());
            found.ok_or(ErrorCode::Invalid.because(say!("no-certificate")))
        };
        let authorities = profile.ca.as_ref().map(read).transpose()?;
        Ok(Self {
            address: Address::read(&profile.url)?,
            authorities,
            client: OnceLock::new(),
            not_before: Instant::now().into(),
        })
    }

    pub(crate) fn log_in(&self, login: &Login) -> Result<LoggedIn> {
        let body = serde_json::to_vec(login).map_err(garbled)?;
        let reply = self.send(|| Ok(self.request(LOGIN_ROUTE)?.body(body.clone())))?;
        serde_json::from_slice(&reply).map_err(|_| self.stranger(StatusCode::OK))
    }

    pub(super) fn post(&self, route: &str, token: &str, body: &[u8]) -> Result<Vec<u8>> {
        let body = zstd::bulk::compress(body, 3).map_err(garbled)?;
        self.send(|| {
            Ok(self
                .request(route)?
                .bearer_auth(token)
                .header(CONTENT_ENCODING, "zstd")
                .body(body.clone()))
        })
    }

    fn request(&self, route: &str) -> Result<RequestBuilder> {
        let client = match self.client.get() {
            Some(client) => client,
            None => {
                let client = self
                    .build_client()
                    .map_err(|cause| Error::NoConnection(self.explain(&cause)))?;
                self.client.get_or_init(|| client)
            }
        };
        let stated =
            std::env::var("WALKDOWN_DEADLINE").ok().and_then(|seconds| seconds.parse().ok());
        let held_back = if route == Wait::ROUTE { Wait::SECONDS } else { 0 };
        let deadline =
            Duration::from_secs(u64::from(stated.unwrap_or(DEADLINE_SECONDS)) + held_back);
        // Set on the request, the deadline also covers a reply that trickles in.
        let request = client.post(format!("{}{route}", self.address)).timeout(deadline);
        Ok(request.header(CONTENT_TYPE, "application/json"))
    }

    fn build_client(&self) -> reqwest::Result<Client> {
        // A redirect would take the password or the token to another place.
        let redirects = reqwest::redirect::Policy::none();
        // Plain HTTP has no use for the system's authorities, which take a while to load.
        let authorities = self.authorities.clone().or(self.address.is_plain().then(Vec::new));
        let builder = walkdown_http::client(authorities, self.address.is_loopback());
        builder.connect_timeout(CONNECT_DEADLINE).redirect(redirects).build()
    }

    /// A busy server is asked again when it has said, and not before by any request.
    fn send(&self, request: impl Fn() -> Result<RequestBuilder>) -> Result<Vec<u8>> {
        let gives_up = Instant::now() + BEARS_WITH_BUSY;
        loop {
            let due = *self.not_before.lock();
            if due > gives_up {
                return Err(Error::NoConnection(say!("server-busy")));
            }
            std::thread::sleep(due.saturating_duration_since(Instant::now()));
            let response = request()?.send().map_err(|cause| match cause.is_connect() {
                true => Error::NoConnection(self.explain(&cause)),
                false => Error::Unreachable(self.explain(&cause)),
            })?;
            let Some(pause) = retry_after(&response) else { return self.read(response) };
            // Spread out, so that those who were turned away together do not return together.
            *self.not_before.lock() = Instant::now() + pause.mul_f64(1.0 + fastrand::f64() / 2.0);
        }
    }

    fn read(&self, response: Response) -> Result<Vec<u8>> {
        let status = response.status();
        let compressed =
            response.headers().get(CONTENT_ENCODING).is_some_and(|name| name == "zstd");
        let mut body =
            read_bounded(response).map_err(|cause| Error::Unreachable(self.explain(&cause)))?;
        if compressed {
            body = zstd::Decoder::new(body.as_slice()).and_then(read_bounded).map_err(garbled)?;
        }
        if status.is_success() {
            return Ok(body);
        }
        Err(serde_json::from_slice::<Refusal>(&body)
            .map_or_else(|_| self.stranger(status), Error::from))
    }

    fn explain(&self, error: &dyn std::error::Error) -> Words {
        let cause = std::iter::successors(Some(error), |error| error.source()).last();
        let cause = cause.map(ToString::to_string).unwrap_or_default();
        let cause = match cause.as_str() {
            text if text.contains("UnknownIssuer") => {
                say!("untrusted-authority")
            }
            text if text.contains("corrupt message") => say!("not-https"),
            // The number of an OS error tells a technician nothing.
            text => text.split(" (os error").next().unwrap_or_default().into(),
        };
        say!("server-out-of-reach", address = self.address.to_string(), cause = cause)
    }

    /// Something answered, but not in the protocol: a proxy, a Wi-Fi login page, another service.
    fn stranger(&self, status: StatusCode) -> Error {
        Error::Unreachable(say!(
            "no-server-there",
            address = self.address.to_string(),
            status = status.to_string()
        ))
    }
}

fn retry_after(response: &Response) -> Option<Duration> {
    let stated = response.headers().get(RETRY_AFTER)?.to_str().ok()?.trim().parse::<u64>().ok()?;
    (response.status() == StatusCode::TOO_MANY_REQUESTS)
        .then(|| Duration::from_secs(stated.clamp(1, 600)))
}

fn read_bounded(source: impl Read) -> std::io::Result<Vec<u8>> {
    let bytes = walkdown_http::read_bounded(source, MAX_REPLY_BYTES)?;
    bytes.ok_or_else(|| std::io::Error::other("the reply is larger than 256 MiB"))
}

fn garbled(cause: impl ToString) -> Error {
    Error::Garbled(cause.to_string())
}
