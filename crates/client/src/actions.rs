//! Runs the project's actions: on the device, or on the server if they say so.

use uuid::Uuid;
use walkdown_api::{Actions, ErrorCode, Handle, Result, RunAction};
use walkdown_model::{ActionCall, ActionResult, ClassAction, ObjectId};
use walkdown_replica::Action;
use walkdown_words::say;

use crate::Client;
use crate::error::explain;
use crate::session::{Session, clock};

impl Handle<Actions> for Client {
    fn handle(&self, Actions { objects }: Actions) -> Result<Vec<ClassAction>> {
        self.session()?.read(|replica| Ok(replica.actions(&objects, clock())?))
    }
}

impl Handle<RunAction> for Client {
    fn handle(&self, RunAction { call, batch }: RunAction) -> Result<Vec<ActionResult>> {
        let session = self.session()?;
        call.objects.iter().map(|object| session.run_action(&call, *object, batch)).collect()
    }
}

impl Client {
    /// The action of this name, whether or not it applies to the object.
    pub fn action_named(&self, object: ObjectId, name: &str) -> Result<ClassAction> {
        self.session()?.action_named(object, name).map(|(action, _)| action)
    }
}

impl Session {
    /// With the name of the object.
    fn action_named(&self, object: ObjectId, name: &str) -> Result<(ClassAction, String)> {
        self.read(|replica| {
            let (class, own) =
                replica.object(object)?.map(|object| (object.class, object.name)).unzip();
            Ok((
                replica.setup()?.schema.action_named(class, name)?.clone(),
                own.unwrap_or_default(),
            ))
        })
    }

    /// A refusal is the object's result. Any other error ends the batch.
    fn run_action(&self, call: &ActionCall, object: ObjectId, batch: u64) -> Result<ActionResult> {
        let (action, name) = self.action_named(object, &call.action)?;
        let run =
            Action::Run { action: call.action.clone(), object, arguments: call.arguments.clone() };
        let outcome = if action.server {
            self.on_server(ActionCall {
                action: call.action.clone(),
                objects: vec![object],
                arguments: call.arguments.clone(),
                dry_run: call.dry_run,
            })
        } else if call.dry_run {
            self.replica
                .rehearse(run, clock(), &mut || Uuid::now_v7().into_bytes())
                .map(|done| done.answer)
                .map_err(explain)
        } else {
            self.act_in(Some(batch), say!("the-action", name = action.label), run)
                .map(|done| done.answer)
        };
        match outcome {
            Ok(answer) => Ok(ActionResult { object, name, refusal: None, answer }),
            Err(error) if error.code == ErrorCode::Invalid => {
                Ok(ActionResult { object, name, refusal: Some(error.message), answer: None })
            }
            Err(error) => Err(error),
        }
    }

    fn on_server(&self, call: ActionCall) -> Result<Option<String>> {
        // The server would work on values that the user has replaced.
        if self.read(|replica| Ok(replica.has_unsent(call.objects[0])?))? {
            return Err(ErrorCode::Invalid.because(say!("commit-before-action")));
        }
        match self.online(|syncer| syncer.perform(call))?.pop() {
            Some(ActionResult { refusal: Some(why), .. }) => Err(ErrorCode::Invalid.because(why)),
            result => Ok(result.and_then(|result| result.answer)),
        }
    }
}
