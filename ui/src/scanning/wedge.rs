//! Tells a scanner that acts as a keyboard from a person, by its speed.

use std::time::Duration;

use js_sys::Reflect;
use leptos::ev::KeyboardEvent;
use leptos::prelude::*;
use walkdown_api::{ScanKind, WedgeKeys};
use walkdown_model::Code;
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event};

use super::{find, is_sign, take};
use crate::editors::is_in_passing;
use crate::listen::listen_first;
use crate::services::Services;

/// A longer pause between two keys ends a code. Bluetooth scanners deliver in gusts.
const LONGEST_GAP: f64 = 150.0;
/// No person keeps this pace, in milliseconds a key.
const SLOWEST_PACE: f64 = 40.0;
const FEWEST_KEYS: u32 = 3;
/// The keys besides the letters, with what they give on a US keyboard without and with Shift.
const US_KEYS: &str = "Digit1 1! Digit2 2@ Digit3 3# Digit4 4$ Digit5 5% Digit6 6^ Digit7 7& Digit8 8* Digit9 9( Digit0 0) \
                       Minus -_ Equal =+ BracketLeft [{ BracketRight ]} Backslash \\| Semicolon ;: Quote '\" Backquote `~ \
                       Comma ,< Period .> Slash /?";

#[derive(Clone, Default)]
struct Burst {
    text: String,
    /// As the system's layout spells the same keys.
    typed: String,
    keys: u32,
    first_at: f64,
    last_at: f64,
    field: Option<Field>,
}

/// The field that the keys went into, as it was before them.
#[derive(Clone)]
struct Field {
    node: Element,
    value: JsValue,
    /// The text before and after the caret or the selection.
    around: [String; 2],
    was_unsaved: bool,
    /// Enter has moved the focus here.
    is_in_passing: bool,
}

impl Field {
    fn is_search(&self) -> bool {
        self.node.matches(".search input, [name=code]").unwrap_or(false)
    }

    fn is_number(&self) -> bool {
        self.node.get_attribute("inputmode").as_deref() == Some("decimal")
    }

    /// Whether it is a number's, and the text is short enough for what a gauge types.
    fn takes_reading(&self, text: &str) -> bool {
        self.is_number()
            && text.len() < 8
            && text.chars().all(|key| key.is_ascii_digit() || ",.-+ ".contains(key))
    }

    fn put(&self, value: &JsValue, event: &str) {
        Reflect::set(&self.node, &"value".into(), value)
            .and(Event::new(event))
            .and_then(|event| self.node.dispatch_event(&event))
            .ok();
    }

    /// Whether keys that came this fast belong into it. A gauge may type its reading, but no code
    /// belongs into the middle of a value, or into a field that nobody chose.
    fn takes(&self, text: &str) -> bool {
        let is_blank = self.around.iter().all(String::is_empty);
        let is_editor = self.is_number() || self.node.class_list().contains("entry");
        !self.is_search()
            && !is_sign(text)
            && (!is_editor || self.takes_reading(text) || (is_blank && !self.is_in_passing))
    }
}

fn on_us_keyboard(event: &KeyboardEvent) -> Option<String> {
    let code = event.code();
    if let Some(letter) = code.strip_prefix("Key") {
        return Some(if event.shift_key() { letter.into() } else { letter.to_lowercase() });
    }
    let pair = US_KEYS.split_whitespace().skip_while(|name| *name != code).nth(1)?;
    pair.chars().nth(event.shift_key().into()).map(String::from)
}

impl Burst {
    fn is_fast(&self) -> bool {
        self.keys >= FEWEST_KEYS
            && self.last_at - self.first_at <= SLOWEST_PACE * f64::from(self.keys - 1)
    }

    /// A marker's line breaks arrive as Enter.
    fn is_open_marker(&self) -> bool {
        let is_prolog = self.text.trim_end().ends_with("?>");
        is_prolog
            || Code::marker(&self.text)
                .is_some_and(|text| text.starts_with('<') && !text.contains("</ubik>"))
    }

    /// The field whose whole value it is, wherever the caret was.
    fn gauged(&self) -> Option<&Field> {
        self.field.as_ref().filter(|field| self.is_fast() && field.takes_reading(&self.text))
    }

    fn is_scan(&self) -> bool {
        self.is_fast()
            && self
                .field
                .as_ref()
                .is_none_or(|field| !field.takes(&self.text) || self.text != self.typed)
    }

    /// Takes its keys out of the field again, and then goes the way of any reader's code.
    fn deliver(self, services: Services) {
        let Some(field @ Field { node, value, was_unsaved, around, is_in_passing }) = &self.field
        else {
            return take(services, self.text);
        };
        if field.takes(&self.text) {
            return field.put(&[&*around[0], &self.text, &around[1]].concat().into(), "input");
        }
        field.put(
            value,
            if *was_unsaved || !node.class_list().contains("entry") { "input" } else { "reset" },
        );
        if *is_in_passing {
            find(services, self.text, ScanKind::Code)
        } else {
            take(services, self.text)
        }
    }
}

pub(super) fn listen(services: Services) {
    let burst = StoredValue::new_local(Burst::default());
    let on_key = move |event: KeyboardEvent| {
        let Some(keys) = services.sensors.settings.get_untracked().wedge else { return };
        let (key, at) = (event.key(), event.time_stamp());
        let mut own = burst.write_value();
        if at - own.last_at > LONGEST_GAP || event.repeat() {
            *own = Burst::default();
        }
        let physical = on_us_keyboard(&event).filter(|_| keys == WedgeKeys::Physical);
        let letters = match key.as_str() {
            "Enter" | "Tab" if own.is_fast() && own.is_open_marker() => " ".into(),
            "Enter" | "Tab" => {
                let ended = std::mem::take(&mut *own);
                drop(own);
                if let Some(field) = ended.gauged() {
                    // The key goes on to the field, which saves.
                    field.put(&ended.text.as_str().into(), "input");
                } else if ended.is_scan() {
                    event.prevent_default();
                    event.stop_propagation();
                    ended.deliver(services);
                }
                return;
            }
            // AltGr is reported as Ctrl with Alt.
            _ if (event.ctrl_key() && !event.alt_key()) || event.meta_key() || event.repeat() => {
                return;
            }
            _ if physical.is_none() && key.chars().count() > 1 => return,
            _ => physical.unwrap_or(key.clone()),
        };
        let is_hasty = own.keys > 0 && at - own.last_at <= SLOWEST_PACE;
        if own.keys == 0 {
            (own.first_at, own.field) = (at, focused_field(services, &event));
        }
        (own.keys, own.last_at) = (own.keys + 1, at);
        own.text.push_str(&letters);
        own.typed.push_str(&key);
        // A space would press the button that has the focus, and a letter may be a shortcut.
        if (own.field.is_none() && (own.is_fast() || (is_hasty && key == " ")))
            || (letters == " " && key != " ")
        {
            event.prevent_default();
            event.stop_propagation();
        }
        // Some scanners send nothing after the code.
        let on_silence = move || {
            let is_due = |own: &Burst| {
                own.last_at == at && own.keys > FEWEST_KEYS && own.field.is_none() && own.is_scan()
            };
            let ended =
                burst.try_update_value(|own| is_due(own).then(|| std::mem::take(own))).flatten();
            ended.into_iter().for_each(|ended| ended.deliver(services));
        };
        set_timeout(on_silence, Duration::from_millis(2 * LONGEST_GAP as u64));
    };
    // It goes before the listeners of the editors, which would save on Enter.
    listen_first(&window(), "keydown", on_key);
}

fn focused_field(services: Services, event: &KeyboardEvent) -> Option<Field> {
    let node: Element = event.target()?.dyn_into().ok()?;
    node.matches("textarea, input:not([type=checkbox], [type=radio], [type=file], [type=range])")
        .ok()?
        .then_some(())?;
    let value = Reflect::get(&node, &"value".into()).ok()?;
    let text: &js_sys::JsString = value.dyn_ref()?;
    let index = |name: &str| {
        Reflect::get(&node, &name.into())
            .ok()
            .and_then(|at| at.as_f64())
            .map_or(text.length(), |at| at as u32)
    };
    let around =
        [text.slice(0, index("selectionStart")), text.slice(index("selectionEnd"), text.length())]
            .map(String::from);
    Some(Field {
        node,
        value,
        around,
        is_in_passing: is_in_passing(),
        was_unsaved: services.typing.read_untracked().is_some(),
    })
}
