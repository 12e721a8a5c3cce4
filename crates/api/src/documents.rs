//! The commands for documents and their marks.

use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use walkdown_model::{Area, DocumentSettings, FileRef, Mark, MarkStatus, ObjectId, Revision, Word};
use walkdown_words::Words;

use crate::Item;

/// What a list shows of a document.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct DocumentItem {
    /// Of its current revision.
    pub file: Option<FileRef>,
    /// Whether the device has that file.
    pub is_here: bool,
    pub link: Option<String>,
    pub marks: u32,
}

/// One revision's file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct DocumentFile {
    pub document: ObjectId,
    pub file: FileRef,
}

/// An object's documents, by name.
#[derive(Serialize, Deserialize)]
pub struct Documents {
    pub parent: ObjectId,
}

#[derive(Serialize, Deserialize)]
pub struct OpenDocument {
    pub id: ObjectId,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct DocumentView {
    /// The current one is the last.
    pub revisions: Vec<Revision>,
    pub settings: DocumentSettings,
    /// The parent's value that the settings name.
    pub search: Option<String>,
    /// Whether it is a downloaded branch of its own, which keeps its files on the device.
    pub is_pinned: bool,
    /// Why the user may not add marks.
    pub marks_locked: Option<Words>,
    /// Why what another app has saved could not be taken in.
    pub trouble: Option<Words>,
}

/// Creates a document.
#[derive(Serialize, Deserialize)]
pub struct Attach {
    pub parent: ObjectId,
    /// The file's name or the address, if it is blank.
    pub name: String,
    pub content: Attachment,
}

#[derive(Clone, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Attachment {
    File(FileRef),
    Link(String),
}

/// Adds a revision.
#[derive(Serialize, Deserialize)]
pub struct Revise {
    pub document: ObjectId,
    /// The number of the newest revision that the user has seen.
    pub after: u32,
    pub file: FileRef,
}

/// Adds a revision that is cropped, and then turned by quarters clockwise. Open marks go along.
#[derive(Serialize, Deserialize)]
pub struct EditImage {
    pub of: DocumentFile,
    pub after: u32,
    pub crop: Option<Area>,
    pub turns: u8,
}

/// Fetches the file if the device lacks it. A right password holds until the project is closed.
#[derive(Serialize, Deserialize)]
pub struct ReadLayout {
    pub of: DocumentFile,
    pub password: Option<String>,
}

#[derive(Serialize, Deserialize)]
pub struct ReadPage {
    pub of: DocumentFile,
    pub page: u32,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct PageText {
    pub words: Vec<Word>,
    pub links: Vec<TagLink>,
}

/// A word on a page that is the name or the code of an object on the device.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TagLink {
    pub word: Word,
    /// The one that is nearest to the document in the tree, or several if they are equally near.
    pub objects: Vec<ObjectId>,
}

#[derive(Serialize, Deserialize)]
pub struct FindText {
    pub of: DocumentFile,
    pub text: String,
}

/// The PDFs on the device that have an object's tag. New ones are read in the background, and the
/// content changes when that is done.
#[derive(Serialize, Deserialize)]
pub struct Drawings {
    pub object: ObjectId,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Appearance {
    pub document: Item,
    pub page: u32,
}

/// Makes all of the edits or none, as one step to undo. Answers when they are on the disk, with the
/// marks of the file.
#[derive(Serialize, Deserialize)]
pub struct Marks {
    pub of: DocumentFile,
    pub edits: Vec<MarkEdit>,
    /// The stamp of the last answer, which spares all that has not changed since.
    pub known: Option<u64>,
}

#[derive(Clone, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum MarkEdit {
    Add(Mark),
    Reshape {
        id: ObjectId,
        mark: Mark,
        seen: Mark,
    },
    SetStatus {
        id: ObjectId,
        status: MarkStatus,
        seen: MarkStatus,
    },
    Erase(ObjectId),
    /// Copies the open marks of another revision's file that this one lacks.
    CarryOver(FileRef),
}

#[derive(Debug, Serialize, Deserialize)]
pub struct MarkList {
    pub stamp: u64,
    /// Whether `changed` is all marks, because `known` was not the last stamp.
    pub is_whole: bool,
    pub changed: Vec<MarkView>,
    pub gone: Vec<ObjectId>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct MarkView {
    pub id: ObjectId,
    pub mark: Mark,
    pub status: MarkStatus,
    pub author: String,
    /// By the clock of the author's device.
    pub made_at: Option<Timestamp>,
    pub unsent: Option<Unsent>,
}

/// How it stands with a mark's uncommitted work.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Unsent {
    Pending,
    /// It is in conflict, or was rejected.
    Failed,
}

/// Writes a copy with the marks into the data folder, and answers its path.
#[derive(Serialize, Deserialize)]
pub struct ExportDocument {
    pub of: DocumentFile,
    pub form: ExportForm,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum ExportForm {
    Annotated,
    Flattened,
    /// For an image: a JPEG or a PNG at full resolution.
    Image,
}

/// Hands a link to the browser, or a copy of the current revision to the app for its type.
#[derive(Serialize, Deserialize)]
pub struct OpenElsewhere {
    pub document: ObjectId,
}

/// Hands a PDF that the app has written to the app for its type, to be read or printed.
#[derive(Serialize, Deserialize)]
pub struct OpenExport {
    pub path: String,
}

/// Deletes the files of documents that can be fetched again, and answers how many bytes that frees.
#[derive(Serialize, Deserialize)]
pub struct ClearDocuments;
