//! The real server, replica and sync in one process, joined by a link that can be made to fail.

use std::collections::VecDeque;
use std::num::NonZeroUsize;
use std::ops::ControlFlow;
use std::path::PathBuf;
use std::sync::{Arc, Mutex, RwLock};

use jiff::Timestamp;
use tempfile::TempDir;
use uuid::Uuid;
use walkdown_exchange::{Mapping, ReadOptions, Table};
use walkdown_model::{Field, ObjectId, Role, Selection, User, Value};
use walkdown_protocol::{PAGE_OBJECTS, Refusal, Scope};
use walkdown_replica::{Action, Done, Edit, Replica, ScopeKind, UnsentState};
use walkdown_server::{Import, ImportReport, Project};
use walkdown_sync::{Error, Link, Report, Syncer};

use super::postgres::under_test;

pub struct Lab {
    folder: TempDir,
    page: NonZeroUsize,
    project: Arc<RwLock<Option<Project>>>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fault {
    None,
    NoConnection,
    LostRequest,
    /// The server carries the request out, but the device gets no reply.
    LostReply,
    /// The request arrives twice, and the one before it once more.
    Repeat,
}

/// What happens to a device's requests.
#[derive(Default)]
pub struct Wire {
    /// One for each of the next requests.
    pub faults: VecDeque<Fault>,
    /// Runs once, after the server has answered and before the device hears of it.
    pub meanwhile: Option<Box<dyn FnOnce() + Send>>,
    pub clock: Option<Timestamp>,
    pub requests: Vec<String>,
    pub bytes: usize,
    last: Option<(String, Vec<u8>)>,
}

#[derive(Clone)]
struct LabLink {
    project: Arc<RwLock<Option<Project>>>,
    token: String,
    wire: Arc<Mutex<Wire>>,
}

impl Link for LabLink {
    fn post(&self, route: &str, body: Vec<u8>) -> Result<Vec<u8>, Error> {
        let mut wire = self.wire.lock().unwrap();
        let now = wire.clock.unwrap_or_else(Timestamp::now);
        let deliver = |route: &str, body: &[u8]| {
            self.project.read().unwrap().as_ref().unwrap().answer(route, &self.token, body, now)
        };
        let fault = wire.faults.pop_front().unwrap_or(Fault::None);
        match fault {
            Fault::NoConnection => return Err(Error::NoConnection("No connection".into())),
            Fault::LostRequest => return Err(Error::Unreachable("The request was lost".into())),
            Fault::Repeat => {
                deliver(route, &body).ok();
                wire.last.iter().for_each(|(route, body)| drop(deliver(route, body)));
            }
            Fault::None | Fault::LostReply => {}
        }
        let reply = deliver(route, &body);
        wire.requests.push(route.rsplit('/').next().unwrap().into());
        wire.bytes += body.len() + reply.as_ref().map_or(0, Vec::len);
        wire.last = Some((route.into(), body));
        if let Some(meanwhile) = wire.meanwhile.take() {
            meanwhile();
        }
        match fault {
            Fault::LostReply => Err(Error::Unreachable("The reply was lost".into())),
            _ => Ok(reply.map_err(Refusal::from)?),
        }
    }
}

impl Lab {
    /// A project with a register whose `area` column, if it has one, gives the folders.
    pub fn with(csv: &str) -> Self {
        Self::with_pages_of(PAGE_OBJECTS, csv)
    }

    pub fn with_pages_of(objects: usize, csv: &str) -> Self {
        // In memory where the system offers that, because every step waits for the disk.
        let folder = TempDir::new_in("/dev/shm").or_else(|_| TempDir::new()).unwrap();
        let page = NonZeroUsize::new(objects).unwrap();
        drop(Project::create(folder.path(), "Lab").unwrap());
        if let Some(postgres) = under_test() {
            Project::move_to(folder.path(), &postgres.database(), None).unwrap();
        }
        let project = Project::open(folder.path()).unwrap().with_page_objects(page);
        let lab = Self { folder, page, project: Arc::new(RwLock::new(Some(project))) };
        assert_eq!(lab.import(csv).failed, 0);
        lab
    }

    pub fn server<T>(&self, work: impl FnOnce(&Project) -> T) -> T {
        work(self.project.read().unwrap().as_ref().unwrap())
    }

    pub fn import(&self, csv: &str) -> ImportReport {
        self.import_as("Equipment", csv)
    }

    pub fn import_as(&self, class: &str, csv: &str) -> ImportReport {
        let table = Table::read(csv.as_bytes(), &ReadOptions::default()).unwrap();
        let column = |name: &str| table.column(name).is_ok().then(|| name.to_owned());
        let (group_by, parent) = (column("area").into_iter().collect(), column("parent"));
        let mapping = Mapping { group_by, parent, ..Mapping::default() };
        let import = Import { class: Some(class.into()), mapping, ..Import::default() };
        self.server(|project| project.import(&table, &import)).unwrap()
    }

    /// A new editor's device that has taken a branch offline.
    pub fn device(&self, branch: &str) -> Device {
        let device = self.bare_device(Role::Editor);
        device.download(branch);
        device
    }

    pub fn bare_device(&self, role: Role) -> Device {
        let count = self.server(Project::users).unwrap().len();
        self.device_of(
            self.server(|project| project.add_user(&format!("user{count}"), role, None)).unwrap(),
        )
    }

    pub fn device_of(&self, user: User) -> Device {
        let id = Uuid::new_v4();
        let login =
            self.server(|project| project.trust(user, id.into(), Timestamp::now())).unwrap();
        let link =
            LabLink { project: self.project.clone(), token: login.token, wire: Arc::default() };
        Device::open(self.folder.path().join(format!("{id}.db")), login.user, link)
    }

    /// The bytes of the server's database, as an admin would copy them while it is stopped. For
    /// PostgreSQL they are those of a backup.
    pub fn copy_files(&self) -> Vec<u8> {
        self.while_stopped(|file| {
            if under_test().is_some() {
                Project::back_up(self.folder.path(), &file).unwrap();
            }
            std::fs::read(file).unwrap()
        })
    }

    pub fn put_files_back(&self, copy: &[u8]) {
        self.while_stopped(|file| {
            std::fs::write(&file, copy).unwrap();
            if under_test().is_some() {
                Project::restore(self.folder.path(), &file).unwrap();
            }
        });
    }

    fn while_stopped<T>(&self, work: impl FnOnce(PathBuf) -> T) -> T {
        let mut project = self.project.write().unwrap();
        *project = None;
        let outcome =
            work(self.folder.path().join(under_test().map_or("server/project.db", |_| "backup")));
        *project = Some(Project::open(self.folder.path()).unwrap().with_page_objects(self.page));
        outcome
    }
}

pub struct Device {
    pub replica: Arc<Replica>,
    pub syncer: Syncer,
    pub wire: Arc<Mutex<Wire>>,
    pub file: PathBuf,
    pub user: User,
    link: LabLink,
}

pub fn act(replica: &Replica, action: Action) -> Result<Done, walkdown_replica::Error> {
    replica.act(action, Timestamp::now(), &mut || Uuid::new_v4().into_bytes())
}

impl Device {
    fn open(file: PathBuf, user: User, link: LabLink) -> Self {
        let replica = Arc::new(Replica::open(&file).unwrap());
        let syncer = Syncer::new(replica.clone(), Box::new(link.clone()));
        Self { syncer, replica, wire: link.wire.clone(), file, user, link }
    }

    pub fn restart(&mut self) {
        *self = Self::open(self.file.clone(), self.user.clone(), self.link.clone());
    }

    #[track_caller]
    pub fn act(&self, action: Action) -> Done {
        act(&self.replica, action).unwrap()
    }

    /// Starts or resumes a download.
    pub fn fetch(&self, scope: Scope, observer: walkdown_sync::Observer) -> Result<(), Error> {
        self.replica.want(scope, ScopeKind::Branch)?;
        self.syncer.download(scope, observer)
    }

    pub fn branch(&self, path: &str) -> Scope {
        Scope { root: self.syncer.resolve(path).unwrap()[0], depth: None }
    }

    pub fn download(&self, path: &str) {
        self.fetch(self.branch(path), &mut |_| ControlFlow::Continue(())).unwrap();
    }

    pub fn sync(&self) -> Report {
        self.syncer.sync(Some(&Selection::All)).unwrap()
    }

    pub fn pull(&self) -> Report {
        self.syncer.sync(None).unwrap()
    }

    /// Syncs over a link that delivers the requests and loses the replies.
    pub fn sync_without_reply(&self) {
        self.wire.lock().unwrap().faults.push_back(Fault::LostReply);
        assert!(matches!(self.syncer.sync(Some(&Selection::All)), Err(Error::Unreachable(_))));
    }

    pub fn find(&self, path: &str) -> Option<ObjectId> {
        self.replica.read(|replica| replica.resolve(path)).unwrap().first().copied()
    }

    /// An edit of a property, made while looking at what the device shows now.
    pub fn edit(&self, path: &str, property: &str, value: Value) -> Edit {
        let id = self.find(path).expect(path);
        let read = self.replica.read(|replica| {
            let object = replica.object(id)?.unwrap();
            let setup = replica.setup()?;
            let field =
                Field::Property(setup.schema.property_named(object.class, property).unwrap().id);
            let seen = object.record.fields()?.slot(&field).value;
            Ok::<_, walkdown_replica::Error>(Edit { object: id, field, value: Some(value), seen })
        });
        read.unwrap()
    }

    pub fn set(&self, path: &str, property: &str, number: i64) {
        self.act(Action::Set(self.edit(path, property, Value::Integer(number))));
    }

    pub fn value(&self, path: &str, property: &str) -> Option<Value> {
        self.edit(path, property, Value::Integer(0)).seen
    }

    #[track_caller]
    pub fn number(&self, path: &str, property: &str) -> i64 {
        match self.value(path, property) {
            Some(Value::Integer(number)) => number,
            other => panic!("{path} {property} is {other:?}"),
        }
    }

    pub fn unsent(&self) -> Vec<(UnsentState, Option<Value>)> {
        let unsent = self.replica.read(|replica| replica.unsent()).unwrap();
        unsent
            .into_iter()
            .map(|unsent| {
                (unsent.state, unsent.change.assignment().and_then(|set| set.value.clone()))
            })
            .collect()
    }

    pub fn search(&self, text: &str) -> Vec<String> {
        let hits = self.replica.read(|replica| replica.search(text, usize::MAX)).unwrap();
        hits.into_iter().map(|object| object.name).collect()
    }

    pub fn count(&self) -> u64 {
        self.replica.read(|replica| replica.count_within(&Default::default())).unwrap()
    }
}
