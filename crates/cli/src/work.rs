//! The commands for tasks, work packages and defects.

use std::path::PathBuf;

use anyhow::{Context, Result, bail, ensure};
use serde_json::{Value as Json, json};
use walkdown_api::{
    Assigned, FieldEdit, FromTemplate, GivePin, Handle, MyWork, Reach, RecordResult, ReportDefect,
    SetValues, ShowTag, TakeOffline, TaskView, Tasks, WriteReport,
};
use walkdown_client::Client;
use walkdown_console::{Output, pin, warn};
use walkdown_model::text::counted;
use walkdown_model::{
    DecimalMark, Field, Need, ObjectId, Property, PropertyId, Value, ValueType, Verdict, WorkKind,
    WorkStatus,
};
use walkdown_words::{Language, Locale, say};

use crate::edit::with_password;
use crate::lookup;
use crate::wording::{hit_line, plain, summary};

#[derive(clap::Subcommand)]
pub enum Command {
    /// Record a task's result, or close a defect
    Task {
        obj: String,
        /// done, na, reset, or a value such as yes or 4.5
        #[arg(allow_hyphen_values = true)]
        result: String,
        /// The code of a supervisor's tag. The PIN comes from WALKDOWN_PIN or a prompt
        #[arg(long, value_name = "CODE")]
        tag: Option<String>,
    },
    /// List the tasks below an object
    Tasks { obj: String },
    /// Confirm a work package, which locks all below it
    Confirm { obj: String },
    /// Take a work package's confirmation back
    Revoke { obj: String },
    /// Make a task wait for others
    Sequence {
        obj: String,
        /// A predecessor; may be repeated
        #[arg(long, value_name = "OBJ", required = true)]
        after: Vec<String>,
        /// Take these predecessors away
        #[arg(long)]
        remove: bool,
    },
    /// Report a defect on an object
    Defect {
        obj: String,
        text: String,
        #[arg(long, value_name = "FILE")]
        photo: Option<PathBuf>,
    },
    /// Create a work package from a template, below each of the objects
    Package {
        template: String,
        #[arg(required = true)]
        objs: Vec<String>,
        /// Users or groups, with commas between them
        #[arg(long, value_name = "NAMES", default_value = "")]
        assign: String,
        #[arg(long, value_name = "YYYY-MM-DD")]
        due: Option<jiff::civil::Date>,
    },
    /// List the open work that is assigned to you
    MyWork {
        /// Add the server's
        #[arg(long)]
        server: bool,
        /// Take all of it offline, with its equipment and documents
        #[arg(long)]
        download: bool,
    },
    /// Write the PDF report of a work package
    Report {
        obj: String,
        out: PathBuf,
        #[arg(long, value_name = "TAG", default_value = "en")]
        language: String,
    },
}

pub fn run(client: &Client, output: Output, command: Command) -> Result<()> {
    let id = |obj: &str| lookup::held(client, obj);
    match command {
        Command::Task { obj, result, tag } => {
            let view = task(client, id(&obj)?)?;
            let kind =
                view.item.work_kind().filter(|kind| kind.is_task() || *kind == WorkKind::Defect);
            let verdict =
                verdict(&view, kind.with_context(|| format!("{obj} is not a task"))?, &result)?;
            if let Some(code) = tag {
                client.handle(ShowTag { task: view.item.id, code })?;
                client.handle(GivePin { pin: pin(false)? })?;
            }
            record(client, output, view, verdict)
        }
        Command::Confirm { obj } => {
            record(client, output, package(client, &obj)?, Some(Verdict::Confirmed))
        }
        Command::Revoke { obj } => {
            let view = package(client, &obj)?;
            ensure!(view.result.is_some(), "{obj} is not confirmed");
            record(client, output, view, None)
        }
        Command::Tasks { obj } => {
            let list = client.handle(Tasks { root: id(&obj)?, limit: u32::MAX })?;
            list.incomplete.inspect(|_| warn("Not all of this branch is on the device"));
            (list.undecided > 0).then(|| warn(&say!("more-after-switch").to_string()));
            let rows = || list.rows.iter().filter(|view| view.item.work.is_some());
            let line = |view: &TaskView| {
                format!(
                    "{}  {}{}: {}",
                    view.item.id,
                    "  ".repeat(view.depth as usize),
                    view.item.name,
                    state(view)
                )
            };
            output.print(&rows().map(describe).collect::<Vec<_>>(), || rows().map(line).collect())
        }
        Command::Sequence { obj, after, remove } => {
            let view = task(client, id(&obj)?)?;
            let edit = |before: &String| {
                let before = lookup::id(client, before)?;
                let [value, seen] =
                    [!remove, view.predecessors.iter().any(|(id, _)| *id == before)]
                        .map(|has| has.then_some(Value::Reference(before)));
                Ok(FieldEdit {
                    object: view.item.id,
                    field: Field::Predecessor(before),
                    value,
                    seen,
                })
            };
            client.handle(SetValues { edits: after.iter().map(edit).collect::<Result<_>>()? })?;
            let view = task(client, view.item.id)?;
            output.print(&describe(&view), || {
                vec![format!(
                    "{} has {}",
                    view.item.name,
                    counted(view.predecessors.len() as u64, "predecessor")
                )]
            })
        }
        Command::Defect { obj, text, photo } => {
            let (object, photo) =
                (id(&obj)?, photo.map(|path| client.add_file(&path)).transpose()?);
            let id = client.handle(ReportDefect { object, text, photo })?;
            output.print(&json!({ "id": id }), || vec![format!("Reported {id}")])
        }
        Command::Package { template, objs, assign, due } => {
            let template = id(&template)
                .or_else(|absent| lookup::on_server(client, &template).or(Err(absent)))?;
            let assets = objs.iter().map(|obj| id(obj)).collect::<Result<_>>()?;
            let ids = client.handle(FromTemplate { template, assets, assigned_to: assign, due })?;
            output.print(&json!({ "ids": ids }), || {
                ids.iter().map(|id| format!("Created {id}")).collect()
            })
        }
        Command::MyWork { server, download } => my_work(client, output, server, download),
        Command::Report { obj, out, language } => {
            let language = Language::of_tag(&language)
                .with_context(|| format!("There is no language {language}"))?;
            let decimal = if matches!(language.tag(), "en" | "zh") { '.' } else { ',' };
            client.write_report(
                &WriteReport {
                    package: id(&obj)?,
                    locale: Locale { language, decimal, thousands: None },
                },
                &out,
            )?;
            output.done(format!("Wrote {}", out.display()))
        }
    }
}

pub fn task(client: &Client, root: ObjectId) -> Result<TaskView> {
    Ok(client.handle(Tasks { root, limit: 0 })?.root)
}

fn package(client: &Client, obj: &str) -> Result<TaskView> {
    let item = lookup::on_device(client, obj)?.item;
    ensure!(item.work_kind() == Some(WorkKind::Package), "{obj} is not a work package");
    task(client, item.id)
}

fn verdict(view: &TaskView, kind: WorkKind, text: &str) -> Result<Option<Verdict>> {
    Ok(Some(match (text.trim().to_lowercase().as_str(), kind.value_type()) {
        ("reset", _) => return Ok(None),
        ("done", _) => Verdict::Done,
        ("na" | "n/a", _) => Verdict::NotApplicable,
        (word @ ("ok" | "not ok"), Some(ValueType::Boolean)) => {
            Verdict::Value(Value::Boolean(word == "ok"))
        }
        (_, Some(value_type)) => {
            let property = Property {
                unit: view.unit.clone(),
                ..Property::new(PropertyId::RESULT, &view.item.name, value_type)
            };
            Verdict::Value(
                property
                    .parse(text, DecimalMark::Point)?
                    .context("The value is empty. `reset` clears a result")?,
            )
        }
        (_, None) => bail!("{} takes done, na or reset", view.item.name),
    }))
}

fn record(client: &Client, output: Output, view: TaskView, verdict: Option<Verdict>) -> Result<()> {
    let command = RecordResult { task: view.item.id, verdict, seen: view.result };
    with_password(client, || client.handle(command.clone()))?;
    let view = task(client, view.item.id)?;
    output.print(&describe(&view), || vec![format!("{}: {}", view.item.name, state(&view))])
}

fn my_work(client: &Client, output: Output, server: bool, download: bool) -> Result<()> {
    let list = || client.handle(MyWork { on_server: server || download, from: None });
    if download {
        // A server that is out of reach is an error here, and no mere remark.
        client.handle(Reach { id: ObjectId::TOP })?;
        client.handle(TakeOffline {
            roots: list()?.entries.iter().map(|entry| entry.item.id).collect(),
        })?;
    }
    let mine = list()?;
    mine.partial.inspect(|why| warn(&why.to_string()));
    let entry = |one: &Assigned| {
        let progress = one.item.work.and_then(|work| work.status.progress).map(percent);
        merged(
            summary(&one.item),
            json!({ "due": one.due, "progress": progress, "offline": one.is_offline }),
        )
    };
    let line = |one: &Assigned| {
        format!(
            "{:<10}  {}",
            one.due.map(|due| due.to_string()).unwrap_or_default(),
            hit_line(&(one.item.clone(), one.path.clone()))
        )
    };
    output.print(&mine.entries.iter().map(entry).collect::<Vec<_>>(), || {
        mine.entries.iter().map(line).collect()
    })
}

fn merged(mut first: Json, second: Json) -> Json {
    second.as_object().into_iter().flatten().for_each(|(key, value)| first[key] = value.clone());
    first
}

/// A whole one has no point, so that it equals a script's `100`.
pub fn percent(percent: f64) -> Json {
    if percent.fract() == 0.0 { json!(percent as u8) } else { json!(percent) }
}

pub fn describe(view: &TaskView) -> Json {
    let result = view.result.as_ref().map(|result| {
        let verdict = match &result.verdict {
            Verdict::Done => json!("done"),
            Verdict::NotApplicable => json!("na"),
            Verdict::Confirmed => json!("confirmed"),
            Verdict::Value(value) => plain(Some(value)),
        };
        let position = plain(result.position.map(Value::Position).as_ref());
        json!({ "value": verdict, "by": result.by, "at": result.at, "position": position, "approved_by": result.approved_by })
    });
    let details = json!({
        "kind": view.item.work_kind(),
        "result": result,
        "finished": view.is_over,
        "need": view.need,
        "finding": view.is_finding,
        "outdated": view.is_outdated,
        "locked": view.hindrance().map(|why| why.to_string()),
        "progress": view.item.work.and_then(|work| work.status.progress).map(percent),
        "previous": plain(view.previous.as_ref()),
        "after": view.predecessors.iter().map(|(id, _)| id).collect::<Vec<_>>(),
    });
    merged(summary(&view.item), details)
}

fn state(view: &TaskView) -> String {
    match (&view.result, view.item.work_kind()) {
        (Some(result), Some(kind)) => {
            let unit = view
                .unit
                .iter()
                .filter(|_| result.verdict.number().is_some())
                .map(|unit| format!(" {unit}"))
                .collect::<String>();
            format!(
                "{}{unit}{} ({}, {:.0})",
                kind.caption(&result.verdict),
                if view.is_finding { ", a finding" } else { "" },
                result.by,
                result.at
            )
        }
        _ if view.need == Need::Spare => say!("not-necessary").to_string(),
        (_, Some(kind)) if kind.is_task() && view.is_over => say!("task-done").to_string(),
        (_, kind)
            if kind.is_none_or(|kind| !kind.is_task())
                && let Some(done) = view.item.work.and_then(|work| work.status.progress) =>
        {
            format!("{done} %")
        }
        _ => view.hindrance().unwrap_or(say!("task-open")).to_string(),
    }
}

pub fn detail_lines(view: &TaskView) -> Vec<String> {
    let after = view
        .predecessors
        .iter()
        .map(|(id, name)| format!("After: {}", name.clone().unwrap_or(id.to_string())));
    view.result.iter().map(|_| format!("Result: {}", state(view))).chain(after).collect()
}

pub fn status_line(status: WorkStatus) -> String {
    let progress = status
        .progress
        .map(|done| format!("{done} % done, {} % confirmed, ", status.confirmed))
        .unwrap_or_default();
    format!(
        "Status: {progress}{}, {}",
        counted(status.defects.into(), "open defect"),
        counted(status.findings.into(), "finding")
    )
}
