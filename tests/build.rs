//! Lets tests that need what this machine lacks be reported as ignored.

use std::process::Command;

fn main() {
    println!("cargo::rustc-check-cfg=cfg(corpus, own_mounts)");
    println!("cargo::rerun-if-env-changed=WALKDOWN_CORPUS");
    if std::env::var_os("WALKDOWN_CORPUS").is_some_and(|folder| !folder.is_empty()) {
        println!("cargo::rustc-cfg=corpus");
    }
    let mut mount = Command::new("unshare");
    mount
        .args(["--map-root-user", "--mount", "mount", "-t", "tmpfs", "none"])
        .arg(std::env::temp_dir());
    if mount.output().is_ok_and(|output| output.status.success()) {
        println!("cargo::rustc-cfg=own_mounts");
    }
}
