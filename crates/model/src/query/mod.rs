//! Queries. The replica and the server only walk their objects; all that decides a result is here.

mod aggregate;
mod operand;
mod order;
mod run;
mod test;

use serde::{Deserialize, Deserializer, Serialize};

pub use self::aggregate::{Aggregate, Function};
pub use self::operand::{Asker, Clock, Computed, Current, Operand};
pub use self::run::Run;
pub(crate) use self::test::compare;
use crate::property::is_default;
use crate::text::same_name;
use crate::{BUILT_IN_NAMES, ObjectId, Schema, Value};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Query {
    /// With the classes derived from them. All, if there are none.
    #[serde(skip_serializing_if = "is_default")]
    pub classes: Vec<String>,
    /// The id of the object whose branch is searched.
    #[serde(skip_serializing_if = "is_default")]
    pub under: Option<Operand>,
    /// Only the children of `under` count.
    #[serde(skip_serializing_if = "is_default")]
    pub children_only: bool,
    #[serde(rename = "where", skip_serializing_if = "is_default")]
    pub filter: Filter,
    #[serde(skip_serializing_if = "is_default")]
    pub deleted: Deleted,
    /// Objects that it does not tell apart stand in the order of the tree, older siblings first.
    #[serde(skip_serializing_if = "is_default")]
    pub order: Vec<Order>,
    #[serde(skip_serializing_if = "is_default")]
    pub offset: u32,
    #[serde(skip_serializing_if = "is_default")]
    pub limit: Option<u32>,
    #[serde(skip_serializing_if = "is_default")]
    pub groups: Vec<Order>,
    #[serde(skip_serializing_if = "is_default")]
    pub aggregates: Vec<Aggregate>,
}

/// Every part that is there has to hold. A test against nothing is left out, as if it were not there.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Filter {
    #[serde(skip_serializing_if = "is_default")]
    pub all: Vec<Filter>,
    #[serde(skip_serializing_if = "is_default")]
    pub any: Vec<Filter>,
    #[serde(skip_serializing_if = "is_default")]
    pub not: Option<Box<Filter>>,
    /// Words that the object holds anywhere, as search finds them.
    #[serde(skip_serializing_if = "is_default")]
    pub text: String,
    /// A code that would find the object if it were scanned.
    #[serde(skip_serializing_if = "is_default")]
    pub code: String,
    #[serde(skip_serializing_if = "is_default")]
    pub field: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub op: Option<Operator>,
    #[serde(skip_serializing_if = "is_default", deserialize_with = "stated")]
    pub value: Option<Operand>,
    /// The filter is left out for objects of any other class.
    #[serde(skip_serializing_if = "is_default")]
    pub for_classes: Vec<String>,
}

/// Tells `null` from a value that was forgotten.
fn stated<'de, D: Deserializer<'de>>(from: D) -> Result<Option<Operand>, D::Error> {
    Operand::deserialize(from).map(Some)
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Operator {
    #[serde(rename = "=")]
    Equal,
    #[serde(rename = "!=")]
    NotEqual,
    #[serde(rename = "<")]
    Less,
    #[serde(rename = "<=")]
    AtMost,
    #[serde(rename = ">")]
    Greater,
    #[serde(rename = ">=")]
    AtLeast,
    /// Both ends are included, and either may be nothing.
    Between,
    In,
    Contains,
    /// Any of the words, which spaces part.
    ContainsAny,
    StartsWith,
    EndsWith,
    Empty,
    NotEmpty,
}

/// What becomes of the objects in the bin.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Deleted {
    #[default]
    Exclude,
    Only,
    Include,
}

/// Objects without a value come last, in either direction.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Order {
    pub field: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pub descending: bool,
}

/// `offset` and `limit` page through both lists.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Found {
    pub objects: Vec<ObjectId>,
    /// Whether the limit cut the objects short.
    pub more: bool,
    pub groups: Vec<Group>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Group {
    /// One for each of the query's `groups`.
    pub keys: Vec<Option<Value>>,
    /// One for each of its `aggregates`.
    pub figures: Vec<Option<Value>>,
}

impl Query {
    /// The query with each `value_of` replaced by what `look_up` gives.
    pub fn bound(&self, look_up: &dyn Fn(&str) -> Option<Value>) -> Self {
        let under = self.under.as_ref().map(|under| under.bound(look_up));
        Self { under, filter: self.filter.bound(look_up), ..self.clone() }
    }

    /// The query for the branch of `root`. For the top, it keeps its own branch.
    pub fn within(self, root: ObjectId) -> Self {
        let under = (root != ObjectId::TOP).then(|| Operand::Text(root.to_string()));
        Self { under: under.or(self.under), ..self }
    }

    /// Adds a filter that also has to hold.
    pub fn narrow(&mut self, filter: Filter) {
        self.filter =
            Filter { all: vec![std::mem::take(&mut self.filter), filter], ..Filter::default() };
    }

    /// The names in it that only a trait can answer to, and that may well be misspelt.
    pub fn unknown_names(&self, schema: &Schema) -> Vec<&str> {
        let tested = self.filter.parts().into_iter().filter_map(|part| part.field.as_deref());
        let ordered = self.order.iter().chain(&self.groups).map(|order| order.field.as_str());
        let names = tested
            .chain(ordered)
            .chain(self.aggregates.iter().filter_map(|one| one.field.as_deref()));
        let properties =
            schema.all_classes().flat_map(|class| &class.properties).map(|one| one.name.as_str());
        let known: Vec<_> = properties.chain(BUILT_IN_NAMES).collect();
        names
            .filter(|name| !known.iter().any(|one| same_name(one, name.trim_start_matches('$'))))
            .collect()
    }
}

impl Filter {
    pub fn test(field: &str, op: Operator, value: Option<Operand>) -> Self {
        Self { field: Some(field.into()), op: Some(op), value, ..Self::default() }
    }

    pub fn words(text: &str) -> Self {
        Self { text: text.into(), ..Self::default() }
    }

    fn bound(&self, look_up: &dyn Fn(&str) -> Option<Value>) -> Self {
        let each = |parts: &[Self]| parts.iter().map(|part| part.bound(look_up)).collect();
        Self {
            all: each(&self.all),
            any: each(&self.any),
            not: self.not.as_ref().map(|part| part.bound(look_up).into()),
            text: self.text.clone(),
            code: self.code.clone(),
            field: self.field.clone(),
            op: self.op,
            value: self.value.as_ref().map(|value| value.bound(look_up)),
            for_classes: self.for_classes.clone(),
        }
    }

    /// Itself and all within it.
    fn parts(&self) -> Vec<&Self> {
        let inner = self.all.iter().chain(&self.any).chain(self.not.as_deref());
        [self].into_iter().chain(inner.flat_map(Self::parts)).collect()
    }
}
