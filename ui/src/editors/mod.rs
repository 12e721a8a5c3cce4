//! The editors of single fields, in rows and in dialogs.

mod chart;
mod dates;
mod draft;
mod file;
mod lines;
mod lists;
mod position;
mod scan;
mod sheet;
mod signature;
mod source;
pub mod spelling;

use leptos::html::Div;
use leptos::prelude::*;
use walkdown_api::FieldView;
use walkdown_markup::Kind;
use walkdown_model::ValueType;

pub use self::draft::Draft;
pub use self::lines::is_in_passing;
use crate::controls::{failure, scroll_into_sight};
use crate::format::label;
use crate::models::FieldModel;
use crate::route::Router;

/// The end of the name of a field's `Edit…` template, and the control that the default one places.
pub fn editor_for(view: &FieldView) -> (&'static str, Option<Kind>) {
    let (name, kind) = match view.property.value_type {
        // These also show what cannot be edited.
        ValueType::Signature => ("Signature", Kind::SignaturePad),
        ValueType::Chart => ("Chart", Kind::Chart),
        ValueType::File => ("File", Kind::FileEditor),
        ValueType::Xml
        | ValueType::Code
        | ValueType::Bytes
        | ValueType::Shape
        | ValueType::Result => ("Source", Kind::SourceView),
        _ if !view.is_editable() => return ("NotSupported", None),
        _ if view.offered.is_some() => ("List", Kind::ListEditor),
        ValueType::Boolean => ("Bool", Kind::BoolEditor),
        ValueType::Integer => ("Int", Kind::NumberEditor),
        ValueType::Number => ("Double", Kind::NumberEditor),
        ValueType::Text => ("String", Kind::TextEditor),
        ValueType::Date | ValueType::Instant => ("DateTime", Kind::DateEditor),
        ValueType::Position => ("Geo", Kind::PositionEditor),
        ValueType::Reference => ("Guid", Kind::ReferenceEditor),
    };
    (name, Some(kind))
}

/// `kind` is the element that the template placed.
pub fn editor(field: FieldModel, kind: Kind) -> AnyView {
    let (object, spotlight, node) =
        (field.content.handle().id, Router::get().spotlight, NodeRef::<Div>::new());
    let draft = Draft::of_field(field);
    Effect::new(move || {
        let own = untrack(|| draft.look(|view| (object, view.field.clone())));
        if let Some(node) = node.get().filter(|_| own.is_some() && *spotlight.read() == own) {
            spotlight.set(None);
            request_animation_frame(move || {
                scroll_into_sight(
                    &node.closest("[data-style=PropertyRow]").ok().flatten().unwrap_or(node.into()),
                )
            });
        }
    });
    control(draft, kind, node)
}

/// An editor under its label, for a draft of a form.
pub fn form_field(draft: Draft, caption: String) -> AnyView {
    let kind =
        untrack(|| draft.look(|view| editor_for(view).1)).flatten().unwrap_or(Kind::SourceView);
    view! { <div class="labelled"><span>{caption}</span>{control(draft, kind, NodeRef::new())}</div> }.into_any()
}

fn control(draft: Draft, kind: Kind, node: NodeRef<Div>) -> AnyView {
    let name = untrack(|| draft.look(label)).unwrap_or_default();
    let control = match kind {
        Kind::BoolEditor => lists::yes_or_no(draft, name),
        Kind::ListEditor => lists::choices(draft, name),
        Kind::ReferenceEditor => lists::reference(draft, name),
        Kind::TextEditor => lines::text_area(draft, name),
        Kind::DateEditor => dates::date(draft, name),
        Kind::PositionEditor => position::position(draft, name),
        Kind::SignaturePad => signature::signature(draft, name),
        Kind::Chart => chart::chart(draft, name),
        Kind::FileEditor => file::file(draft, name),
        Kind::SourceView => source::source(draft, name),
        _ => lines::number(draft, name),
    };
    let reading = move || {
        draft
            .reading
            .get()
            .map(|text| view! { <small class="reading" role="status">{text}</small> })
    };
    let warned = move || draft.look(|view| view.warning.is_some()).unwrap_or(false);
    view! {
        <div class="editor" node_ref=node class:invalid=move || draft.error.read().is_some() class:warned=warned>
            {control}
            {reading}
            {refusal(draft)}
        </div>
    }
    .into_any()
}

fn refusal(draft: Draft) -> impl IntoView {
    move || draft.error.get().map(failure)
}
