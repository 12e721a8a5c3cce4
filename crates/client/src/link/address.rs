//! A server's address.

use std::fmt;

use reqwest::Url;
use walkdown_api::{ErrorCode, Result};
use walkdown_words::{Words, say};

pub(crate) struct Address(Url);

impl Address {
    /// Reads it as a user types it. Without a scheme, only this machine gets plain HTTP.
    pub(crate) fn read(typed: &str) -> Result<Self> {
        let typed = typed.trim();
        let parse = |text: &str| Url::parse(text).ok().map(Self);
        let address = match typed.contains("://") {
            true => parse(typed),
            false => parse(&format!("http://{typed}"))
                .filter(Self::is_loopback)
                .or_else(|| parse(&format!("https://{typed}"))),
        };
        let sound = |Self(url): &Self| {
            matches!(url.scheme(), "http" | "https")
                && (url.username(), url.password(), url.query(), url.fragment())
                    == ("", None, None, None)
        };
        address.filter(sound).ok_or_else(|| ErrorCode::Invalid.because(say!("not-an-address")))
    }

    pub(crate) fn is_loopback(&self) -> bool {
        self.0.host_str().is_some_and(walkdown_http::is_loopback)
    }

    pub(crate) fn is_plain(&self) -> bool {
        self.0.scheme() == "http"
    }

    pub(crate) fn warning(&self) -> Option<Words> {
        let warning = say!("plain-http");
        (self.is_plain() && !self.is_loopback()).then_some(warning)
    }
}

impl fmt::Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0.as_str().trim_end_matches('/'))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_address_without_a_scheme_is_plain_only_on_this_machine() {
        let read = |typed| Address::read(typed).unwrap().to_string();
        assert_eq!(read(" localhost:7450 "), "http://localhost:7450");
        assert_eq!(read("[::1]:7450"), "http://[::1]:7450");
        assert_eq!(read("plant.example/walkdown/"), "https://plant.example/walkdown");
    }

    #[test]
    fn plain_http_beyond_this_machine_gets_a_warning() {
        let warns = |typed| Address::read(typed).unwrap().warning().is_some();
        let addresses = ["http://plant.example", "https://plant.example", "http://127.0.0.9"];
        assert_eq!(addresses.map(warns), [true, false, false]);
    }

    #[test]
    fn what_is_no_address_is_refused() {
        for typed in ["", "two words", "file:///etc", "https://me:secret@plant.example"] {
            assert!(Address::read(typed).is_err(), "{typed}");
        }
    }
}
