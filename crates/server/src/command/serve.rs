//! The `serve` command.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::sync::Arc;

use anyhow::{Context, Result};
use tokio::net::{TcpListener, TcpSocket};
use walkdown_console::{Output, warn};
use walkdown_server::{Project, Serving, Tls};

const PAGE: NonZeroUsize =
    NonZeroUsize::new(walkdown_protocol::PAGE_OBJECTS).expect("it is not zero");

#[derive(clap::Args)]
pub struct Arguments {
    #[arg(long, value_name = "ADDR", default_value = "127.0.0.1:7450")]
    listen: String,
    /// Serve HTTPS with this certificate chain, in PEM form
    #[arg(long, value_name = "FILE", requires = "tls_key")]
    tls_cert: Option<PathBuf>,
    /// The certificate's private key, in PEM form
    #[arg(long, value_name = "FILE", requires = "tls_cert")]
    tls_key: Option<PathBuf>,
    /// How long a login lasts
    #[arg(long, value_name = "DAYS", default_value_t = Project::DEFAULT_LOGIN_DAYS,
          value_parser = clap::value_parser!(u16).range(1..))]
    login_days: u16,
    /// The most objects in one page. Lower it for very slow links
    #[arg(long, value_name = "N", default_value_t = PAGE)]
    page_objects: NonZeroUsize,
    /// Give Prometheus its metrics at this address, which needs no login
    #[arg(long, value_name = "ADDR")]
    metrics: Option<String>,
    /// How many requests of a kind may wait before further ones get a 429
    #[arg(long, value_name = "N", default_value_t = 500)]
    max_queued: usize,
}

/// Nothing waits for these threads: what they write is whole or undone when the process ends.
fn start_background_work(project: &Arc<Project>) {
    let services: [(fn(&Project) -> _, _); 4] = [
        (Project::serve_externals, "revisions of external documents"),
        (Project::serve_jobs, "jobs"),
        (Project::serve_deliveries, "mails and webhooks"),
        (Project::serve_live, "live values"),
    ];
    for (serve, name) in services {
        let project = project.clone();
        std::thread::spawn(move || {
            let Err(cause) = serve(&project);
            tracing::error!(%cause, "there will be no {name}");
        });
    }
}

/// Each connected device takes a socket or two, and systems often start a process with room for 1,024.
fn allow_many_connections() {
    #[cfg(unix)]
    {
        use rustix::process::{Resource::Nofile, Rlimit, getrlimit, setrlimit};
        let maximum = getrlimit(Nofile).maximum;
        setrlimit(Nofile, Rlimit { current: maximum.or(Some(10_240)), maximum }).ok();
    }
}

/// Ctrl+C, or the signal by which a service manager stops a process.
fn stopped() -> Result<impl Future<Output = ()>> {
    #[cfg(unix)]
    let mut asked = tokio::signal::unix::signal(tokio::signal::unix::SignalKind::terminate())?;
    #[cfg(windows)]
    let mut asked = tokio::signal::windows::ctrl_shutdown()?;
    Ok(async move {
        tokio::select! {
            _ = tokio::signal::ctrl_c() => {}
            _ = asked.recv() => {}
        }
    })
}

async fn listen_on(address: &str) -> Result<TcpListener> {
    let bound = async {
        let found =
            tokio::net::lookup_host(address).await?.next().context("It names no address")?;
        let socket = if found.is_ipv4() { TcpSocket::new_v4() } else { TcpSocket::new_v6() }?;
        socket.set_reuseaddr(cfg!(unix))?;
        socket.bind(found)?;
        // The devices of a node that has gone all come at once.
        anyhow::Ok(socket.listen(4096)?)
    };
    bound.await.with_context(|| format!("Cannot listen on {address}"))
}

pub fn run(project: Project, output: Output, arguments: Arguments) -> Result<()> {
    let Arguments { listen, tls_cert, tls_key, login_days, page_objects, metrics, max_queued } =
        arguments;
    let tls = tls_cert.zip(tls_key).map(|(chain, key)| Tls::load(&chain, &key)).transpose()?;
    allow_many_connections();
    // The store blocks, so it is used only outside the runtime or on its blocking threads.
    let runtime = tokio::runtime::Runtime::new()?;
    let (listener, stopped) =
        runtime.block_on(async { anyhow::Ok((listen_on(&listen).await?, stopped()?)) })?;
    let metrics = metrics.map(|address| runtime.block_on(listen_on(&address))).transpose()?;
    let address = listener.local_addr()?;
    if tls.is_none() && !address.ip().is_loopback() {
        warn(
            "Warning: passwords and data cross the network unencrypted. Give --tls-cert and --tls-key",
        );
    }
    if project.users()?.is_empty() {
        warn("Nobody can log in yet. Add an account with `walkdown-server user add`");
    }
    let url = format!("{}://{address}", if tls.is_some() { "https" } else { "http" });
    let metrics_at = metrics.as_ref().map(TcpListener::local_addr).transpose()?;
    let mut printed = serde_json::json!({ "url": url });
    let mut lines = vec![format!("Serving “{}” at {url}", project.info().name)];
    if let Some(url) = metrics_at.map(|address| format!("http://{address}/metrics")) {
        lines.push(format!("Its metrics are at {url}"));
        printed["metrics"] = url.into();
    }
    output.print(&printed, || lines)?;
    let project = Arc::new(project.with_login_days(login_days).with_page_objects(page_objects));
    start_background_work(&project);
    let serving = Serving { listener, tls, metrics, max_queued };
    let outcome = runtime.block_on(walkdown_server::serve(project.clone(), serving, stopped));
    runtime.shutdown_background();
    project.stop_delivering();
    Ok(outcome?)
}
