//! The app on Android and iOS. The UI calls the plugins, and `capabilities/tablet.json` says how far.

use tauri::Manager;

#[tauri::mobile_entry_point]
fn run() {
    let builder = tauri::Builder::default()
        .plugin(tauri_plugin_barcode_scanner::init())
        .plugin(tauri_plugin_geolocation::init())
        .plugin(tauri_plugin_nfc::init())
        .setup(|app| {
            walkdown_frontend::ensure_built()?;
            // Before Android 13, the system's folder for temporary files is closed to apps.
            let scratch = app.path().app_cache_dir()?;
            std::fs::create_dir_all(&scratch)?;
            tempfile::env::override_temp_dir(&scratch).ok();
            let data = app.path().app_local_data_dir()?.join("walkdown");
            Ok(crate::open_window(app, crate::start_client(&data), &data)?)
        });
    match crate::build(builder) {
        Ok(app) => app.run(|_, _| ()),
        // The system shows a panic in its own log, and nothing else is there yet.
        Err(cause) => panic!("{cause:#}"),
    }
}
