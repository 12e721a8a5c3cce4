//! Gathers a query's results from the objects that a store offers it.

use std::collections::BTreeMap;

use walkdown_words::say;

use super::aggregate::Tally;
use super::order::{Rank, ranks};
use super::test::{Test, class_ids};
use super::{Asker, Clock, Deleted, Found, Function, Group, Query};
use crate::{ClassId, Damaged, Invalid, Object, ObjectId, Schema, Unpacked, Value};

const MAX_PARTS: usize = 1000;

/// The values that a group's objects share, and a tally for each aggregate.
type Gathered = (Vec<Option<Value>>, Vec<Tally>);

pub struct Run<'a> {
    /// The object below which the store has to look.
    pub under: ObjectId,
    query: &'a Query,
    schema: &'a Schema,
    clock: Clock,
    classes: Option<Vec<ClassId>>,
    test: Test,
    rows: Vec<(Vec<Rank>, ObjectId)>,
    groups: BTreeMap<Vec<Rank>, Gathered>,
}

impl<'a> Run<'a> {
    pub fn new(query: &'a Query, schema: &'a Schema, asker: &Asker) -> Result<Self, Invalid> {
        let tests = query
            .filter
            .parts()
            .into_iter()
            .map(|part| part.value.as_ref().map_or(1, |value| value.items().len()));
        if tests.sum::<usize>() + query.order.len() + query.groups.len() + query.aggregates.len()
            > MAX_PARTS
        {
            return Err(Invalid(say!("query-too-large", most = MAX_PARTS)));
        }
        if query.aggregates.iter().any(|one| one.field.is_none() && one.function != Function::Count)
        {
            return Err(Invalid(say!("aggregate-needs-field")));
        }
        let under = match query.under.as_ref().and_then(|under| under.constant()) {
            Some(id) => id.to_string().parse().map_err(|_| Invalid(say!("query-bad-branch")))?,
            None => ObjectId::TOP,
        };
        let mut groups = BTreeMap::new();
        if query.groups.is_empty() && !query.aggregates.is_empty() {
            groups.insert(Vec::new(), (Vec::new(), vec![Tally::default(); query.aggregates.len()]));
        }
        let (classes, test) =
            (class_ids(&query.classes, schema)?, Test::new(&query.filter, schema, asker)?);
        Ok(Self {
            under,
            query,
            schema,
            clock: asker.clock,
            classes,
            test,
            rows: Vec::new(),
            groups,
        })
    }

    /// Whether an object of this class can be among the results. It saves the store reading on.
    pub fn wants(&self, class: ClassId) -> bool {
        match &self.classes {
            Some(classes) => classes.contains(&class),
            None if self.query.children_only => !self.schema.is_attached(class),
            None => class != ClassId::MARK,
        }
    }

    /// Whether the last object of the lineage is among the results, whatever the paging.
    pub fn finds(&self, lineage: &[Object]) -> Result<bool, Damaged> {
        let Some((object, above)) = lineage.split_last() else { return Ok(false) };
        let is_under = self.under == ObjectId::TOP || above.iter().any(|one| one.id == self.under);
        Ok(is_under && self.admit(object, lineage.iter().any(|one| one.deleted))?.is_some())
    }

    /// Takes the objects below `under` in tree order. Returns whether more of them can matter.
    pub fn offer(&mut self, object: &Object, in_bin: bool) -> Result<bool, Damaged> {
        let query = self.query;
        let Some(object) = self.admit(object, in_bin)? else { return Ok(true) };
        let is_grouped = !query.groups.is_empty() || !query.aggregates.is_empty();
        if is_grouped {
            let (_, tallies) =
                self.groups.entry(ranks(&query.groups, &object)).or_insert_with(|| {
                    let keys = query.groups.iter().map(|group| object.named(&group.field));
                    (keys.collect(), vec![Tally::default(); query.aggregates.len()])
                });
            tallies
                .iter_mut()
                .zip(&query.aggregates)
                .for_each(|(tally, one)| tally.add(one, &object));
        }
        self.rows.push((ranks(&query.order, &object), object.object.id));
        // One more than the page tells whether it was cut short.
        let needed = self.end().saturating_add(1);
        if self.rows.len() > needed.saturating_mul(2).max(1024) {
            self.sort();
            self.rows.truncate(needed);
        }
        Ok(is_grouped || !query.order.is_empty() || self.rows.len() < needed)
    }

    pub fn finish(mut self) -> Found {
        self.sort();
        let (start, end, aggregates) =
            (self.query.offset as usize, self.end(), &self.query.aggregates);
        let group = |(keys, tallies): Gathered| {
            let figures =
                tallies.into_iter().zip(aggregates).map(|(tally, one)| tally.figure(one.function));
            Group { keys, figures: figures.collect() }
        };
        Found {
            more: self.rows.len() > end,
            objects: self.rows.into_iter().take(end).skip(start).map(|(_, id)| id).collect(),
            groups: self.groups.into_values().take(end).skip(start).map(group).collect(),
        }
    }

    fn admit<'o>(&self, object: &'o Object, in_bin: bool) -> Result<Option<Unpacked<'o>>, Damaged>
    where
        'a: 'o,
    {
        let is_in_scope = self.query.deleted == Deleted::Include
            || in_bin == (self.query.deleted == Deleted::Only);
        if !is_in_scope
            || !self.wants(object.class)
            || (self.query.children_only && object.parent != self.under)
        {
            return Ok(None);
        }
        let object = Unpacked::new(self.schema, object)?;
        Ok((self.test.passes(&object, self.clock) != Some(false)).then_some(object))
    }

    /// It is stable, so equals stay in the order in which they were offered.
    fn sort(&mut self) {
        self.rows.sort_by(|a, b| a.0.cmp(&b.0));
    }

    fn end(&self) -> usize {
        self.query
            .limit
            .map_or(usize::MAX, |limit| limit.saturating_add(self.query.offset) as usize)
    }
}
