//! The `serve` command.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::sync::Arc;

use anyhow::{Context, Result};
use walkdown_console::{Output, warn};
use walkdown_server::{Project, Tls};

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
}

/// Nothing waits for these threads: what they write is whole or undone when the process ends.
fn start_background_work(project: &Arc<Project>) {
    const PAUSE: std::time::Duration = std::time::Duration::from_secs(60);
    let externals = project.clone();
    std::thread::spawn(move || {
        loop {
            externals.refresh_externals().inspect_err(|cause| tracing::error!(%cause)).ok();
            std::thread::sleep(PAUSE);
        }
    });
    let services: [(fn(&Project) -> _, _); 3] = [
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

#[tokio::main]
pub async fn run(project: Project, output: Output, arguments: Arguments) -> Result<()> {
    let Arguments { listen, tls_cert, tls_key, login_days, page_objects } = arguments;
    let tls = tls_cert.zip(tls_key).map(|(chain, key)| Tls::load(&chain, &key)).transpose()?;
    let listener = tokio::net::TcpListener::bind(&listen)
        .await
        .with_context(|| format!("Cannot listen on {listen}"))?;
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
    let serving = format!("Serving “{}” at {url}", project.info().name);
    output.print(&serde_json::json!({ "url": url }), || vec![serving])?;
    let interrupted = async { drop(tokio::signal::ctrl_c().await) };
    let project = Arc::new(project.with_login_days(login_days).with_page_objects(page_objects));
    start_background_work(&project);
    Ok(walkdown_server::serve(project, listener, tls, interrupted).await?)
}
