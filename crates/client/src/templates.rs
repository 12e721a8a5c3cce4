//! Hands the UI its markup: the defaults, each replaced by a file of its name in the data folder.

use std::io::{ErrorKind, Read};
use std::path::Path;

use walkdown_api::{Handle, Result, TemplateFile, Templates};
use walkdown_markup::{DEFAULT_TEMPLATES, MAX_TEMPLATE_BYTES};

use crate::Client;

impl Handle<Templates> for Client {
    fn handle(&self, _: Templates) -> Result<Vec<TemplateFile>> {
        let own =
            self.session().ok().and_then(|session| session.saved.profile()?.templates.clone());
        let folder = self.device.templates().join(own.unwrap_or_default());
        let load = |(name, default): &(&str, &str)| TemplateFile {
            name: (*name).to_owned(),
            source: match read(&folder.join(format!("{name}.xaml"))) {
                Ok(bytes) => walkdown_markup::decode(&bytes).map_err(|error| error.message),
                Err(cause) if cause.kind() == ErrorKind::NotFound => Ok((*default).to_owned()),
                Err(cause) => Err(cause.to_string()),
            },
        };
        Ok(DEFAULT_TEMPLATES.iter().map(load).collect())
    }
}

/// Reads one byte past the limit at most, which is enough to refuse the file.
fn read(path: &Path) -> std::io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    std::fs::File::open(path)?.take(MAX_TEMPLATE_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}
