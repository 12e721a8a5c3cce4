//! What one user may see. Everything that leaves the server for a user passes through here.

use std::collections::{BTreeSet, HashMap};
use std::rc::Rc;

use walkdown_model::{
    Access, Field, Fields, Node, Object, ObjectId, Permit, Right, Role, Rule, Schema, User, UserId,
    ValueRecord,
};

use crate::error::Result;
use crate::settings::{Rules, fingerprint};
use crate::store::Reader;

/// It remembers what it has looked up, so it holds only until the tree is changed.
pub(crate) struct Sight<'a> {
    pub store: &'a dyn Reader,
    pub access: Access,
    /// Present only if a rule hides anything from the user.
    limits: Option<Limits>,
}

struct Limits {
    schema: Schema,
    /// The objects on the way down to those that a rule lets the user view. They show their name.
    passages: BTreeSet<ObjectId>,
    /// `None` for what is hidden.
    lineages: HashMap<ObjectId, Option<Rc<[Node]>>>,
}

/// An admin without a name, for what no user does.
pub(crate) fn nobody() -> User {
    User { id: UserId::from_bytes([0; 16]), name: String::new(), role: Role::Admin }
}

fn view_rules(access: &Access) -> impl Iterator<Item = &Rule> {
    access.rules.iter().filter(|rule| rule.rights.contains(&Right::View))
}

impl<'a> Sight<'a> {
    pub(crate) fn new(store: &'a dyn Reader, user: &User) -> Result<Self> {
        Self::with(store, store.setting::<Rules>()?.access(user))
    }

    /// For the server's own commands.
    pub(crate) fn of_all(store: &'a dyn Reader) -> Result<Self> {
        Self::new(store, &nobody())
    }

    pub(crate) fn with(store: &'a dyn Reader, access: Access) -> Result<Self> {
        let mut limits = None;
        if view_rules(&access).any(|rule| !rule.allow) {
            let mut passages = BTreeSet::new();
            for rule in view_rules(&access).filter(|rule| rule.allow && rule.property.is_none()) {
                passages.extend(store.lineage(rule.at)?.iter().map(|object| object.id));
            }
            let lineages = HashMap::from([(ObjectId::TOP, Some(Rc::default()))]);
            limits = Some(Limits { schema: store.setting()?, passages, lineages });
        }
        Ok(Self { store, access, limits })
    }

    /// Differs whenever the user may see something else for another reason than a move.
    pub(crate) fn fingerprint(&self) -> Result<String> {
        let Some(limits) = &self.limits else { return Ok(String::new()) };
        let rules: Vec<_> = view_rules(&self.access).collect();
        fingerprint(&(rules, &limits.passages))
    }

    pub(crate) fn is_unlimited(&self) -> bool {
        self.limits.is_none()
    }

    /// Whether the user may know of the object, if it exists.
    pub(crate) fn knows(&mut self, id: ObjectId) -> Result<bool> {
        Ok(self.limits.is_none() || self.lineage(id)?.is_some())
    }

    /// The object without what is hidden in it, or nothing if it is hidden as a whole.
    pub(crate) fn show(&mut self, mut object: Object) -> Result<Option<Object>> {
        if self.limits.is_none() {
            return Ok(Some(object));
        }
        let lineage = self.lineage_below(object.parent, object.node())?;
        let (Some(lineage), Some(limits)) = (lineage, &self.limits) else { return Ok(None) };
        let permit = Permit { schema: &limits.schema, access: &self.access };
        let mut fields = object.record.fields()?;
        fields.retain(|field| permit.sees(&lineage, Some(field)));
        if !permit.sees(&lineage, None) {
            (fields, object.description) = (Fields::default(), String::new());
        }
        object.record = fields.record();

        if object.children + object.documents > 0 {
            (object.children, object.documents) = (0, 0);
            for child in self.store.child_nodes(object.id)? {
                if !child.deleted
                    && limits.reaches(&self.access, &[&lineage[..], &[child]].concat())
                {
                    match limits.schema.is_attached(child.class) {
                        true => object.documents += 1,
                        false => object.children += 1,
                    }
                }
            }
        }
        Ok(Some(object))
    }

    pub(crate) fn shows_record(&mut self, record: &ValueRecord) -> Result<bool> {
        if self.limits.is_none() {
            return Ok(true);
        }
        Ok(self.lineage(record.object)?.zip(self.limits.as_ref()).is_some_and(
            |(lineage, limits)| {
                let converted = lineage
                    .last()
                    .and_then(|node| limits.schema.successor(node.class, &record.field));
                let field = converted
                    .map_or(record.field.clone(), |(property, _)| Field::Property(property.id));
                Permit { schema: &limits.schema, access: &self.access }.sees(&lineage, Some(&field))
            },
        ))
    }

    fn lineage(&mut self, id: ObjectId) -> Result<Option<Rc<[Node]>>> {
        if let Some(known) = self.limits.as_ref().and_then(|limits| limits.lineages.get(&id)) {
            return Ok(known.clone());
        }
        let lineage = match self.store.object(id)? {
            Some(object) => self.lineage_below(object.parent, object.node())?,
            None => None,
        };
        if let Some(limits) = &mut self.limits {
            limits.lineages.insert(id, lineage.clone());
        }
        Ok(lineage)
    }

    /// What lies below a hidden object is hidden, unless that object is a passage.
    fn lineage_below(&mut self, parent: ObjectId, node: Node) -> Result<Option<Rc<[Node]>>> {
        let lineage = self.lineage(parent)?.map(|above| [&above[..], &[node]].concat());
        let reached = |lineage: &Vec<Node>| {
            self.limits.as_ref().is_none_or(|limits| limits.reaches(&self.access, lineage))
        };
        Ok(lineage.filter(reached).map(Rc::from))
    }
}

impl Limits {
    fn reaches(&self, access: &Access, lineage: &[Node]) -> bool {
        lineage.last().is_some_and(|node| self.passages.contains(&node.id))
            || access.allows(&self.schema, Right::View, lineage, None)
    }
}
