//! All that a script can reach.

use walkdown_model::{
    Asker, Cause, ClassId, Creation, Damaged, Field, Invalid, Object, ObjectId, Schema, Value,
};
use walkdown_words::Words;

use crate::Happening;

pub type Outcome<T> = Result<T, Fault>;

#[derive(Clone, Debug)]
pub enum Fault {
    /// A script has said no, or has failed.
    Refused(Words),
    /// A script has run into a limit, which took its time.
    Overrun(Words),
    Storage(String),
}

/// The objects as one user sees them, and may change them.
pub trait World {
    fn schema(&self) -> &Schema;

    /// Nobody asks for a computed property, which has to be the same everywhere.
    fn asker(&self) -> Outcome<Asker<'_>>;

    fn object(&self, id: ObjectId) -> Outcome<Option<Object>>;

    /// With the documents, and without what is deleted.
    fn children(&self, id: ObjectId) -> Outcome<Vec<Object>>;

    fn resolve(&self, path: &str) -> Outcome<Vec<ObjectId>>;

    /// The objects of just these classes that are outside the bin, by name.
    fn all(&self, classes: &[ClassId]) -> Outcome<Vec<ObjectId>>;

    fn set(&mut self, _object: &Object, _field: Field, _value: Option<Value>) -> Outcome<()> {
        Err(Fault::read_only())
    }

    fn create(&mut self, _new: Creation) -> Outcome<ObjectId> {
        Err(Fault::read_only())
    }

    /// What `set` and `create` do from here on is done for this edit.
    fn act_for(&mut self, _cause: &Cause) {}

    /// What has been set and created since it was last asked.
    fn happenings(&mut self) -> Vec<Happening> {
        Vec::new()
    }
}

impl Fault {
    pub(crate) fn because(why: impl Into<Words>) -> Self {
        Self::Refused(why.into())
    }

    pub fn read_only() -> Self {
        Self::because("This function may look, but not change anything")
    }

    pub fn words(&self) -> Words {
        match self {
            Self::Refused(words) | Self::Overrun(words) => words.clone(),
            Self::Storage(cause) => cause.into(),
        }
    }

    /// Says which of several objects it is about.
    pub fn on(self, name: &str) -> Self {
        let on = |cause: Words| walkdown_words::say!("on-object", name = name, cause = cause);
        match self {
            Self::Refused(words) => Self::Refused(on(words)),
            Self::Overrun(words) => Self::Overrun(on(words)),
            storage @ Self::Storage(_) => storage,
        }
    }
}

impl From<Invalid> for Fault {
    fn from(Invalid(words): Invalid) -> Self {
        Self::Refused(words)
    }
}

impl From<Damaged> for Fault {
    fn from(cause: Damaged) -> Self {
        Self::Storage(cause.to_string())
    }
}
