//! The location service and the compass, as the web view or a tablet's plugin offers them.

use js_sys::{Function, JSON, Reflect};
use leptos::prelude::*;
use leptos::task::spawn_local;
use walkdown_api::{Health, ReportFix};
use walkdown_model::{Height, Position};
use walkdown_words::say;
use wasm_bindgen::prelude::*;

use crate::tablet;
use crate::transport::call;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(catch, js_namespace = ["navigator", "geolocation"], js_name = watchPosition)]
    fn watch_position(
        found: &Function,
        failed: &Function,
        options: &JsValue,
    ) -> Result<i32, JsValue>;

    #[wasm_bindgen(js_namespace = ["navigator", "geolocation"], js_name = clearWatch)]
    fn clear_watch(id: i32);
}

/// Ends the watch before its callbacks are freed.
struct Watch(i32, #[expect(dead_code, reason = "kept alive")] [Closure<dyn Fn(JsValue)>; 2]);

impl Drop for Watch {
    fn drop(&mut self) {
        clear_watch(self.0);
    }
}

fn number(of: &JsValue, name: &str) -> Option<f64> {
    Reflect::get(of, &name.into()).ok()?.as_f64().filter(|number| number.is_finite())
}

fn fix(found: &JsValue) -> Option<ReportFix> {
    let at = Reflect::get(found, &"coords".into()).ok()?;
    let height = number(&at, "altitude").map(Height::AboveEllipsoid);
    let position =
        Position { height, ..Position::new(number(&at, "latitude")?, number(&at, "longitude")?)? };
    Some(ReportFix {
        position,
        accuracy: number(&at, "accuracy")?,
        heading: number(&at, "heading"),
    })
}

/// Hands the service's fixes to the client, for as long as the owner lives.
pub(super) fn locate(health: RwSignal<Health>) {
    health.set(Health::Starting);
    let found = Callback::new(move |found: JsValue| {
        health.set(Health::Working);
        fix(&found).into_iter().for_each(|fix| spawn_local(async { _ = call(fix).await }));
    });
    let failed = Callback::new(move |is_denied| {
        let why = if is_denied { say!("location-denied") } else { say!("location-missing") };
        health.set(Health::Missing(why));
    });
    if tablet::is_tablet() {
        tablet::watch_position(found, failed)
    } else {
        watch_in_web_view(found, failed)
    }
}

fn watch_in_web_view(found: Callback<JsValue>, failed: Callback<bool>) {
    const DENIED: f64 = 1.0;
    let on_fix = Closure::<dyn Fn(JsValue)>::new(move |fix| found.run(fix));
    let on_error = Closure::<dyn Fn(JsValue)>::new(move |error| {
        failed.run(number(&error, "code") == Some(DENIED))
    });
    let options = JSON::parse(r#"{"enableHighAccuracy": true}"#).unwrap_or_default();
    match watch_position(
        on_fix.as_ref().unchecked_ref(),
        on_error.as_ref().unchecked_ref(),
        &options,
    ) {
        Ok(id) => _ = StoredValue::new_local(Watch(id, [on_fix, on_error])),
        Err(_) => failed.run(false),
    }
}

/// Where the user faces, in degrees clockwise from north, for as long as the owner lives.
pub fn compass() -> Signal<Option<f64>> {
    let heading = RwSignal::new(None);
    let on_turn = move |event: web_sys::Event| {
        let angles =
            ["alpha", "beta", "gamma"].map(|name| number(&event, name).map(f64::to_radians));
        if let Some(own) = number(&event, "webkitCompassHeading") {
            heading.set(Some(own));
        } else if let ([Some(alpha), Some(beta), Some(gamma)], "deviceorientationabsolute") =
            (angles, &*event.type_())
        {
            // Held up, the camera looks where the user does. Held flat, the top edge points there.
            let east = -alpha.cos() * gamma.sin() - alpha.sin() * beta.sin() * gamma.cos();
            let north = -alpha.sin() * gamma.sin() + alpha.cos() * beta.sin() * gamma.cos();
            let angle = if east.hypot(north) > 0.3 { east.atan2(north) } else { -alpha };
            heading.set(Some(angle.to_degrees().rem_euclid(360.0)));
        }
    };
    let listeners = ["deviceorientationabsolute", "deviceorientation"]
        .map(|name| window_event_listener_untyped(name, on_turn));
    on_cleanup(move || listeners.into_iter().for_each(|listener| listener.remove()));
    heading.into()
}
