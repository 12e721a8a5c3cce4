//! Reads an attribute's value: plain text, `{Binding …}` or `{StaticResource …}`.

#[derive(Clone, Debug, PartialEq)]
pub enum Expression {
    Literal(String),
    Binding(Binding),
    Resource(String),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Binding {
    /// `Values[Flow].Unit` gives `Values`, `Flow` and `Unit`.
    pub path: Vec<String>,
    /// Shown where the path gives nothing.
    pub target_null: Option<String>,
}

impl Expression {
    pub(crate) fn parse(text: &str) -> Result<Self, String> {
        if let Some(escaped) = text.strip_prefix("{}") {
            return Ok(Self::Literal(escaped.to_owned()));
        }
        let Some(inner) = text.strip_prefix('{') else { return Ok(Self::Literal(text.to_owned())) };
        let inner = inner.trim_end().strip_suffix('}').ok_or("A { is never closed")?.trim();
        match inner.split_once(char::is_whitespace).unwrap_or((inner, "")) {
            ("Binding", arguments) => binding(arguments).map(Self::Binding),
            ("StaticResource", key) => Ok(Self::Resource(key.trim().to_owned())),
            (other, _) => Err(format!("{{{other}}} is neither a Binding nor a StaticResource")),
        }
    }
}

fn binding(arguments: &str) -> Result<Binding, String> {
    let mut binding = Binding::default();
    let mut closer = None;
    let outside_quotes = |c: char| {
        closer = match (closer, c) {
            (None, '\'') => Some('\''),
            (None, '[') => Some(']'),
            (open, _) => open.filter(|closer| *closer != c),
        };
        c == ',' && closer.is_none()
    };
    for argument in arguments.split(outside_quotes).map(str::trim) {
        let named = argument.split_once('=').filter(|(name, _)| !name.contains('['));
        match named.map_or(("Path", argument), |(name, value)| (name.trim(), value.trim())) {
            ("Path", text) => binding.path = path(text)?,
            ("TargetNullValue", text) => binding.target_null = Some(text.trim_matches('\'').into()),
            (other, _) => return Err(format!("A Binding takes no {other}")),
        }
    }
    Ok(binding)
}

fn path(mut text: &str) -> Result<Vec<String>, String> {
    let mut steps = Vec::new();
    while !text.is_empty() {
        let (step, rest) = match text.strip_prefix('[') {
            Some(index) => index.split_once(']').ok_or("A [ is never closed")?,
            None => text.split_at(text.find(['.', '[']).unwrap_or(text.len())),
        };
        steps.extend((!step.is_empty()).then(|| step.trim().to_owned()));
        text = rest.strip_prefix('.').unwrap_or(rest);
    }
    Ok(steps)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_path_may_hold_any_property_name() {
        let read = Expression::parse("{Binding Values[No. 1, a=b].Unit, TargetNullValue='–, –'}");
        let path = ["Values", "No. 1, a=b", "Unit"].map(String::from).into();
        assert_eq!(
            read,
            Ok(Expression::Binding(Binding { path, target_null: Some("–, –".into()) }))
        );
    }

    #[test]
    fn braces_can_be_text() {
        assert_eq!(Expression::parse("{}{0}"), Ok(Expression::Literal("{0}".into())));
    }
}
