//! The commands that edit.

use jiff::Timestamp;
use uuid::Uuid;
use walkdown_api::{ErrorCode, Handle, KeepMine, ObjectView, Open, Result, Revert, SaveValue};
use walkdown_model::{Field, Value, ValueType, check_edit, infer_value, parse_value};
use walkdown_replica::{Edit, Error, Stamp};

use crate::Client;

impl Handle<SaveValue> for Client {
    fn handle(
        &self,
        SaveValue { object, field, text, mark, seen }: SaveValue,
    ) -> Result<ObjectView> {
        let session = self.session()?;
        let value = session.read(|replica| {
            let (setup, held) = (replica.setup()?, replica.object(object)?.ok_or(Error::Missing)?);
            // A read-only property is named as such before its text is found fault with.
            check_edit(&setup.schema, held.class, &field, None)?;
            let value_type = match &field {
                Field::Property(id) => setup.schema.property(held.class, *id).map(|p| p.value_type),
                Field::Trait(_) => held.record.fields()?.value(&field).map(Value::value_type),
                Field::Position => Some(ValueType::Position),
            };
            let label = setup.schema.label(held.class, &field).unwrap_or_default();
            Ok(match value_type {
                // Nobody chose a trait's type, so a first reading of 5 does not bar one of 5.5.
                Some(ValueType::Integer) if matches!(field, Field::Trait(_)) => {
                    parse_value(label, ValueType::Integer, &text, mark)
                        .or_else(|_| parse_value(label, ValueType::Number, &text, mark))?
                }
                Some(value_type) => parse_value(label, value_type, &text, mark)?,
                None => infer_value(&text),
            })
        })?;
        session.change(|replica| replica.edit(Edit { object, field, value, seen }, stamp()))?;
        self.handle(Open { id: object })
    }
}

impl Handle<KeepMine> for Client {
    fn handle(&self, KeepMine { object, field, seen }: KeepMine) -> Result<()> {
        let session = self.session()?;
        let unsent = session.read(|replica| Ok(replica.unsent_of(object)?))?;
        let mine = unsent.into_iter().find(|unsent| unsent.change.field == field);
        let value = mine.ok_or(ErrorCode::NotFound.because("This change is settled"))?.change.value;
        session.change(|replica| replica.edit(Edit { object, field, value, seen }, stamp()))
    }
}

impl Handle<Revert> for Client {
    fn handle(&self, Revert { object, field }: Revert) -> Result<()> {
        self.session()?.change(|replica| replica.revert(object, field.as_ref()))
    }
}

fn stamp() -> Stamp {
    Stamp { id: Uuid::now_v7().into(), at: Timestamp::now() }
}
