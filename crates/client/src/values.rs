//! The commands that set values, on one object or many.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use walkdown_api::{
    ErrorCode, FieldEdit, FieldView, Handle, MAX_EDITED, ObjectView, Open, RequiredFields, Result,
    SaveValue, SetValues, SharedFields, TraitNames, ValuesOf,
};
use walkdown_model::text::excerpt;
use walkdown_model::{
    Capability, Field, Object, ObjectId, Setting, Value, ValueType, check_edit, parse_value,
    reinfer_value,
};
use walkdown_replica::{Action, Edit, Error, Snapshot};
use walkdown_words::say;

use crate::Client;
use crate::error::Fallible;
use crate::fields::blank;
use crate::session::clock;
use crate::views::Viewer;

/// How many siblings are looked at for the names of their traits.
const SIBLINGS: u32 = 500;

fn held(replica: &Snapshot, id: ObjectId) -> Fallible<Object> {
    Ok(replica.object(id)?.ok_or(Error::Missing)?)
}

impl Handle<SaveValue> for Client {
    fn handle(
        &self,
        SaveValue { object, field, text, mark, seen }: SaveValue,
    ) -> Result<ObjectView> {
        let value = self.session()?.read(|replica| {
            let (setup, held) = (replica.setup()?, held(replica, object)?);
            let label = setup.schema.label(held.class, &field).unwrap_or_default();
            Ok(match (&field, setup.schema.property_of(held.class, &field)) {
                (_, Some(property)) if !property.read_only => property.parse(&text, mark)?,
                // A read-only property is named as such before its text is found fault with.
                (Field::Property(_), _) => {
                    check_edit(&setup.schema, held.class, &field, None).map(|()| None)?
                }
                (Field::Trait(_), _) => {
                    reinfer_value(held.slot(&field)?.value.as_ref(), &text, mark)
                }
                (Field::Position, _) => parse_value(label, ValueType::Position, &text, mark)?,
                _ => parse_value(label, ValueType::Text, &text, mark)?,
            })
        })?;
        self.handle(SetValues { edits: vec![FieldEdit { object, field, value, seen }] })
    }
}

impl Handle<SetValues> for Client {
    fn handle(&self, SetValues { edits }: SetValues) -> Result<ObjectView> {
        let session = self.session()?;
        let Some(FieldEdit { object, field, .. }) =
            edits.first().cloned().filter(|_| edits.len() <= MAX_EDITED as usize)
        else {
            return Err(ErrorCode::Invalid.because(say!("too-many-objects", most = MAX_EDITED)));
        };
        if edits.iter().any(|edit| edit.field.is_result()) {
            return Err(ErrorCode::Invalid.because(say!("change-malformed")));
        }
        let (what, fields) = session.read(|replica| {
            let (setup, first) = (replica.setup()?, held(replica, object)?);
            let caption =
                field.caption(setup.schema.label(first.class, &field).unwrap_or_default());
            let what = match edits.iter().all(|edit| edit.object == object) {
                true => say!("the-edit", field = caption, name = excerpt(&first.name)),
                false => say!("the-edits", field = caption, count = edits.len()),
            };
            let fields = edits
                .iter()
                .map(|edit| Ok((held(replica, edit.object)?.class, edit.field.clone())));
            Ok((what, fields.collect::<Fallible<Vec<_>>>()?))
        })?;
        let edit = |FieldEdit { object, field, value, seen }| match (field, value) {
            (Field::Name, Some(Value::Text(name))) => Edit {
                object,
                field: Field::Name,
                value: Some(Value::Text(name.trim().into())),
                seen,
            },
            (field, value) => Edit { object, field, value, seen },
        };
        session.act_with_password(
            what,
            &fields,
            Action::SetAll(edits.into_iter().map(edit).collect()),
        )?;
        self.handle(Open { id: object })
    }
}

impl Handle<SharedFields> for Client {
    fn handle(&self, SharedFields { objects }: SharedFields) -> Result<Vec<FieldView>> {
        self.session()?.read(|replica| {
            let (setup, mut classes) = (replica.setup()?, Vec::new());
            for id in &objects {
                let class = held(replica, *id)?.class;
                classes.extend((!classes.contains(&class)).then_some(class));
            }
            let Some((class, first)) = classes.first().zip(objects.first()) else {
                return Ok(Vec::new());
            };
            let lineage = replica.lineage(*first)?;
            let shared = setup.schema.properties(*class).filter(|property| {
                !property.read_only
                    && property.value_type != ValueType::Result
                    && classes
                        .iter()
                        .all(|class| setup.schema.property(*class, property.id).is_some())
                    && setup.permit().sees(&lineage, Some(&Field::Property(property.id)))
            });
            // Without a setting, it offers what any of the objects could take. Each is checked on saving.
            let nowhere = Setting::new(&setup.schema, &[])?;
            Ok(shared.map(|property| blank(property, &nowhere)).collect())
        })
    }
}

impl Handle<ValuesOf> for Client {
    fn handle(&self, ValuesOf { objects, field }: ValuesOf) -> Result<Vec<Option<Value>>> {
        self.session()?.read(|replica| {
            let viewer = Viewer::new(replica)?;
            let value = |id: &ObjectId| {
                let object = held(replica, *id)?;
                // Editing many at once is no way round the instructions.
                if viewer.setup.schema.has(object.class, Capability::SafetyRelevant)
                    && viewer.object(*id)?.instructions.is_some()
                {
                    return Err(ErrorCode::Invalid
                        .because(say!("accept-first", name = object.name))
                        .into());
                }
                Ok(object.slot(&field)?.value)
            };
            objects.iter().map(value).collect()
        })
    }
}

impl Handle<RequiredFields> for Client {
    fn handle(&self, RequiredFields { parent, class }: RequiredFields) -> Result<Vec<FieldView>> {
        self.session()?.read(|replica| {
            let (setup, above, lineage) =
                (replica.setup()?, replica.with_ancestors(parent)?, replica.lineage(parent)?);
            let (setting, asker, permit) =
                (Setting::new(&setup.schema, &above)?, setup.asker(clock()), setup.permit());
            let open = permit
                .required(&lineage, class)
                .filter(|property| setting.initial(property, &asker).is_none());
            Ok(open.map(|property| blank(property, &setting)).collect())
        })
    }
}

impl Handle<TraitNames> for Client {
    fn handle(&self, TraitNames { object }: TraitNames) -> Result<Vec<(String, ValueType)>> {
        self.session()?.read(|replica| {
            let (setup, object) = (replica.setup()?, held(replica, object)?);
            let start = (replica.index_in_parent(&object)? as u32).saturating_sub(SIBLINGS / 2);
            let mut found = BTreeMap::new();
            for sibling in replica.children(object.parent, start, SIBLINGS)? {
                for (name, value) in sibling.record.fields()?.traits() {
                    found
                        .entry(name.to_lowercase())
                        .or_insert((0, name.to_owned(), value.value_type()))
                        .0 += 1;
                }
            }
            let own = object.record.fields()?;
            let is_free = |name: &str| {
                own.trait_named(name).is_none()
                    && setup.schema.property_named(object.class, name).is_none()
            };
            let mut names: Vec<_> =
                found.into_values().filter(|(_, name, _)| is_free(name)).collect();
            names.sort_by_key(|(count, ..)| Reverse(*count));
            Ok(names.into_iter().map(|(_, name, value_type)| (name, value_type)).collect())
        })
    }
}
