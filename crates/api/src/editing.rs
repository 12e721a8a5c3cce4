//! The commands that edit.

use serde::{Deserialize, Serialize};
use walkdown_model::{
    Bytes, ClassId, DecimalMark, Field, FileRef, ObjectId, Selection, Value, Version,
};

/// The most objects in one [`SetValues`].
pub const MAX_EDITED: u32 = 10_000;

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

/// Makes all of the edits or none, as one step to undo. Answers as [`SaveValue`] does, with the
/// object of the first.
#[derive(Serialize, Deserialize)]
pub struct SetValues {
    pub edits: Vec<FieldEdit>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct FieldEdit {
    pub object: ObjectId,
    pub field: Field,
    pub value: Option<Value>,
    /// The value that the user was looking at when they began.
    pub seen: Option<Value>,
}

/// The properties that all of the objects have and that the user may see, without values.
#[derive(Serialize, Deserialize)]
pub struct SharedFields {
    pub objects: Vec<ObjectId>,
}

#[derive(Serialize, Deserialize)]
pub struct ValuesOf {
    pub objects: Vec<ObjectId>,
    pub field: Field,
}

/// The traits that the object's siblings have and it does not, the most usual first.
#[derive(Serialize, Deserialize)]
pub struct TraitNames {
    pub object: ObjectId,
}

/// Records that the user has accepted the safety instructions that they were shown.
#[derive(Serialize, Deserialize)]
pub struct Accept {
    pub object: ObjectId,
    pub instructions: String,
}

/// Hands in a file, part by part from its start. The last is answered with a value to save.
#[derive(Serialize, Deserialize)]
pub struct AddFile {
    pub name: String,
    pub size: u64,
    /// Tells this file from others that are being added.
    pub ticket: u64,
    pub offset: u64,
    pub bytes: Bytes,
}

/// Writes a copy of an object's file into the data folder, and answers its path.
#[derive(Serialize, Deserialize)]
pub struct SaveFile {
    pub object: ObjectId,
    pub file: FileRef,
}

/// The properties that [`Create`] needs a value for.
#[derive(Serialize, Deserialize)]
pub struct RequiredFields {
    pub parent: ObjectId,
    pub class: ClassId,
}

#[derive(Serialize, Deserialize)]
pub struct Create {
    pub parent: ObjectId,
    pub class: ClassId,
    pub name: String,
    pub values: Vec<(Field, Value)>,
}

/// Copies an object with all below it.
#[derive(Serialize, Deserialize)]
pub struct Duplicate {
    pub object: ObjectId,
    pub parent: ObjectId,
}

#[derive(Serialize, Deserialize)]
pub struct Move {
    pub object: ObjectId,
    pub parent: ObjectId,
    /// Where the user saw it. If it is elsewhere by now, the move is refused.
    #[serde(default)]
    pub from: Option<ObjectId>,
}

/// Puts an object into the bin, or restores it.
#[derive(Serialize, Deserialize)]
pub struct SetDeleted {
    pub object: ObjectId,
    pub deleted: bool,
}

/// Makes a conflicting or rejected change pending again. See [`crate::ChangeView`] for the fields.
#[derive(Serialize, Deserialize)]
pub struct KeepMine {
    pub object: ObjectId,
    pub field: Option<Field>,
    pub seen: Version,
}

/// Answers how many changes were taken back.
#[derive(Serialize, Deserialize)]
pub struct Revert {
    pub selection: Selection,
}

/// Takes back the last action since the project was opened, and answers what that was.
#[derive(Serialize, Deserialize)]
pub struct Undo;

/// Takes back the last [`Undo`], unless there has been an action since.
#[derive(Serialize, Deserialize)]
pub struct Redo;
