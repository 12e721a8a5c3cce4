//! The bars above the pages, and the keys that stand for their buttons.

use leptos::ev::KeyboardEvent;
use leptos::prelude::*;
use walkdown_api::MarkEdit;
use walkdown_model::{Color, Zoom};

use super::panels::Panel;
use super::prompts::Prompt;
use super::state::Viewer;
use super::tools::{Pen, Tool};
use crate::controls::Icon;
use crate::format::count;
use crate::language::spoken;
use crate::load::LoadedExt;

const ZOOM_STEP: f64 = 1.5;
const PERCENTS: [u32; 8] = [25, 50, 100, 200, 400, 800, 1600, 3200];

pub(super) fn icon_button(
    icon: &'static str,
    label: String,
    act: impl Fn() + 'static,
) -> impl IntoView {
    toggle(icon, label, || false, act)
}

fn toggle(
    icon: &'static str,
    label: String,
    is_on: impl Fn() -> bool + Send + 'static,
    act: impl Fn() + 'static,
) -> AnyView {
    view! {
        <button type="button" class="quiet" aria-label=label.clone() title=label aria-pressed=move || is_on().then_some("true") on:click=move |_| act()>
            <Icon name=icon />
        </button>
    }
    .into_any()
}

pub(super) fn toolbar(viewer: Viewer) -> impl IntoView {
    let Viewer { canvas, document, is_marking, panel, .. } = viewer;
    let (toasts, status) = (viewer.services.toasts, viewer.services.device.status);
    let is_pdf = !canvas.layout.read_value().is_image;
    let locked =
        move || document.view.get().and_then(|view| view.marks_locked).as_ref().map(spoken);
    let mark_up = move |_| match locked().filter(|_| !is_marking.get()) {
        Some(why) => viewer.services.toasts.bad(why),
        None => {
            is_marking.set(!is_marking.get());
            viewer.choose_tool(if is_marking.get() {
                Tool::Draw(walkdown_model::MarkKind::Pen)
            } else {
                Tool::Pan
            });
            // A revision that arrives now must not pull the page away from under the pen.
            document.chosen.set(document.shown.get());
        }
    };
    let first_panel = if canvas.count() > 1 { Panel::Pages } else { Panel::Marks };
    let words = move || {
        viewer.choose_tool(if viewer.tool.get() == Tool::Words { Tool::Pan } else { Tool::Words })
    };
    view! {
        <div class="bar" role="toolbar" aria-label=t!("viewer")>
            {toggle("panel", t!("side-panel"), move || panel.read().is_some(), move || panel.set(panel.get().xor(Some(first_panel))))}
            {(canvas.count() > 1).then(|| page_field(viewer))}
            <span class="roomy">{icon_button("minus", t!("zoom-out"), move || canvas.zoom_by(1.0 / ZOOM_STEP, None))}</span>
            {zoom_picker(viewer)}
            <span class="roomy">{icon_button("plus", t!("zoom-in"), move || canvas.zoom_by(ZOOM_STEP, None))}</span>
            {is_pdf.then(|| view! {
                {icon_button("search", t!("find-in-document"), move || viewer.finder.open())}
                <span class="roomy">{toggle("text-cursor", Tool::Words.caption(), move || viewer.tool.get() == Tool::Words, words)}</span>
            })}
            <button class="quiet" hidden=move || !is_marking.get() aria-label=t!("redo") title=t!("redo") disabled=move || status.read().redo.is_none() on:click=move |_| toasts.redo()>
                <Icon name="redo" />
            </button>
            <button class="mark-up" aria-label=t!("mark-up") aria-pressed=move || is_marking.get().to_string() on:click=mark_up>
                <Icon name="pencil" />
                <span class="roomy">{t!("mark-up")}</span>
            </button>
            <span class="roomy">{toggle("info", t!("details"), move || super::actions::shows_details(document), move || super::actions::toggle_details(document))}</span>
            {icon_button("ellipsis-across", t!("document-actions"), move || viewer.prompt.set(Some(Prompt::Actions)))}
        </div>
        {move || is_marking.get().then(|| tools(viewer))}
        {viewer.finder.bar()}
        {notices(viewer)}
    }
}

fn page_field(Viewer { canvas, .. }: Viewer) -> impl IntoView {
    let jump = move |event| {
        let field: web_sys::HtmlInputElement = event_target(&event);
        field.value().trim().parse().into_iter().for_each(|page| canvas.go_to(page));
        field.set_value(&canvas.page.get_untracked().to_string());
    };
    view! {
        <input class="page-number" inputmode="numeric" aria-label=t!("page") prop:value=move || canvas.page.get() on:change=jump />
        <small class="roomy">{format!("/ {}", count(canvas.count()))}</small>
    }
}

fn zoom_picker(Viewer { canvas, .. }: Viewer) -> impl IntoView {
    let percent = |percent: u32| format!("{percent}\u{a0}%");
    let fixed = PERCENTS.map(|step| (percent(step), Zoom::Percent(step.into())));
    let options: Vec<_> = [(t!("fit-page"), Zoom::Page), (t!("fit-width"), Zoom::Width)]
        .into_iter()
        .chain(fixed)
        .collect();
    let texts = options
        .iter()
        .enumerate()
        .map(|(index, (text, _))| view! { <option value=index>{text.clone()}</option> })
        .collect_view();
    let choose = move |event| {
        let select: web_sys::HtmlSelectElement = event_target(&event);
        select
            .value()
            .parse()
            .ok()
            .and_then(|index: usize| options.get(index))
            .into_iter()
            .for_each(|(_, zoom)| canvas.set_zoom(*zoom));
        select.set_selected_index(0);
    };
    view! {
        <select class="zoom" aria-label=t!("zoom") on:change=choose>
            <option value="" selected>{move || percent(canvas.percent().round() as u32)}</option>
            {texts}
        </select>
    }
}

fn tools(viewer: Viewer) -> impl IntoView {
    let pen = viewer.pen;
    let tool = move |(tool, icon): (Tool, &'static str)| {
        toggle(
            icon,
            tool.caption(),
            move || viewer.tool.get() == tool,
            move || viewer.choose_tool(tool),
        )
    };
    let colors = [
        (t!("red"), Color::default()),
        (t!("blue"), Color([0x00, 0x55, 0xd4])),
        (t!("green"), Color([0x00, 0x8a, 0x2e])),
        (t!("yellow"), Color([0xff, 0xc8, 0x00])),
        (t!("black"), Color([0; 3])),
    ];
    let swatch = move |label: String, shows: Pen, is_on: Signal<bool>, act: Box<dyn Fn()>| {
        let side = format!("{}px", shows.pixels * 2.0 + 4.0);
        view! {
            <button class="quiet swatch" aria-label=label.clone() title=label aria-current=move || is_on.get().then_some("true") on:click=move |_| act()>
                <span style:background=String::from(shows.color) style:width=side.clone() style:height=side />
            </button>
        }
    };
    let color = move |(label, color)| {
        let act = move || {
            pen.write().color = color;
            viewer.reshape(|mark| mark.color = color);
        };
        swatch(
            label,
            Pen { color, pixels: 9.0 },
            Signal::derive(move || pen.get().color == color),
            Box::new(act),
        )
    };
    let size = move |(label, pixels)| {
        let act = move || {
            pen.write().pixels = pixels;
            viewer.reshape(|mark| mark.width = pen.get_untracked().width(viewer, mark.kind));
        };
        swatch(
            label,
            Pen { color: Color([0x80; 3]), pixels },
            Signal::derive(move || pen.get().pixels == pixels),
            Box::new(act),
        )
    };
    view! {
        <div class="bar tools" role="toolbar" aria-label=t!("mark-up")>
            <div>{Tool::FOR_MARKING.map(tool)}</div>
            <div>
                {colors.map(color)}
                {[(t!("thin"), 1.5), (t!("medium"), 3.0), (t!("thick"), 6.0)].map(size)}
            </div>
        </div>
    }
}

fn notices(viewer: Viewer) -> impl IntoView {
    let (document, name, layout) =
        (viewer.document, viewer.of.get_value().file.name, viewer.canvas.layout.read_value());
    let is_misnamed = layout.is_image && name.to_lowercase().ends_with(".pdf");
    let of_file = [
        layout.is_cut_short.then(|| t!("file-cut-short", file = &name)),
        is_misnamed.then(|| t!("file-is-image", file = &name)),
    ];
    let has_parted = Memo::new(move |_| {
        document
            .revisions()
            .last_chunk()
            .is_some_and(|[before, current]| before.number == current.number)
    });
    let newer = Memo::new(move |_| {
        Some((document.shown.get()?, document.revisions().pop()?))
            .filter(|(shown, current)| shown != current)
    });
    let lacks_marks =
        Memo::new(move |_| document.handle.loaded.ready(|view| view.children_held) == Some(false));
    let notice = |text: String, action: Option<AnyView>| view! { <p class="warning" role="status"><Icon name="triangle-alert" /><span>{text}</span>{action}</p> };
    let button = |label: String, act: Box<dyn Fn()>| {
        Some(view! { <button on:click=move |_| act()>{label}</button> }.into_any())
    };
    let of_revisions = move || match newer.get() {
        Some((shown, current)) => Some(notice(
            t!("older-revision", label = shown.label, current = current.label),
            button(t!("show-current"), Box::new(move || document.chosen.set(None))),
        )),
        None => has_parted.get().then(|| {
            notice(
                t!("revisions-parted"),
                button(t!("revisions"), Box::new(move || viewer.panel.set(Some(Panel::Revisions)))),
            )
        }),
    };
    let of_marks = move || {
        (lacks_marks.get() && viewer.services.device.status.read().visiting.is_none())
            .then(|| notice(t!("marks-not-here"), None))
    };
    let is_deleted = Memo::new(move |_| {
        document.handle.loaded.ready(|view| view.in_bin_with.is_some()) == Some(true)
    });
    (of_file.map(|text| text.map(|text| notice(text, None))), of_revisions, of_marks, move || {
        is_deleted.get().then(|| notice(t!("in-bin"), None))
    })
}

pub(super) fn on_key(viewer: Viewer, event: &KeyboardEvent) {
    let (canvas, with_control) = (viewer.canvas, event.ctrl_key() || event.meta_key());
    let is_typing = event_target::<web_sys::Element>(event)
        .matches("input, textarea, select, dialog *")
        .unwrap_or(false);
    match (event.key().as_str(), with_control) {
        ("f", true) => viewer.finder.open(),
        _ if is_typing => return,
        ("+" | "=", _) => canvas.zoom_by(ZOOM_STEP, None),
        ("-", _) => canvas.zoom_by(1.0 / ZOOM_STEP, None),
        ("0", _) => canvas.set_zoom(Zoom::Page),
        ("c", true) => super::strip::copy_words(viewer),
        ("Escape", _) => viewer.choose_tool(Tool::Pan),
        ("Delete", _) if viewer.is_marking.get() => viewer
            .selected
            .get()
            .into_iter()
            .for_each(|id| viewer.marks.edit(vec![MarkEdit::Erase(id)])),
        _ => return,
    }
    event.prevent_default();
}
