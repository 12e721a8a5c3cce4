//! Live values: the sources that an admin has named, and the subscriptions that objects need.

mod board;

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::convert::Infallible;
use std::ops::ControlFlow::Continue;
use std::sync::Arc;
use std::time::Duration;

use serde::{Deserialize, Serialize};
use walkdown_feeds::Source;
use walkdown_model::{
    Asker, Field, Object, ObjectId, Permit, PropertyId, Quality, Reading, Schema, Unpacked, Version,
};

pub(crate) use self::board::Board;
use crate::Project;
use crate::admin::check_name;
use crate::error::{Result, refuse};
use crate::notify::plain_url;
use crate::settings::SetupVersion;
use crate::sight::Sight;
use crate::store::Setting;

const PAUSE: Duration = Duration::from_secs(1);

#[derive(Default, Serialize, Deserialize)]
struct Sources(BTreeMap<String, Stored>);

#[derive(Clone, PartialEq, Serialize, Deserialize)]
struct Stored {
    url: String,
    /// A user's name and password.
    login: Option<(String, String)>,
}

#[derive(Debug, Serialize)]
pub struct SourceView {
    pub name: String,
    pub url: String,
    pub user: Option<String>,
}

impl Setting for Sources {
    const KEY: &str = "live_sources";
}

/// Each object's sources with its addresses there, as of a version.
#[derive(Default)]
struct Wanted {
    setup: Version,
    through: Version,
    addresses: HashMap<ObjectId, Vec<(String, String)>>,
}

impl Project {
    /// Replaces a source of this name. `login` is a user's name and password.
    pub fn add_source(&self, name: &str, url: &str, login: Option<(String, String)>) -> Result<()> {
        let (name, stored) = (
            check_name("source", name)?,
            Stored { url: plain_url(url, &Source::SCHEMES)?.into(), login },
        );
        self.source(&stored)?;
        self.change_setting(|Sources(all), _| Ok(all.insert(name.into(), stored))).map(drop)
    }

    pub fn remove_source(&self, name: &str) -> Result<()> {
        self.change_setting(|Sources(all), _| {
            all.remove(name.trim())
                .map_or_else(|| refuse(format!("There is no source {name}")), |_| Ok(()))
        })
    }

    pub fn sources(&self) -> Result<Vec<SourceView>> {
        let Sources(all) = self.store.read()?.setting()?;
        Ok(all
            .into_iter()
            .map(|(name, Stored { url, login })| SourceView {
                name,
                url,
                user: login.map(|(user, _)| user),
            })
            .collect())
    }

    fn source(&self, Stored { url, login }: &Stored) -> Result<Source> {
        Source::new(url, login.clone(), self.folder.join("opc-ua")).or_else(refuse)
    }

    /// Keeps the subscriptions in line with the sources, the model and the objects.
    pub fn serve_live(&self) -> Result<Infallible> {
        let runtime =
            tokio::runtime::Builder::new_multi_thread().worker_threads(1).enable_all().build()?;
        let (mut wanted, mut running) =
            (Wanted::default(), HashMap::<String, (_, tokio::task::JoinHandle<_>)>::new());
        loop {
            if let Ok(mut plan) =
                self.plan(&mut wanted).inspect_err(|cause| tracing::error!(%cause))
            {
                for (name, (_, task)) in
                    running.extract_if(|name, (known, _)| plan.get(name) != Some(known))
                {
                    task.abort();
                    self.live.keep_only(&name, plan.get(&name).map(|(_, addresses)| addresses));
                }
                plan.retain(|name, _| !running.contains_key(name));
                for (name, (stored, addresses)) in plan {
                    let (board, source) = (self.live.clone(), name.clone());
                    let follow = self.source(&stored)?.follow(
                        addresses.iter().cloned().collect(),
                        Arc::new(move |news| board.take(&source, news)),
                    );
                    running.insert(name, ((stored, addresses), runtime.spawn(follow)));
                }
            }
            std::thread::sleep(PAUSE);
        }
    }

    fn plan(&self, wanted: &mut Wanted) -> Result<BTreeMap<String, (Stored, BTreeSet<String>)>> {
        let store = self.store.read()?;
        let Sources(sources) = store.setting()?;
        if sources.is_empty() {
            return Ok(BTreeMap::new());
        }
        let (SetupVersion(setup), schema): (_, Schema) = (store.setting()?, store.setting()?);
        if setup != wanted.setup {
            *wanted = Wanted { setup, ..Wanted::default() };
        }
        store.written_after(wanted.through, &mut |(object, _)| {
            let mut own = Vec::new();
            for live in schema
                .properties(object.class)
                .filter_map(|one| one.live.as_ref())
                .filter(|_| !object.deleted)
            {
                own.extend(
                    live.address_of(&Unpacked::new(&schema, &object)?)
                        .map(|address| (live.source.clone(), address)),
                );
            }
            if own.is_empty() {
                wanted.addresses.remove(&object.id)
            } else {
                wanted.addresses.insert(object.id, own)
            };
            wanted.through = object.version;
            Ok(Continue(()))
        })?;
        let mut plan = BTreeMap::new();
        for (name, address) in wanted.addresses.values().flatten() {
            if let Some(stored) = sources.get(name) {
                plan.entry(name.clone())
                    .or_insert_with(|| (stored.clone(), BTreeSet::new()))
                    .1
                    .insert(address.clone());
            }
        }
        Ok(plan)
    }

    /// The live values of an object that the user may see.
    pub(crate) fn readings(
        &self,
        sight: &mut Sight,
        id: ObjectId,
    ) -> Result<Vec<(PropertyId, Reading)>> {
        sight.object(id)?;
        let (lineage, schema, Sources(sources)): (_, Schema, _) =
            (sight.store.lineage(id)?, sight.store.setting()?, sight.store.setting()?);
        let Some(object) = lineage.last() else { return Ok(Vec::new()) };
        let (object, nodes): (_, Vec<_>) =
            (Unpacked::new(&schema, object)?, lineage.iter().map(Object::node).collect());
        let (permit, asker) = (
            Permit { schema: &schema, access: &sight.access },
            Asker { user: &sight.access.user, clock: jiff::Timestamp::now().into() },
        );
        let seen = schema
            .properties(object.object.class)
            .filter(|one| permit.sees(&nodes, Some(&Field::Property(one.id))));
        let readings = seen.filter_map(|property| {
            let (live, bad) =
                (property.live.as_ref()?, |why| Reading { why: Some(why), ..Reading::default() });
            let mut reading = match live.address_of(&object) {
                _ if !sources.contains_key(&live.source) => {
                    bad(format!("No source {} is set up", live.source))
                }
                Err(name) => bad(format!("Its address needs a value for {name}")),
                Ok(address) => self.live.reading(live, &address),
            };
            if let Some(value) = reading.value.take() {
                reading.value = asker.convert(&value, property.value_type);
                if reading.value.is_none() {
                    let (value, expected) = (
                        walkdown_model::text::excerpt(&value.to_string()),
                        property.value_type.expectation(),
                    );
                    (reading.quality, reading.why) = (
                        Quality::Bad,
                        Some(format!("The source sends “{value}”, and not {expected}")),
                    );
                }
            }
            Some((property.id, reading))
        });
        Ok(readings.collect())
    }
}
