//! An action on many objects: all are checked, and then it runs on one after the other.

use leptos::prelude::*;
use leptos::task::spawn_local;
use walkdown_model::{ActionResult, ObjectId, Value};

use super::Launch;
use crate::controls::{Icon, failure};
use crate::language::spoken;
use crate::services::Services;
use crate::time::sleep;
use crate::transport::call;

/// A batch goes in about this many calls, between which it can be paused.
const CALLS: usize = 200;
const LISTED: usize = 1000;

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    Checking,
    /// Some have failed the check, and nothing is changed.
    Doubtful,
    Running,
    Finished,
    Aborted,
}

#[derive(Clone, Copy)]
struct Batch {
    launch: StoredValue<(Launch, Vec<(String, Value)>)>,
    phase: RwSignal<Phase>,
    is_paused: RwSignal<bool>,
    /// Whether a call is under way, which a pause or an abort lets finish.
    is_busy: RwSignal<bool>,
    total: RwSignal<usize>,
    results: RwSignal<Vec<ActionResult>>,
    /// Why it cannot go on, such as a server out of reach.
    trouble: RwSignal<Option<String>>,
}

impl Batch {
    /// Closing the dialog ends it, as its signals are then gone.
    async fn go_through(self, objects: Vec<ObjectId>, phase: Phase) -> Option<()> {
        let (launch, arguments) = self.launch.try_get_value()?;
        self.phase.set(phase);
        self.total.set(objects.len());
        self.results.set(Vec::new());
        let at_once = if phase == Phase::Checking { 10 } else { 1 }.max(objects.len() / CALLS);
        for some in objects.chunks(at_once) {
            while self.is_paused.try_get_untracked()? && self.phase.try_get_untracked()? == phase {
                sleep(50).await;
            }
            (self.phase.try_get_untracked()? == phase).then_some(())?;
            self.is_busy.set(true);
            let outcome = call(launch.command(some, &arguments, phase == Phase::Checking)).await;
            self.is_busy.try_update(|is_busy| *is_busy = false)?;
            match outcome {
                Ok(results) => self.results.write().extend(results),
                Err(error) => {
                    self.trouble.set(Some(error.to_string()));
                    self.abort();
                }
            }
        }
        (self.phase.get_untracked() == phase).then_some(())
    }

    async fn check_and_run(self, objects: Vec<ObjectId>) -> Option<()> {
        self.go_through(objects, Phase::Checking).await?;
        if untrack(|| self.failed()) == 0 {
            self.run().await
        } else {
            self.phase.try_update(|phase| *phase = Phase::Doubtful)
        }
    }

    /// On those that have passed the check.
    async fn run(self) -> Option<()> {
        let passed = self
            .results
            .read_untracked()
            .iter()
            .filter(|one| one.refusal.is_none())
            .map(|one| one.object)
            .collect();
        self.go_through(passed, Phase::Running).await.map(|()| self.phase.set(Phase::Finished))
    }

    fn abort(self) {
        // What a check has found was never done.
        if self.phase.get_untracked() == Phase::Checking {
            self.total.set(0);
        }
        self.phase.set(Phase::Aborted);
    }

    fn failed(self) -> usize {
        self.results.read().iter().filter(|one| one.refusal.is_some()).count()
    }

    fn status(self) -> String {
        let (done, total, failed) = (self.results.read().len(), self.total.get(), self.failed());
        match self.phase.get() {
            Phase::Checking | Phase::Running if self.is_paused.get() && !self.is_busy.get() => {
                t!("batch-paused", done = done, total = total)
            }
            Phase::Checking => t!("batch-checking", done = done, total = total),
            Phase::Running => t!("batch-running", done = done, total = total),
            Phase::Doubtful => t!("batch-doubtful", failed = failed, total = total),
            Phase::Aborted if total == 0 => t!("batch-not-started"),
            Phase::Aborted => {
                t!("batch-aborted", done = done - failed, failed = failed, left = total - done)
            }
            Phase::Finished => t!("batch-finished", done = done - failed, failed = failed),
        }
    }

    /// The failures first. A check lists only those.
    fn listed(self) -> Vec<ActionResult> {
        let has_run =
            !matches!(self.phase.get(), Phase::Checking | Phase::Doubtful) && self.total.get() > 0;
        let all = self.results.read();
        let succeeded = all.iter().filter(|one| one.refusal.is_none() && has_run);
        all.iter()
            .filter(|one| one.refusal.is_some())
            .chain(succeeded)
            .take(LISTED)
            .cloned()
            .collect()
    }
}

pub(super) fn batch(
    launch: Launch,
    arguments: Vec<(String, Value)>,
    back: Callback<()>,
) -> impl IntoView {
    let (Services { popups, selected, .. }, objects) = (Services::get(), launch.objects.clone());
    let (is_paused, is_busy, total, results, trouble) = Default::default();
    let batch = Batch {
        launch: StoredValue::new((launch, arguments)),
        phase: RwSignal::new(Phase::Checking),
        is_paused,
        is_busy,
        total,
        results,
        trouble,
    };
    spawn_local(async move { _ = batch.check_and_run(objects).await });

    let row = |ActionResult { name, refusal, answer, .. }| {
        view! {
            <li class:failed=refusal.is_some()>
                <Icon name=if refusal.is_some() { "circle-alert" } else { "check" } />
                <b>{name}</b>
                <span>{refusal.as_ref().map(spoken).or(answer)}</span>
            </li>
        }
    };
    let buttons = move || {
        match batch.phase.get() {
        Phase::Checking | Phase::Running => view! {
            <button on:click=move |_| batch.abort()>{t!("abort")}</button>
            <button on:click=move |_| batch.is_paused.update(|is_paused| *is_paused = !*is_paused)>
                <Icon name=Signal::derive(move || if batch.is_paused.get() { "play" } else { "pause" }.to_owned()) />
                {move || if batch.is_paused.get() { t!("resume") } else { t!("pause") }}
            </button>
        }.into_any(),
        Phase::Doubtful => {
            let rest = untrack(|| batch.total.get() - batch.failed());
            view! {
                <button on:click=move |_| back.run(())>{t!("back")}</button>
                <button hidden=rest == 0 on:click=move |_| spawn_local(async move { _ = batch.run().await })>{t!("run-on-rest", count = rest)}</button>
            }.into_any()
        }
        ended => {
            let close = move |_| {
                popups.close();
                (ended == Phase::Finished).then(|| selected.end());
            };
            view! { <button class="primary" on:click=close>{t!("done")}</button> }.into_any()
        }
    }
    };
    view! {
        <p role="status">{move || batch.status()}</p>
        <progress class="batch" aria-label=t!("progress") max=move || batch.total.get().max(1) value=move || batch.results.read().len() />
        {move || batch.trouble.get().map(failure)}
        <div class="actions">{buttons}</div>
        <ul class="outcomes" tabindex="0" aria-label=t!("result")>
            <For each=move || batch.listed() key=|one| (one.object, one.refusal.is_some()) children=row />
        </ul>
    }
}
