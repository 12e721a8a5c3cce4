//! A user's notices and watches, as their devices get and edit them.

use walkdown_model::text::excerpt;
use walkdown_model::{Inbox, InboxEdit, User, UserId, Watched};

use crate::error::{Error, Result};
use crate::sight::Sight;
use crate::tree::Tree;

const KEPT_NOTICES: u32 = 500;

pub(super) fn stamp(tree: &mut Tree, user: UserId) -> Result<i64> {
    // Drawn and not counted, since a restored server would count the same again.
    let stamp = getrandom::u64().map_err(Error::storage)?.cast_signed();
    tree.writer().stamp_inbox(user, stamp, KEPT_NOTICES).map(|()| stamp)
}

/// Notices about what the user may no longer see, and such watches, are left out.
pub(crate) fn edit_inbox(tree: &mut Tree, user: &User, edits: &[InboxEdit]) -> Result<Inbox> {
    let mut notices = tree.store().notices(user.id)?;
    for edit in edits {
        match edit {
            InboxEdit::Watch(watched, name) => {
                tree.writer().put_watch(user.id, *watched, Some(&excerpt(name)))?
            }
            InboxEdit::Unwatch(watched) => tree.writer().put_watch(user.id, *watched, None)?,
            InboxEdit::Read(ids) => {
                for notice in notices.iter_mut().filter(|notice| ids.contains(&notice.id)) {
                    notice.is_read = true;
                    tree.writer().put_notice(user.id, notice)?;
                }
            }
        }
    }
    let stamp =
        if edits.is_empty() { tree.store().inbox_stamp(user.id)? } else { stamp(tree, user.id)? };

    let (mut sight, mut inbox) =
        (Sight::new(tree.store(), user)?, Inbox { stamp, ..Inbox::default() });
    for notice in notices {
        inbox.notices.extend(sight.knows(notice.object)?.then_some(notice));
    }
    for (watched, name) in tree.store().watches(user.id)? {
        let now = match watched {
            Watched::Object(id) | Watched::Branch(id) if !sight.knows(id)? => continue,
            Watched::Object(id) | Watched::Branch(id) => sight.find(id)?.map(|object| object.name),
            Watched::Class(id) => tree.schema.class(id).map(|class| class.name.clone()),
        };
        inbox.watches.push((watched, now.unwrap_or(name)));
    }
    Ok(inbox)
}
