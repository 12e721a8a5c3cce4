//! The commands that read and find objects.

use serde::{Deserialize, Serialize};
use walkdown_model::{Field, Filter, ObjectId, Order, Query};

/// Reads an object from the replica. [`ObjectId::TOP`] stands for the project.
#[derive(Serialize, Deserialize)]
pub struct Open {
    pub id: ObjectId,
}

/// The children by name, or the results of a query object.
#[derive(Serialize, Deserialize)]
pub struct Children {
    pub parent: ObjectId,
    pub offset: u32,
    pub limit: u32,
    pub arrangement: Arrangement,
}

/// How the user has sorted and filtered a list.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Arrangement {
    pub order: Option<Order>,
    pub filters: Vec<Filter>,
}

/// What the list of an object can be sorted and filtered by, without values.
#[derive(Serialize, Deserialize)]
pub struct Columns {
    pub parent: ObjectId,
}

/// The first children that have children of their own, for the tree.
#[derive(Serialize, Deserialize)]
pub struct Containers {
    pub parent: ObjectId,
    pub limit: u32,
}

#[derive(Serialize, Deserialize)]
pub struct Search {
    pub text: String,
    pub limit: u32,
    /// Keeps the hits to what this finds. Blank text then finds all of that.
    pub among: Option<Query>,
}

/// The server's hits that the device lacks. None, in Offline mode or if it has the whole project.
#[derive(Serialize, Deserialize)]
pub struct SearchServer {
    pub wanted: Wanted,
    pub limit: u32,
}

#[derive(Serialize, Deserialize)]
pub enum Wanted {
    Text(String),
    /// Those of a query object.
    Results(ObjectId, Arrangement),
}

#[derive(Serialize, Deserialize)]
pub struct RunQuery {
    pub query: Query,
    pub on_server: bool,
}

/// The deleted objects on the device, each with the names of its ancestors.
#[derive(Serialize, Deserialize)]
pub struct Bin;

/// The value records of one field, or of the whole object, newest first.
#[derive(Serialize, Deserialize)]
pub struct History {
    pub object: ObjectId,
    pub field: Option<Field>,
}

/// All classes, each with whether the user may create one below `parent`.
#[derive(Serialize, Deserialize)]
pub struct Classes {
    pub parent: ObjectId,
}
