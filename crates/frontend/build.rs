//! A release build embeds the UI, so it has to be made again when the UI is.

fn main() {
    let release = std::env::var("PROFILE").is_ok_and(|profile| profile == "release");
    println!("cargo::rerun-if-changed={}", if release { "../../ui/dist" } else { "build.rs" });
}
