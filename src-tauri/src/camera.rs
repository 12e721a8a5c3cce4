//! Lets the page use a camera.

use tauri::webview::PlatformWebview;

/// WebKitGTK has no prompt of its own, and refuses unless it is told otherwise. The page is the
/// app's own, and asks only when the user has tapped the camera's button.
#[cfg(target_os = "linux")]
pub fn allow(view: PlatformWebview) {
    use webkit2gtk::glib::prelude::*;
    use webkit2gtk::{
        PermissionRequestExt, SettingsExt, UserMediaPermissionRequest,
        UserMediaPermissionRequestExt, WebViewExt,
    };

    let view = view.inner();
    WebViewExt::settings(&view)
        .into_iter()
        .for_each(|settings| settings.set_enable_media_stream(true));
    view.connect_permission_request(|_, request| {
        let is_camera = request
            .downcast_ref::<UserMediaPermissionRequest>()
            .is_some_and(|media| !media.is_for_audio_device());
        if is_camera {
            request.allow();
        }
        is_camera
    });
}

/// The other web views ask the user themselves.
#[cfg(not(target_os = "linux"))]
pub fn allow(_: PlatformWebview) {}
