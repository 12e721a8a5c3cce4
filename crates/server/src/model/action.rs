//! One action of a model file.

use serde::{Deserialize, Serialize};
use walkdown_model::text::same_name;
use walkdown_model::{ClassAction, Property, PropertyId, Role, is_default};

use super::Definitions;
use super::property::PropertyEntry;

#[derive(Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
pub(super) struct ActionEntry {
    pub name: String,
    label: Option<String>,
    icon: Option<String>,
    category: Option<String>,
    description: Option<String>,
    confirm: Option<bool>,
    when: Option<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    on_class: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    server: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    roles: Vec<Role>,
    #[serde(default, skip_serializing_if = "is_default")]
    groups: Vec<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    users: Vec<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    parameters: Vec<PropertyEntry>,
}

impl ActionEntry {
    pub(super) fn of(action: &ClassAction) -> Self {
        let ClassAction {
            name,
            label,
            icon,
            category,
            description,
            confirm,
            when,
            parameters,
            on_class,
            server,
            roles,
            groups,
            users,
        } = action.clone();
        let parameters = parameters
            .iter()
            .map(|one| PropertyEntry::of(std::slice::from_ref(one), None))
            .collect();
        Self {
            name,
            label: Some(label),
            icon,
            category,
            description,
            confirm: (!confirm).then_some(false),
            when,
            on_class,
            server,
            roles,
            groups,
            users,
            parameters,
        }
    }

    pub(super) fn action(&self, definitions: &Definitions) -> Result<ClassAction, String> {
        if self.on_class && self.when.is_some() {
            return Err("An action on a class has no object for “when” to look at".into());
        }
        let mut parameters = Vec::<Property>::new();
        for (number, entry) in (1..).zip(&self.parameters) {
            let one =
                entry.settings(definitions).map_err(|why| format!("{}: {why}", entry.name))?;
            if one.read_only || parameters.iter().any(|other| same_name(&other.name, &one.name)) {
                return Err(format!("The parameter {} stands twice, or is read-only", one.name));
            }
            parameters.push(Property { id: PropertyId(number), ..one });
        }
        Ok(ClassAction {
            name: self.name.trim().into(),
            label: self.label.clone().unwrap_or_else(|| self.name.replace('_', " ")),
            icon: self.icon.clone(),
            category: self.category.clone(),
            description: self.description.clone(),
            confirm: self.confirm.unwrap_or(true),
            when: self.when.clone(),
            parameters,
            on_class: self.on_class,
            server: self.server,
            roles: self.roles.clone(),
            groups: self.groups.clone(),
            users: self.users.clone(),
        })
    }
}
