//! Picks a day with targets that a gloved finger can hit, which the webviews' own pickers lack.

use jiff::ToSpan;
use jiff::civil::Date;
use leptos::prelude::*;

use super::{Dialog, Icon};
use crate::format::{day, today};

/// `close` gets the day or none, or nothing if the user backs out.
#[component]
pub fn Calendar(
    title: String,
    chosen: Option<Date>,
    close: Callback<Option<Option<Date>>>,
) -> impl IntoView {
    let month = RwSignal::new(chosen.unwrap_or_else(today).first_of_month());
    let turn =
        move |months: i32| month.update(|first| *first = first.saturating_add(months.months()));
    let shown = move || {
        let first = month.get();
        let monday = first.saturating_sub(first.weekday().to_monday_zero_offset().days());
        monday.series(1.day()).take(42)
    };
    let arrow = move |label: String, icon: &'static str, months| {
        view! { <button class="quiet" aria-label=label on:click=move |_| turn(months)><Icon name=icon /></button> }
    };
    let weekday = |date| view! { <span>{day(date, &[("weekday", "short")])}</span> };
    let button = move |date: Date| {
        view! {
            <button
                class="quiet"
                class:outside=date.month() != month.get_untracked().month()
                aria-label=format!("{}, {}", date.day(), day(date, &[("month", "long"), ("year", "numeric")]))
                aria-pressed=(Some(date) == chosen).to_string()
                aria-current=(date == today()).then_some("date")
                on:click=move |_| close.run(Some(Some(date)))
            >
                {date.day()}
            </button>
        }
    };
    view! {
        <Dialog title close=Callback::new(move |()| close.run(None))>
            <div class="calendar">
                {arrow(t!("previous-year"), "chevrons-left", -12)}
                {arrow(t!("previous-month"), "chevron-left", -1)}
                <strong>{move || day(month.get(), &[("month", "short"), ("year", "numeric")])}</strong>
                {arrow(t!("next-month"), "chevron-right", 1)}
                {arrow(t!("next-year"), "chevrons-right", 12)}
                {move || shown().take(7).map(weekday).collect_view()}
                {move || shown().map(button).collect_view()}
            </div>
            <div class="actions">
                <button on:click=move |_| close.run(Some(None))>{t!("clear")}</button>
                <button class="primary" on:click=move |_| close.run(Some(Some(today())))>
                    {t!("today")}
                </button>
            </div>
        </Dialog>
    }
}

/// A button that shows a date as `text`, and opens the calendar.
pub fn date_button(
    date: Signal<Option<Date>>,
    text: Signal<Option<String>>,
    choose: Callback<Option<Date>>,
) -> AnyView {
    let picking = RwSignal::new(false);
    let close = Callback::new(move |picked: Option<Option<Date>>| {
        picking.set(false);
        picked.into_iter().for_each(|picked| choose.run(picked));
    });
    view! {
        <button on:click=move |_| picking.set(true)>
            <Icon name="calendar" />
            {move || text.get().unwrap_or(t!("pick-a-date"))}
        </button>
        {move || picking.get().then(|| view! { <Calendar title=t!("date") chosen=date.get_untracked() close /> })}
    }
    .into_any()
}
