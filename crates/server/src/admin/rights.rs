//! Adding, listing and removing rules.

use serde::Serialize;
use walkdown_model::{ClassId, ObjectId, PropertyId, Right, Role, Rule, Schema, Who};

use super::{account, object, path};
use crate::Project;
use crate::error::{Result, refuse};
use crate::settings::Rules;
use crate::store::Reader;

/// A rule in an admin's words.
#[derive(Clone, Debug, Default)]
pub struct NewRule {
    pub allow: bool,
    pub rights: Vec<Right>,
    /// `everyone`, `author`, `role:ROLE`, `group:NAME` or `user:NAME`.
    pub who: String,
    /// A path or a UUID; the whole project if absent.
    pub at: Option<String>,
    pub only_object: bool,
    pub class: Option<String>,
    pub property: Option<String>,
}

#[derive(Debug, Serialize)]
pub struct RuleView {
    pub number: u32,
    pub allow: bool,
    pub rights: Vec<Right>,
    pub who: String,
    pub object: ObjectId,
    pub at: String,
    pub only_object: bool,
    pub class: Option<String>,
    pub property: Option<String>,
}

impl Project {
    /// Returns the numbers of the new rules: one for each property of the name, or else one.
    pub fn add_rule(&self, new: &NewRule) -> Result<Vec<u32>> {
        self.change_rules(|rules, tree| {
            let who = read_who(&new.who, rules, tree.store())?;
            let at = object(tree.store(), new.at.as_deref().unwrap_or("/"))?;
            let class = new.class.as_ref().map(|name| match tree.schema.class_named(name) {
                Some(class) => Ok(class.id),
                None => refuse(format!("There is no class {name}")),
            });
            let class = class.transpose()?;
            let mut numbers = Vec::new();
            for property in properties(&tree.schema, class, new)? {
                rules.last_number += 1;
                numbers.push(rules.last_number);
                rules.rules.push(Rule {
                    number: rules.last_number,
                    allow: new.allow,
                    rights: new.rights.clone(),
                    who: who.clone(),
                    at,
                    only_object: new.only_object,
                    class,
                    property,
                });
            }
            Ok(numbers)
        })
    }

    pub fn remove_rule(&self, number: u32) -> Result<()> {
        self.change_rules(|rules, _| {
            let removed = rules.rules.extract_if(.., |rule| rule.number == number).count();
            if removed == 0 { refuse(format!("There is no rule {number}")) } else { Ok(()) }
        })
    }

    pub fn rules(&self) -> Result<Vec<RuleView>> {
        let store = self.store.read()?;
        let (Rules { rules, .. }, accounts) = (store.setting()?, store.accounts()?);
        let schema: Schema = store.setting()?;
        let view = |Rule { number, allow, rights, who, at, only_object, class, property }| {
            let who = match who {
                Who::Everyone => "everyone".into(),
                Who::Author => "author".into(),
                Who::Role(role) => format!("role:{role}"),
                Who::Group(name) => format!("group:{name}"),
                Who::User(id) => {
                    let user = accounts.iter().find(|account| account.user.id == id);
                    format!("user:{}", user.map_or("", |account| &account.user.name))
                }
            };
            let class = class.and_then(|id| schema.class(id)).map(|class| class.name.clone());
            let mut all = schema.all_classes().flat_map(|class| &class.properties);
            let property =
                all.find(|found| Some(found.id) == property).map(|found| found.name.clone());
            Ok(RuleView {
                number,
                allow,
                rights,
                who,
                object: at,
                at: path(&*store, at)?,
                only_object,
                class,
                property,
            })
        };
        rules.into_iter().map(view).collect()
    }
}

fn read_who(text: &str, rules: &Rules, store: &dyn Reader) -> Result<Who> {
    Ok(match text.split_once(':').unwrap_or((text, "")) {
        ("everyone", "") => Who::Everyone,
        ("author", "") => Who::Author,
        ("role", role) => match role.parse().or_else(refuse)? {
            Role::Admin => return refuse("Rules do not apply to admins"),
            role => Who::Role(role),
        },
        ("group", name) => Who::Group(rules.group_named(name)?),
        ("user", name) => Who::User(account(store, name)?.user.id),
        _ => return refuse("A rule is about everyone, author, role:ROLE, group:NAME or user:NAME"),
    })
}

fn properties(
    schema: &Schema,
    class: Option<ClassId>,
    new: &NewRule,
) -> Result<Vec<Option<PropertyId>>> {
    let Some(name) = &new.property else { return Ok(vec![None]) };
    if new.rights.iter().any(|right| matches!(right, Right::Create | Right::Delete)) {
        return refuse("A property has only the rights view and edit");
    }
    let candidates: Vec<_> = match class {
        Some(class) => schema.properties(class).collect(),
        None => schema.all_classes().flat_map(|class| &class.properties).collect(),
    };
    let named = candidates.into_iter().filter(|property| property.answers_to(name));
    let ids: Vec<_> = named.map(|property| Some(property.id)).collect();
    if ids.is_empty() { refuse(format!("There is no property {name}")) } else { Ok(ids) }
}
