//! Who may do what, and where.

use std::fmt;
use std::str::FromStr;

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use crate::{ClassId, Node, ObjectId, PropertyId, Role, Schema, User, UserId};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Right {
    View,
    Edit,
    Create,
    Delete,
}

/// Whom a rule is about.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Who {
    Everyone,
    Role(Role),
    Group(String),
    User(UserId),
    /// The user who created the object, or one above it.
    Author,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Rule {
    pub number: u32,
    pub allow: bool,
    pub rights: Vec<Right>,
    pub who: Who,
    /// The rule holds for this object and all below it.
    pub at: ObjectId,
    /// It holds for the object `at` alone.
    pub only_object: bool,
    /// It holds only for objects of this class or one derived from it, and all below them.
    pub class: Option<ClassId>,
    pub property: Option<PropertyId>,
}

/// A branch that only one user may change.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CheckOut {
    pub root: ObjectId,
    pub user: UserId,
    pub user_name: String,
    pub since: Timestamp,
}

/// All that decides what one user may do.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Access {
    pub user: User,
    /// The rules that are about this user. An admin has none.
    pub rules: Vec<Rule>,
    pub check_outs: Vec<CheckOut>,
}

impl Access {
    pub fn may_write_anything(&self) -> bool {
        let writes = |rule: &Rule| rule.allow && rule.rights != [Right::View];
        self.user.role != Role::Viewer || self.rules.iter().any(writes)
    }

    /// Whether the user has a right on the last object of the lineage, or on one of its properties.
    pub fn allows(
        &self,
        schema: &Schema,
        right: Right,
        lineage: &[Node],
        property: Option<PropertyId>,
    ) -> bool {
        let by_role = right == Right::View || self.user.role != Role::Viewer;
        self.deciding_rule(schema, right, lineage, property).map_or(by_role, |rule| rule.allow)
    }

    /// Of the rules that apply, the most specific decides: one about a property, then one about a
    /// single object, then one about a class or the author, then the one nearest in the tree, then
    /// the one about the fewest people. Among equals, a denial wins.
    pub(crate) fn deciding_rule(
        &self,
        schema: &Schema,
        right: Right,
        lineage: &[Node],
        property: Option<PropertyId>,
    ) -> Option<&Rule> {
        // The right to create is asked of an object that does not exist yet, below its parent.
        let subject = lineage.len().saturating_sub(usize::from(right == Right::Create));
        let ranked = self.rules.iter().filter_map(|rule| {
            if !rule.rights.contains(&right) || rule.property.is_some_and(|p| Some(p) != property) {
                return None;
            }
            let depth = match rule.at {
                ObjectId::TOP => 0,
                at => lineage.iter().position(|node| node.id == at)? + 1,
            };
            let conditional = rule.class.is_some() || rule.who == Who::Author;
            let fits = |node: &Node| {
                rule.class.is_none_or(|class| schema.derives_from(node.class, class))
                    && (rule.who != Who::Author || node.author == Some(self.user.id))
            };
            let applies = (!rule.only_object || depth == subject)
                && (!conditional || lineage[depth.saturating_sub(1)..].iter().any(fits));
            let kind = (rule.property.is_some(), rule.only_object, conditional);
            applies.then_some(((kind, depth, rule.who.narrowness(), !rule.allow), rule))
        });
        ranked.max_by_key(|(rank, _)| *rank).map(|(_, rule)| rule)
    }

    /// Someone else's check-out that the lineage lies in.
    pub fn held_by_other(&self, lineage: &[Node]) -> Option<&CheckOut> {
        let mut others = self.check_outs.iter().filter(|held| held.user != self.user.id);
        others.find(|held| held.root == ObjectId::TOP || lineage.iter().any(|n| n.id == held.root))
    }
}

impl Who {
    fn narrowness(&self) -> u8 {
        match self {
            Self::Everyone => 0,
            Self::Role(_) => 1,
            Self::Group(_) => 2,
            Self::User(_) => 3,
            Self::Author => 4,
        }
    }
}

impl fmt::Display for Right {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::View => "view",
            Self::Edit => "edit",
            Self::Create => "create",
            Self::Delete => "delete",
        })
    }
}

impl FromStr for Right {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        [Self::View, Self::Edit, Self::Create, Self::Delete]
            .into_iter()
            .find(|right| right.to_string().eq_ignore_ascii_case(text))
            .ok_or("a right is view, edit, create or delete")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const ME: [u8; 16] = [9; 16];

    fn id(number: u8) -> ObjectId {
        ObjectId::from_bytes([number; 16])
    }

    fn rule(allow: bool, who: Who, at: u8) -> Rule {
        let rights = vec![Right::Edit];
        Rule {
            number: 0,
            allow,
            rights,
            who,
            at: id(at),
            only_object: false,
            class: None,
            property: None,
        }
    }

    /// Whether an editor may edit an area (1), the pump in it that they created (2), and the
    /// pump's valve (3).
    fn may_edit(rules: impl Fn(ClassId) -> Vec<Rule>, property: Option<PropertyId>) -> [bool; 3] {
        let mut schema = Schema::default();
        let (other, machine) = (schema.add_class("Other").id, schema.add_class("Machine").id);
        let pump = schema.add_class("Pump");
        pump.base = Some(machine);
        let (pump, me) = (pump.id, UserId::from_bytes(ME));
        let lineage = [(1, other, None), (2, pump, Some(me)), (3, other, None)].map(
            |(number, class, author)| Node {
                id: id(number),
                class,
                author,
                deleted: false,
                confirmed: false,
            },
        );
        let user = User { id: me, name: "ana".into(), role: Role::Editor };
        let access = Access { user, rules: rules(machine), check_outs: Vec::new() };
        [1, 2, 3].map(|depth| access.allows(&schema, Right::Edit, &lineage[..depth], property))
    }

    #[test]
    fn a_rule_is_inherited_until_a_nearer_one_overrides_it() {
        let rules = |_| {
            vec![rule(true, Who::Everyone, 2), rule(false, Who::User(UserId::from_bytes(ME)), 0)]
        };
        assert_eq!(may_edit(rules, None), [false, true, true]);
    }

    #[test]
    fn in_one_place_the_narrower_rule_wins_and_then_the_denial() {
        let group = |name: &str| Who::Group(name.into());
        let narrower = |_| vec![rule(true, group("a"), 1), rule(false, Who::Everyone, 1)];
        assert_eq!(may_edit(narrower, None), [true; 3]);
        let equal = |_| vec![rule(false, group("a"), 1), rule(true, group("b"), 1)];
        assert_eq!(may_edit(equal, None), [false; 3]);
    }

    #[test]
    fn a_rule_about_a_class_covers_derived_ones_and_outranks_a_branch() {
        let rules = |class| {
            vec![
                Rule { class: Some(class), ..rule(false, Who::Everyone, 0) },
                rule(true, Who::Everyone, 1),
            ]
        };
        assert_eq!(may_edit(rules, None), [true, false, false]);
    }

    #[test]
    fn a_rule_about_one_object_is_not_inherited() {
        let rules = |_| vec![Rule { only_object: true, ..rule(false, Who::Everyone, 2) }];
        assert_eq!(may_edit(rules, None), [true, false, true]);
    }

    #[test]
    fn the_author_is_a_role() {
        let rules = |_| vec![rule(false, Who::Everyone, 1), rule(true, Who::Author, 0)];
        assert_eq!(may_edit(rules, None), [false, true, true]);
    }

    #[test]
    fn a_rule_about_a_property_holds_for_it_alone() {
        let flow = Some(PropertyId(1));
        let rules = |_| {
            vec![
                Rule { property: flow, ..rule(true, Who::Everyone, 0) },
                rule(false, Who::Everyone, 1),
            ]
        };
        assert_eq!(may_edit(rules, flow), [true; 3]);
        assert_eq!(may_edit(rules, Some(PropertyId(2))), [false; 3]);
    }
}
