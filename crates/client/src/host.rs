//! Projects that this device hosts itself: the demo, and those made from a spreadsheet.

use std::ops::ControlFlow;
use std::path::Path;

use jiff::Timestamp;
use uuid::Uuid;
use walkdown_api::{
    ConnectionKey, ErrorCode, Handle, OpenHosted, Result, StartDemo, StartFromTable, TableImported,
};
use walkdown_model::{ObjectId, Role};
use walkdown_protocol::Scope;
use walkdown_replica::ScopeKind;
use walkdown_server::{Import, Project};

use crate::Client;
use crate::device::{Saved, Server};
use crate::error::{Fallible, failed};
use crate::session::Session;
use crate::tables::{read_table, source};
use crate::token::Token;

const DEMO_PREFIX: &str = "demo-";
const PROBLEMS_SHOWN: usize = 50;

impl Handle<StartDemo> for Client {
    fn handle(&self, _: StartDemo) -> Result<()> {
        let is_demo = |saved: &Saved| matches!(&saved.server, Server::Hosted { folder } if folder.starts_with(DEMO_PREFIX));
        let key = match self.device.load()?.connections.into_iter().find(is_demo) {
            Some(saved) => saved.key,
            None => self.host(DEMO_PREFIX, |data| Ok((Project::create_demo(data, None)?, ())))?.0,
        };
        self.handle(OpenHosted { key })
    }
}

impl Handle<StartFromTable> for Client {
    fn handle(&self, StartFromTable { file, choices }: StartFromTable) -> Result<TableImported> {
        let table = read_table(&file, &choices)?;
        let (source, class) = (source(&file), choices.class.clone());
        let import = Import { source, class, mapping: choices.into(), ..Import::default() };
        let (project, report) = self.host("table-", |data| {
            let project = Project::create(data, &import.source)?;
            let report = project.import(&table, &import)?;
            match report.failures.first() {
                Some(first) if report.created == 0 => Err(ErrorCode::Invalid
                    .because(walkdown_words::say!("no-row-imported", cause = first.to_string()))
                    .into()),
                _ => Ok((project, report)),
            }
        })?;
        // The preview has shown what concerns the file as a whole.
        let warnings = report.warnings.iter().filter(|one| !table.notes.contains(&one.message));
        let problems = report.failures.iter().chain(warnings).take(PROBLEMS_SHOWN);
        Ok(TableImported {
            project,
            created: report.created,
            failed: report.failed,
            problems: problems.map(ToString::to_string).collect(),
        })
    }
}

impl Client {
    /// Creates a project in a new folder and takes all of it offline. A failure leaves nothing.
    fn host<T>(
        &self,
        prefix: &str,
        create: impl FnOnce(&Path) -> Fallible<(Project, T)>,
    ) -> Result<(ConnectionKey, T)> {
        let folder = format!("{prefix}{}", Uuid::new_v4().simple());
        let data = self.device.hosted(&folder);
        let hosted =
            create(&data).and_then(|(project, more)| Ok((self.join(project, folder)?, more)));
        if hosted.is_err() && data.exists() {
            std::fs::remove_dir_all(&data).map_err(failed)?;
        }
        Ok(hosted?)
    }

    /// The account has no password, so it opens nothing if the project is served later.
    fn join(&self, project: Project, folder: String) -> Fallible<ConnectionKey> {
        let project = project.with_login_days(u16::MAX);
        let user = project.add_user("Owner", Role::Admin, None)?;
        let device = self.device.update(|file| file.id)?;
        let logged_in = project.trust(user, device, Timestamp::now())?;
        // The project's files lie beside this token, so a keyring would protect nothing.
        let token = Token::File(logged_in.token.clone());
        let saved = Saved::new(logged_in, Server::Hosted { folder }, token);

        let everything = Scope { root: ObjectId::TOP, depth: None };
        let session = Session::open(&self.device, &saved, None, &self.bell)?;
        session.change(|replica| replica.want(everything, ScopeKind::Branch))?;
        session.online(|syncer| syncer.download(everything, &mut |_| ControlFlow::Continue(())))?;
        let key = saved.key;
        self.device.update(|file| file.put(saved))?;
        self.bell.status_changed();
        Ok(key)
    }
}
