//! The dialogs that complete a mark: its text, its scale, its signature, or where it leads.

use leptos::ev::SubmitEvent;
use leptos::prelude::*;
use walkdown_api::{FieldView, Item, MarkEdit, Open, Search};
use walkdown_model::{
    Area, Mark, MarkKind, ObjectId, SIGNATURE_PAD, Value, ValueType, parse_value,
};

use super::state::Viewer;
use crate::controls::{Dialog, failure, select, signature_pad, start_again};
use crate::format::{day, decimal_mark, label, today, whereabouts};
use crate::language::spoken;
use crate::load::{LoadedExt, load};

/// An id is that of a saved mark which is being changed.
#[derive(Clone)]
pub(super) enum Prompt {
    Wording(Mark, Option<ObjectId>),
    Scale(Mark, Option<ObjectId>),
    Signature(Mark),
    HotSpot(Mark),
    Actions,
}

pub(super) fn prompts(viewer: Viewer) -> impl IntoView {
    let close = Callback::new(move |()| {
        viewer.prompt.set(None);
        viewer.draft.set(None);
    });
    move || {
        let prompt = viewer.prompt.get()?;
        let (title, body) = untrack(|| match prompt {
            Prompt::Wording(mark, id) => (spoken(&mark.kind.caption()), wording(viewer, mark, id)),
            Prompt::Scale(mark, id) => (t!("calibrate"), scale(viewer, mark, id)),
            Prompt::Signature(mark) => (t!("sign"), signature(viewer, mark)),
            Prompt::HotSpot(mark) => (t!("hot-spot"), hot_spot(viewer, mark)),
            Prompt::Actions => (viewer.of.get_value().file.name, super::actions::menu(viewer)),
        });
        Some(view! { <Dialog title close>{body}</Dialog> })
    }
}

/// A dialog stays until its mark is sound, so that nothing typed is lost.
#[derive(Clone, Copy)]
struct Form {
    viewer: Viewer,
    error: RwSignal<Option<String>>,
}

impl Form {
    fn new(viewer: Viewer) -> Self {
        Self { viewer, error: RwSignal::new(None) }
    }

    /// `saved` is the id and the old shape of a mark that exists.
    fn save(self, mark: Mark, saved: Option<(ObjectId, Mark)>, mut more: Vec<MarkEdit>) {
        if let Err(why) = mark.check() {
            return self.error.set(Some(spoken(&why.0)));
        }
        more.push(saved.map_or(MarkEdit::Add(mark.clone()), |(id, seen)| MarkEdit::Reshape {
            id,
            mark,
            seen,
        }));
        self.viewer.marks.edit(more);
        self.viewer.draft.set(None);
        self.viewer.prompt.set(None);
    }

    fn view(self, fields: impl IntoView + 'static, submit: impl Fn() + 'static) -> AnyView {
        let submit = move |event: SubmitEvent| {
            event.prevent_default();
            submit();
        };
        view! {
            <form on:submit=submit>
                {fields}
                {move || self.error.get().map(failure)}
                <button class="primary">{t!("save")}</button>
            </form>
        }
        .into_any()
    }
}

fn wording(viewer: Viewer, mark: Mark, id: Option<ObjectId>) -> AnyView {
    let (form, text) = (Form::new(viewer), RwSignal::new(mark.text.clone()));
    let user = viewer
        .services
        .device
        .status
        .get_untracked()
        .current
        .map(|current| current.user)
        .unwrap_or_default();
    let stamp = |word: String| {
        let whole = format!(
            "{}\n{user}, {}",
            word.to_uppercase(),
            day(today(), &[("dateStyle", "medium")])
        );
        view! { <button type="button" on:click=move |_| text.set(whole.clone())>{word}</button> }
    };
    let stamps = (mark.kind == MarkKind::Stamp).then(|| {
        [t!("stamp-checked"), t!("stamp-approved"), t!("stamp-as-built"), t!("mark-rejected")]
            .map(stamp)
    });
    let fields = view! {
        {stamps.map(|stamps| view! { <div class="stamps">{stamps}</div> })}
        <textarea name="wording" rows="4" autofocus aria-label=t!("mark-text") bind:value=text />
    };
    form.view(fields, move || {
        form.save(
            Mark { text: text.get().trim().into(), ..mark.clone() }
                .fitted(viewer.canvas.frame(mark.page).size()),
            id.map(|id| (id, mark.clone())),
            Vec::new(),
        )
    })
}

/// The page's other distances that had the same scale get the new one too.
fn scale(viewer: Viewer, mark: Mark, id: Option<ObjectId>) -> AnyView {
    let (form, length, unit) = (
        Form::new(viewer),
        RwSignal::new(String::new()),
        RwSignal::new(if mark.text.is_empty() { "m".into() } else { mark.text.clone() }),
    );
    let fields = view! {
        <p>{t!("calibrate-hint")}</p>
        <div class="pairs">
            <label>{t!("true-length")}<input name="length" inputmode="decimal" autocomplete="off" autofocus required bind:value=length /></label>
            <label>{t!("unit")}<input name="unit" autocomplete="off" bind:value=unit /></label>
        </div>
    };
    form.view(fields, move || {
        let typed =
            parse_value(&t!("true-length"), ValueType::Number, &length.get(), decimal_mark());
        let length = match typed
            .map(|typed| typed.as_ref().and_then(Value::as_number).filter(|length| *length > 0.0))
        {
            Ok(Some(length)) => length,
            Ok(None) => return form.error.set(Some(t!("length-above-zero"))),
            Err(why) => return form.error.set(Some(spoken(&why.0))),
        };
        let scaled = |old: &Mark| Mark {
            scale: Some(length / mark.length()),
            text: unit.get().trim().into(),
            ..old.clone()
        };
        let alike = viewer.marks.on_page(mark.page, |other| {
            other.kind == MarkKind::Distance && other.scale == mark.scale
        });
        let others = alike.iter().filter(|other| id.is_some_and(|id| id != other.id));
        let more = others.map(|other| MarkEdit::Reshape {
            id: other.id,
            mark: scaled(&other.mark),
            seen: other.mark.clone(),
        });
        form.save(scaled(&mark), id.map(|id| (id, mark.clone())), more.collect());
    })
}

fn signature(viewer: Viewer, mark: Mark) -> AnyView {
    const PIXELS_ACROSS: f64 = 240.0;
    let (form, strokes) = (Form::new(viewer), RwSignal::new(Vec::new()));
    form.view((signature_pad(strokes), start_again(strokes)), move || {
        let (factor, mut signed) = (
            viewer.canvas.units(PIXELS_ACROSS) / f64::from(SIGNATURE_PAD[0]),
            Mark { points: Vec::new(), ..mark.clone() },
        );
        for stroke in strokes.get() {
            signed.breaks.extend(Some(signed.points.len() as u32).filter(|at| *at > 0));
            signed
                .points
                .extend(stroke.into_iter().map(|point| point.map(|at| f64::from(at) * factor)));
        }
        let (middle, tapped) =
            (Area::around(signed.points.iter().copied()).centre(), mark.ends()[0]);
        signed.width = signed.width.min(viewer.canvas.units(2.0));
        form.save(signed.moved([tapped[0] - middle[0], tapped[1] - middle[1]]), None, Vec::new());
    })
}

fn hot_spot(viewer: Viewer, mark: Mark) -> AnyView {
    use MarkKind::*;
    const KINDS: [MarkKind; 6] =
        [LinkSpot, RoundLinkSpot, ObjectSpot, MediaSpot, InputSpot, SignatureSpot];
    let (form, kind, search) = (Form::new(viewer), RwSignal::new(0), RwSignal::new(String::new()));
    let (target, property) = (RwSignal::new(None), RwSignal::new(0));
    let (hits, opened) = (
        load(move || Some(Search { text: search.get(), limit: 20, among: None })),
        load(move || Some(Open { id: target.get()? })),
    );
    let properties = Memo::new(move |_| {
        let fits = |view: &&FieldView| {
            let is_signature = view.property.value_type == ValueType::Signature;
            view.field.property().is_some() && is_signature == (KINDS[kind.get()] == SignatureSpot)
        };
        opened
            .ready(|view| {
                view.fields
                    .iter()
                    .filter(fits)
                    .map(|view| (label(view), view.property.name.clone()))
                    .collect::<Vec<_>>()
            })
            .unwrap_or_default()
    });
    let hit = move |(item, path): (Item, Vec<String>)| {
        let (id, about) = (item.id, whereabouts(&item, &path));
        (KINDS[kind.get()] != MediaSpot || item.document.is_some()).then(|| view! {
            <button type="button" class="quiet what" aria-current=move || (target.get() == Some(id)).then_some("true") on:click=move |_| target.set(Some(id))>
                <span>{item.name}</span>
                <small>{about}</small>
            </button>
        })
    };
    let property_picker = move || {
        let labels = properties.get().into_iter().map(|(label, _)| label).collect();
        KINDS[kind.get()].needs_text().then(|| {
            select(
                t!("property"),
                None,
                labels,
                move || Some(property.get()),
                move |index| property.set(index.unwrap_or(0)),
            )
        })
    };
    let fields = view! {
        {select(t!("kind"), None, KINDS.map(|kind| spoken(&kind.caption())).into(), move || Some(kind.get()), move |index| kind.set(index.unwrap_or(0)))}
        <label>{t!("leads-to")}<input name="target" autocomplete="off" autofocus bind:value=search /></label>
        <div class="options">{move || hits.ready(|hits| hits.items.iter().cloned().map(hit).collect_view())}</div>
        {property_picker}
    };
    form.view(fields, move || {
        let (kind, property) =
            (KINDS[kind.get()], properties.get().get(property.get()).map(|(_, name)| name.clone()));
        match (property.filter(|_| kind.needs_text()), target.get()) {
            (None, Some(_)) if kind.needs_text() => form.error.set(Some(t!("spot-needs-property"))),
            (None, None) => form.error.set(Some(t!("spot-needs-target"))),
            (text, target) => form.save(
                Mark { kind, text: text.unwrap_or_default(), target, ..mark.clone() },
                None,
                Vec::new(),
            ),
        }
    })
}
