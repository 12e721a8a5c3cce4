//! Faults in a template, and where they are.

/// Line and column count from 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Spot {
    pub line: usize,
    pub column: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    Error,
    /// The template is shown without the part in question.
    Warning,
}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{}:{}: {}{message}", at.line, at.column, if *severity == Severity::Warning { "warning: " } else { "" })]
pub struct Diagnostic {
    pub at: Spot,
    pub severity: Severity,
    pub message: String,
}

impl Spot {
    pub(crate) fn error(self, message: impl Into<String>) -> Diagnostic {
        Diagnostic { at: self, severity: Severity::Error, message: message.into() }
    }

    pub(crate) fn warning(self, message: impl Into<String>) -> Diagnostic {
        Diagnostic { severity: Severity::Warning, ..self.error(message) }
    }
}

/// `; did you mean X?` for the nearest of `known`, if one is near enough, and else nothing.
pub(crate) fn suggestion<'a>(typed: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    let typed: String = typed.to_lowercase().chars().take(100).collect();
    let scored = known
        .into_iter()
        .map(|name| (strsim::damerau_levenshtein(&typed, &name.to_lowercase()), name));
    let nearest =
        scored.min().filter(|(distance, _)| *distance <= (typed.chars().count() / 3).max(1));
    nearest.map(|(_, name)| format!("; did you mean {name}?")).unwrap_or_default()
}
