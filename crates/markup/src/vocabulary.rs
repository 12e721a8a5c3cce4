//! The names that bindings may use. The checker, the developer mode and the manual go by this list,
//! and a window test holds the UI to it. A name that is released stays.

use crate::canonical;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Model {
    /// An object.
    Content,
    /// A property or a trait.
    Property,
    Properties,
    Group,
    Problem,
    Children,
    /// A hot spot, or a drawing that an object is on.
    Link,
    AppStatus,
    Locator,
    Authentication,
    /// Properties by name.
    PropertyIndex,
    /// Traits, or traits and properties, by name.
    AccessorIndex,
    /// Plain values by name.
    ValueIndex,
    TemplateIndex,
    /// The app's messages by key.
    WordIndex,
    PropertyList,
    GroupList,
    ProblemList,
    ContentList,
    LinkList,
    /// Text, a number, a command, or anything else that is not checked further.
    Other,
}

impl Model {
    /// Those that have names of their own.
    pub const NAMED: [Self; 10] = [
        Self::Content,
        Self::Property,
        Self::Properties,
        Self::Group,
        Self::Problem,
        Self::Children,
        Self::Link,
        Self::AppStatus,
        Self::Locator,
        Self::Authentication,
    ];

    /// What any binding can start with, whatever its template is bound to.
    pub const GLOBAL: [(&str, Self); 3] = [
        ("AppStatus", Self::AppStatus),
        ("TemplateService", Self::TemplateIndex),
        ("Words", Self::WordIndex),
    ];

    /// Its names, each with what it leads to.
    pub fn members(self) -> Vec<(&'static str, Self)> {
        use Model::*;
        let (plain, leading): (&'static str, &[(&str, Self)]) = match self {
            Content => (
                "UID Title SubTitle Description Summary ClassName Icon ChildCount DocumentCount HasChanges IsOffline \
                 IsOfflineBranch IsPartlyOffline IsOnlineOnly ChildSummary Notice DownloadLabel LockReason IsLocked \
                 SetValueCommand NavigateCommand NavigateToGuidCommand NavigateBackCommand CommitCommand RevertCommand \
                 DownloadCommand ScanCommand CreateCommand RestoreCommand CheckUserOfflineCommand CheckUserOfflineSuccess \
                 IsQuery Totals ArrangeCommand ArrangeLabel SelectCommand SelectLabel AddTraitCommand SafetyInstructions \
                 AcceptCommand OpenCommand IsDocument DocumentSummary DocumentsTitle DocumentsNotice DocumentsTemplate \
                 SetDocumentsLayoutCommand DetailsTab ShowOnDrawingCommand ShowOnMapCommand NeedsScan \
                 Progress ProgressText ConfirmedProgress IsConfirmed DefectCount FindingCount RunActionCommand",
                &[
                    ("Values", ValueIndex),
                    ("ValueAccessors", AccessorIndex),
                    ("TraitByName", AccessorIndex),
                    ("PropertyItems", PropertyIndex),
                    ("PropertyByName", PropertyIndex),
                    ("Properties", Properties),
                    ("Traits", PropertyList),
                    ("Problems", ProblemList),
                    ("Children", Children),
                    ("Documents", ContentList),
                    ("Drawings", LinkList),
                    ("Content", Content),
                    ("NextLevel", Content),
                    ("ParentLevel", Content),
                    ("ListedLevel", Content),
                ],
            ),
            Property => (
                "Name Label Value DisplayValue Unit Warning IsReadOnly IsPending LockReason Delete RevertCommand HistoryCommand \
                 IsDefault Choices Rules Validation ValidateCommand EditCommand NotesTemplate IsLive",
                &[("LinkedLevel", Content), ("Problems", ProblemList)],
            ),
            Properties => (
                "EmptyText",
                &[
                    ("AllItems", PropertyList),
                    ("Items", PropertyList),
                    ("VisibleItems", PropertyList),
                    ("HighPriorityItems", PropertyList),
                    ("KeyItems", PropertyList),
                    ("Groups", GroupList),
                ],
            ),
            Group => ("Name", &[("Items", PropertyList)]),
            Problem => ("Problem KeepMineLabel KeepMineCommand RevertLabel RevertCommand", &[]),
            Children => ("Count", &[("Items", Children)]),
            Link => ("Title NavigateCommand", &[("LinkedLevel", Content), ("Property", Property)]),
            AppStatus => {
                ("UserName ProjectName SyncMode IsConnected IsSyncing UncommittedCount", &[])
            }
            Locator => {
                ("", &[("AuthenticationViewModel", Authentication), ("AppStatus", AppStatus)])
            }
            Authentication => ("UserName CheckUserOfflineCommand CheckUserOfflineSuccess", &[]),
            _ => ("", &[]),
        };
        plain.split_whitespace().map(|name| (name, Other)).chain(leading.iter().copied()).collect()
    }

    /// What an index into it gives, and what the items of a list are.
    pub(crate) fn item(self) -> Self {
        match self {
            Self::PropertyIndex | Self::AccessorIndex | Self::PropertyList => Self::Property,
            Self::GroupList => Self::Group,
            Self::ProblemList => Self::Problem,
            Self::Children | Self::ContentList => Self::Content,
            Self::LinkList => Self::Link,
            _ => Self::Other,
        }
    }

    /// What a template of this name is bound to, where its name tells.
    pub(crate) fn of_template(name: &str) -> Option<Self> {
        let groups = [
            (
                "ContentArea ChildArea ChildItem RootItem PropertyArea TraitList SafetyNotice TaskArea",
                Self::Content,
            ),
            (
                "PropertyItem PropertyDirectItem PropertyDialog PropertyNotes PriorityItem",
                Self::Property,
            ),
            (
                "EditBool EditChart EditDateTime EditDouble EditFile EditGeo EditGuid EditInt",
                Self::Property,
            ),
            ("EditList EditNotSupported EditSignature EditSource EditString", Self::Property),
            ("DocumentArea DocumentFlip DocumentGallery DocumentList DocumentView", Self::Content),
            ("AngularLinkHotSpot RoundLinkHotSpot DefaultHotSpot ObjectHotSpot", Self::Link),
            ("MediaHotSpot InputHotSpot SignatureHotSpot", Self::Link),
            ("PropertyGroup", Self::Group),
            ("ProblemItem", Self::Problem),
        ];
        let starts = |prefixes: &str| {
            prefixes.split(' ').any(|prefix| canonical(name).starts_with(&canonical(prefix)))
        };
        groups.into_iter().find(|(prefixes, _)| starts(prefixes)).map(|(_, model)| model)
    }
}
