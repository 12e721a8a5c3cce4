//! Checks branches out and in.

use walkdown_model::{CheckOut, Object, ObjectId, Permit};
use walkdown_protocol::Hold;
use walkdown_words::say;

use super::Sender;
use crate::error::{Result, refuse};
use crate::settings::Rules;
use crate::sight::Sight;
use crate::tree::Tree;

pub(super) fn hold(
    Hold { root, held }: Hold,
    tree: &mut Tree,
    sender: &Sender,
) -> Result<((), Vec<ObjectId>)> {
    let (store, user) = (tree.store(), &sender.user);
    let mut rules: Rules = store.setting()?;
    let before = rules.check_outs.len();
    rules.check_outs.retain(|old| (old.root, old.user) != (root, user.id));
    if held {
        let mut sight = Sight::with(store, rules.access(user))?;
        let place = sight.place(root)?;
        let lineage: Vec<_> = store.lineage(root)?.iter().map(Object::node).collect();
        Permit { schema: &tree.schema, access: &sight.access }.may_change(&lineage, None)?;
        for other in rules.check_outs.iter().filter(|other| other.user != user.id) {
            if store.place(other.root)?.is_some_and(|theirs| place.contains(&theirs)) {
                return refuse(say!("part-checked-out-by", user = &other.user_name));
            }
        }
        let user_name = user.name.clone();
        rules.check_outs.push(CheckOut { root, user: user.id, user_name, since: sender.now });
    }
    if rules.check_outs.len() != before {
        tree.writer().put_setting(&rules)?;
        tree.change_setup();
    }
    Ok(((), Vec::new()))
}
