//! Makes a project from a table: pick the file, check how it was read, import.

use leptos::prelude::*;
use walkdown_api::{
    ColumnPreview, ErrorCode, OpenHosted, PreviewTable, Result, StartFromTable, TableChoices,
    TableImported, TablePreview, UserFile,
};
use walkdown_model::DecimalMark;

use crate::controls::{FilePicker, select};
use crate::language::spoken;
use crate::task::Task;

#[derive(Clone, Copy)]
struct Form {
    task: Task,
    file: RwSignal<Option<UserFile>>,
    choices: RwSignal<TableChoices>,
    preview: RwSignal<Option<TablePreview>>,
    /// Stays set once the file has shown an ambiguous number or date.
    ambiguous: RwSignal<bool>,
    imported: RwSignal<Option<TableImported>>,
}

#[component]
pub fn Spreadsheet(task: Task) -> impl IntoView {
    task.error.set(None);
    let form = Form {
        task,
        file: RwSignal::default(),
        choices: RwSignal::default(),
        preview: RwSignal::default(),
        ambiguous: RwSignal::default(),
        imported: RwSignal::default(),
    };
    Effect::new(move || {
        if form.task.error.read().as_ref().is_some_and(|error| error.code == ErrorCode::Ambiguous) {
            form.ambiguous.set(true);
        }
    });
    let file_name =
        move || form.file.read().as_ref().map_or(t!("choose-table"), |file| file.name.clone());
    let picking = move || {
        view! {
            <fieldset disabled=move || form.task.is_busy()>
                <FilePicker
                    label=Signal::derive(file_name)
                    accept=".csv,.tsv,.txt,.xlsx"
                    picked=move |file| form.pick(file)
                />
                {move || form.ambiguous.get().then(|| form.spellings())}
                {move || form.preview.get().map(|preview| form.mapping(preview))}
            </fieldset>
        }
    };
    view! {
        {move || match form.imported.get() {
            None => picking().into_any(),
            Some(imported) => form.outcome(imported).into_any(),
        }}
        {form.task.view()}
    }
}

impl Form {
    fn pick(self, file: Result<UserFile>) {
        self.choices.set(TableChoices::default());
        self.ambiguous.set(false);
        self.task.error.set(file.as_ref().err().cloned());
        self.file.set(file.ok());
        self.read_table();
    }

    fn read_table(self) {
        self.preview.set(None);
        if let Some(file) = self.file.get_untracked() {
            let command = PreviewTable { file, choices: self.choices.get_untracked() };
            self.task
                .run(t!("reading-the-table"), command, move |read| self.preview.set(Some(read)));
        }
    }

    fn import(self) {
        let Some(file) = self.file.get_untracked() else { return };
        let mut choices = self.choices.get_untracked();
        choices.group_by.retain(|column| !column.is_empty());
        self.task.run(t!("importing"), StartFromTable { file, choices }, move |imported| {
            match imported.problems.is_empty() {
                true => self.open(&imported),
                false => self.imported.set(Some(imported)),
            }
        });
    }

    fn open(self, imported: &TableImported) {
        self.task.run(t!("opening"), OpenHosted { key: imported.project }, drop);
    }

    fn spellings(self) -> impl IntoView {
        let choose = move |set: fn(&mut TableChoices, Option<usize>)| {
            move |index| {
                self.choices.update(|choices| set(choices, index));
                self.read_table();
            }
        };
        let decimal = choose(|choices, index| {
            choices.decimal = index.map(|at| [DecimalMark::Point, DecimalMark::Comma][at]);
        });
        let order = choose(|choices, index| choices.day_first = index.map(|at| at == 0));
        let marks = [t!("decimal-point"), t!("decimal-comma")];
        let orders = [t!("day-first"), t!("month-first")];
        view! {
            <div class="pairs">
                {select(t!("decimal-mark"), Some(t!("as-the-file-shows")), marks.into(), || None, decimal)}
                {select(t!("date-order"), Some(t!("as-the-file-shows")), orders.into(), || None, order)}
            </div>
        }
    }

    fn mapping(self, preview: TablePreview) -> impl IntoView {
        self.choices.update_untracked(|choices| {
            (choices.key, choices.name, choices.parent) = (None, None, None);
            choices.group_by = vec![String::new(); 2];
        });
        let headers: Vec<String> =
            preview.columns.iter().map(|column| column.name.clone()).collect();
        let column = |label, default: String, set: fn(&mut TableChoices, Option<String>)| {
            let names = headers.clone();
            select(
                label,
                Some(default),
                headers.clone(),
                || None,
                move |index| {
                    self.choices.update(|choices| set(choices, index.map(|at| names[at].clone())));
                },
            )
        };
        let guessed = |name: &str| t!("guessed", name = name);
        let none = || t!("none");
        let row = |ColumnPreview { name, value_type, example }| {
            view! { <tr><td>{name}</td><td>{spoken(&value_type.caption())}</td><td>{example}</td></tr> }
        };
        view! {
            {preview.notes.into_iter().map(|note| view! { <p class="note">{note}</p> }).collect_view()}
            <div class="pairs">
                {column(t!("name"), guessed(&preview.name), |c, name| c.name = name)}
                {column(t!("key"), preview.key.as_deref().map_or_else(none, guessed), |c, key| c.key = key)}
                {column(t!("group-by"), none(), |c, by| c.group_by[0] = by.unwrap_or_default())}
                {column(t!("then-by"), none(), |c, by| c.group_by[1] = by.unwrap_or_default())}
                {column(t!("key-of-the-parent-row"), none(), |c, parent| c.parent = parent)}
            </div>
            <div class="columns" tabindex="0">
                <table>
                    <thead><tr><th>{t!("column")}</th><th>{t!("read-as")}</th><th>{t!("example")}</th></tr></thead>
                    <tbody>{preview.columns.into_iter().map(row).collect_view()}</tbody>
                </table>
            </div>
            <button class="primary" on:click=move |_| self.import()>
                {t!("import-rows", count = preview.rows)}
            </button>
        }
    }

    fn outcome(self, imported: TableImported) -> impl IntoView {
        let failed = (imported.failed > 0).then(|| t!("rows-left-out", count = imported.failed));
        let problems = imported.problems.iter().map(|text| view! { <li>{text.clone()}</li> });
        view! {
            <p>{t!("imported-rows", count = imported.created)}" "{failed}</p>
            <ul class="columns" tabindex="0">{problems.collect_view()}</ul>
            <button class="primary" on:click=move |_| self.open(&imported)>{t!("open-the-project")}</button>
        }
    }
}
