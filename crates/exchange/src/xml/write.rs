//! Writes indented XML whose text reads back exactly.

use std::io::{self, BufWriter, Write};

use walkdown_model::text::excerpt;

pub struct Writer<W: Write> {
    out: BufWriter<W>,
    open: Vec<String>,
    /// Whether the last start tag still lacks its `>`.
    is_bare: bool,
}

impl<W: Write> Writer<W> {
    pub fn new(out: W) -> io::Result<Self> {
        let mut out = BufWriter::new(out);
        out.write_all(br#"<?xml version="1.0" encoding="UTF-8"?>"#)?;
        Ok(Self { out, open: Vec::new(), is_bare: false })
    }

    pub fn start(&mut self, name: &str, attributes: &[(&str, String)]) -> io::Result<()> {
        let end = if std::mem::replace(&mut self.is_bare, true) { ">" } else { "" };
        write!(self.out, "{end}\n{}<{name}", "  ".repeat(self.open.len()))?;
        self.open.push(name.to_owned());
        attributes
            .iter()
            .try_for_each(|(name, value)| write!(self.out, " {name}=\"{}\"", escaped(value)?))
    }

    /// Ends the innermost element.
    pub fn end(&mut self) -> io::Result<()> {
        let name = self.open.pop().unwrap_or_default();
        match std::mem::take(&mut self.is_bare) {
            true => write!(self.out, " />")?,
            false => write!(self.out, "\n{}</{name}>", "  ".repeat(self.open.len()))?,
        }
        if self.open.is_empty() {
            writeln!(self.out).and_then(|()| self.out.flush())
        } else {
            Ok(())
        }
    }

    pub fn leaf(&mut self, name: &str, text: &str) -> io::Result<()> {
        let keep = (text.trim() != text).then(|| ("xml:space", "preserve".into()));
        self.start(name, keep.as_slice())?;
        self.open.pop();
        self.is_bare = false;
        write!(self.out, ">{}</{name}>", escaped(text)?)
    }
}

fn escaped(text: &str) -> io::Result<String> {
    let is_barred = |letter: char| {
        (letter < ' ' && !"\t\n\r".contains(letter)) || "\u{fffe}\u{ffff}".contains(letter)
    };
    if text.contains(is_barred) {
        return Err(io::Error::other(format!(
            "XML cannot hold the control character in “{}”",
            excerpt(text)
        )));
    }
    let text = quick_xml::escape::escape(text);
    Ok(text.replace('\r', "&#13;").replace('\n', "&#10;").replace('\t', "&#9;"))
}
