//! What a transaction has written, for scripts and notifications.

use walkdown_model::{ClassId, Schema};
use walkdown_scripts::Happening;

#[derive(Clone, Copy, Default)]
pub(crate) enum Heed {
    #[default]
    Nothing,
    /// For an import, which may write millions of objects that no script is about.
    Scripted,
    All,
}

#[derive(Default)]
pub(crate) struct Journal {
    pub heeds: Heed,
    all: Vec<Happening>,
    /// How many of them have been taken.
    taken: usize,
}

impl Journal {
    pub(super) fn note(
        &mut self,
        schema: &Schema,
        class: ClassId,
        happening: impl FnOnce() -> Happening,
    ) {
        let is_heeded = match self.heeds {
            Heed::Nothing => false,
            Heed::Scripted => {
                !schema.scripts.is_empty()
                    && (schema.lineage(class).any(|class| class.script.is_some())
                        || schema.relation_target(class).is_some())
            }
            Heed::All => true,
        };
        self.all.extend(is_heeded.then(happening));
    }

    pub(super) fn truncate(&mut self, length: usize) {
        self.all.truncate(length);
        self.taken = self.taken.min(length);
    }

    pub(crate) fn all(&self) -> &[Happening] {
        &self.all
    }

    /// Those since it was last asked.
    pub(crate) fn take(&mut self) -> Vec<Happening> {
        let from = std::mem::replace(&mut self.taken, self.all.len());
        self.all[from..].to_vec()
    }
}
