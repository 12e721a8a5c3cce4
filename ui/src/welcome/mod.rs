//! The first screen: three ways to start, and the projects that the device has already.

mod login;
mod profiles;
mod spreadsheet;

use leptos::prelude::*;
use walkdown_api::{Connection, OpenHosted, Profile, StartDemo};

pub use self::login::LoginForm;
use self::profiles::Profiles;
use self::spreadsheet::Spreadsheet;
use crate::app::Device;
use crate::controls::{Diagnostics, Icon, LanguagePicker, failure};
use crate::language::spoken;
use crate::task::Task;

#[derive(Clone, PartialEq)]
enum Step {
    Choose,
    Spreadsheet,
    Connect { server: String, user: String },
}

#[component]
pub fn Welcome() -> impl IntoView {
    // A tablet that was set up with a default profile asks for the login straight away.
    let status = Device::get().status.get_untracked();
    let default =
        status.profiles.into_iter().find(|profile| profile.is_default).map(|profile| profile.name);
    let first = default.clone().filter(|_| status.connections.is_empty());
    let step = RwSignal::new(
        first.map_or(Step::Choose, |server| Step::Connect { server, user: String::new() }),
    );
    // An import cannot be stopped, so Back must not look as if it did that.
    let importing = Task::new();
    let page = move |title: String, body: AnyView| {
        crate::tablet::on_back(move || {
            _ = (!untrack(|| importing.is_busy())).then(|| step.set(Step::Choose))
        });
        view! {
            <header class="step">
                <button
                    class="quiet"
                    aria-label=t!("back")
                    disabled=move || importing.is_busy()
                    on:click=move |_| step.set(Step::Choose)
                >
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
            <div class="start">
                <header class="brand">
                    <img src="icon.svg" alt="" />
                    <div>
                        <h1>"Walkdown"</h1>
                        <p>{t!("tagline")}</p>
                    </div>
                </header>
                {move || match step.get() {
                    Step::Choose => view! { <Choose step /> }.into_any(),
                    Step::Spreadsheet => {
                        page(t!("start-from-a-spreadsheet"), view! { <Spreadsheet task=importing /> }.into_any())
                    }
                    Step::Connect { server, user } => {
                        let server = Some(server).filter(|server| !server.is_empty()).or(default.clone());
                        let server = RwSignal::new(server.unwrap_or_default());
                        let body = view! { <LoginForm server user /> <Profiles server /> };
                        page(t!("connect-to-a-server"), body.into_any())
                    }
                }}
                <LanguagePicker />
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
    // The profile of the last login may have been removed since.
    let server_of = move |used: &Profile| match status
        .read()
        .profiles
        .iter()
        .any(|kept| kept.name == used.name)
    {
        true => used.name.clone(),
        false => used.url.clone(),
    };
    let known = move |Connection { key, project, user, profile, unsent, .. }| {
        let mut text = profile
            .as_ref()
            .map_or(t!("kept-on-this-device"), |p| t!("user-at", user = &user, server = &p.name));
        if unsent.total() > 0 {
            text.push_str(&format!(
                " · {}",
                t!("uncommitted-changes-count", count = unsent.total())
            ));
        }
        let icon = if profile.is_some() { "lock" } else { "house" };
        let open = move || match &profile {
            Some(profile) => {
                step.set(Step::Connect { server: server_of(profile), user: user.clone() })
            }
            None => task.run(t!("opening"), OpenHosted { key }, drop),
        };
        card(icon, project, text, Box::new(open))
    };
    let connections = Memo::new(move |_| status.read().connections.clone());
    let connect = Step::Connect { server: String::new(), user: String::new() };
    view! {
        {move || status.get().trouble.map(|text| view! { {failure(spoken(&text))}<Diagnostics /> })}
        <Show when=move || !connections.read().is_empty()>
            <h2>{t!("your-projects")}</h2>
            {move || connections.get().into_iter().map(known).collect_view()}
            <h2>{t!("add-another")}</h2>
        </Show>
        {card(
            "factory",
            t!("try-the-demo-plant"),
            t!("demo-meaning"),
            Box::new(move || task.run(t!("building-the-demo-plant"), StartDemo, drop)),
        )}
        {card(
            "file-spreadsheet",
            t!("start-from-a-spreadsheet"),
            t!("spreadsheet-meaning"),
            Box::new(move || step.set(Step::Spreadsheet)),
        )}
        {card(
            "server",
            t!("connect-to-a-server"),
            t!("server-meaning"),
            Box::new(move || step.set(connect.clone())),
        )}
        {task.view()}
    }
}
