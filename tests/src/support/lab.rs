//! The real server, replica and sync in one process, joined by a link that can be made to fail.

use std::ops::ControlFlow;
use std::path::PathBuf;
use std::sync::{Arc, Mutex, RwLock};

use jiff::Timestamp;
use tempfile::TempDir;
use uuid::Uuid;
use walkdown_exchange::{Mapping, ReadOptions, Table};
use walkdown_model::{Field, ObjectId, Role, Value};
use walkdown_protocol::{Refusal, Scope};
use walkdown_replica::{Edit, Replica, Stamp, UnsentState};
use walkdown_server::{Import, ImportReport, Project};
use walkdown_sync::{Error, Link, Report, Syncer};

pub struct Lab {
    folder: TempDir,
    project: Arc<RwLock<Option<Project>>>,
}

/// What happens to a device's requests.
#[derive(Default)]
pub struct Wire {
    /// The server carries requests out, but the device gets no reply.
    pub loses_replies: bool,
    /// Runs once, after the server has answered and before the device hears of it.
    pub meanwhile: Option<Box<dyn FnOnce() + Send>>,
    pub clock: Option<Timestamp>,
    pub requests: Vec<String>,
    pub bytes: usize,
}

struct LabLink {
    project: Arc<RwLock<Option<Project>>>,
    token: String,
    wire: Arc<Mutex<Wire>>,
}

impl Link for LabLink {
    fn post(&self, route: &str, body: Vec<u8>) -> Result<Vec<u8>, Error> {
        let mut wire = self.wire.lock().unwrap();
        let now = wire.clock.unwrap_or_else(Timestamp::now);
        let reply =
            self.project.read().unwrap().as_ref().unwrap().answer(route, &self.token, &body, now);
        wire.requests.push(route.rsplit('/').next().unwrap().into());
        wire.bytes += body.len() + reply.as_ref().map_or(0, Vec::len);
        if let Some(meanwhile) = wire.meanwhile.take() {
            meanwhile();
        }
        match wire.loses_replies {
            true => Err(Error::Unreachable("The reply was lost".into())),
            false => Ok(reply.map_err(Refusal::from)?),
        }
    }
}

impl Lab {
    /// A project with a register whose `area` column, if it has one, gives the folders.
    pub fn with(csv: &str) -> Self {
        let folder = TempDir::new().unwrap();
        let project = Project::create(folder.path(), "Lab").unwrap();
        let lab = Self { folder, project: Arc::new(RwLock::new(Some(project))) };
        assert_eq!(lab.import(csv).failed, 0);
        lab
    }

    pub fn server<T>(&self, work: impl FnOnce(&Project) -> T) -> T {
        work(self.project.read().unwrap().as_ref().unwrap())
    }

    pub fn import(&self, csv: &str) -> ImportReport {
        let table = Table::read(csv.as_bytes(), &ReadOptions::default()).unwrap();
        let column = |name: &str| table.column(name).is_ok().then(|| name.to_owned());
        let (group_by, parent) = (column("area").into_iter().collect(), column("parent"));
        let mapping = Mapping { group_by, parent, ..Mapping::default() };
        let import = Import { source: "Equipment".into(), mapping, ..Import::default() };
        self.server(|project| project.import(&table, &import)).unwrap()
    }

    /// A new editor's device that has taken a branch offline.
    pub fn device(&self, branch: &str) -> Device {
        let device = self.bare_device(Role::Editor);
        device.download(branch);
        device
    }

    pub fn bare_device(&self, role: Role) -> Device {
        let id = Uuid::new_v4();
        let login = self.server(|project| {
            let user = project.add_user(&id.to_string(), role, None).unwrap();
            project.trust(user, id.into(), Timestamp::now()).unwrap()
        });
        let file = self.folder.path().join(format!("{id}.db"));
        let replica = Arc::new(Replica::open(&file).unwrap());
        let wire = Arc::<Mutex<Wire>>::default();
        let link =
            LabLink { project: self.project.clone(), token: login.token, wire: wire.clone() };
        Device { syncer: Syncer::new(replica.clone(), Box::new(link)), replica, wire, file }
    }

    /// The bytes of the server's database, as an admin would copy them while it is stopped.
    pub fn copy_files(&self) -> Vec<u8> {
        self.while_stopped(|file| std::fs::read(file).unwrap())
    }

    pub fn put_files_back(&self, copy: &[u8]) {
        self.while_stopped(|file| std::fs::write(file, copy).unwrap());
    }

    fn while_stopped<T>(&self, work: impl FnOnce(PathBuf) -> T) -> T {
        let mut project = self.project.write().unwrap();
        *project = None;
        let outcome = work(self.folder.path().join("server/project.db"));
        *project = Some(Project::open(self.folder.path()).unwrap());
        outcome
    }
}

pub struct Device {
    pub replica: Arc<Replica>,
    pub syncer: Syncer,
    pub wire: Arc<Mutex<Wire>>,
    pub file: PathBuf,
}

pub fn stamp() -> Stamp {
    Stamp { id: Uuid::new_v4().into(), at: Timestamp::now() }
}

impl Device {
    pub fn branch(&self, path: &str) -> Scope {
        Scope { root: self.syncer.resolve(path).unwrap()[0], depth: None }
    }

    pub fn download(&self, path: &str) {
        self.syncer.download(self.branch(path), &mut |_| ControlFlow::Continue(())).unwrap();
    }

    pub fn sync(&self) -> Report {
        self.syncer.sync().unwrap()
    }

    /// Syncs over a link that delivers the requests and loses the replies.
    pub fn sync_without_reply(&self) {
        self.wire.lock().unwrap().loses_replies = true;
        assert!(matches!(self.syncer.sync(), Err(Error::Unreachable(_))));
        self.wire.lock().unwrap().loses_replies = false;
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
        self.replica.edit(self.edit(path, property, Value::Integer(number)), stamp()).unwrap();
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
        unsent.into_iter().map(|unsent| (unsent.state, unsent.change.value)).collect()
    }

    pub fn search(&self, text: &str) -> Vec<String> {
        let hits = self.replica.read(|replica| replica.search(text, usize::MAX)).unwrap();
        hits.into_iter().map(|object| object.name).collect()
    }

    pub fn count(&self) -> u64 {
        self.replica.read(|replica| replica.count_within(&Default::default())).unwrap()
    }
}
