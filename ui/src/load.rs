//! Keeps the reply to a reading command up to date.

use leptos::prelude::*;
use leptos::task::spawn_local;
use walkdown_api::{Command, ErrorCode, ObjectView, Open, Reach, Result};
use walkdown_model::ObjectId;

use crate::app::Device;
use crate::transport::call;

/// `None` until the first reply. After that the last reply stays while the next is under way.
pub type Loaded<T> = RwSignal<Option<Result<T>>>;

/// Runs `command` now, and again when its signals or the replica's content change.
///
/// One call is under way at a time and only the latest waits, so fast scrolling or typing builds
/// no queue and replies cannot overtake each other.
pub fn load<C>(command: impl Fn() -> Option<C> + 'static) -> Loaded<C::Reply>
where
    C: Command + 'static,
    C::Reply: Send + Sync,
{
    let loaded = RwSignal::new(None);
    let content = Device::get().content;
    let (waiting, running) = (StoredValue::new_local(None), StoredValue::new(false));
    Effect::new(move || {
        content.track();
        waiting.set_value(command());
        if running.get_value() {
            return;
        }
        running.set_value(true);
        spawn_local(async move {
            while let Some(next) = waiting.try_update_value(Option::take).flatten() {
                let reply = call(next).await;
                loaded.try_set(Some(reply));
            }
            running.try_set_value(false);
        });
    });
    loaded
}

pub trait LoadedExt<T> {
    /// Looks at the reply, if there is a good one.
    fn ready<U>(&self, look: impl FnOnce(&T) -> U) -> Option<U>;
    fn failure(&self) -> Option<String>;
}

impl<T: Send + Sync + 'static> LoadedExt<T> for Loaded<T> {
    fn ready<U>(&self, look: impl FnOnce(&T) -> U) -> Option<U> {
        self.try_with(|loaded| loaded.as_ref()?.as_ref().ok().map(look))?
    }

    fn failure(&self) -> Option<String> {
        self.try_with(|loaded| Some(loaded.as_ref()?.as_ref().err()?.to_string()))?
    }
}

/// Reads an object, and first brings it from the server if the device lacks it.
pub async fn reach(id: ObjectId) -> Result<ObjectView> {
    match call(Open { id }).await {
        Err(error) if error.code == ErrorCode::NotFound => {
            call(Reach { id }).await?;
            call(Open { id }).await
        }
        own => own,
    }
}
