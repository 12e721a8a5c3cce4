//! One property in a dialog of its own.

use leptos::prelude::*;
use leptos::task::spawn_local;
use walkdown_api::FieldView;
use walkdown_markup::{Data, TemplateRef};

use super::Popup;
use crate::models::FieldModel;
use crate::services::Services;
use crate::template::{Scope, template};

pub fn field(model: FieldModel) -> impl IntoView {
    let Services { popups, saves, router, .. } = Services::get();
    let (object, view, error) = (
        model.content.handle().id,
        Signal::<Option<FieldView>>::from(model.view.clone()),
        RwSignal::from(model.error.clone()),
    );
    // The tap has ended the edit. What is refused stays, with its reason.
    let done = move |_| {
        spawn_local(async move {
            saves.settled().await;
            (error.try_get_untracked() == Some(None)).then(|| popups.close());
        });
    };
    let history = move |_| {
        view.get()
            .into_iter()
            .for_each(|view| popups.open(Popup::FieldHistory(object, view.into())))
    };
    // The card of a linked object leads away.
    Effect::new(move |was: Option<()>| {
        router.object.with(|_| was.into_iter().for_each(|()| popups.close()))
    });
    view! {
        {template(&Scope::outermost(), Data::Template(TemplateRef::Named("PropertyDialog".into())), ArcSignal::stored(Data::model(model)))}
        <div class="actions">
            <button hidden=move || view.read().as_ref().is_none_or(|view| !view.has_history) on:click=history>{t!("history")}</button>
            <button class="primary" on:click=done>{t!("done")}</button>
        </div>
    }
}
