//! Lists that a query makes: sorted and filtered children, query objects, and the server's hits.

use std::collections::HashMap;
use std::sync::Arc;

use parking_lot::Mutex;
use walkdown_api::{
    Arrangement, Children, Columns, FieldView, Handle, Hits, Item, Listing, Result, Results,
    RunQuery, SearchServer, Total, Wanted,
};
use walkdown_model::text::{same_name, sort_key};
use walkdown_model::{
    Field, Filter, Found, Group, Object, ObjectId, Operand, Order, Query, Run, Setting, Unpacked,
    Value, ValueType,
};

use crate::Client;
use crate::error::{Fallible, explain};
use crate::fields::blank;
use crate::session::{Session, clock};
use crate::views::Viewer;

/// The last list's results, with the content's revision and the minute that they hold for. Scrolling
/// reads page after page of them.
#[derive(Default)]
pub(crate) struct Recent(Mutex<Option<(Asked, Arc<Found>)>>);

type Asked = (Query, u64, i64);

impl Handle<Children> for Client {
    fn handle(&self, Children { parent, offset, limit, arrangement }: Children) -> Result<Listing> {
        let session = self.session()?;
        let revision = session.bell.content();
        session.read(|replica| {
            let viewer = Viewer::new(replica)?;
            let Some(query) = viewer.list_query(parent, &arrangement)? else {
                let items = viewer.items(&replica.children(parent, offset, limit)?)?;
                let total = replica.count_children(parent)? as u32;
                return Ok(Listing {
                    total,
                    offset,
                    items,
                    sorted_by: Vec::new(),
                    totals: Vec::new(),
                });
            };
            let (clock, mut recent) = (clock(), session.recent.0.lock());
            let asked = (query.clone(), revision, clock.now.as_second() / 60);
            let found = match recent.as_ref().filter(|(before, _)| *before == asked) {
                Some((_, found)) => found.clone(),
                None => recent.insert((asked, Arc::new(replica.query(&query, clock)?))).1.clone(),
            };
            let page: Vec<_> =
                found.objects.iter().copied().skip(offset as usize).take(limit as usize).collect();
            let objects = viewer.objects(&page)?;
            let sorted_by = query
                .order
                .first()
                .iter()
                .flat_map(|order| objects.iter().map(|object| viewer.sorted_by(object, order)))
                .collect::<Fallible<_>>()?;
            Ok(Listing {
                total: found.objects.len() as u32,
                offset,
                items: viewer.items(&objects)?,
                sorted_by,
                totals: found
                    .groups
                    .iter()
                    .take(MAX_TOTALS)
                    .map(|group| viewer.total(&query, group))
                    .collect::<Fallible<_>>()?,
            })
        })
    }
}

/// More groups than this are not a summary any more.
const MAX_TOTALS: usize = 50;

impl Handle<Columns> for Client {
    fn handle(&self, Columns { parent }: Columns) -> Result<Vec<FieldView>> {
        self.session()?.read(|replica| {
            let viewer = Viewer::new(replica)?;
            let (setup, lineage) = (&viewer.setup, replica.lineage(parent)?);
            let classes = match viewer.list_query(parent, &Arrangement::default())? {
                Some(query) => {
                    let run = Run::new(&query, &setup.schema, &setup.asker(clock()))?;
                    setup
                        .schema
                        .all_classes()
                        .map(|class| class.id)
                        .filter(|class| run.wants(*class))
                        .collect()
                }
                None => replica.classes_below(parent)?,
            };
            let nowhere = Setting::new(&setup.schema, &[])?;
            let properties = classes.iter().flat_map(|class| setup.schema.properties(*class));
            let mut columns: Vec<_> =
                properties.map(|property| blank(property, &nowhere)).collect();
            columns.retain(|view| {
                ValueType::OF_TRAITS.contains(&view.property.value_type)
                    && setup.permit().sees(&lineage, Some(&view.field))
            });
            columns.sort_by_cached_key(|view| sort_key(&view.property.name));
            columns.dedup_by(|a, b| same_name(&a.property.name, &b.property.name));
            let own = [(Field::Name, "Name"), (Field::Description, "Description")]
                .map(|(field, name)| FieldView::plain(field, name, ValueType::Text));
            let own: Vec<_> = own
                .into_iter()
                .filter(|one| {
                    columns.iter().all(|view| !same_name(&view.property.name, &one.property.name))
                })
                .collect();
            Ok([own, columns].concat())
        })
    }
}

impl Handle<RunQuery> for Client {
    fn handle(&self, RunQuery { query, on_server }: RunQuery) -> Result<Results> {
        let session = self.session()?;
        let remote = on_server.then(|| session.ask_server(query.clone())).transpose()?;
        session.read(|replica| {
            let viewer = Viewer::new(replica)?;
            let (hits, groups) = match remote {
                Some(both) => both,
                None => {
                    let found = replica.query(&query, clock())?;
                    (viewer.hits(&viewer.objects(&found.objects)?, found.more)?, found.groups)
                }
            };
            Ok(Results {
                hits,
                groups,
                unknown_names: query
                    .unknown_names(&viewer.setup.schema)
                    .into_iter()
                    .map(String::from)
                    .collect(),
            })
        })
    }
}

impl Handle<SearchServer> for Client {
    fn handle(&self, SearchServer { wanted, limit }: SearchServer) -> Result<Hits> {
        let session = self.session()?;
        let (query, everywhere) = session.read(|replica| {
            let viewer = Viewer::new(replica)?;
            let query = match &wanted {
                Wanted::Text(text) => {
                    Some(Query { filter: Filter::words(text), ..Query::default() })
                        .filter(|_| !text.trim().is_empty())
                }
                Wanted::Results(id, arrangement) => viewer.list_query(*id, arrangement)?,
            };
            Ok((query, viewer.has_everything()))
        })?;
        let is_offline = session.is_offline();
        let Some(query) = query.filter(|_| !everywhere && !is_offline) else {
            return Ok(Hits { everywhere, ..Hits::default() });
        };
        let (mut hits, _) =
            session.ask_server(Query { groups: Vec::new(), aggregates: Vec::new(), ..query })?;
        hits.items.retain(|(item, _)| item.is_remote);
        hits.more |= hits.items.len() > limit as usize;
        hits.items.truncate(limit as usize);
        Ok(hits)
    }
}

/// The server's results, each with the names of its ancestors.
pub(crate) type Remote = Vec<(Object, Vec<String>)>;

impl Session {
    /// One page of results, with their ancestors. Nothing on the device changes by it, so the
    /// screens are not told to read again.
    pub(crate) fn server_page(&self, query: Query) -> Result<(Found, Vec<Object>)> {
        let answer = self.syncer.query(query, clock()).map_err(explain);
        self.note_link(answer.as_ref().err());
        answer
    }

    pub(crate) fn query_server(&self, query: Query) -> Result<(Remote, Found)> {
        let (found, objects) = self.server_page(query)?;
        let objects: HashMap<_, _> = objects.iter().map(|object| (object.id, object)).collect();
        let located = |object: &&Object| {
            let above =
                std::iter::successors(objects.get(&object.parent), |one| objects.get(&one.parent));
            let mut path: Vec<_> = above.take(objects.len()).map(|one| one.name.clone()).collect();
            path.reverse();
            ((*object).clone(), path)
        };
        Ok((found.objects.iter().filter_map(|id| objects.get(id)).map(located).collect(), found))
    }

    fn ask_server(&self, query: Query) -> Result<(Hits, Vec<Group>)> {
        let (remote, Found { more, groups, .. }) = self.query_server(query)?;
        self.read(|replica| {
            let viewer = Viewer::new(replica)?;
            let hit = |(object, path): (Object, _)| {
                let is_remote = replica.object(object.id)?.is_none();
                Ok((Item { is_remote, ..viewer.item(&object)? }, path))
            };
            let items = remote.into_iter().map(hit).collect::<Fallible<_>>()?;
            Ok((Hits { items, more, everywhere: true }, groups))
        })
    }
}

impl Viewer<'_> {
    /// The query behind an object's list, unless that is its plain children.
    pub(crate) fn list_query(
        &self,
        parent: ObjectId,
        arrangement: &Arrangement,
    ) -> Fallible<Option<Query>> {
        let (schema, objects) = (&self.setup.schema, self.with_criteria(parent)?);
        let mut query =
            match objects.last().and_then(|object| Some((object, schema.query(object.class)?))) {
                Some((object, query)) => {
                    let criteria = Unpacked::new(schema, object)?;
                    query.bound(&|name| criteria.named(name))
                }
                None if *arrangement == Arrangement::default() => return Ok(None),
                None => Query {
                    under: Some(Operand::Text(parent.to_string())),
                    children_only: true,
                    order: vec![Order { field: "$Name".into(), descending: false }],
                    ..Query::default()
                },
            };
        query.order.splice(..0, arrangement.order.clone());
        query.narrow(Filter { all: arrangement.filters.clone(), ..Filter::default() });
        Ok(Some(query))
    }

    fn sorted_by(&self, object: &Object, order: &Order) -> Fallible<Option<FieldView>> {
        let schema = &self.setup.schema;
        let value = Unpacked::new(schema, object)?
            .named(&order.field)
            .filter(|value| *value != Value::Text(object.name.clone()));
        let property = schema.property_named(object.class, &order.field);
        Ok(property.zip(value).map(|(property, value)| FieldView {
            value: Some(value),
            ..FieldView::new(Field::Property(property.id), property.clone())
        }))
    }

    fn total(&self, query: &Query, group: &Group) -> Fallible<Total> {
        let captions = query.aggregates.iter().map(|aggregate| aggregate.caption());
        Ok(Total {
            keys: group.keys.iter().map(|key| self.named(key.clone())).collect::<Fallible<_>>()?,
            figures: captions.zip(group.figures.iter().cloned()).collect(),
        })
    }
}
