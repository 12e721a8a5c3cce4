//! Hands the UI the templates that replace or add to the defaults: the server's, then the device's.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::Write;
use std::path::{Path, PathBuf};

use walkdown_api::{
    CopyTemplate, ErrorCode, Handle, Result, SetStrictTemplates, TemplateFile, TemplateOrigin,
    TemplateSet, Templates,
};
use walkdown_markup::{Diagnostic, canonical, is_template_file, read_file};

use crate::Client;
use crate::error::unwritable;
use crate::files::write_new;

const MAX_FILES: usize = 500;

impl Handle<Templates> for Client {
    fn handle(&self, Templates { known }: Templates) -> Result<Option<TemplateSet>> {
        let (paths, session) = (self.template_paths(), self.session().ok());
        let strict = self.device.load().is_ok_and(|file| file.strict_templates);
        let published =
            session.iter().map(|session| session.read(|replica| Ok(replica.templates_digest()?)));
        let mut hasher = DefaultHasher::new();
        (strict, published.collect::<Result<Vec<_>>>()?).hash(&mut hasher);
        for path in &paths {
            (path, path.metadata().ok().map(|file| (file.len(), file.modified().ok())))
                .hash(&mut hasher);
        }
        let stamp = hasher.finish().to_string();
        if known.as_ref() == Some(&stamp) {
            return Ok(None);
        }

        let published =
            session.map(|session| session.read(|replica| Ok(replica.templates()?))).transpose()?;
        let from_server = published.into_iter().flat_map(|published| published.files);
        let from_server = from_server.map(|(file, source)| TemplateFile {
            file,
            origin: TemplateOrigin::Server,
            source: Ok(source),
        });
        let own = paths.iter().map(|path| TemplateFile {
            file: file_name(path),
            origin: TemplateOrigin::Device,
            source: read(path),
        });
        Ok(Some(TemplateSet { stamp, strict, files: from_server.chain(own).collect() }))
    }
}

impl Handle<CopyTemplate> for Client {
    fn handle(&self, CopyTemplate { file, source }: CopyTemplate) -> Result<String> {
        let (folder, name) = (self.template_folder(), file_name(Path::new(&file)));
        if !is_template_file(&name) {
            return Err(
                ErrorCode::Invalid.because(walkdown_words::say!("no-template-name", name = name))
            );
        }
        let path = folder.join(name);
        // A file that is there holds someone's work.
        std::fs::create_dir_all(&folder).map_err(|cause| unwritable(&folder, cause))?;
        write_new(&path, |file| file.write_all(source.as_bytes()))?;
        Ok(std::path::absolute(&path).unwrap_or(path).display().to_string())
    }
}

impl Handle<SetStrictTemplates> for Client {
    fn handle(&self, SetStrictTemplates { strict }: SetStrictTemplates) -> Result<()> {
        self.device.update(|file| file.strict_templates = strict)?;
        self.bell.content_changed();
        Ok(())
    }
}

impl Client {
    /// The faults of a template file. With a project open, its properties and theme count too.
    /// A theme beside the file goes before that.
    pub fn check_template(&self, path: &Path) -> std::io::Result<Vec<Diagnostic>> {
        let source = match walkdown_markup::decode(&read_bounded(path)?) {
            Ok(source) => source,
            Err(fault) => return Ok(vec![fault]),
        };
        let is_theme = |name: &str| canonical(name) == "theme";
        let beside =
            list(path.parent().filter(|folder| folder != &Path::new("")).unwrap_or(Path::new(".")));
        let beside =
            beside.iter().find(|path| is_theme(&file_name(path))).and_then(|path| read(path).ok());
        let in_use = self
            .handle(Templates { known: None })
            .ok()
            .flatten()
            .map(|set| set.files)
            .unwrap_or_default();
        let theme =
            beside.or_else(|| in_use.into_iter().rfind(|one| is_theme(&one.file))?.source.ok());
        let setup =
            self.session().and_then(|session| session.read(|replica| Ok(replica.setup()?))).ok();
        let properties = setup.map(|setup| {
            let declared = setup
                .schema
                .all_classes()
                .flat_map(|class| &class.properties)
                .map(|p| p.name.clone());
            declared
                .chain(["Name", "Description", "Position"].map(String::from))
                .collect::<Vec<_>>()
        });
        Ok(walkdown_markup::check(
            &file_name(path),
            &source,
            theme.as_deref(),
            properties.as_deref(),
        ))
    }

    fn template_folder(&self) -> PathBuf {
        let own =
            self.session().ok().and_then(|session| session.saved.profile()?.templates.clone());
        self.device.templates().join(own.unwrap_or_default())
    }

    fn template_paths(&self) -> Vec<PathBuf> {
        list(&self.template_folder())
    }
}

fn list(folder: &Path) -> Vec<PathBuf> {
    let all = std::fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
    let mut paths: Vec<_> =
        all.filter(|path| is_template_file(&file_name(path)) && path.is_file()).collect();
    paths.sort();
    paths.truncate(MAX_FILES);
    paths
}

fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

fn read(path: &Path) -> Result<String, String> {
    let bytes = read_bounded(path).map_err(|cause| format!("1:1: {cause}"))?;
    read_file(&file_name(path), &bytes).map_err(|fault| fault.to_string())
}

fn read_bounded(path: &Path) -> std::io::Result<Vec<u8>> {
    walkdown_markup::read_bounded(std::fs::File::open(path)?)
}
