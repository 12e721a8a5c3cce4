//! One connection, with its prepared statements.

use std::collections::HashMap;
use std::sync::Arc;
use std::time::Duration;

use postgres::config::SslMode;
use postgres::error::SqlState;
use postgres::fallible_iterator::FallibleIterator;
use postgres::types::ToSql;
use postgres::{Client, Config, NoTls, Statement};
use rustls_platform_verifier::BuilderVerifierExt;
use tokio_postgres_rustls::MakeRustlsConnect;
use tokio_rustls::rustls::ClientConfig;
use tokio_rustls::rustls::crypto::aws_lc_rs;

use super::values::Param;
use crate::error::{Error, Result, refuse};
use crate::store::sql::Params;
use crate::store::{LISTENS_FOR, Listener, PATIENCE, Turn};

/// After this long without an answer, the other side counts as gone.
const SILENCE: Duration = Duration::from_secs(20);
/// Every statement is written for an index, and a large import outruns the statistics. The
/// keepalives free the locks of a node that has vanished.
const SETTINGS: &str = "
    SET enable_seqscan = off; SET enable_bitmapscan = off; SET jit = off;
    SET plan_cache_mode = force_generic_plan; SET client_min_messages = warning;
    SET tcp_keepalives_idle = 5; SET tcp_keepalives_interval = 5; SET tcp_keepalives_count = 3;
    SET tcp_user_timeout = '20s';
    SELECT set_config('synchronous_commit', 'on', false)
    WHERE current_setting('synchronous_commit') = 'off'";

pub(super) struct Address {
    config: Config,
    tls: Option<MakeRustlsConnect>,
}

pub(super) struct Connection {
    pub client: Client,
    statements: HashMap<String, Statement>,
}

impl Address {
    /// No message quotes the URL, which may hold a password.
    pub(super) fn read(url: &str) -> Result<Self> {
        let example = "postgres://USER@HOST/DATABASE";
        if !["postgres://", "postgresql://"].iter().any(|scheme| url.starts_with(scheme)) {
            return refuse(format!("A database is given as {example}"));
        }
        let mut config: Config = match url.parse() {
            Ok(config) => config,
            Err(cause) => {
                return {
                    let advice = if url.contains("sslmode=verify") {
                        ". sslmode=require checks the certificate"
                    } else {
                        ""
                    };
                    refuse(format!("The database's URL is faulty: {}{advice}", explain(&cause)))
                };
            }
        };
        if let (None, Ok(password)) = (config.get_password(), std::env::var("PGPASSWORD")) {
            config.password(password);
        }
        config.application_name("walkdown").connect_timeout(Duration::from_secs(5));
        config.keepalives_idle(SILENCE / 4).keepalives_interval(SILENCE / 4);
        config.tcp_user_timeout(SILENCE);
        let tls = || {
            let provider = Arc::new(aws_lc_rs::default_provider());
            let builder = ClientConfig::builder_with_provider(provider);
            let builder = builder.with_safe_default_protocol_versions()?.with_platform_verifier();
            builder.map(|builder| MakeRustlsConnect::new(builder.with_no_client_auth()))
        };
        let tls = (config.get_ssl_mode() == SslMode::Require).then(tls).transpose();
        Ok(Self { config, tls: tls.map_err(Error::storage)? })
    }

    pub(super) fn connect(&self) -> Result<Connection> {
        let mut client = match &self.tls {
            Some(tls) => self.config.connect(tls.clone()),
            None => self.config.connect(NoTls),
        }?;
        client
            .batch_execute(&format!("{SETTINGS}; SET lock_timeout = {}", PATIENCE.as_millis()))?;
        Ok(Connection { client, statements: HashMap::new() })
    }
}

impl Connection {
    /// Hands `send` the statement and its parameters in PostgreSQL's form.
    pub(super) fn with<T>(
        &mut self,
        sql: &str,
        params: Params,
        send: impl FnOnce(&mut Client, &Statement, &[&(dyn ToSql + Sync)]) -> Result<T, postgres::Error>,
    ) -> Result<T> {
        if !self.statements.contains_key(sql) {
            self.statements.insert(sql.to_owned(), self.client.prepare(&sql.replace('?', "$"))?);
        }
        let params: Vec<_> = params.iter().copied().map(Param).collect();
        let params: Vec<_> = params.iter().map(|param| param as _).collect();
        Ok(send(&mut self.client, &self.statements[sql], &params)?)
    }
}

impl Turn for parking_lot::Mutex<Connection> {
    fn is_held(&self) -> bool {
        self.lock().client.is_valid(SILENCE).is_ok()
    }
}

impl Listener for Connection {
    fn wait(&mut self) -> Result<()> {
        let mut notices = self.client.notifications();
        notices.timeout_iter(LISTENS_FOR).next()?;
        notices.iter().count()?;
        drop(notices);
        match self.client.is_closed() {
            true => Err(Error::storage("PostgreSQL has closed the connection")),
            false => Ok(()),
        }
    }
}

fn explain(error: &postgres::Error) -> String {
    if let Some(said) = error.as_db_error() {
        return said.message().to_owned();
    }
    let causes = std::iter::successors(Some(error as &dyn std::error::Error), |one| one.source());
    causes
        .map(ToString::to_string)
        .collect::<Vec<_>>()
        .join(": ")
        .replace("password missing", "no password is given. Set PGPASSWORD")
}

impl From<postgres::Error> for Error {
    fn from(cause: postgres::Error) -> Self {
        Self::storage(format!("PostgreSQL: {}", explain(&cause)))
    }
}

/// Whether the writer's lock was not to be had in time.
pub(super) fn is_busy(error: &postgres::Error) -> bool {
    error.code() == Some(&SqlState::LOCK_NOT_AVAILABLE)
}
