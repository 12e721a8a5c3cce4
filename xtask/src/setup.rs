//! Installs the system packages and Rust components that are missing.

use std::io::IsTerminal;

use anyhow::{Context, Result, bail};

use crate::process::{command, output, run, target_folder};

const FOR_BUILDING: [&str; 5] =
    ["build-essential", "pkg-config", "libwebkit2gtk-4.1-dev", "libdbus-1-dev", "libpcsclite-dev"];
const FOR_TESTING: [&str; 25] = [
    "webkit2gtk-driver",
    "xvfb",
    "fonts-dejavu-core",
    "fonts-wqy-microhei",
    "chromium",
    "chromium-driver",
    "dbus-daemon",
    "desktop-file-utils",
    "gnome-keyring",
    "poppler-utils",
    "poppler-data",
    "gnumeric",
    "gpsd",
    "iproute2",
    "mosquitto",
    "mosquitto-clients",
    "pcscd",
    "postgresql",
    "python3-dbusmock",
    "rclone",
    "shellcheck",
    "tesseract-ocr",
    "tesseract-ocr-eng",
    "vsmartcard-vpcd",
    "xdg-utils",
];

#[derive(PartialEq)]
pub enum Needs {
    Building,
    Testing,
}

pub fn install(needs: Needs) -> Result<()> {
    let mut packages = FOR_BUILDING.to_vec();
    if needs == Needs::Testing {
        packages.extend(FOR_TESTING);
        for (subcommand, component) in [("fmt", "rustfmt"), ("clippy", "clippy")] {
            if output(&format!("cargo {subcommand} --version")).is_none() {
                run(&mut command(&format!("rustup component add {component}")))?;
            }
        }
    }
    if has_apt() {
        install_packages(&packages)?;
    } else if cfg!(target_os = "linux") {
        eprintln!("This is not Debian. Install what it calls: {}", packages.join(" "));
    }
    Ok(())
}

/// The tests run axe-core in the page.
pub fn install_axe() -> Result<()> {
    const VERSION: &str = "4.14.1";
    let folder = target_folder().join("axe");
    let manifest = std::fs::read_to_string(folder.join("node_modules/axe-core/package.json"));
    if manifest.is_ok_and(|json| json.contains(&format!(r#""version": "{VERSION}""#))) {
        return Ok(());
    }
    install_node()?;
    std::fs::create_dir_all(&folder)?;
    let npm =
        format!("npm install --no-audit --no-fund --ignore-scripts axe-core@{VERSION} --prefix");
    run(command(&npm).arg(folder))
}

pub fn install_node() -> Result<()> {
    match output("npm --version") {
        None if has_apt() => install_packages(&["nodejs", "npm"]),
        _ => Ok(()),
    }
}

pub fn has_apt() -> bool {
    output("apt-get --version").is_some()
}

pub fn is_installed(package: &str) -> bool {
    let status = output(&format!("dpkg-query --show --showformat=${{db:Status-Status}} {package}"));
    status.as_deref() == Some("installed")
}

pub fn install_packages(packages: &[&str]) -> Result<()> {
    let missing: Vec<&str> = packages.iter().copied().filter(|name| !is_installed(name)).collect();
    if missing.is_empty() {
        return Ok(());
    }
    let install = format!("apt-get install --yes --no-install-recommends {}", missing.join(" "));
    let by_hand = format!(
        "Packages are missing. Install them with this command, then try again:\n\n    \
         sudo apt-get update && sudo {install}\n"
    );
    let may_ask = std::io::stdin().is_terminal() && output("sudo --version").is_some();
    let prefix = match output("id -u").as_deref() {
        Some("0") => "",
        _ if may_ask || output("sudo --non-interactive true").is_some() => "sudo",
        _ => bail!(by_hand),
    };
    // One source that is out of reach fails the update, although the others may have all we need.
    if let Err(error) = run(&mut command(&format!("{prefix} apt-get update"))) {
        eprintln!("{error}");
    }
    run(&mut command(&format!("{prefix} env DEBIAN_FRONTEND=noninteractive {install}")))
        .context(by_hand)
}
