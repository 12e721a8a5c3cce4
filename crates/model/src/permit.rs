//! Whether a user may make a change. The device asks before it saves, and the server asks again.

use crate::{
    Access, Capability, ClassId, Creation, Field, Invalid, MAX_DEPTH, Node, ObjectId, Property,
    PropertyId, Right, Role, Schema, Value, WorkKind, check_edit,
};
use walkdown_words::say;

/// A lineage runs from a root down to the object in question; the top's is empty.
#[derive(Clone, Copy)]
pub struct Permit<'a> {
    pub schema: &'a Schema,
    pub access: &'a Access,
}

impl Permit<'_> {
    pub fn sees(&self, lineage: &[Node], field: Option<&Field>) -> bool {
        let allows = |property| self.access.allows(self.schema, Right::View, lineage, property);
        allows(None) && field.and_then(Field::property).is_none_or(|id| allows(Some(id)))
    }

    /// Why the field, or the object as a whole, is locked for the user.
    pub fn may_change(&self, lineage: &[Node], field: Option<&Field>) -> Result<(), Invalid> {
        if !self.sees(lineage, field) {
            return Err(Invalid(say!("may-not-view")));
        }
        match field {
            Some(Field::Deleted) => self.require(Right::Delete, lineage, None),
            // A move takes the object away from where it was, with the rules that held there.
            Some(Field::Parent) => self
                .require(Right::Edit, lineage, None)
                .and_then(|()| self.require(Right::Delete, lineage, None)),
            field => self.require(Right::Edit, lineage, field),
        }
    }

    /// Checks the rights, the locks and the value. A move also needs [`Self::check_target`].
    pub fn check_set(
        &self,
        lineage: &[Node],
        field: &Field,
        value: Option<&Value>,
    ) -> Result<(), Invalid> {
        let object = lineage.last().ok_or_else(|| Invalid(say!("project-has-no-values")))?;
        // Whoever may look at an object may accept its instructions, whatever locks it.
        if *field != Field::Acceptance || !self.sees(lineage, None) {
            self.may_change(lineage, Some(field))?;
        }
        check_edit(self.schema, object.class, field, value)
    }

    /// Checks that an object may be put below the last of `parent`.
    pub fn check_target(
        &self,
        parent: &[Node],
        object: ObjectId,
        class: ClassId,
    ) -> Result<(), Invalid> {
        if parent.iter().any(|node| node.id == object) {
            return Err(Invalid(say!("move-below-itself")));
        }
        if parent.iter().any(|node| node.deleted) {
            return Err(Invalid(say!("target-in-bin")));
        }
        if parent.len() >= MAX_DEPTH {
            return Err(Invalid(say!("too-deep", most = MAX_DEPTH)));
        }
        let is_document = |class| self.schema.has(class, Capability::Document);
        let above = parent.last().map(|node| node.class);
        let fits = match above {
            _ if class == ClassId::MARK => above.is_some_and(is_document),
            Some(above) => !self.schema.is_attached(above),
            None => !is_document(class),
        };
        if !fits {
            return Err(Invalid(say!("document-misplaced")));
        }
        self.require(Right::Create, &below(parent, object, class), None)
    }

    pub fn check_creation(
        &self,
        parent: &[Node],
        object: ObjectId,
        new: &Creation,
    ) -> Result<(), Invalid> {
        if self.schema.class(new.class).is_none() {
            return Err(Invalid(say!("class-gone")));
        }
        self.check_target(parent, object, new.class)?;
        check_edit(self.schema, new.class, &Field::Name, Some(&Value::Text(new.name.clone())))?;
        for (field, value) in &new.values {
            match self.schema.property_of(new.class, field) {
                Some(property) if property.may_start_as(value, &self.access.user) => {
                    property.check(value)?
                }
                _ => self.check_first_value(parent, new.class, field, Some(value))?,
            }
        }
        if new.class == ClassId::MARK && new.values.iter().all(|(field, _)| *field != Field::Shape)
        {
            return Err(Invalid(say!("change-malformed")));
        }
        let is_given = |property: &&Property| {
            new.values.iter().any(|(field, _)| field.property() == Some(property.id))
        };
        let missing = self.required(parent, new.class).find(|property| !is_given(property));
        missing.map_or(Ok(()), |property| property.check_edit(None))
    }

    /// The properties that the user has to give a new object below `parent`.
    pub fn required(&self, parent: &[Node], class: ClassId) -> impl Iterator<Item = &Property> {
        self.schema.properties(class).filter(move |property| {
            property.needs_value()
                && !property.read_only
                && !self.withholds(parent, class, &Field::Property(property.id))
        })
    }

    /// Whoever may create an object may fill it in, unless a rule about the property says no.
    pub fn check_first_value(
        &self,
        parent: &[Node],
        class: ClassId,
        field: &Field,
        value: Option<&Value>,
    ) -> Result<(), Invalid> {
        self.may_fill_in(parent, class, field)?;
        check_edit(self.schema, class, field, value)
    }

    /// Why a field of a new object is locked for the user.
    pub fn may_fill_in(
        &self,
        parent: &[Node],
        class: ClassId,
        field: &Field,
    ) -> Result<(), Invalid> {
        if self.withholds(parent, class, field)
            || field.is_structure()
            || field.is_result()
            || *field == Field::Acceptance
        {
            let name = field.caption(self.schema.label(class, field).unwrap_or_default());
            return Err(Invalid(say!("may-not-edit-field", name = name)));
        }
        Ok(())
    }

    fn withholds(&self, parent: &[Node], class: ClassId, field: &Field) -> bool {
        // No rule is at the top's id, so it can stand in for the new object's.
        let lineage = below(parent, ObjectId::TOP, class);
        [Right::Edit, Right::View].into_iter().any(|right| {
            let rule = self.access.deciding_rule(self.schema, right, &lineage, field.property());
            rule.is_some_and(|rule| rule.property.is_some() && !rule.allow)
        })
    }

    fn require(
        &self,
        right: Right,
        lineage: &[Node],
        field: Option<&Field>,
    ) -> Result<(), Invalid> {
        let rule =
            self.access.deciding_rule(self.schema, right, lineage, field.and_then(Field::property));
        let reason = match rule {
            None if self.access.user.role == Role::Viewer => {
                say!("viewer-only")
            }
            Some(rule) if !rule.allow => {
                let class =
                    lineage.last().filter(|_| rule.property.is_some()).map(|node| node.class);
                let label =
                    class.zip(field).and_then(|(class, field)| self.schema.label(class, field));
                match (right, label) {
                    (Right::Edit, Some(name)) => say!("may-not-edit-field", name = name),
                    (Right::Edit, None) => say!("may-not-edit"),
                    (Right::View, _) => say!("may-not-view"),
                    (Right::Create, _) => say!("may-not-create"),
                    (Right::Delete, _) => say!("may-not-delete"),
                }
            }
            _ => match self.access.held_by_other(lineage) {
                Some(held) => say!("checked-out-by", user = &held.user_name),
                None if self.is_confirmed(lineage, field) => say!("locked-by-package"),
                None => return Ok(()),
            },
        };
        Err(Invalid(reason))
    }

    /// A confirmation locks all but itself, and the defects that are found afterwards.
    fn is_confirmed(&self, lineage: &[Node], field: Option<&Field>) -> bool {
        let revokes = field.and_then(Field::property) == Some(PropertyId::CONFIRMATION);
        let above = &lineage[..lineage.len().saturating_sub(revokes.into())];
        let is_defect = |node: &Node| self.schema.work_kind(node.class) == Some(WorkKind::Defect);
        above
            .iter()
            .rposition(|node| node.confirmed)
            .is_some_and(|at| !above[at..].iter().any(is_defect))
    }
}

fn below(parent: &[Node], id: ObjectId, class: ClassId) -> Vec<Node> {
    [parent, &[Node { id, class, author: None, deleted: false, confirmed: false }]].concat()
}
