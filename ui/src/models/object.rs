//! The open object, with its properties.

use walkdown_api::{FieldView, ObjectView, SetDeleted};
use walkdown_model::text::same_name;
use walkdown_model::{Field, ObjectId};

use super::FieldModel;
use super::field::problems;
use super::item::item_value;
use crate::load::{Loaded, LoadedExt};
use crate::popups::Popups;
use crate::template::{Data, ViewModel};
use crate::toast::Toasts;

#[derive(Clone, Copy)]
pub struct ObjectModel {
    pub id: ObjectId,
    /// May hold the next object already, while this one's nodes are still there.
    pub opened: Loaded<ObjectView>,
    pub toasts: Toasts,
    pub popups: Popups,
}

impl ObjectModel {
    pub fn view<U>(&self, look: impl FnOnce(&ObjectView) -> U) -> Option<U> {
        self.opened.ready(|view| (view.item.id == self.id).then(|| look(view)))?
    }

    fn fields(&self, wanted: impl Fn(&FieldView) -> bool) -> Data {
        let list = self.view(|view| {
            let fields = view.fields.iter().filter(|field| wanted(field));
            let model =
                |field: &FieldView| Data::model(FieldModel::new(*self, field.field.clone()));
            fields.map(|field| (format!("{:?}", field.field), model(field))).collect()
        });
        Data::List(list.unwrap_or_default())
    }
}

impl ViewModel for ObjectModel {
    fn get(&self, name: &str) -> Data {
        match name {
            "Properties" => Data::model(Properties(*self)),
            "PropertyItems" => Data::model(ByName(*self)),
            "LockReason" => self.view(|view| view.locked.clone()).into(),
            "RestoreCommand" => {
                let (toasts, deleted) = (self.toasts, self.view(|view| view.in_bin_with).flatten());
                deleted
                    .map(|object| {
                        Data::command(move || toasts.run(SetDeleted { object, deleted: false }))
                    })
                    .into()
            }
            "Problems" => {
                problems(self.view(|view| view.changes.clone()).unwrap_or_default(), self.toasts)
            }
            _ => self.view(|view| item_value(&view.item, name)).into(),
        }
    }
}

struct Properties(ObjectModel);

impl ViewModel for Properties {
    fn get(&self, name: &str) -> Data {
        let object = self.0;
        match name {
            "VisibleItems" => object.fields(|_| true),
            "Groups" => {
                let mut groups: Vec<(String, Data)> = Vec::new();
                object.view(|view| {
                    for name in view.fields.iter().map(heading) {
                        if groups.iter().all(|(known, _)| known != name) {
                            groups.push((
                                name.into(),
                                Data::model(Group { object, name: name.into() }),
                            ));
                        }
                    }
                });
                Data::List(groups)
            }
            "EmptyText" if object.id == ObjectId::TOP => {
                "Open an object to see its properties.".into()
            }
            _ => Data::Null,
        }
    }
}

struct Group {
    object: ObjectModel,
    name: String,
}

impl ViewModel for Group {
    fn get(&self, name: &str) -> Data {
        match name {
            "Name" => self.name.clone().into(),
            "Items" => self.object.fields(|field| heading(field) == self.name),
            _ => Data::Null,
        }
    }
}

struct ByName(ObjectModel);

impl ViewModel for ByName {
    fn get(&self, name: &str) -> Data {
        let found = self.0.view(|view| {
            Some(view.fields.iter().find(|field| same_name(&field.name, name))?.field.clone())
        });
        found.flatten().map(|field| Data::model(FieldModel::new(self.0, field))).into()
    }
}

fn heading(view: &FieldView) -> &str {
    match view.field {
        Field::Property(_) => view.category.as_deref().unwrap_or("Properties"),
        Field::Position => "Location",
        Field::Trait(_) => "Traits",
        Field::Name | Field::Description | Field::Parent | Field::Deleted => "Object",
    }
}
