//! What the viewer reads of a file: its layout, its text and its tiles.

use walkdown_api::{
    DocumentFile, ErrorCode, FindText, Handle, PageText, ReadLayout, ReadPage, Result,
};
use walkdown_documents::{Fault, Source};
use walkdown_model::{FileHash, Layout, TextHit, Tile};

use crate::Client;
use crate::error::failed;
use crate::session::Session;

impl Handle<ReadLayout> for Client {
    fn handle(&self, ReadLayout { of, password }: ReadLayout) -> Result<Layout> {
        let session = self.session()?;
        let layout = session.with_source(&of, |known| {
            session.desk.front.layout(&Source {
                password: password.clone().or(known.password.clone()),
                ..known.clone()
            })
        })?;
        session
            .desk
            .passwords
            .lock()
            .extend(password.map(|password| (of.file.content.hash, password)));
        Ok(layout)
    }
}

impl Handle<ReadPage> for Client {
    fn handle(&self, ReadPage { of, page }: ReadPage) -> Result<PageText> {
        let session = self.session()?;
        let words = session.with_source(&of, |source| session.desk.back.words(source, page))?;
        Ok(PageText { links: session.links(of.document, &words)?, words })
    }
}

impl Handle<FindText> for Client {
    fn handle(&self, FindText { of, text }: FindText) -> Result<Vec<TextHit>> {
        let session = self.session()?;
        session.with_source(&of, |source| session.desk.back.find(source, &text))
    }
}

impl Client {
    /// An image file of the [`Tile`] or the map's tile that the end of a path names, if the open
    /// project has its file here.
    pub fn tile(&self, path: &str) -> Result<Vec<u8>> {
        let name = path.rsplit('/').next().unwrap_or(path);
        if let Ok(tile) = name.parse() {
            return self.map_tile(tile);
        }
        let (session, tile): (_, Tile) = (self.session()?, name.parse().map_err(failed)?);
        let reader = if tile.part.is_some() { &session.desk.front } else { &session.desk.back };
        let against = tile.against.as_ref().map(|other| session.source(other));
        reader
            .draw(&tile, (&session.source(&tile.file), against))
            .map_err(|fault| failed(fault.words("The file")))
    }
}

impl Session {
    pub(super) fn source(&self, file: &FileHash) -> Source {
        Source {
            path: self.replica.files.path(file),
            password: self.desk.passwords.lock().get(file).cloned(),
        }
    }

    /// Fetches the file if need be, and names it in any fault.
    pub(super) fn with_source<T>(
        &self,
        of: &DocumentFile,
        work: impl FnOnce(&Source) -> Result<T, Fault>,
    ) -> Result<T> {
        self.fetched(of.document, &of.file)?;
        work(&self.source(&of.file.content.hash)).map_err(|fault| {
            let code = match fault {
                Fault::PasswordNeeded | Fault::WrongPassword => ErrorCode::PasswordNeeded,
                Fault::NoLibrary | Fault::Stopped | Fault::Other(_) => ErrorCode::Failed,
                _ => ErrorCode::Invalid,
            };
            code.because(fault.words(&of.file.name))
        })
    }
}
