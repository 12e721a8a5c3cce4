//! Finds the objects that a scan means.

use std::collections::HashSet;

use walkdown_model::{Code, Fit, Nameplate, Object, Unpacked};

use crate::{Result, Snapshot};

/// How many hits of each fragment of a nameplate are looked at.
const CANDIDATES: usize = 150;

impl Snapshot<'_> {
    /// The objects outside the bin that fit a code best, and at most `limit` of them.
    pub fn fitting(&self, code: &Code, limit: usize) -> Result<Vec<Object>> {
        let (schema, mut found) = (&self.setup()?.schema, Vec::<Object>::new());
        for fit in [Fit::Id, Fit::Code, Fit::Value] {
            let mut consider = |object: Object| {
                if found.len() < limit
                    && Unpacked::new(schema, &object)?.fit(code) == Some(fit)
                    && found.iter().all(|other| other.id != object.id)
                    && !self.is_in_bin(object.id)?
                {
                    found.push(object);
                }
                Ok(found.len() < limit)
            };
            match (fit, code.id) {
                (Fit::Id, None) => {}
                (Fit::Id, Some(id)) => _ = self.object(id)?.map(consider).transpose()?,
                (Fit::Code, _) => code
                    .spellings()
                    .iter()
                    .try_for_each(|text| self.candidates_by_code(text, &mut consider))?,
                (Fit::Value, _) => code
                    .spellings()
                    .iter()
                    .try_for_each(|text| self.candidates(text, &mut consider))?,
            }
            if !found.is_empty() {
                break;
            }
        }
        Ok(found)
    }

    /// The objects that resemble a nameplate, in no order.
    pub fn resembling(&self, plate: &Nameplate) -> Result<Vec<Object>> {
        let (schema, mut seen, mut found) = (&self.setup()?.schema, HashSet::new(), Vec::new());
        for fragment in plate.fragments() {
            for object in self.search(&fragment, CANDIDATES)? {
                if seen.insert(object.id) && !schema.is_attached(object.class) {
                    let likeness = plate.likeness(&Unpacked::new(schema, &object)?);
                    found.extend(likeness.map(|_| object));
                }
            }
        }
        Ok(found)
    }
}
