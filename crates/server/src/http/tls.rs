//! Accepts TLS connections.

use std::net::SocketAddr;
use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use axum::serve::Listener;
use tokio::net::{TcpListener, TcpStream};
use tokio::task::JoinSet;
use tokio_rustls::TlsAcceptor;
use tokio_rustls::rustls::ServerConfig;
use tokio_rustls::rustls::crypto::aws_lc_rs;
use tokio_rustls::rustls::pki_types::pem::PemObject;
use tokio_rustls::rustls::pki_types::{CertificateDer, PrivateKeyDer};
use tokio_rustls::server::TlsStream;

use crate::error::{Result, refuse};

const HANDSHAKE_DEADLINE: Duration = Duration::from_secs(15);

/// A certificate chain and its key.
pub struct Tls(TlsAcceptor);

impl Tls {
    pub fn load(chain: &Path, key: &Path) -> Result<Self> {
        let certificates =
            CertificateDer::pem_file_iter(chain).and_then(Iterator::collect::<Result<Vec<_>, _>>);
        let Some(certificates) = certificates.ok().filter(|all| !all.is_empty()) else {
            return refuse(format!(
                "{} cannot be read as certificates in PEM form",
                chain.display()
            ));
        };
        let Ok(key) = PrivateKeyDer::from_pem_file(key) else {
            return refuse(format!(
                "{} cannot be read as a private key in PEM form",
                key.display()
            ));
        };
        let builder = ServerConfig::builder_with_provider(Arc::new(aws_lc_rs::default_provider()));
        let builder = builder.with_safe_default_protocol_versions();
        match builder
            .and_then(|builder| builder.with_no_client_auth().with_single_cert(certificates, key))
        {
            Ok(config) => Ok(Self(Arc::new(config).into())),
            Err(cause) => {
                refuse(format!("The certificate and the key cannot be used together: {cause}"))
            }
        }
    }

    pub(super) fn listen(self, tcp: TcpListener) -> TlsListener {
        TlsListener { tcp, acceptor: self.0, handshakes: JoinSet::new() }
    }
}

pub(super) struct TlsListener {
    tcp: TcpListener,
    acceptor: TlsAcceptor,
    /// They run side by side, so that a slow peer holds up nobody else.
    handshakes: JoinSet<Option<(TlsStream<TcpStream>, SocketAddr)>>,
}

impl Listener for TlsListener {
    type Io = TlsStream<TcpStream>;
    type Addr = SocketAddr;

    async fn accept(&mut self) -> (Self::Io, Self::Addr) {
        loop {
            tokio::select! {
                (stream, peer) = Listener::accept(&mut self.tcp) => {
                    let handshake = tokio::time::timeout(HANDSHAKE_DEADLINE, self.acceptor.accept(stream));
                    self.handshakes.spawn(async move { Some((handshake.await.ok()?.ok()?, peer)) });
                }
                Some(done) = self.handshakes.join_next() => {
                    if let Ok(Some(connection)) = done {
                        return connection;
                    }
                }
            }
        }
    }

    fn local_addr(&self) -> std::io::Result<Self::Addr> {
        self.tcp.local_addr()
    }
}
