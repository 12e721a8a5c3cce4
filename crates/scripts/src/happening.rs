//! One write, as scripts and notifications hear of it.

use walkdown_model::{Cause, Field, ObjectId, Value};

#[derive(Clone, Debug)]
pub struct Happening {
    pub object: ObjectId,
    /// The field with its old and its new value. A creation has none.
    pub edit: Option<Box<(Field, [Option<Value>; 2])>>,
    /// Whether scripts have yet to react. They check it in any case.
    pub reacts: bool,
}

impl Happening {
    pub fn creation(object: ObjectId) -> Self {
        Self { object, edit: None, reacts: true }
    }

    pub fn edit(object: ObjectId, field: Field, values: [Option<Value>; 2]) -> Self {
        Self { object, edit: Some(Box::new((field, values))), reacts: true }
    }

    pub fn field(&self) -> Option<&Field> {
        self.edit.as_ref().map(|edit| &edit.0)
    }

    pub fn cause(&self) -> Cause {
        Cause(self.object, self.field().cloned())
    }
}
