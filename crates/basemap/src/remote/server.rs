//! Fetches one tile over HTTP.

use std::error::Error;
use std::sync::OnceLock;
use std::time::{Duration, Instant};

use parking_lot::Mutex;
use reqwest::StatusCode;
use reqwest::blocking::Client;
use reqwest::redirect::Policy;
use walkdown_words::{Words, say};

use super::template::Template;
use crate::Result;
use crate::raster::Raster;
use crate::tile::Tile;
use crate::unpack::{read_bounded, too_large};

const CONNECT_DEADLINE: Duration = Duration::from_secs(4);
const DEADLINE: Duration = Duration::from_secs(10);
const PAUSE: Duration = Duration::from_secs(5);
const USER_AGENT: &str = concat!("Walkdown/", env!("CARGO_PKG_VERSION"));

pub(crate) struct Server {
    template: Template,
    pub deadline: Duration,
    pub pause: Duration,
    /// Made on first use, because it starts a thread and reads the system's certificates.
    client: OnceLock<Result<Client>>,
    /// When and why it last failed. Each tile on a screen would otherwise wait out its own deadline.
    failure: Mutex<Option<(Instant, Words)>>,
}

impl Server {
    pub(super) fn new(template: Template) -> Self {
        let (client, failure) = Default::default();
        Self { template, deadline: DEADLINE, pause: PAUSE, client, failure }
    }

    /// None if the server has no such tile.
    pub fn fetch(&self, tile: Tile) -> Result<Option<Raster>> {
        if let Some((_, words)) =
            self.failure.lock().as_ref().filter(|(at, _)| at.elapsed() < self.pause)
        {
            return Err(words.clone());
        }
        let client = self.client.get_or_init(|| self.build_client()).clone()?;
        // Set on the request, the deadline also covers a reply that trickles in.
        let request = client.get(self.template.url(tile)).timeout(self.deadline);
        let response = request.send().map_err(|cause| self.out_of_reach(&cause.without_url()))?;
        let (host, status) = (&self.template.host, response.status());
        let refused = || say!("basemap-refused", host = host, status = status.to_string());
        match status {
            StatusCode::OK => {}
            StatusCode::NO_CONTENT | StatusCode::NOT_FOUND => return Ok(None),
            StatusCode::TOO_MANY_REQUESTS => return Err(self.paused(refused())),
            _ => return Err(refused()),
        }
        let bytes = read_bounded(response).map_err(|cause| self.out_of_reach(&cause))?;
        let bytes = bytes.ok_or_else(too_large)?;
        let no_picture = || say!("basemap-no-picture", host = host);
        let format = Raster::format(&bytes).ok_or_else(no_picture)?;
        Raster::decode(bytes, format).map(Some).map_err(|_| no_picture())
    }

    fn build_client(&self) -> Result<Client> {
        let build = |authorities| {
            let builder = walkdown_http::client(authorities, self.template.is_loopback());
            // A Referer would take a key in the address along to where a redirect leads.
            let builder = builder.referer(false).redirect(Policy::limited(3));
            builder.user_agent(USER_AGENT).connect_timeout(CONNECT_DEADLINE).build()
        };
        // A system without certificates can still speak plain HTTP.
        let client = build(None).or_else(|_| build(Some(Vec::new())));
        client.map_err(|cause| self.out_of_reach(&cause))
    }

    fn out_of_reach(&self, error: &dyn Error) -> Words {
        let cause = std::iter::successors(Some(error), |&error| error.source()).last();
        let cause = cause.map(ToString::to_string).unwrap_or_default();
        // The number of an OS error tells a technician nothing.
        let cause = cause.split(" (os error").next().unwrap_or_default();
        self.paused(say!("basemap-out-of-reach", host = &self.template.host, cause = cause))
    }

    fn paused(&self, words: Words) -> Words {
        *self.failure.lock() = Some((Instant::now(), words.clone()));
        words
    }
}
