//! The commands for the project's actions.

use std::process::ExitCode;

use anyhow::{Context, Result, ensure};
use serde_json::json;
use walkdown_api::{Actions, Handle, RunAction};
use walkdown_client::Client;
use walkdown_console::{Output, warn};
use walkdown_model::{ActionCall, ActionResult, ClassAction, ObjectId, Property};

use crate::edit::read_value;
use crate::lookup;
use crate::wording::plain;

#[derive(clap::Subcommand)]
pub enum Command {
    /// List the actions that apply to an object. / has those on classes
    Actions { obj: String },
    /// Run an action. All objects are checked first, and if one fails, none is changed
    Run {
        action: String,
        #[arg(value_name = "OBJ")]
        objects: Vec<String>,
        /// The value of a parameter; may be repeated
        #[arg(long, value_name = "NAME=VALUE")]
        arg: Vec<String>,
        /// Only check
        #[arg(long)]
        dry_run: bool,
        /// Run it on those that pass the check
        #[arg(long)]
        skip_failing: bool,
    },
}

pub fn run(client: &Client, output: Output, command: Command) -> Result<ExitCode> {
    let id = |obj: &String| lookup::held(client, obj);
    let (name, objects, given, dry_run, skip_failing) = match command {
        Command::Actions { obj } => {
            return list(output, &client.handle(Actions { objects: vec![id(&obj)?] })?)
                .map(|()| ExitCode::SUCCESS);
        }
        Command::Run { action, objects, arg, dry_run, skip_failing } => {
            (action, objects, arg, dry_run, skip_failing)
        }
    };
    let mut objects = objects.iter().map(id).collect::<Result<Vec<_>>>()?;
    let mut seen = std::collections::HashSet::new();
    objects.retain(|id| seen.insert(*id));
    let action = client.action_named(objects.first().copied().unwrap_or(ObjectId::TOP), &name)?;
    if action.on_class {
        objects = vec![ObjectId::TOP];
    }
    ensure!(!objects.is_empty(), "{} needs objects to run on", action.label);
    let mut arguments = Vec::new();
    for pair in &given {
        let (name, text) =
            pair.split_once('=').with_context(|| format!("--arg takes NAME=VALUE, not {pair}"))?;
        arguments.extend(
            read_value(client, action.parameter(name)?, text)?
                .map(|value| (name.to_owned(), value)),
        );
    }
    action.values(&arguments)?;

    let call = |objects, dry_run| {
        client.handle(RunAction {
            call: ActionCall {
                action: action.name.clone(),
                objects,
                arguments: arguments.clone(),
                dry_run,
            },
            batch: 0,
        })
    };
    let (mut results, refused): (Vec<_>, Vec<_>) =
        call(objects, true)?.into_iter().partition(|one| one.refusal.is_none());
    if !dry_run {
        let passed =
            results.iter().map(|one| one.object).filter(|_| skip_failing || refused.is_empty());
        results = call(passed.collect(), false)?;
    }
    report(output, &[results, refused].concat(), dry_run)
}

fn list(output: Output, all: &[ClassAction]) -> Result<()> {
    let parameter = |one: &Property| json!({ "name": one.name, "type": one.value_type, "default": plain(one.default.as_ref()) });
    let entry = |one: &ClassAction| json!({ "name": one.name, "label": one.label, "server": one.server, "parameters": one.parameters.iter().map(parameter).collect::<Vec<_>>() });
    let line = |one: &ClassAction| {
        let flag = |one: &Property| {
            format!(
                "  --arg \"{}={}\"",
                one.name,
                one.default.as_ref().map_or("…".into(), ToString::to_string)
            )
        };
        format!(
            "{}  {}{}",
            one.name,
            one.label,
            one.parameters.iter().map(flag).collect::<String>()
        )
    };
    output.print(&all.iter().map(entry).collect::<Vec<_>>(), || all.iter().map(line).collect())
}

fn report(output: Output, results: &[ActionResult], dry_run: bool) -> Result<ExitCode> {
    let named = |one: &ActionResult, text: &dyn std::fmt::Display| {
        if one.name.is_empty() { text.to_string() } else { format!("{}: {text}", one.name) }
    };
    let refusals: Vec<_> =
        results.iter().filter_map(|one| Some(named(one, one.refusal.as_ref()?))).collect();
    refusals.iter().for_each(|refusal| warn(refusal));
    let (succeeded, failed) = (results.len() - refusals.len(), refusals.len());
    let entry = |one: &ActionResult| json!({ "object": one.object, "name": one.name, "answer": one.answer, "error": one.refusal.as_ref().map(ToString::to_string) });
    output.print(&json!({ "succeeded": succeeded, "failed": failed, "results": results.iter().map(entry).collect::<Vec<_>>() }), || {
        let unchanged = if dry_run || succeeded == 0 { ". Nothing is changed" } else { "" };
        let answers = results.iter().filter_map(|one| Some(named(one, one.answer.as_ref()?)));
        answers.chain([format!("{succeeded} succeeded, {failed} failed{unchanged}")]).collect()
    })?;
    Ok(ExitCode::from(u8::from(failed > 0)))
}
