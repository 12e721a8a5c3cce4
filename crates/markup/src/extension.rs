//! Reads an attribute's value: plain text, or a markup extension such as `{Binding …}`.

use std::sync::Arc;

use crate::Element;
use crate::diagnostic::suggestion;

const MAX_BYTES: usize = 2000;
const ARGUMENTS: [&str; 10] = [
    "Path",
    "Mode",
    "ElementName",
    "Source",
    "Converter",
    "ConverterParameter",
    "StringFormat",
    "FallbackValue",
    "TargetNullValue",
    "UpdateSourceTrigger",
];

/// The value of an attribute.
#[derive(Clone, Debug, PartialEq)]
pub enum Member {
    Null,
    Literal(String),
    Binding(Arc<Binding>),
    Resource(String),
    /// An element by its `x:Name`.
    Reference(String),
    Element(Arc<Element>),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Binding {
    /// `Values[Flow].Unit` gives `Values`, `Flow` and `Unit`.
    pub path: Vec<String>,
    pub mode: Option<BindingMode>,
    pub source: Source,
    pub converter: Option<String>,
    pub parameter: Option<String>,
    pub format: Option<String>,
    /// Stands in where the path breaks off.
    pub fallback: Option<String>,
    /// Stands in where the path ends in no value.
    pub target_null: Option<String>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Source {
    #[default]
    Context,
    Element(String),
    Resource(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BindingMode {
    OneWay,
    TwoWay,
    OneTime,
    OneWayToSource,
}

impl Member {
    pub(crate) fn parse(text: &str) -> Result<Self, String> {
        if let Some(escaped) = text.strip_prefix("{}") {
            return Ok(Self::Literal(escaped.to_owned()));
        }
        match split_extension(text)? {
            None => Ok(Self::Literal(text.to_owned())),
            Some(("Binding", arguments)) => Ok(Self::Binding(Arc::new(binding(arguments)?))),
            Some(_) => simple(text),
        }
    }
}

/// The extension's name without its prefix, and its arguments.
fn split_extension(text: &str) -> Result<Option<(&str, &str)>, String> {
    let Some(inner) = text.trim().strip_prefix('{') else { return Ok(None) };
    if text.len() > MAX_BYTES {
        return Err(format!("A binding may be at most {MAX_BYTES} characters long"));
    }
    let inner = inner.strip_suffix('}').ok_or("A { is never closed")?.trim();
    let (name, arguments) = inner.split_once(char::is_whitespace).unwrap_or((inner, ""));
    Ok(Some((name.rsplit(':').next().unwrap_or(name), arguments.trim())))
}

/// The extensions that take one name, and may stand within a binding.
fn simple(text: &str) -> Result<Member, String> {
    let name = |arguments: &str| arguments.rsplit('=').next().unwrap_or_default().trim().to_owned();
    match split_extension(text)? {
        Some(("StaticResource" | "ThemeResource" | "DynamicResource", key)) => {
            Ok(Member::Resource(name(key)))
        }
        Some(("Reference", element)) => Ok(Member::Reference(name(element))),
        Some(("Null", _)) => Ok(Member::Null),
        Some((other, _)) => Err(format!(
            "There is no {{{other}}} here{}",
            suggestion(other, ["Binding", "StaticResource"])
        )),
        None => Err(format!("“{text}” has to be a {{StaticResource}} or an {{x:Reference}}")),
    }
}

fn binding(arguments: &str) -> Result<Binding, String> {
    let mut binding = Binding::default();
    for argument in split_arguments(arguments)? {
        let named = argument.split_once('=').filter(|(name, _)| !name.contains('['));
        let (name, value) =
            named.map_or(("Path", argument), |(name, value)| (name.trim(), value.trim()));
        let quoted = value.strip_prefix('\'').and_then(|rest| rest.strip_suffix('\''));
        let text = quoted.unwrap_or(value).trim_start_matches("{}").to_owned();
        match name {
            "Path" => binding.path = path(&text)?,
            "Mode" => binding.mode = mode(&text)?,
            "ElementName" => binding.source = Source::Element(text),
            "Source" | "Converter" => match (name, simple(value)?) {
                ("Source", Member::Resource(key)) => binding.source = Source::Resource(key),
                ("Source", Member::Reference(element)) => binding.source = Source::Element(element),
                (_, Member::Resource(key)) => binding.converter = Some(key),
                _ => return Err(format!("{name} cannot be {value}")),
            },
            "ConverterParameter" => binding.parameter = Some(text),
            "StringFormat" => binding.format = Some(text),
            "FallbackValue" => binding.fallback = Some(text),
            "TargetNullValue" => binding.target_null = Some(text),
            // Each keystroke would be a saved edit, so text is written when it is complete.
            "UpdateSourceTrigger" => {}
            other => {
                return Err(format!("A Binding takes no {other}{}", suggestion(other, ARGUMENTS)));
            }
        }
    }
    Ok(binding)
}

fn mode(text: &str) -> Result<Option<BindingMode>, String> {
    use BindingMode::*;
    let found = [OneWay, TwoWay, OneTime, OneWayToSource]
        .into_iter()
        .find(|mode| format!("{mode:?}") == text);
    if found.is_some() || text == "Default" {
        Ok(found)
    } else {
        Err(format!("A Mode is OneWay, TwoWay, OneTime or OneWayToSource, not {text}"))
    }
}

/// Splits at the commas that stand outside quotes, brackets and braces.
fn split_arguments(text: &str) -> Result<Vec<&str>, String> {
    let mut closers = Vec::new();
    let outside = |letter: char| {
        match (closers.last(), letter) {
            (Some(closer), _) if *closer == letter => drop(closers.pop()),
            (Some('\'' | ']'), _) => {}
            (_, '\'') => closers.push('\''),
            (_, '[') => closers.push(']'),
            (_, '{') => closers.push('}'),
            _ => {}
        }
        letter == ',' && closers.is_empty()
    };
    let parts = text.split(outside).map(str::trim).filter(|part| !part.is_empty()).collect();
    closers.first().map_or(Ok(parts), |closer| Err(format!("A closing {closer} is missing")))
}

fn path(mut text: &str) -> Result<Vec<String>, String> {
    let mut steps = Vec::new();
    while !text.is_empty() {
        let (step, rest) = match text.strip_prefix('[') {
            Some(index) => index.split_once(']').ok_or("A closing ] is missing")?,
            None => text.split_at(text.find(['.', '[']).unwrap_or(text.len())),
        };
        steps.extend((!step.is_empty()).then(|| step.trim().trim_matches(['\'', '"']).to_owned()));
        text = rest.strip_prefix('.').unwrap_or(rest);
    }
    Ok(steps)
}
