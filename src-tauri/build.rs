fn main() {
    // MinGW would export every symbol from the shared library, which is more than Windows allows.
    if std::env::var("TARGET").is_ok_and(|target| target.ends_with("windows-gnu")) {
        println!("cargo::rustc-cdylib-link-arg=-Wl,--exclude-all-symbols");
    }
    tauri_build::build();
}
