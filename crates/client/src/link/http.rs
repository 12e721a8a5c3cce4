//! Reaches a server over HTTP or HTTPS.

use std::io::Read;
use std::net::IpAddr;
use std::sync::OnceLock;
use std::time::Duration;

use reqwest::blocking::{Client, RequestBuilder};
use reqwest::header::{CONTENT_ENCODING, CONTENT_TYPE};
use reqwest::{StatusCode, Url};
use walkdown_api::ErrorCode;
use walkdown_protocol::{LOGIN_ROUTE, LoggedIn, Login, Refusal};
use walkdown_sync::{Error, Link, Result};

const CONNECT_DEADLINE: Duration = Duration::from_secs(5);
/// For a whole request with its reply. A full page is about 0.5 MiB on the wire.
const DEADLINE: Duration = Duration::from_secs(45);
const MAX_REPLY_BYTES: u64 = 256 << 20;

pub(crate) struct HttpLink {
    url: Url,
    token: String,
    /// Built by the first request, because loading the system's certificates takes a while.
    client: OnceLock<Client>,
}

/// Reads an address as a user types it. Without a scheme, only this machine gets plain HTTP.
fn server_url(typed: &str) -> walkdown_api::Result<Url> {
    let typed = typed.trim();
    let url = match typed.contains("://") {
        true => Url::parse(typed).ok(),
        false => Url::parse(&format!("http://{typed}"))
            .ok()
            .filter(is_loopback)
            .or_else(|| Url::parse(&format!("https://{typed}")).ok()),
    };
    let sound = |url: &Url| {
        matches!(url.scheme(), "http" | "https")
            && (url.username(), url.password(), url.query(), url.fragment())
                == ("", None, None, None)
    };
    url.filter(sound).ok_or_else(|| {
        ErrorCode::Invalid
            .because("That is not a server's address. One looks like https://plant.example:7450")
    })
}

fn is_loopback(url: &Url) -> bool {
    let host = url.host_str().unwrap_or_default().trim_matches(['[', ']']);
    host == "localhost" || host.parse().is_ok_and(|address: IpAddr| address.is_loopback())
}

impl HttpLink {
    pub(crate) fn new(url: &str, token: String) -> walkdown_api::Result<Self> {
        Ok(Self { url: server_url(url)?, token, client: OnceLock::new() })
    }

    pub(crate) fn address(&self) -> &str {
        self.url.as_str().trim_end_matches('/')
    }

    pub(crate) fn log_in(&self, login: &Login) -> Result<LoggedIn> {
        let body = serde_json::to_vec(login).map_err(garbled)?;
        let reply = self.send(self.request(LOGIN_ROUTE)?.body(body))?;
        serde_json::from_slice(&reply).map_err(|_| self.stranger(StatusCode::OK))
    }

    fn request(&self, route: &str) -> Result<RequestBuilder> {
        let client = match self.client.get() {
            Some(client) => client,
            None => {
                let client = self.build_client().map_err(|cause| self.unreachable(&cause))?;
                self.client.get_or_init(|| client)
            }
        };
        let request = client.post(format!("{}{route}", self.address()));
        // Set on the request, the deadline also covers a reply that trickles in.
        Ok(request.header(CONTENT_TYPE, "application/json").timeout(DEADLINE))
    }

    fn build_client(&self) -> reqwest::Result<Client> {
        // A redirect would take the password or the token to another place.
        let redirects = reqwest::redirect::Policy::none();
        let mut builder = Client::builder().connect_timeout(CONNECT_DEADLINE).redirect(redirects);
        if self.url.scheme() == "http" {
            builder = builder.tls_certs_only([]);
        }
        if is_loopback(&self.url) {
            builder = builder.no_proxy();
        }
        builder.build()
    }

    fn send(&self, request: RequestBuilder) -> Result<Vec<u8>> {
        let response = request.send().map_err(|cause| self.unreachable(&cause))?;
        let status = response.status();
        let compressed =
            response.headers().get(CONTENT_ENCODING).is_some_and(|name| name == "zstd");
        let mut body = read_bounded(response).map_err(|cause| self.unreachable(&cause))?;
        if compressed {
            body = zstd::Decoder::new(body.as_slice()).and_then(read_bounded).map_err(garbled)?;
        }
        if status.is_success() {
            return Ok(body);
        }
        Err(serde_json::from_slice::<Refusal>(&body)
            .map_or_else(|_| self.stranger(status), Error::from))
    }

    fn unreachable(&self, error: &dyn std::error::Error) -> Error {
        let cause = std::iter::successors(Some(error), |error| error.source()).last();
        let cause = cause.map(ToString::to_string).unwrap_or_default();
        // The number of an OS error tells a technician nothing.
        let cause = cause.split(" (os error").next().unwrap_or_default();
        Error::Unreachable(format!("The server at {} cannot be reached ({cause})", self.address()))
    }

    /// Something answered, but not in the protocol: a proxy, a Wi-Fi login page, another service.
    fn stranger(&self, status: StatusCode) -> Error {
        Error::Unreachable(format!(
            "No Walkdown server answers at {} (HTTP {status})",
            self.address()
        ))
    }
}

impl Link for HttpLink {
    fn post(&self, route: &str, body: Vec<u8>) -> Result<Vec<u8>> {
        let body = zstd::bulk::compress(&body, 3).map_err(garbled)?;
        let request = self.request(route)?.bearer_auth(&self.token);
        self.send(request.header(CONTENT_ENCODING, "zstd").body(body))
    }
}

fn read_bounded(source: impl Read) -> std::io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    if source.take(MAX_REPLY_BYTES).read_to_end(&mut bytes)? as u64 == MAX_REPLY_BYTES {
        return Err(std::io::Error::other("the reply is larger than 256 MiB"));
    }
    Ok(bytes)
}

fn garbled(cause: impl ToString) -> Error {
    Error::Garbled(cause.to_string())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_address_without_a_scheme_is_plain_only_on_this_machine() {
        let read = |typed| server_url(typed).unwrap().to_string();
        assert_eq!(read(" localhost:7450 "), "http://localhost:7450/");
        assert_eq!(read("[::1]:7450"), "http://[::1]:7450/");
        assert_eq!(read("plant.example/walkdown"), "https://plant.example/walkdown");
        assert_eq!(read("http://plant.example:7450"), "http://plant.example:7450/");
    }

    #[test]
    fn what_is_no_address_is_refused() {
        for typed in ["", "two words", "file:///etc", "https://me:secret@plant.example"] {
            assert_eq!(server_url(typed).unwrap_err().code, ErrorCode::Invalid, "{typed}");
        }
    }
}
