//! The first screen: three ways to start, and the projects that the device has already.

mod login;
mod spreadsheet;
mod task;

use leptos::prelude::*;
use walkdown_api::{Connection, StartDemo, SwitchProject};

pub use self::login::LoginForm;
use self::spreadsheet::Spreadsheet;
use self::task::Task;
use crate::app::Device;
use crate::controls::Icon;
use crate::format::counted;

#[derive(Clone, PartialEq)]
enum Step {
    Choose,
    Spreadsheet,
    Connect { url: String, user: String },
}

#[component]
pub fn Welcome() -> impl IntoView {
    let step = RwSignal::new(Step::Choose);
    let page = move |title: &'static str, body: AnyView| {
        view! {
            <header class="step">
                <button class="quiet" aria-label="Back" on:click=move |_| step.set(Step::Choose)>
                    <Icon name="arrow-left" />
                </button>
                <h2>{title}</h2>
            </header>
            {body}
        }
        .into_any()
    };
    view! {
        <main class="welcome">
            <div class="sheet">
                <header class="brand">
                    <img src="icon.svg" alt="" />
                    <div>
                        <h1>"Walkdown"</h1>
                        <p>"Your plant's equipment, with or without a network."</p>
                    </div>
                </header>
                {move || match step.get() {
                    Step::Choose => view! { <Choose step /> }.into_any(),
                    Step::Spreadsheet => {
                        page("Start from a spreadsheet", view! { <Spreadsheet /> }.into_any())
                    }
                    Step::Connect { url, user } => {
                        page("Connect to a server", view! { <LoginForm url user /> }.into_any())
                    }
                }}
            </div>
        </main>
    }
}

#[component]
fn Choose(step: RwSignal<Step>) -> impl IntoView {
    let status = Device::get().status;
    let task = Task::new();
    let card = move |icon: &'static str, title: String, text: String, act: Box<dyn Fn()>| {
        view! {
            <button class="card" disabled=move || task.is_busy() on:click=move |_| act()>
                <span data-style="IconTile"><Icon name=icon /></span>
                <span><strong>{title}</strong><small>{text}</small></span>
                <Icon name="chevron-right" />
            </button>
        }
    };
    let known = move |Connection { key, project, user, url, logged_in, unsent }| {
        let mut text =
            url.as_ref().map_or("Kept on this device".into(), |url| format!("{user} at {url}"));
        if unsent.total() > 0 {
            text.push_str(&format!(" · {}", counted(unsent.total(), "uncommitted change")));
        }
        let open = move || match &url {
            Some(url) if !logged_in => {
                step.set(Step::Connect { url: url.clone(), user: user.clone() })
            }
            _ => task.run("Opening…", SwitchProject { to: Some(key) }, drop),
        };
        card(if logged_in { "house" } else { "lock" }, project, text, Box::new(open))
    };
    let connections = Memo::new(move |_| status.read().connections.clone());
    let connect = Step::Connect { url: String::new(), user: String::new() };
    view! {
        {move || status.get().trouble.map(|text| view! { <p class="error" role="alert">{text}</p> })}
        <Show when=move || !connections.read().is_empty()>
            <h2>"Your projects"</h2>
            {move || connections.get().into_iter().map(known).collect_view()}
            <h2>"Add another"</h2>
        </Show>
        {card(
            "factory",
            "Try the demo plant".into(),
            "A water-treatment works to browse and edit".into(),
            Box::new(move || task.run("Building the demo plant…", StartDemo, drop)),
        )}
        {card(
            "file-spreadsheet",
            "Start from a spreadsheet".into(),
            "Turn a CSV or XLSX asset register into a project".into(),
            Box::new(move || step.set(Step::Spreadsheet)),
        )}
        {card(
            "server",
            "Connect to a server".into(),
            "Log in to your team's project".into(),
            Box::new(move || step.set(connect.clone())),
        )}
        {task.view()}
    }
}
