//! A message that has been filled in, as plain text and as HTML. Nothing in it is ever markup.

/// Longer values are cut.
const MAX_VALUE_CHARS: usize = 4000;
const MAX_SUBJECT_CHARS: usize = 200;

#[derive(Clone, Debug, Default)]
pub struct Message(Vec<Block>);

#[derive(Clone, Debug)]
enum Block {
    Text(String),
    Row { label: String, value: String, is_wide: bool },
}

impl Message {
    pub fn add_text(&mut self, text: &str) {
        match self.0.last_mut() {
            Some(Block::Text(last)) => last.push_str(&cut(text, MAX_VALUE_CHARS)),
            _ => self.0.push(Block::Text(cut(text, MAX_VALUE_CHARS))),
        }
    }

    /// A wide row has its value below its label.
    pub fn add_row(&mut self, label: &str, value: &str, is_wide: bool) {
        self.0.push(Block::Row {
            label: label.into(),
            value: cut(value, MAX_VALUE_CHARS),
            is_wide,
        });
    }

    /// Without the indentation and the empty lines of its template.
    pub fn text(&self) -> String {
        let blocks = self.0.iter().map(|block| match block {
            Block::Text(text) => text.clone(),
            Block::Row { label, value, .. } if label.is_empty() => value.clone(),
            Block::Row { label, value, is_wide } => {
                format!("{label}:{}{value}", if *is_wide { '\n' } else { ' ' })
            }
        });
        lines(&blocks.collect::<Vec<_>>().join("\n")).collect::<Vec<_>>().join("\n")
    }

    /// Fit for a header.
    pub fn line(&self) -> String {
        let text = self.text().replace(char::is_control, " ");
        cut(&text.split_whitespace().collect::<Vec<_>>().join(" "), MAX_SUBJECT_CHARS)
    }

    pub fn html(&self) -> String {
        const LABEL: &str = r#"align="left" valign="top""#;
        let row = |block: &Block| match block {
            Block::Text(text) if text.trim().is_empty() => String::new(),
            Block::Text(text) => format!("<tr><td colspan=\"2\">{}</td></tr>\n", escaped(text)),
            Block::Row { label, value, is_wide: true } => {
                format!(
                    "<tr><td colspan=\"2\"><b>{}</b><br>{}</td></tr>\n",
                    escaped(label),
                    escaped(value)
                )
            }
            Block::Row { label, value, .. } => {
                format!("<tr><th {LABEL}>{}</th><td>{}</td></tr>\n", escaped(label), escaped(value))
            }
        };
        format!(
            "<table cellpadding=\"4\">\n{}</table>\n",
            self.0.iter().map(row).collect::<String>()
        )
    }
}

fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().map(str::trim).filter(|line| !line.is_empty())
}

fn escaped(text: &str) -> String {
    let escape = |line: &str| {
        line.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
    };
    lines(text).map(escape).collect::<Vec<_>>().join("<br>")
}

fn cut(text: &str, most: usize) -> String {
    text.char_indices().nth(most).map_or(text.into(), |(end, _)| format!("{}…", &text[..end]))
}
