//! The two ways to a server.

mod hosted;
mod http;

pub(crate) use hosted::HostedLink;
pub(crate) use http::HttpLink;
