//! Reads `.command` files, which are UBIK's XML, and `.json.command` files.

use std::path::{Path, PathBuf};

use serde_json::Value as Json;
use walkdown_exchange::xml::{self, Node};
use walkdown_model::Schema;

use super::{After, JobCommand};
use crate::error::{Result, refuse};
use crate::input::read_text;
use crate::{ExportFile, ImportFile, Project, RunAction};

const MAX_BYTES: u64 = 1 << 20;
/// The one interface of UBIK's that has a counterpart here.
const XML_INTERFACE: &str = "UBIK.Interface.Module.XML.XMLDataInterface";
const DATABASE_KEYS: [&str; 5] =
    ["Server", "InitialCatalog", "UserID", "Password", "RecordLifeTime"];

pub(super) struct CommandFile {
    pub commands: Vec<JobCommand>,
    /// What the file itself asks to become of it.
    pub after: Option<After>,
}

impl Project {
    /// Its relative paths start at its own folder.
    pub(super) fn read_commands(&self, path: &Path) -> Result<CommandFile> {
        let text = read(path)?;
        let mut file =
            if is_json(path, &text) { from_json(&text) } else { from_xml(&text, &self.schema()?) }?;
        if file.commands.is_empty() {
            return refuse("The file holds no command");
        }
        let folder = std::path::absolute(path)?.with_file_name("");
        file.commands.iter_mut().try_for_each(|command| self.confine(command, Some(&folder)))?;
        Ok(file)
    }
}

/// Whether the file ends before its document does, so that more may be on its way.
pub(super) fn is_cut_off(path: &Path) -> bool {
    match read(path) {
        Ok(text) if is_json(path, &text) => {
            serde_json::from_str::<Json>(&text).is_err_and(|cause| cause.is_eof())
        }
        Ok(text) => xml::parse(&markup(&text)).is_err(),
        Err(_) => path.metadata().is_ok_and(|file| file.len() <= MAX_BYTES),
    }
}

fn read(path: &Path) -> Result<String> {
    if path.metadata().is_ok_and(|file| file.len() > MAX_BYTES) {
        return refuse("A command file may be at most 1 MiB");
    }
    read_text(path)
}

fn is_json(path: &Path, text: &str) -> bool {
    path.to_string_lossy().to_lowercase().ends_with(".json.command")
        || text.trim_start().starts_with('{')
}

fn from_json(text: &str) -> Result<CommandFile> {
    let faulty = |cause: serde_json::Error| refuse(format!("The file is not a command: {cause}"));
    let all = match serde_json::from_str(text).or_else(faulty)? {
        Json::Array(all) => all,
        one => vec![one],
    };
    let mut file = CommandFile { commands: Vec::new(), after: None };
    for mut command in all {
        if let Some(script) = ["PathToScriptFile", "InitStatement", "PathToUbikConsole"]
            .iter()
            .find_map(|key| command.get(key))
        {
            return refuse(format!(
                "It names the C# script or program {script}. Walkdown runs only its own imports, exports and actions"
            ));
        }
        let action = command
            .as_object_mut()
            .and_then(|all| all.remove("CommandFileAction"))
            .unwrap_or_default();
        file.after = match walkdown_exchange::spelled(&action).as_str() {
            "" | "-1" => file.after,
            "0" => Some(After::Leave),
            "1" => Some(After::Mark),
            "2" => Some(After::Delete),
            _ => {
                return refuse(
                    "CommandFileAction is 0 to leave the file, 1 to mark it, or 2 to delete it",
                );
            }
        };
        file.commands.push(
            serde_json::from_value(command)
                .or_else(|cause| refuse(format!("The file is not a command: {cause}")))?,
        );
    }
    Ok(file)
}

/// What stands around the XML is passed over.
fn markup(text: &str) -> String {
    let span = text.find('<').zip(text.rfind('>')).and_then(|(start, end)| text.get(start..=end));
    xml::with_straight_quotes(span.unwrap_or_default()).into_owned()
}

fn from_xml(text: &str, schema: &Schema) -> Result<CommandFile> {
    let text = markup(text);
    let (document, mut commands) = (xml::parse(&text)?, Vec::new());
    for node in document.descendants() {
        if xml::is_named(node, "Workflow") {
            commands.push(workflow(node, schema)?);
        } else if xml::is_named(node, "Interface") {
            commands.push(interface(node)?);
        }
    }
    Ok(CommandFile { commands, after: None })
}

/// Only the parameters that the action has are kept, and each `Object` that it is to run on.
fn workflow(node: Node, schema: &Schema) -> Result<JobCommand> {
    let name = xml::attribute(node, "Name").or(xml::attribute(node, "UID")).unwrap_or_default();
    let Ok(action) = schema.action_named(None, name) else {
        return refuse(format!(
            "It names the workflow “{name}”, and the project has no action of that name"
        ));
    };
    let mut stated = RunAction { name: name.into(), ..RunAction::default() };
    for parameter in xml::children(node, "Parameter") {
        let [key, value] =
            ["Key", "Value"].map(|name| xml::attribute(parameter, name).unwrap_or_default().trim());
        if action.parameter(key).is_ok() {
            stated.arguments.insert(key.into(), value.into());
        } else if key.eq_ignore_ascii_case("Object") {
            stated.objects.push(value.into());
        } else if !DATABASE_KEYS.iter().any(|known| known.eq_ignore_ascii_case(key)) {
            action.parameter(key)?;
        }
    }
    Ok(JobCommand { action: Some(stated), ..JobCommand::default() })
}

/// The parameters about UBIK's database, its password among them, are neither used nor kept.
fn interface(node: Node) -> Result<JobCommand> {
    let stated = |name| xml::attribute(node, name).unwrap_or_default().trim();
    if !stated("Class").eq_ignore_ascii_case(XML_INTERFACE) {
        return refuse(format!(
            "It names the class “{}” of the library “{}”. Walkdown loads no DLL, and has a counterpart only for {XML_INTERFACE}",
            stated("Class"),
            stated("File")
        ));
    }
    let parameter = |key: &str| {
        let is_it = |one: &Node| {
            xml::attribute(*one, "Key").is_some_and(|found| found.trim().eq_ignore_ascii_case(key))
        };
        let value = xml::children(node, "Parameter")
            .find(is_it)
            .and_then(|one| xml::attribute(one, "Value"));
        value.map(str::trim).filter(|value| !value.is_empty()).map(String::from)
    };
    let path = |key: &str| {
        parameter(key).map_or_else(
            || refuse(format!("The parameter {key} is missing")),
            |path| Ok(PathBuf::from(path)),
        )
    };
    let (file, mapping) = (path("DataFile")?, Some(path("DataMappingFile")?));
    let log_name = || {
        parameter("LogFile")
            .unwrap_or_else(|| jiff::Timestamp::now().strftime("%Y%m%d-%H%M%S.log").to_string())
    };
    let command = JobCommand {
        log_file: parameter("LogFolder").map(|folder| Path::new(&folder).join(log_name())),
        log_level: parameter("LogLevel").and_then(|level| level.parse().ok()),
        ..JobCommand::default()
    };
    match stated("Direction").to_uppercase().as_str() {
        "I" => Ok(JobCommand {
            import: Some(ImportFile {
                file,
                mapping,
                under: parameter("Under"),
                ..ImportFile::default()
            }),
            delete_file: parameter("DeleteFile")
                .is_some_and(|flag| flag == "1" || flag.eq_ignore_ascii_case("true")),
            ..command
        }),
        "E" => {
            let Some(path) = parameter("DataObject").or(parameter("DataView")) else {
                return refuse("An export needs the parameter DataView or DataObject");
            };
            Ok(JobCommand {
                export: Some(ExportFile {
                    path,
                    out: Some(file),
                    mapping,
                    format: Some("xml".into()),
                    query: None,
                    single: parameter("DataObject").is_some(),
                }),
                ..command
            })
        }
        _ => refuse("Direction is I for an import, or E for an export"),
    }
}
