//! The list of all commands with their replies, and the commands for the device and its sync.

use serde::{Deserialize, Serialize};
use walkdown_model::{
    ActionResult, ClassAction, FileRef, ImportReport, Inbox, Layout, ObjectId, Selection, TextHit,
    Value, ValueType,
};
use walkdown_words::Words;

use crate::*;

crate::declare! {
    Watch -> Status;
    Templates -> Option<TemplateSet>;
    CopyTemplate -> String;
    SetStrictTemplates -> ();
    SetPreferences -> ();
    AboutDevice -> DeviceInfo;
    ExportDiagnostics -> String;
    TakeLink -> Option<ObjectId>;
    Resume -> ();

    SaveProfile -> ();
    ImportProfile -> Profile;
    RemoveProfile -> ();
    CheckAddress -> Option<Words>;
    LogIn -> LoggedIn;
    ConfirmPassword -> ();
    LogOut -> ();
    StartDemo -> ();
    PreviewTable -> TablePreview;
    StartFromTable -> TableImported;
    OpenHosted -> ();
    TableTargets -> Vec<(String, Vec<String>)>;
    ImportTable -> ImportReport;
    ExportObjects -> Exported;

    Open -> ObjectView;
    Children -> Listing;
    Containers -> Vec<Item>;
    Search -> Hits;
    SearchServer -> Hits;
    RunQuery -> Results;
    Columns -> Vec<FieldView>;
    Bin -> Vec<(Item, Vec<String>)>;
    History -> Vec<RecordView>;
    Classes -> Vec<ClassView>;
    Changes -> Vec<ChangeView>;

    SaveValue -> ObjectView;
    SetValues -> ObjectView;
    SharedFields -> Vec<FieldView>;
    ValuesOf -> Vec<Option<Value>>;
    TraitNames -> Vec<(String, ValueType)>;
    Accept -> ();
    AddFile -> Option<FileRef>;
    SaveFile -> String;
    RequiredFields -> Vec<FieldView>;
    Create -> ObjectId;
    Duplicate -> ObjectId;
    Move -> ();
    SetDeleted -> ();
    KeepMine -> ();
    Revert -> u64;
    Undo -> Words;
    Redo -> Words;

    Documents -> Vec<Item>;
    OpenDocument -> DocumentView;
    Attach -> ObjectId;
    Revise -> ();
    EditImage -> ();
    ReadLayout -> Layout;
    ReadPage -> PageText;
    FindText -> Vec<TextHit>;
    Drawings -> Vec<Appearance>;
    Marks -> MarkList;
    ExportDocument -> String;
    OpenElsewhere -> ();
    ClearDocuments -> u64;

    WatchSensors -> Sensed;
    SetSensors -> ();
    AboutHardware -> Hardware;
    AddReader -> ();
    RemoveReader -> ();
    SwitchReader -> ();
    Replay -> ();
    ReportFix -> ();
    UseLocation -> ();
    Calibrate -> (f64, f64);

    Decode -> Vec<Barcode>;
    ReadNameplate -> String;
    ReadTag -> String;
    Scan -> Scanned;
    PrintLabels -> (String, usize);
    OpenExport -> ();

    OpenMap -> MapView;
    SetMap -> ();
    OpenLayer -> Layer;
    Pins -> Vec<Pin>;
    Near -> Vec<Neighbour>;
    WayTo -> Option<Neighbour>;

    Tasks -> TaskList;
    RecordResult -> ();
    ShowTag -> String;
    GivePin -> ();
    Schedule -> Vec<Span>;
    MyWork -> Assignments;
    TakeOffline -> ();
    ReportDefect -> ObjectId;
    WorkTemplates -> Vec<Item>;
    FromTemplate -> Vec<ObjectId>;
    WriteReport -> String;

    Actions -> Vec<ClassAction>;
    RunAction -> Vec<ActionResult>;
    ReadInbox -> Inbox;
    ChangeInbox -> ();
    Watchable -> Vec<WatchOption>;
    ReadLive -> LiveValues;

    SetMode -> ();
    Visit -> ();
    Reach -> ();
    SyncNow -> SyncReport;
    ExportBundle -> String;

    Branches -> BranchList;
    EstimateDownload -> BranchSize;
    StartDownload -> ();
    CancelDownload -> ();
    RefreshBranch -> ();
    RemoveBranch -> ();
    CheckOut -> ();
}

/// Answers once the status is newer than `seen`, or after a while in any case.
#[derive(Serialize, Deserialize)]
pub struct Watch {
    pub seen: Option<u64>,
}

/// The templates besides the defaults, unless their stamp is still `known`.
#[derive(Serialize, Deserialize)]
pub struct Templates {
    pub known: Option<String>,
}

/// Writes a new file into the template folder, and answers its path.
#[derive(Serialize, Deserialize)]
pub struct CopyTemplate {
    pub file: String,
    pub source: String,
}

/// Whether a missing template that an object names is an error, or gives way to the default.
#[derive(Serialize, Deserialize)]
pub struct SetStrictTemplates {
    pub strict: bool,
}

#[derive(Serialize, Deserialize)]
pub struct SetPreferences {
    pub preferences: Preferences,
}

#[derive(Serialize, Deserialize)]
pub struct AboutDevice;

/// Writes a file for support into the data folder, and answers its path.
#[derive(Serialize, Deserialize)]
pub struct ExportDiagnostics;

/// Answers the object of the link that the app was last handed, once.
#[derive(Serialize, Deserialize)]
pub struct TakeLink;

/// The app is back in front, or the network is back: what waits to try again need not wait.
#[derive(Serialize, Deserialize)]
pub struct Resume;

/// Adds a profile, or replaces the one of its name.
#[derive(Serialize, Deserialize)]
pub struct SaveProfile {
    pub profile: Profile,
}

/// Adds a profile from UBIK's XML.
#[derive(Serialize, Deserialize)]
pub struct ImportProfile {
    pub file: UserFile,
}

/// Replicas and their unsent work stay.
#[derive(Serialize, Deserialize)]
pub struct RemoveProfile {
    pub name: String,
}

/// A warning, if passwords would cross a network unencrypted. Nothing is sent.
#[derive(Serialize, Deserialize)]
pub struct CheckAddress {
    pub server: String,
}

#[derive(Serialize, Deserialize)]
pub struct LogIn {
    /// A profile's name or an address. Empty means the default profile.
    pub server: String,
    pub user: String,
    pub password: String,
    /// Replaces the profile's certificate authority.
    pub ca: Option<String>,
}

/// Checks the password of the user who is logged in, without the server.
#[derive(Serialize, Deserialize)]
pub struct ConfirmPassword {
    pub password: String,
}

/// Closes the project and ends its token. The replica and its unsent work stay.
#[derive(Serialize, Deserialize)]
pub struct LogOut;

/// Opens the demo plant, which is created the first time.
#[derive(Serialize, Deserialize)]
pub struct StartDemo;

#[derive(Serialize, Deserialize)]
pub struct PreviewTable {
    pub file: UserFile,
    pub choices: TableChoices,
}

/// Creates a project on this device from a table. [`OpenHosted`] then opens it.
#[derive(Serialize, Deserialize)]
pub struct StartFromTable {
    pub file: UserFile,
    pub choices: TableChoices,
}

/// Opens a project that this device hosts. Any other needs [`LogIn`].
#[derive(Serialize, Deserialize)]
pub struct OpenHosted {
    pub key: ConnectionKey,
}

#[derive(Serialize, Deserialize)]
pub struct Changes;

#[derive(Serialize, Deserialize)]
pub struct SetMode {
    pub mode: Mode,
}

/// Starts fetching an object's children, if the device lacks them. It does not wait.
#[derive(Serialize, Deserialize)]
pub struct Visit {
    pub id: ObjectId,
}

/// Fetches an object that only the server has, and waits for it.
#[derive(Serialize, Deserialize)]
pub struct Reach {
    pub id: ObjectId,
}

/// Commits the selection and pulls.
#[derive(Serialize, Deserialize)]
pub struct SyncNow {
    pub selection: Selection,
}

/// Writes all unsent work into a new file in the data folder, and answers its path.
#[derive(Serialize, Deserialize)]
pub struct ExportBundle;

#[derive(Serialize, Deserialize)]
pub struct Branches;

#[derive(Serialize, Deserialize)]
pub struct EstimateDownload {
    pub id: ObjectId,
    pub depth: Option<u8>,
}

/// Puts a branch into the queue, or resumes it. The status shows how it goes.
#[derive(Serialize, Deserialize)]
pub struct StartDownload {
    pub id: ObjectId,
    /// How many levels below it to take; all, if absent.
    pub depth: Option<u8>,
}

#[derive(Serialize, Deserialize)]
pub struct CancelDownload {
    pub id: ObjectId,
}

/// Fetches a downloaded branch anew.
#[derive(Serialize, Deserialize)]
pub struct RefreshBranch {
    pub id: ObjectId,
}

#[derive(Serialize, Deserialize)]
pub struct RemoveBranch {
    pub id: ObjectId,
}

/// Locks a branch for others, or unlocks it.
#[derive(Serialize, Deserialize)]
pub struct CheckOut {
    pub id: ObjectId,
    pub held: bool,
}
