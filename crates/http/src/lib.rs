//! What the HTTP clients of a device have in common.

use std::io::{self, Read};
use std::net::IpAddr;

use reqwest::Certificate;
use reqwest::blocking::{Client, ClientBuilder};

/// Where Android keeps its certificate authorities, since version 14 and before.
const ANDROID_AUTHORITIES: [&str; 2] =
    ["/apex/com.android.conscrypt/cacerts", "/system/etc/security/cacerts"];

/// It trusts only the given `authorities`, or else the system's. No proxy comes between it and
/// this machine.
pub fn client(authorities: Option<Vec<Certificate>>, is_loopback: bool) -> ClientBuilder {
    // Android's own verifier needs code on the Java side, and panics without it.
    let builder = match authorities.or_else(|| cfg!(target_os = "android").then(of_android)) {
        Some(authorities) => Client::builder().tls_certs_only(authorities),
        None => Client::builder(),
    };
    if is_loopback { builder.no_proxy() } else { builder }
}

/// Whether a URL's host is this machine.
pub fn is_loopback(host: &str) -> bool {
    let address = host.trim_matches(['[', ']']).parse();
    host == "localhost" || address.is_ok_and(|address: IpAddr| address.is_loopback())
}

fn of_android() -> Vec<Certificate> {
    let folder = ANDROID_AUTHORITIES.iter().find_map(|folder| std::fs::read_dir(folder).ok());
    let files = folder.into_iter().flatten().flatten().flat_map(|file| std::fs::read(file.path()));
    files.flat_map(|pem| Certificate::from_pem_bundle(&pem)).flatten().collect()
}

/// All of a body, or nothing if it has more than `most` bytes.
pub fn read_bounded(body: impl Read, most: u64) -> io::Result<Option<Vec<u8>>> {
    let mut bytes = Vec::new();
    let length = body.take(most + 1).read_to_end(&mut bytes)?;
    Ok((length as u64 <= most).then_some(bytes))
}
