//! Reads objects as the screen shows them.

use rusqlite::{Row, params};
use walkdown_model::text::sort_key;
use walkdown_model::{
    Capability, ClassId, MAX_DEPTH, Node, Object, ObjectId, Place, Record, Unpacked, UserId,
    Version, resolve_path,
};

use crate::{Error, Result, Snapshot};

/// A query whose rows [`object`] reads.
/// Further columns come after those that [`object`] reads, from 12 on.
macro_rules! select_objects {
    ($rest:literal $(, and $further:literal)?) => {
        concat!(
            "SELECT id, parent, place, version, class, name, description, children, documents,
                    record, deleted, author",
            $(", ", $further,)?
            " FROM objects ",
            $rest
        )
    };
}
pub(crate) use select_objects;

pub(crate) fn object(row: &Row) -> Result<Object> {
    Ok(Object {
        id: ObjectId::from_bytes(row.get(0)?),
        parent: ObjectId::from_bytes(row.get(1)?),
        place: Place(row.get(2)?),
        version: Version(row.get(3)?),
        class: ClassId(row.get(4)?),
        name: row.get(5)?,
        description: row.get(6)?,
        children: row.get(7)?,
        documents: row.get(8)?,
        record: Record(row.get(9)?),
        deleted: row.get(10)?,
        author: row.get::<_, Option<_>>(11)?.map(UserId::from_bytes),
    })
}

impl Snapshot<'_> {
    pub fn object(&self, id: ObjectId) -> Result<Option<Object>> {
        self.first(select_objects!("WHERE id = ?"), [id.bytes()], object)
    }

    /// The object's ancestors as far as the device holds them, the highest first.
    pub fn ancestors(&self, of: &Object) -> Result<Vec<Object>> {
        let mut ancestors: Vec<Object> = Vec::new();
        while ancestors.len() < MAX_DEPTH
            && let Some(parent) = self.object(ancestors.last().unwrap_or(of).parent)?
        {
            ancestors.push(parent);
        }
        ancestors.reverse();
        Ok(ancestors)
    }

    /// The object after its ancestors, or nothing if it is not on the device.
    pub fn with_ancestors(&self, id: ObjectId) -> Result<Vec<Object>> {
        let Some(object) = self.object(id)? else { return Ok(Vec::new()) };
        Ok(self.ancestors(&object)?.into_iter().chain([object]).collect())
    }

    /// What rights depend on, from a root down to the object. The top's lineage is empty.
    pub fn lineage(&self, id: ObjectId) -> Result<Vec<Node>> {
        if id == ObjectId::TOP {
            return Ok(Vec::new());
        }
        let object = self.object(id)?.ok_or(Error::Missing)?;
        Ok(self.ancestors(&object)?.iter().chain([&object]).map(Object::node).collect())
    }

    /// Whether it or an object above it is deleted.
    pub fn is_in_bin(&self, id: ObjectId) -> Result<bool> {
        Ok(self.lineage(id)?.iter().any(|node| node.deleted))
    }

    /// The objects outside the bin that have a capability and pass a test, by name.
    pub fn having(
        &self,
        capability: Capability,
        is_wanted: impl FnMut(&Unpacked) -> bool,
    ) -> Result<Vec<Object>> {
        self.of_classes(self.setup()?.schema.having(capability), is_wanted)
    }

    /// The same, for just these classes.
    pub fn of_classes(
        &self,
        classes: impl IntoIterator<Item = ClassId>,
        mut is_wanted: impl FnMut(&Unpacked) -> bool,
    ) -> Result<Vec<Object>> {
        let (schema, has_bin, mut found) = (&self.setup()?.schema, self.has_bin()?, Vec::new());
        for class in classes {
            self.each(select_objects!("WHERE class = ?"), [class.0], |row| {
                let object = object(row)?;
                if is_wanted(&Unpacked::new(schema, &object)?)
                    && !(has_bin && self.is_in_bin(object.id)?)
                {
                    found.push(object);
                }
                Ok(true)
            })?;
        }
        found.sort_by_cached_key(|object| sort_key(&object.name));
        Ok(found)
    }

    /// The deleted objects, by name.
    pub fn bin(&self) -> Result<Vec<Object>> {
        self.all(select_objects!("WHERE deleted ORDER BY sort_key"), [], object)
    }

    /// A page of the children that the device holds, by name.
    pub fn children(&self, parent: ObjectId, offset: u32, limit: u32) -> Result<Vec<Object>> {
        // The inner query skips `offset` entries in the index without touching their rows.
        let sql = select_objects!(
            "WHERE number IN (SELECT number FROM objects WHERE parent = ? AND attached = 0
                              AND NOT deleted ORDER BY sort_key, number LIMIT ? OFFSET ?)
             ORDER BY sort_key, number"
        );
        self.all(sql, params![parent.bytes(), limit, offset], object)
    }

    /// An object's documents or a document's marks, by name.
    pub fn attached(&self, parent: ObjectId) -> Result<Vec<Object>> {
        let sql = select_objects!(
            "WHERE parent = ? AND attached = 1 AND NOT deleted ORDER BY sort_key, number"
        );
        self.all(sql, [parent.bytes()], object)
    }

    pub fn count_children(&self, parent: ObjectId) -> Result<u64> {
        self.count(
            "SELECT count(*) FROM objects WHERE parent = ? AND attached = 0 AND NOT deleted",
            [parent.bytes()],
        )
    }

    /// The classes of the children.
    pub fn classes_below(&self, parent: ObjectId) -> Result<Vec<ClassId>> {
        let sql =
            "SELECT DISTINCT class FROM objects WHERE parent = ? AND attached = 0 AND NOT deleted";
        self.all(sql, [parent.bytes()], |row| Ok(ClassId(row.get(0)?)))
    }

    /// How many children of its parent are listed before this object.
    pub fn index_in_parent(&self, object: &Object) -> Result<u64> {
        let sql = "SELECT count(*) FROM objects WHERE parent = ? AND attached = 0 AND NOT deleted
                 AND (sort_key, number) < (SELECT sort_key, number FROM objects WHERE id = ?)";
        self.count(sql, [object.parent.bytes(), object.id.bytes()])
    }

    /// The first children that have children of their own, by name.
    pub fn containers(&self, parent: ObjectId, limit: u32) -> Result<Vec<Object>> {
        let sql = select_objects!(
            "INDEXED BY containers_by_parent WHERE parent = ? AND children > 0 AND NOT deleted
             ORDER BY sort_key, number LIMIT ?"
        );
        self.all(sql, params![parent.bytes(), limit], object)
    }

    /// How many objects the device holds at and below a place.
    pub fn count_within(&self, place: &Place) -> Result<u64> {
        let sql = "SELECT count(*) FROM objects WHERE place >= ? AND place < ? AND NOT deleted";
        self.count(sql, [&place.0, &place.end().0])
    }

    /// About how much room the objects at and below a place take, without the indexes.
    pub fn bytes_within(&self, place: &Place) -> Result<u64> {
        let sql = "SELECT coalesce(sum(48 + length(place) + octet_length(name) + octet_length(description)
                                      + length(record)), 0)
                   FROM objects WHERE place >= ? AND place < ?";
        self.count(sql, [&place.0, &place.end().0])
    }

    /// All objects on the device that a path of names fits, outside the bin.
    pub fn resolve(&self, path: &str) -> Result<Vec<ObjectId>> {
        resolve_path(path, |parent, name| self.children_like(parent, name))
    }

    pub(crate) fn children_like(
        &self,
        parent: ObjectId,
        name: &str,
    ) -> Result<Vec<(ObjectId, String)>> {
        let sql = "SELECT id, name FROM objects WHERE parent = ? AND attached IN (0, 1)
                   AND sort_key = ? AND NOT deleted";
        self.all(sql, params![parent.bytes(), sort_key(name)], |row| {
            Ok((ObjectId::from_bytes(row.get(0)?), row.get(1)?))
        })
    }
}
