//! Shows a template inside a node, and shows it anew when its file or the choice of it changes.

use std::sync::Arc;

use leptos::html::div;
use leptos::prelude::*;
use leptos::tachys::html::directive::DirectiveAttribute;
use walkdown_markup::{Data, Element, TemplateRef};
use web_sys::HtmlElement;

use super::render::{build, create};
use super::scope::State;
use super::select::select;
use super::{Scope, keep};
use crate::language::locale;

const MAX_NESTING: usize = 24;

#[derive(Clone)]
enum Choice {
    /// With its file's name, unless it is written within another.
    Markup(Option<Arc<str>>, Arc<Element>),
    /// There is no template, so the data shows as text.
    Plain,
    Fault(String),
}

impl PartialEq for Choice {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Markup(_, a), Self::Markup(_, b)) => Arc::ptr_eq(a, b),
            (Self::Fault(a), Self::Fault(b)) => a == b,
            (a, b) => matches!((a, b), (Self::Plain, Self::Plain)),
        }
    }
}

/// A template as a view, for native screens. Its nodes stay while `context` changes.
pub fn template(scope: &Scope, which: Data, context: ArcSignal<Data>) -> AnyView {
    let host = create("div", "x-ContentControl");
    present(&host, &scope.bound_to(context), move || which.clone(), false);
    let adopt = move |wrapper: web_sys::Element| wrapper.replace_children_with_node_1(&host);
    div().class("template").directive(adopt, ()).into_any()
}

/// With `anew`, other data gets other nodes, so that nothing typed for one object reaches the next.
pub(super) fn present(
    host: &HtmlElement,
    scope: &Scope,
    which: impl Fn() -> Data + Send + Sync + 'static,
    anew: bool,
) {
    let (chooser, context) = (scope.clone(), scope.context.clone());
    let choice = ArcMemo::new(move |_| choose(&chooser, which()));
    let data = ArcMemo::new(move |_| if anew { context.get() } else { Data::Null });
    let (host, scope) = (host.clone(), scope.clone());
    keep(RenderEffect::new(move |_| {
        let (choice, data) = (choice.get(), data.get());
        scope.theme.resources.track();
        let scope = if anew { scope.bound_to(ArcSignal::stored(data)) } else { scope.clone() };
        let shown = untrack(|| show(&host, &scope, choice)).unwrap_or_else(|fault| {
            let card = create("p", "template-fault");
            card.set_attribute("role", "alert").ok();
            card.set_text_content(Some(&fault));
            card
        });
        host.replace_children_with_node_1(&shown);
    }));
}

fn choose(scope: &Scope, which: Data) -> Choice {
    let library = scope.services.library;
    let name = match which {
        Data::Template(TemplateRef::Inline(element)) => return Choice::Markup(None, element),
        Data::Template(TemplateRef::Selected(selector, suffix)) => {
            select(library, selector, &suffix, &scope.context.get())
        }
        Data::Template(TemplateRef::Named(name)) | Data::Text(name) => Ok(name),
        _ => return Choice::Plain,
    };
    let entry =
        name.and_then(|name| library.find(&name).ok_or(format!("The template {name} is missing")));
    let markup = entry.and_then(|entry| {
        Ok(Choice::Markup(Some(entry.file.as_str().into()), entry.root.clone()?))
    });
    markup.unwrap_or_else(Choice::Fault)
}

fn show(host: &HtmlElement, scope: &Scope, choice: Choice) -> Result<HtmlElement, String> {
    let (file, root) = match choice {
        Choice::Markup(file, root) => (file, root),
        Choice::Fault(fault) => return Err(fault),
        Choice::Plain => {
            let (node, context) = (create("div", "x-TextBlock"), scope.context.clone());
            let text = node.clone();
            keep(RenderEffect::new(move |_| {
                text.set_text_content(Some(&context.get().text(locale())))
            }));
            return Ok(node);
        }
    };
    let mut inner = scope.clone();
    if let Some(file) = file {
        scope.services.developer.register(host, &file, scope.context.clone());
        (inner.file, inner.names, inner.resources) = (file, Arc::default(), Arc::default());
    }
    let identity = scope.context.get().identity();
    let repeats =
        scope.within.iter().any(|(outer, data)| Arc::ptr_eq(outer, &root) && *data == identity);
    if repeats || scope.within.len() >= MAX_NESTING {
        return Err(format!(
            "{}:{}:{}: The template includes itself",
            inner.file, root.at.line, root.at.column
        ));
    }
    inner.within = [&scope.within, &[(root.clone(), identity)][..]].concat().into();
    let own = root.names().into_iter().map(|name| (name.to_owned(), State::default()));
    inner.names = Arc::new(
        inner.names.iter().map(|(name, state)| (name.clone(), state.clone())).chain(own).collect(),
    );
    build(&root, &inner)
}
