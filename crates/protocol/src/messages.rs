//! The requests of a logged-in device, and their replies.

use std::collections::BTreeMap;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use walkdown_model::{
    ActionCall, ActionResult, Bytes, Change, ChangeId, Clock, Content, Found, ImportReport, Inbox,
    InboxEdit, ObjectId, Place, PropertyId, Query, Reading, TableChoices, Version,
};
use walkdown_words::Words;

pub trait Request: Serialize + DeserializeOwned {
    const ROUTE: &str;
    type Reply: Serialize + DeserializeOwned;
}

macro_rules! requests {
    ($($request:ty => $reply:ty, $route:literal;)*) => {
        $(impl Request for $request {
            const ROUTE: &str = concat!("/sync/v1/", $route);
            type Reply = $reply;
        })*

        /// Every route that needs a token.
        pub const ROUTES: &[&str] = &[$(<$request>::ROUTE),*];
    };
}

requests! {
    Resolve => Vec<ObjectId>, "resolve";
    Estimate => Size, "estimate";
    Fetch => Fetched, "fetch";
    Pull => Pulled, "pull";
    Push => Vec<Receipt>, "push";
    FetchTemplates => Published, "templates";
    Ask => Found, "query";
    PutFile => Option<u64>, "upload";
    GetFile => Bytes, "file";
    Wait => (), "wait";
    Hold => (), "hold";
    PutTable => ImportReport, "import";
    Perform => Vec<ActionResult>, "action";
    EditInbox => Inbox, "inbox";
    Observe => Vec<(PropertyId, Reading)>, "live";
    Leave => (), "logout";
}

/// A part of the tree: an object, the path down to it, and what lies below it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Scope {
    pub root: ObjectId,
    /// How many levels below the root belong to it; all, if absent.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub depth: Option<u8>,
}

impl Scope {
    /// Whether the object at `place` belongs to this scope, whose root is at `root`.
    pub fn covers(&self, root: &Place, place: &Place) -> bool {
        place.contains(root) || (root.contains(place) && self.reaches(place.depth() - root.depth()))
    }

    /// Whether the scope goes this many levels below its root.
    pub fn reaches(&self, levels: usize) -> bool {
        self.depth.is_none_or(|depth| levels <= usize::from(depth))
    }
}

/// Asks which objects a path of names fits.
#[derive(Debug, Serialize, Deserialize)]
pub struct Resolve {
    pub path: String,
}

/// Asks how large a scope is, from its root down.
#[derive(Debug, Serialize, Deserialize)]
pub struct Estimate {
    pub scope: Scope,
    /// Whether the files that come with it count. The server then has to read every object.
    #[serde(default)]
    pub with_files: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Size {
    pub objects: u64,
    pub bytes: u64,
}

/// Asks for a page of a scope, in tree order. The first page starts with the path to the root.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Fetch {
    pub scope: Scope,
    pub from: Option<Place>,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Fetched {
    /// Where the next page starts, if there is one.
    pub next: Option<Place>,
}

/// Asks for a page of what has changed within these scopes, in the server's order.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Pull {
    /// Absent on a device that holds nothing yet, which then starts from the present.
    pub after: Option<Version>,
    /// Where the last pull that ran to its end stopped. Moves and value records count from here,
    /// because an object's turn comes with its last write, which may be pages after its move.
    pub since: Option<Version>,
    pub scopes: Vec<Scope>,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Pulled {
    /// The `after` of the next pull.
    pub through: Version,
    /// Objects that the device may hold and that lie outside its scopes now.
    pub left: Vec<ObjectId>,
    /// The stamp of the user's inbox.
    #[serde(default, skip_serializing_if = "walkdown_model::is_default")]
    pub inbox: i64,
}

/// Hands in changes in order. The answer carries their objects and parents as they then stand.
#[derive(Debug, Serialize, Deserialize)]
pub struct Push {
    pub changes: Vec<Change>,
    /// Conflicting or rejected changes that the user has dealt with.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub settled: Vec<ChangeId>,
}

/// Runs a query, for one page of results at most. The answer carries them with their ancestors.
#[derive(Debug, Serialize, Deserialize)]
pub struct Ask {
    pub query: Query,
    pub clock: Clock,
}

/// Hands in a part of a file, or none. The reply is the offset that is due, unless the file is whole.
#[derive(Debug, Serialize, Deserialize)]
pub struct PutFile {
    pub content: Content,
    pub offset: u64,
    pub bytes: Bytes,
}

/// Asks for a part of a file that the object holds or has held.
#[derive(Debug, Serialize, Deserialize)]
pub struct GetFile {
    pub object: ObjectId,
    pub content: Content,
    pub offset: u64,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct FetchTemplates {}

/// Markup, and pictures as data URLs, by file name.
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Published {
    pub digest: String,
    pub files: BTreeMap<String, String>,
}

/// Is answered once the server is at another version, or after [`Wait::SECONDS`].
#[derive(Debug, Serialize, Deserialize)]
pub struct Wait {
    pub after: Version,
    /// Writes outside these do not end the wait. Without them, all do.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub scopes: Option<Vec<Scope>>,
}

impl Wait {
    pub const SECONDS: u64 = 25;
}

/// Checks a branch out, or back in.
#[derive(Debug, Serialize, Deserialize)]
pub struct Hold {
    pub root: ObjectId,
    pub held: bool,
}

/// Imports a table, for an admin.
#[derive(Debug, Serialize, Deserialize)]
pub struct PutTable {
    /// The file's name without its ending.
    pub source: String,
    pub bytes: Bytes,
    pub choices: TableChoices,
    pub under: ObjectId,
    pub dry_run: bool,
}

impl PutTable {
    /// What fits into one request as Base64.
    pub const MAX_BYTES: usize = 10 << 20;
}

/// Runs an action on the server. Each object stands or fails alone.
#[derive(Debug, Serialize, Deserialize)]
pub struct Perform {
    pub call: ActionCall,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct EditInbox {
    pub edits: Vec<InboxEdit>,
}

/// Asks for an object's live values.
#[derive(Debug, Serialize, Deserialize)]
pub struct Observe {
    pub object: ObjectId,
}

/// Ends the token that it is sent with.
#[derive(Debug, Serialize, Deserialize)]
pub struct Leave {}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Receipt {
    pub change: ChangeId,
    pub outcome: Outcome,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Outcome {
    /// The field had the change's value at this version.
    Accepted { version: Version },
    /// The server's value stands, and a person has to choose.
    Conflict,
    Rejected {
        /// In English.
        reason: String,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        words: Option<Words>,
    },
    /// It needs an object whose creation failed in the same push, and was not looked at.
    Waiting,
}
