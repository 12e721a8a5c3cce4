//! The list of all commands with their replies.

use walkdown_model::{
    ActionResult, ClassAction, FileRef, ImportReport, Inbox, Layout, ObjectId, TextHit, Value,
    ValueType,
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
