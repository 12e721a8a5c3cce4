//! Runs actions on the server: for devices, for the REST API and for jobs.

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value as Json};
use utoipa::ToSchema;
use walkdown_exchange::spelled;
use walkdown_model::{
    ActionCall, ActionResult, ClassAction, DecimalMark, ObjectId, Schema, User, Value, ValueType,
};
use walkdown_protocol::RefusalKind;
use walkdown_scripts::{Fault, Returned, applies, perform};
use walkdown_words::say;

use super::Onlooker;
use crate::Project;
use crate::caller::Editor;
use crate::error::{Result, refuse};
use crate::notify::notify;
use crate::settings::Rules;
use crate::sight::Sight;
use crate::tree::{Heed, Tree};

const MAX_OBJECTS: usize = 10_000;

/// What becomes of the other objects when one fails.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Failing {
    Alone,
    Together,
}

/// An action, as a job or an integrator states it.
#[derive(Clone, Debug, Default, Serialize, Deserialize, ToSchema)]
#[serde(default, deny_unknown_fields)]
#[schema(examples(json!({ "name": "move_inspection", "objects": ["/Site/P-121"], "arguments": { "Months": 3 } })))]
pub struct RunAction {
    /// Its name or its label.
    #[schema(required = true)]
    pub name: String,
    /// Ids or paths. An action on a class takes none.
    pub objects: Vec<String>,
    /// By the names of its parameters.
    #[schema(value_type = Object)]
    pub arguments: Map<String, Json>,
    /// Tell what would come of it, and change nothing.
    pub dry_run: bool,
}

impl Sight<'_> {
    /// The user's actions that apply to an object, or for the top those on classes.
    pub(crate) fn actions(&mut self, schema: &Schema, id: ObjectId) -> Result<Vec<ClassAction>> {
        let object = (id != ObjectId::TOP).then(|| self.object(id)).transpose()?;
        let groups = self.store.setting::<Rules>()?.groups_of(self.access.user.id);
        let world = &mut Onlooker {
            store: self.store,
            schema,
            access: &self.access,
            now: jiff::Timestamp::now(),
        };
        let mut all: Vec<_> = schema
            .actions(object.as_ref().map(|object| object.class))
            .into_iter()
            .map(|(_, action)| action.clone())
            .collect();
        all.retain(|action| {
            action.is_for(&self.access.user, &groups)
                && object.iter().all(|object| applies(world, action, object).unwrap_or(true))
        });
        Ok(all)
    }

    fn only(&mut self, obj: &str) -> Result<ObjectId> {
        let found = match obj.parse() {
            Ok(id) => vec![self.object(id)?.id],
            Err(_) => self.resolve(obj)?,
        };
        match found[..] {
            [id] => Ok(id),
            [] => Err(RefusalKind::NotFound.because(format!("There is no object {obj}")).into()),
            _ => refuse(format!("{obj} fits several objects. Give an id")),
        }
    }
}

impl Project {
    pub(crate) fn read_call(&self, user: &User, stated: &RunAction) -> Result<ActionCall> {
        let store = self.store.read()?;
        let (mut sight, schema): (_, Schema) = (Sight::new(&*store, user)?, store.setting()?);
        let mut objects =
            stated.objects.iter().map(|obj| sight.only(obj)).collect::<Result<Vec<_>>>()?;
        let mut seen = std::collections::HashSet::new();
        objects.retain(|id| seen.insert(*id));
        let class = objects
            .first()
            .map(|id| sight.find(*id))
            .transpose()?
            .flatten()
            .map(|object| object.class);
        let action = schema
            .action_named(class, &stated.name)
            .map_err(|why| RefusalKind::NotFound.because(why.0))?;
        if action.on_class {
            objects = vec![ObjectId::TOP];
        } else if objects.is_empty() {
            return refuse(format!("{} needs objects to run on", action.label));
        }
        let mut arguments = Vec::new();
        for (name, given) in &stated.arguments {
            let (parameter, text) = (action.parameter(name)?, spelled(given));
            let value = match parameter.value_type {
                ValueType::Reference if !text.is_empty() => {
                    Some(Value::Reference(sight.only(&text)?))
                }
                _ => parameter.parse(&text, DecimalMark::Point)?,
            };
            arguments.extend(value.map(|value| (name.clone(), value)));
        }
        action.values(&arguments)?;
        Ok(ActionCall { action: stated.name.clone(), objects, arguments, dry_run: stated.dry_run })
    }

    pub(crate) fn perform(
        &self,
        user: User,
        call: &ActionCall,
        failing: Failing,
    ) -> Result<Vec<(ActionResult, Returned)>> {
        if call.objects.len() > MAX_OBJECTS {
            return refuse(say!("too-many-objects", most = MAX_OBJECTS));
        }
        let (mut tree, sender) = (Tree::begin(&*self.store)?, self.sender(user));
        let groups = tree.store().setting::<Rules>()?.groups_of(sender.user.id);
        let (mut results, mut overrun) = (Vec::<(ActionResult, Returned)>::new(), None);
        tree.journal.heeds = Heed::All;
        for &object in &call.objects {
            let name = match object {
                ObjectId::TOP => String::new(),
                id => Sight::new(tree.store(), &sender.user)?.object(id)?.name,
            };
            let attempt = |tree: &mut Tree| {
                let editor = &mut Editor::new(tree, &sender)?;
                Ok(perform(editor, &groups, &call.action, object, &call.arguments)
                    .and_then(|returned| editor.settle().map(|()| returned)))
            };
            // Each further overrun would keep all other writers waiting.
            let outcome = match overrun.clone() {
                Some(fault) => Err(fault),
                None => tree.tentatively(attempt, |outcome| outcome.is_ok())?,
            };
            match &outcome {
                Err(broken @ Fault::Storage(_)) => return Err(broken.clone().into()),
                Err(fault @ Fault::Overrun(_)) => overrun = Some(fault.clone()),
                _ => {}
            }
            let (refusal, returned) =
                (outcome.as_ref().err().map(Fault::words), outcome.unwrap_or_default());
            results
                .push((ActionResult { object, name, refusal, answer: returned.text() }, returned));
        }
        if !call.dry_run
            && (failing == Failing::Alone
                || results.iter().all(|(result, _)| result.refusal.is_none()))
        {
            notify(&mut tree, &sender)?;
            tree.commit()?;
        }
        Ok(results)
    }
}
