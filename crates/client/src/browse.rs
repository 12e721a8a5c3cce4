//! The commands that read. They use the replica alone, and only the rows that they show.

use walkdown_api::{
    Bin, ClassView, Classes, Containers, Handle, Hits, Item, ObjectView, Open, Result, Search,
};
use walkdown_model::text::sort_key;
use walkdown_model::{Class, ObjectId, Query, Run};

use crate::Client;
use crate::session::clock;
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

impl Handle<Containers> for Client {
    fn handle(&self, Containers { parent, limit }: Containers) -> Result<Vec<Item>> {
        self.session()?
            .read(|replica| Viewer::new(replica)?.items(&replica.containers(parent, limit)?))
    }
}

impl Handle<Search> for Client {
    fn handle(&self, Search { text, limit, among }: Search) -> Result<Hits> {
        self.session()?.read(|replica| {
            let viewer = Viewer::new(replica)?;
            let setup = &viewer.setup;
            if let Some(query) = among.as_ref().filter(|_| text.trim().is_empty()) {
                let found =
                    replica.query(&Query { limit: Some(limit), ..query.clone() }, clock())?;
                return viewer.hits(&viewer.objects(&found.objects)?, found.more);
            }
            let run = among
                .as_ref()
                .map(|query| Run::new(query, &setup.schema, &setup.asker(clock())))
                .transpose()?;
            let found =
                replica.search_among(&text, (limit as usize).saturating_add(1), run.as_ref())?;
            let shown = found.len().min(limit as usize);
            viewer.hits(&found[..shown], shown < found.len())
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
            let mut classes: Vec<_> = setup.schema.offered().map(view).collect();
            let is_built_in = |view: &ClassView| setup.schema.own_class_named(&view.name).is_none();
            classes.sort_by_cached_key(|class| (is_built_in(class), sort_key(&class.name)));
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
