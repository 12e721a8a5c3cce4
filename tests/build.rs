//! Lets tests that need the corpus be reported as ignored where there is none.

fn main() {
    println!("cargo::rustc-check-cfg=cfg(corpus)");
    println!("cargo::rerun-if-env-changed=WALKDOWN_CORPUS");
    if std::env::var_os("WALKDOWN_CORPUS").is_some_and(|folder| !folder.is_empty()) {
        println!("cargo::rustc-cfg=corpus");
    }
}
