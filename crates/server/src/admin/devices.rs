//! Admitting and revoking devices.

use walkdown_model::DeviceId;

use crate::Project;
use crate::error::{Result, refuse};
use crate::store::{DeviceState, KnownDevice};
use crate::tree::Tree;

impl Project {
    pub fn devices(&self) -> Result<Vec<KnownDevice>> {
        self.store.read()?.devices()
    }

    /// A device can be admitted before it has ever tried to log in.
    pub fn set_device(&self, id: DeviceId, state: DeviceState) -> Result<()> {
        let mut tree = Tree::begin(&*self.store)?;
        let device = match tree.store().device(id)? {
            Some(known) => KnownDevice { state, ..known },
            None if state == DeviceState::Revoked => {
                return refuse(format!("There is no device {id}"));
            }
            None => KnownDevice { id, state, last_user: None, last_login: None },
        };
        tree.writer().put_device(&device)?;
        // Wakes a device that is waiting for news, so that it learns of this at once.
        tree.change_setup();
        tree.commit()
    }
}
