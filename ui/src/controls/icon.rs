//! The Lucide icons that screens, templates and classes can name.

use icondata_lu as lucide;
use leptos::prelude::*;

static ICONS: &[(&str, &icondata_core::Icon)] = &[
    ("arrow-down-up", &lucide::LuArrowDownUp),
    ("arrow-left", &lucide::LuArrowLeft),
    ("arrow-up-right", &lucide::LuMoveUpRight),
    ("box", &lucide::LuBox),
    ("calendar", &lucide::LuCalendar),
    ("camera", &lucide::LuCamera),
    ("chart", &lucide::LuChartLine),
    ("check", &lucide::LuCheck),
    ("chevron-down", &lucide::LuChevronDown),
    ("chevron-left", &lucide::LuChevronLeft),
    ("chevron-right", &lucide::LuChevronRight),
    ("chevron-up", &lucide::LuChevronUp),
    ("chevrons-left", &lucide::LuChevronsLeft),
    ("chevrons-right", &lucide::LuChevronsRight),
    ("circle", &lucide::LuCircle),
    ("circle-alert", &lucide::LuCircleAlert),
    ("circle-check", &lucide::LuCircleCheck),
    ("circle-dashed", &lucide::LuCircleDashed),
    ("circle-dot", &lucide::LuCircleDot),
    ("clock", &lucide::LuClock),
    ("cloud", &lucide::LuCloud),
    ("cloud-off", &lucide::LuCloudOff),
    ("cloud-upload", &lucide::LuCloudUpload),
    ("cog", &lucide::LuCog),
    ("copy", &lucide::LuCopy),
    ("crop", &lucide::LuCrop),
    ("cylinder", &lucide::LuCylinder),
    ("download", &lucide::LuDownload),
    ("ellipsis", &lucide::LuEllipsisVertical),
    ("ellipsis-across", &lucide::LuEllipsis),
    ("eraser", &lucide::LuEraser),
    ("external", &lucide::LuExternalLink),
    ("factory", &lucide::LuFactory),
    ("fan", &lucide::LuFan),
    ("file-spreadsheet", &lucide::LuFileSpreadsheet),
    ("file-text", &lucide::LuFileText),
    ("flask", &lucide::LuFlaskConical),
    ("flip", &lucide::LuGalleryHorizontal),
    ("folder", &lucide::LuFolder),
    ("gallery", &lucide::LuLayoutGrid),
    ("gauge", &lucide::LuGauge),
    ("hand", &lucide::LuHand),
    ("hard-hat", &lucide::LuHardHat),
    ("highlighter", &lucide::LuHighlighter),
    ("history", &lucide::LuHistory),
    ("house", &lucide::LuHouse),
    ("info", &lucide::LuInfo),
    ("languages", &lucide::LuLanguages),
    ("layers", &lucide::LuLayers),
    ("link", &lucide::LuLink),
    ("list", &lucide::LuList),
    ("list-checks", &lucide::LuListChecks),
    ("lock", &lucide::LuLock),
    ("log-out", &lucide::LuLogOut),
    ("map-pin", &lucide::LuMapPin),
    ("menu", &lucide::LuMenu),
    ("minus", &lucide::LuMinus),
    ("note", &lucide::LuMessageSquareText),
    ("panel", &lucide::LuPanelLeft),
    ("paperclip", &lucide::LuPaperclip),
    ("pencil", &lucide::LuPencil),
    ("pin", &lucide::LuPin),
    ("pin-off", &lucide::LuPinOff),
    ("pipette", &lucide::LuPipette),
    ("plus", &lucide::LuPlus),
    ("pointer", &lucide::LuMousePointer2),
    ("redo", &lucide::LuRedo2),
    ("refresh", &lucide::LuRefreshCw),
    ("ruler", &lucide::LuRuler),
    ("scissors", &lucide::LuScissors),
    ("search", &lucide::LuSearch),
    ("server", &lucide::LuServer),
    ("share", &lucide::LuShare),
    ("signature", &lucide::LuSignature),
    ("slash", &lucide::LuSlash),
    ("sliders", &lucide::LuSlidersHorizontal),
    ("square", &lucide::LuSquare),
    ("stamp", &lucide::LuStamp),
    ("sun", &lucide::LuSun),
    ("text-cursor", &lucide::LuTextCursor),
    ("trash", &lucide::LuTrash2),
    ("triangle-alert", &lucide::LuTriangleAlert),
    ("turn-left", &lucide::LuRotateCcw),
    ("turn-right", &lucide::LuRotateCw),
    ("type", &lucide::LuType),
    ("undo", &lucide::LuUndo2),
    ("wind", &lucide::LuWind),
    ("workflow", &lucide::LuWorkflow),
    ("x", &lucide::LuX),
    ("zap", &lucide::LuZap),
];

/// The SVG of an icon. The name only picks from the list, and an unknown one gives a box.
pub fn icon_markup(name: &str) -> String {
    if name.is_empty() {
        return String::new();
    }
    let icon =
        ICONS.iter().find(|(known, _)| *known == name).map_or(lucide::LuBox, |found| *found.1);
    format!(r#"<svg viewBox="0 0 24 24" aria-hidden="true">{}</svg>"#, icon.data)
}

#[component]
pub fn Icon(#[prop(into)] name: Signal<String>) -> impl IntoView {
    view! { <span class="x-Icon" inner_html=move || icon_markup(&name.read()) /> }
}
