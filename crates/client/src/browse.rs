//! The commands that read. They use the replica alone, and only the rows that they show.

use walkdown_api::{
    Bin, Children, ClassView, Classes, Containers, Handle, Hits, Item, Listing, ObjectView,
    Offline, Open, Result, Search,
};
use walkdown_model::text::sort_key;
use walkdown_model::{Class, ObjectId, Place};

use crate::Client;
use crate::error::Fallible;
use crate::views::Viewer;

impl Handle<Open> for Client {
    fn handle(&self, Open { id }: Open) -> Result<ObjectView> {
        let session = self.session()?;
        session.read(|replica| match id {
            ObjectId::TOP => Viewer::new(replica)?.top(&session.saved.project),
            _ => Viewer::new(replica)?.object(id),
        })
    }
}

impl Handle<Children> for Client {
    fn handle(&self, Children { parent, offset, limit }: Children) -> Result<Listing> {
        self.session()?.read(|replica| {
            let items = Viewer::new(replica)?.items(&replica.children(parent, offset, limit)?)?;
            Ok(Listing { total: replica.count_children(parent)? as u32, offset, items })
        })
    }
}

impl Handle<Containers> for Client {
    fn handle(&self, Containers { parent, limit }: Containers) -> Result<Vec<Item>> {
        self.session()?
            .read(|replica| Viewer::new(replica)?.items(&replica.containers(parent, limit)?))
    }
}

impl Handle<Search> for Client {
    fn handle(&self, Search { text, limit }: Search) -> Result<Hits> {
        self.session()?.read(|replica| {
            let (viewer, limit) = (Viewer::new(replica)?, limit as usize);
            let found = replica.search(&text, limit.saturating_add(1))?;
            let items = found.iter().take(limit).map(|object| viewer.located(object));
            Ok(Hits {
                items: items.collect::<Fallible<_>>()?,
                more: found.len() > limit,
                everywhere: viewer.offline(&Place::default(), false) == Offline::Whole,
            })
        })
    }
}

impl Handle<Bin> for Client {
    fn handle(&self, _: Bin) -> Result<Vec<(Item, Vec<String>)>> {
        self.session()?.read(|replica| {
            let viewer = Viewer::new(replica)?;
            replica.bin()?.iter().map(|object| viewer.located(object)).collect()
        })
    }
}

impl Handle<Classes> for Client {
    fn handle(&self, Classes { parent }: Classes) -> Result<Vec<ClassView>> {
        self.session()?.read(|replica| {
            let (setup, lineage) = (replica.setup()?, replica.lineage(parent)?);
            let usual = replica.children(parent, 0, 1)?.first().map(|child| child.class);
            let view = |class: &Class| ClassView {
                id: class.id,
                name: class.name.clone(),
                locked: setup
                    .permit()
                    .check_target(&lineage, ObjectId::TOP, class.id)
                    .err()
                    .map(|why| why.0),
                is_usual: usual == Some(class.id),
            };
            let mut classes: Vec<_> = setup.schema.classes.iter().map(view).collect();
            classes.sort_by_cached_key(|class| sort_key(&class.name));
            Ok(classes)
        })
    }
}

impl Client {
    /// All objects on the device that a path of names fits.
    pub fn resolve(&self, path: &str) -> Result<Vec<ObjectId>> {
        self.session()?.read(|replica| Ok(replica.resolve(path)?))
    }
}
