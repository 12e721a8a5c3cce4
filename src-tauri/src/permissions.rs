//! Lets the page use a camera and the location service.

use tauri::webview::PlatformWebview;

/// WebKitGTK has no prompt of its own, and refuses unless it is told otherwise. The page is the
/// app's own, and asks only for what the user has tapped or switched on.
#[cfg(target_os = "linux")]
pub fn allow(view: PlatformWebview) {
    use webkit2gtk::glib::prelude::*;
    use webkit2gtk::{
        GeolocationPermissionRequest, PermissionRequestExt, SettingsExt,
        UserMediaPermissionRequest, UserMediaPermissionRequestExt, WebViewExt,
    };

    let view = view.inner();
    WebViewExt::settings(&view)
        .into_iter()
        .for_each(|settings| settings.set_enable_media_stream(true));
    view.connect_permission_request(|_, request| {
        let is_camera = request
            .downcast_ref::<UserMediaPermissionRequest>()
            .is_some_and(|media| !media.is_for_audio_device());
        let is_allowed = is_camera || request.is::<GeolocationPermissionRequest>();
        if is_allowed {
            request.allow();
        }
        is_allowed
    });
}

/// The other web views ask the user themselves.
#[cfg(not(target_os = "linux"))]
pub fn allow(_: PlatformWebview) {}
