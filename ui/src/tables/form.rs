//! Picks a table, and settles how its file is read.

use leptos::prelude::*;
use walkdown_api::{ErrorCode, PreviewTable, Result, TableChoices, TablePreview, UserFile};
use walkdown_model::DecimalMark;

use super::mapping::{Targets, mapping};
use crate::controls::{FilePicker, select};
use crate::task::Task;

const ENCODINGS: [&str; 8] = [
    "Windows-1250",
    "Windows-1251",
    "Windows-1252",
    "Windows-1254",
    "Windows-1257",
    "GBK",
    "Big5",
    "Shift_JIS",
];

#[derive(Clone, Copy)]
pub struct TableForm {
    task: Task,
    file: RwSignal<Option<UserFile>>,
    pub choices: RwSignal<TableChoices>,
    pub preview: RwSignal<Option<TablePreview>>,
    /// Stays set once the file has shown an ambiguous number or date.
    ambiguous: RwSignal<bool>,
    /// The sheets of a workbook, and whether the encoding of a text is in doubt, once known.
    parts: RwSignal<(Vec<String>, bool)>,
}

impl TableForm {
    pub fn new(task: Task) -> Self {
        task.error.set(None);
        let (file, choices, preview, ambiguous, parts) = Default::default();
        let form = Self { task, file, choices, preview, ambiguous, parts };
        Effect::new(move || {
            if task.error.read().as_ref().is_some_and(|error| error.code == ErrorCode::Ambiguous) {
                form.ambiguous.set(true);
            }
        });
        form
    }

    pub fn view(self, targets: Signal<Targets>) -> impl IntoView {
        let file_name =
            move || self.file.read().as_ref().map_or(t!("choose-table"), |file| file.name.clone());
        view! {
            <FilePicker label=Signal::derive(file_name) accept=".csv,.tsv,.txt,.xlsx,.xls,.ods,.json,.geojson" picked=move |file| self.pick(file) />
            {move || self.reading()}
            {move || self.preview.get().map(|preview| mapping(preview, self.choices, targets))}
        }
    }

    pub fn entered(self) -> Option<(UserFile, TableChoices)> {
        let mut choices = self.choices.get_untracked();
        choices.group_by.retain(|column| !column.is_empty());
        Some((self.file.get_untracked()?, choices))
    }

    fn pick(self, file: Result<UserFile>) {
        self.choices.set(TableChoices::default());
        self.ambiguous.set(false);
        self.parts.set(Default::default());
        self.task.error.set(file.as_ref().err().cloned());
        self.file.set(file.ok());
        self.read_table();
    }

    /// The columns may be others then, so what was chosen for them goes.
    fn read_table(self) {
        let TableChoices { decimal, day_first, sheet, encoding, .. } = self.choices.get_untracked();
        self.preview.set(None);
        self.choices.set(TableChoices {
            decimal,
            day_first,
            sheet,
            encoding,
            ..TableChoices::default()
        });
        let Some((file, choices)) = self.entered() else { return };
        self.task.run(t!("reading-the-table"), PreviewTable { file, choices }, move |read| {
            if *self.parts.read_untracked() == Default::default() {
                self.parts.set((
                    read.sheets.clone(),
                    read.notes.iter().any(|note| note.ends_with(TableChoices::ENCODING_HINT)),
                ));
            }
            self.preview.set(Some(read));
        });
    }

    /// Asks only what this file leaves open.
    fn reading(self) -> Option<impl IntoView> {
        let ((sheets, has_code_page), is_ambiguous) = (self.parts.get(), self.ambiguous.get());
        let ask = move |label,
                        options: Vec<String>,
                        chosen: Option<usize>,
                        set: fn(&mut TableChoices, Option<(usize, String)>)| {
            let names = options.clone();
            select(
                label,
                Some(t!("as-the-file-shows")),
                options,
                move || chosen,
                move |index| {
                    self.choices
                        .update(|choices| set(choices, index.map(|at| (at, names[at].clone()))));
                    self.read_table();
                },
            )
        };
        let now = self.choices.get_untracked();
        let among = |all: &[String], name: &Option<String>| {
            all.iter().position(|one| Some(one) == name.as_ref())
        };
        let encodings = Vec::from(ENCODINGS.map(String::from));
        let spellings = || {
            let (marks, orders) = (
                vec![t!("decimal-point"), t!("decimal-comma")],
                vec![t!("day-first"), t!("month-first")],
            );
            (
                ask(
                    t!("decimal-mark"),
                    marks,
                    now.decimal.map(|mark| mark as usize),
                    |choices, picked| {
                        choices.decimal =
                            picked.map(|(at, _)| [DecimalMark::Point, DecimalMark::Comma][at]);
                    },
                ),
                ask(
                    t!("date-order"),
                    orders,
                    now.day_first.map(|is| usize::from(!is)),
                    |choices, picked| {
                        choices.day_first = picked.map(|(at, _)| at == 0);
                    },
                ),
            )
        };
        (sheets.len() > 1 || has_code_page || is_ambiguous).then(|| {
            view! {
                <div class="pairs">
                    {(sheets.len() > 1).then(|| ask(t!("worksheet"), sheets.clone(), among(&sheets, &now.sheet), |choices, picked| choices.sheet = picked.map(|(_, name)| name)))}
                    {has_code_page.then(|| ask(t!("encoding"), encodings.clone(), among(&encodings, &now.encoding), |choices, picked| choices.encoding = picked.map(|(_, name)| name)))}
                    {is_ambiguous.then(spellings)}
                </div>
            }
        })
    }
}
