//! The two ways to a server.

mod address;
mod hosted;
mod http;
mod remote;

pub(crate) use address::Address;
pub(crate) use hosted::HostedLink;
pub(crate) use http::Http;
pub(crate) use remote::RemoteLink;
