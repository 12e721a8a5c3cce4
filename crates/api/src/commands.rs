//! The commands and their replies.

use serde::{Deserialize, Serialize};
use walkdown_model::{DecimalMark, Field, ObjectId, Value};

use crate::{
    ChangeView, ConnectionKey, Hits, Item, Listing, ObjectView, Status, SyncReport, TableChoices,
    TableFile, TableImported, TablePreview, TemplateFile,
};

crate::declare! {
    Watch -> Status;
    Templates -> Vec<TemplateFile>;

    LogIn -> ();
    LogOut -> ();
    StartDemo -> ();
    PreviewTable -> TablePreview;
    StartFromTable -> TableImported;
    SwitchProject -> ();

    Open -> ObjectView;
    Children -> Listing;
    Containers -> Vec<Item>;
    Search -> Hits;
    Visit -> ();

    SaveValue -> ObjectView;
    KeepMine -> ();
    Revert -> ();
    Changes -> Vec<ChangeView>;

    StartDownload -> ();
    CancelDownload -> ();
    SyncNow -> SyncReport;
}

/// Answers once the status is newer than `seen`, or after a while in any case.
#[derive(Serialize, Deserialize)]
pub struct Watch {
    pub seen: Option<u64>,
}

#[derive(Serialize, Deserialize)]
pub struct Templates;

#[derive(Serialize, Deserialize)]
pub struct LogIn {
    pub url: String,
    pub user: String,
    pub password: String,
}

/// Forgets the token. The replica and its unsent work stay for the user's next login.
#[derive(Serialize, Deserialize)]
pub struct LogOut;

/// Opens the demo plant, which is created the first time.
#[derive(Serialize, Deserialize)]
pub struct StartDemo;

#[derive(Serialize, Deserialize)]
pub struct PreviewTable {
    pub file: TableFile,
    pub choices: TableChoices,
}

/// Creates a project on this device from a table. [`SwitchProject`] then opens it.
#[derive(Serialize, Deserialize)]
pub struct StartFromTable {
    pub file: TableFile,
    pub choices: TableChoices,
}

/// Opens another of the device's projects, or none.
#[derive(Serialize, Deserialize)]
pub struct SwitchProject {
    pub to: Option<ConnectionKey>,
}

/// Reads an object from the replica. [`ObjectId::TOP`] stands for the project.
#[derive(Serialize, Deserialize)]
pub struct Open {
    pub id: ObjectId,
}

#[derive(Serialize, Deserialize)]
pub struct Children {
    pub parent: ObjectId,
    pub offset: u32,
    pub limit: u32,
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
}

/// Starts fetching an object's children, if the device lacks them. It does not wait.
#[derive(Serialize, Deserialize)]
pub struct Visit {
    pub id: ObjectId,
}

/// Answers when the edit is on the disk, with the object as it then is.
#[derive(Serialize, Deserialize)]
pub struct SaveValue {
    pub object: ObjectId,
    pub field: Field,
    /// As the user typed it. Blank text clears the field.
    pub text: String,
    pub mark: DecimalMark,
    /// The value that the user was looking at when they began.
    pub seen: Option<Value>,
}

/// Makes a conflicting or rejected value pending again, against the server's value `seen`.
#[derive(Serialize, Deserialize)]
pub struct KeepMine {
    pub object: ObjectId,
    pub field: Field,
    pub seen: Option<Value>,
}

/// Takes back the unsent work on one field, or on the whole object.
#[derive(Serialize, Deserialize)]
pub struct Revert {
    pub object: ObjectId,
    pub field: Option<Field>,
}

#[derive(Serialize, Deserialize)]
pub struct Changes;

/// Starts or resumes a branch download. The status shows how it goes.
#[derive(Serialize, Deserialize)]
pub struct StartDownload {
    pub id: ObjectId,
}

#[derive(Serialize, Deserialize)]
pub struct CancelDownload {
    pub id: ObjectId,
}

/// Commits and pulls.
#[derive(Serialize, Deserialize)]
pub struct SyncNow;
