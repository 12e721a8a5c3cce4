//! The actions that a project offers on its objects.

use serde::{Deserialize, Serialize};
use walkdown_words::{Words, say};

use crate::text::same_name;
use crate::{ClassId, Invalid, ObjectId, Property, Role, Schema, User, Value, is_default};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ClassAction {
    /// Also the function of its class's script that carries it out.
    pub name: String,
    pub label: String,
    pub icon: Option<String>,
    pub category: Option<String>,
    pub description: Option<String>,
    /// Whether the user is asked first. One with parameters always asks.
    pub confirm: bool,
    /// The function that says whether it applies to an object.
    pub when: Option<String>,
    pub parameters: Vec<Property>,
    /// It runs once, and on no object.
    pub on_class: bool,
    /// It runs on the server, where all objects are.
    pub server: bool,
    /// If all three are empty, it is for everyone.
    pub roles: Vec<Role>,
    pub groups: Vec<String>,
    pub users: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ActionCall {
    /// Its name or its label.
    pub action: String,
    /// An action on a class takes [`ObjectId::TOP`].
    pub objects: Vec<ObjectId>,
    /// By the names of the parameters.
    pub arguments: Vec<(String, Value)>,
    /// Only tells what would come of it.
    pub dry_run: bool,
}

/// What came of an action on one object.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ActionResult {
    pub object: ObjectId,
    pub name: String,
    /// Why nothing was changed.
    #[serde(default, skip_serializing_if = "is_default")]
    pub refusal: Option<Words>,
    /// What the script has returned.
    #[serde(default, skip_serializing_if = "is_default")]
    pub answer: Option<String>,
}

impl ClassAction {
    pub fn answers_to(&self, name: &str) -> bool {
        same_name(&self.name, name.trim()) || same_name(&self.label, name.trim())
    }

    /// `groups` are the user's.
    pub fn is_for(&self, user: &User, groups: &[String]) -> bool {
        (self.roles.is_empty() && self.groups.is_empty() && self.users.is_empty())
            || user.role == Role::Admin
            || self.roles.contains(&user.role)
            || self.users.iter().any(|name| same_name(name, &user.name))
            || self.groups.iter().any(|name| groups.iter().any(|own| same_name(own, name)))
    }

    pub fn parameter(&self, name: &str) -> Result<&Property, Invalid> {
        let found = self.parameters.iter().find(|one| same_name(&one.name, name.trim()));
        found.ok_or_else(|| Invalid(say!("no-such-parameter", action = &self.label, name = name)))
    }

    /// The value of each parameter, in their order.
    pub fn values(&self, arguments: &[(String, Value)]) -> Result<Vec<Option<Value>>, Invalid> {
        arguments.iter().try_for_each(|(name, _)| self.parameter(name).map(drop))?;
        let value = |parameter: &Property| {
            let given = arguments.iter().rfind(|(name, _)| same_name(name.trim(), &parameter.name));
            let value = given.map(|(_, value)| value).or(parameter.default.as_ref());
            parameter.check_edit(value).map(|()| value.cloned())
        };
        self.parameters.iter().map(value).collect()
    }
}

impl Schema {
    /// The actions of a class's objects, or without one those on classes, each with the class
    /// that defines it. A class's own hides an inherited one of its name.
    pub fn actions(&self, class: Option<ClassId>) -> Vec<(ClassId, &ClassAction)> {
        let classes: Vec<_> = match class {
            Some(class) => self.lineage(class).collect(),
            None => self.classes.iter().collect(),
        };
        let mut found = Vec::<(ClassId, &ClassAction)>::new();
        for owner in classes {
            for action in owner.actions.iter().filter(|one| one.on_class == class.is_none()) {
                if found.iter().all(|(_, known)| known.name != action.name) {
                    found.push((owner.id, action));
                }
            }
        }
        found
    }

    /// The action of this name that an object of the class has, or else any.
    pub fn action_named(
        &self,
        class: Option<ClassId>,
        name: &str,
    ) -> Result<&ClassAction, Invalid> {
        let own = self.actions(class).into_iter().map(|(_, action)| action);
        own.chain(self.classes.iter().flat_map(|class| &class.actions))
            .find(|action| action.answers_to(name))
            .ok_or_else(|| Invalid(say!("no-such-action", name = name)))
    }
}
