//! The names of templates, and the selectors that choose among them.

macro_rules! templates {
    ($($name:literal),*) => {
        [$(($name, include_str!(concat!("../../../xaml-like-templates/", $name, ".xaml")))),*]
    };
}

/// The names and the markup of the default screens.
pub const DEFAULT_TEMPLATES: &[(&str, &str)] = &templates![
    "AngularLinkHotSpot",
    "ChildArea",
    "ChildItem",
    "ContentArea",
    "DefaultHotSpot",
    "DocumentArea",
    "DocumentFlip",
    "DocumentGallery",
    "DocumentList",
    "DocumentView",
    "EditBool",
    "EditChart",
    "EditDateTime",
    "EditDouble",
    "EditFile",
    "EditGeo",
    "EditGuid",
    "EditInt",
    "EditList",
    "EditNotSupported",
    "EditSignature",
    "EditSource",
    "EditString",
    "InputHotSpot",
    "MediaHotSpot",
    "ObjectHotSpot",
    "PriorityItem",
    "ProblemItem",
    "PropertyArea",
    "PropertyDialog",
    "PropertyGroup",
    "PropertyItem",
    "PropertyNotes",
    "RootItem",
    "RoundLinkHotSpot",
    "SafetyNotice",
    "SignatureHotSpot",
    "TaskArea",
    "Theme",
    "TraitList"
];

/// The one spelling of `ChildArea`, `UBIKChildArea.xaml` and `childarea`.
pub fn canonical(name: &str) -> String {
    let name = name.trim().to_lowercase().replace(' ', "");
    let name = name.strip_suffix(".xaml").unwrap_or(&name);
    name.strip_prefix("ubik").unwrap_or(name).replacen("mainitem", "rootitem", 1)
}

/// The media type of a picture that may lie among the templates.
pub fn image_type(file_name: &str) -> Option<&'static str> {
    match file_name.rsplit_once('.')?.1.to_lowercase().as_str() {
        "png" => Some("image/png"),
        "jpg" | "jpeg" => Some("image/jpeg"),
        "svg" => Some("image/svg+xml"),
        _ => None,
    }
}

/// Whether a file is a template or a picture, and not an editor's lock or backup file.
pub fn is_template_file(file_name: &str) -> bool {
    !file_name.starts_with(['.', '~'])
        && (file_name.to_lowercase().ends_with(".xaml") || image_type(file_name).is_some())
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Selector {
    /// Gives what an object or its class names in place of this default, or else the default.
    ForObject(&'static str),
    /// Gives the editor for a property's type.
    Editor,
    /// Gives `PropertyDirectItem…` for a property's type where there is one, else `PropertyItem`.
    DirectItem,
    /// Gives the template for a hot spot's kind.
    HotSpot,
}

const SELECTORS: [(&str, Selector); 11] = [
    ("ContentAreaTemplateSelector", Selector::ForObject("ContentArea")),
    ("ContentAreaTemplateConverter", Selector::ForObject("ContentArea")),
    ("ChildAreaTemplateSelector", Selector::ForObject("ChildArea")),
    ("ChildAreaTemplateConverter", Selector::ForObject("ChildArea")),
    ("ChildItemTemplateSelector", Selector::ForObject("ChildItem")),
    ("RootItemTemplateSelector", Selector::ForObject("RootItem")),
    ("PropertyAreaTemplateSelector", Selector::ForObject("PropertyArea")),
    ("PropertyEditorItemTemplateSelector", Selector::Editor),
    ("EditTemplateConverter", Selector::Editor),
    ("PropertyDirectItemTemplateSelector", Selector::DirectItem),
    ("HotSpotTemplateSelector", Selector::HotSpot),
];

impl Selector {
    pub fn named(tag: &str) -> Option<Self> {
        SELECTORS.iter().find(|(name, _)| *name == tag).map(|(_, selector)| *selector)
    }

    pub fn tags() -> impl Iterator<Item = &'static str> {
        SELECTORS.iter().map(|(name, _)| *name)
    }

    /// The default of this name, if an object or a class can name another in its place.
    pub fn base(name: &str) -> Option<&'static str> {
        SELECTORS.iter().find_map(|(_, selector)| match selector {
            Self::ForObject(base) if canonical(base) == canonical(name) => Some(*base),
            _ => None,
        })
    }
}
