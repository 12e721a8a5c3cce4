//! The user's notifications, and what they watch.

use walkdown_api::{ChangeInbox, Handle, ReadInbox, Result, WatchOption, Watchable};
use walkdown_model::{Inbox, Watched};

use crate::Client;

impl Handle<ReadInbox> for Client {
    fn handle(&self, _: ReadInbox) -> Result<Inbox> {
        self.session()?.read(|replica| Ok(replica.inbox()?))
    }
}

impl Handle<ChangeInbox> for Client {
    fn handle(&self, ChangeInbox { edit }: ChangeInbox) -> Result<()> {
        let session = self.session()?;
        session.change(|replica| replica.edit_inbox(&edit))?;
        if self.live && !session.is_offline() {
            // If it fails, the next pull takes the edit along.
            std::thread::spawn(move || session.online(|syncer| syncer.pull()));
        }
        Ok(())
    }
}

impl Handle<Watchable> for Client {
    fn handle(&self, Watchable { object: id }: Watchable) -> Result<Vec<WatchOption>> {
        let session = self.session()?;
        session.read(|replica| {
            let (inbox, schema) = (replica.inbox()?, &replica.setup()?.schema);
            let all = match replica.object(id)? {
                None => vec![(Watched::Branch(id), session.saved.project.clone())],
                Some(object) => {
                    let classes = schema
                        .lineage(object.class)
                        .map(|class| (Watched::Class(class.id), class.name.clone()));
                    [Watched::Object(id), Watched::Branch(id)]
                        .map(|one| (one, object.name.clone()))
                        .into_iter()
                        .chain(classes)
                        .collect()
                }
            };
            Ok(all
                .into_iter()
                .map(|(watched, name)| WatchOption {
                    watched,
                    name,
                    is_on: inbox.is_watching(watched),
                })
                .collect())
        })
    }
}
