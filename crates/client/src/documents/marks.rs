//! Reads and edits the marks of a revision.

use std::collections::BTreeMap;

use walkdown_api::{
    DocumentFile, ErrorCode, Handle, MarkEdit, MarkList, MarkView, Marks, ReadLayout, Result,
    Unsent,
};
use walkdown_model::text::excerpt;
use walkdown_model::{
    ClassId, Field, FileRef, Mark, MarkKind, MarkStatus, ObjectId, Point, PropertyId, Shape, Value,
};
use walkdown_replica::{Action, Edit, Snapshot};
use walkdown_words::say;

use super::document;
use crate::Client;
use crate::error::Fallible;

const STATUS: Field = Field::Property(PropertyId::MARK_STATUS);

/// The last answer, so that a stroke on a page of thousands sends the window just that stroke.
#[derive(Default)]
pub(super) struct Told {
    stamp: u64,
    marks: BTreeMap<ObjectId, MarkView>,
}

impl Handle<Marks> for Client {
    fn handle(&self, Marks { of, edits, known }: Marks) -> Result<MarkList> {
        let session = self.session()?;
        if !edits.is_empty() {
            let source = edits.iter().find_map(|edit| match edit {
                MarkEdit::CarryOver(from) => Some(from),
                _ => None,
            });
            let growth = source.map(|from| self.growth(&of, from)).unwrap_or_default();
            let actions = session.read(|replica| {
                if document(replica, of.document)?
                    .record
                    .fields()?
                    .files()
                    .all(|file| file.content != of.file.content)
                {
                    return Err(ErrorCode::NotFound.because(say!("revision-gone")).into());
                }
                edits
                    .into_iter()
                    .map(|edit| action(replica, &of, edit, &growth))
                    .collect::<Fallible<_>>()
            })?;
            session.act_on(
                of.document,
                |name| say!("the-marking", name = name),
                Action::All(actions),
            )?;
        }
        let mut told = session.desk.told.lock();
        let now = session.read(|replica| marks(replica, of.document, &of.file))?;
        let is_whole = known != Some(told.stamp);
        let mut before = if is_whole { BTreeMap::new() } else { std::mem::take(&mut told.marks) };
        let changed = now
            .iter()
            .filter(|mark| before.remove(&mark.id).as_ref() != Some(mark))
            .cloned()
            .collect();
        *told = Told {
            stamp: told.stamp + 1,
            marks: now.into_iter().map(|mark| (mark.id, mark)).collect(),
        };
        Ok(MarkList { stamp: told.stamp, is_whole, changed, gone: before.into_keys().collect() })
    }
}

impl Client {
    /// By how much each page of another revision has to grow to fill this one's. It has none if a
    /// file cannot be read.
    fn growth(&self, of: &DocumentFile, from: &FileRef) -> Vec<f64> {
        let sizes = |file: &FileRef| {
            let of = DocumentFile { document: of.document, file: file.clone() };
            let pages = self.handle(ReadLayout { of, password: None }).map(|layout| layout.pages);
            pages.unwrap_or_default().into_iter()
        };
        let fitting = |(new, old): (Point, Point)| (new[0] / old[0]).min(new[1] / old[1]);
        sizes(&of.file).zip(sizes(from)).map(fitting).collect()
    }
}

/// The oldest first.
pub(super) fn marks(
    replica: &Snapshot,
    document: ObjectId,
    file: &FileRef,
) -> Fallible<Vec<MarkView>> {
    let (unsent, mut marks) = (replica.unsent_below(document)?, Vec::new());
    for object in replica.attached(document)? {
        let fields = object.record.fields()?;
        let Some(shape) = fields.shape().filter(|shape| shape.file == file.content.hash) else {
            continue;
        };
        let text = |field| fields.value(&field).map(Value::to_string).unwrap_or_default();
        marks.push(MarkView {
            id: object.id,
            mark: shape.mark.clone(),
            status: MarkStatus::ALL
                .into_iter()
                .find(|status| status.name() == text(STATUS))
                .unwrap_or_default(),
            author: text(Field::Property(PropertyId::MARK_AUTHOR)),
            made_at: object.id.made_at(),
            unsent: unsent
                .get(&object.id)
                .map(|has_failed| if *has_failed { Unsent::Failed } else { Unsent::Pending }),
        });
    }
    marks.sort_by_key(|mark| mark.id);
    Ok(marks)
}

fn action(
    replica: &Snapshot,
    of: &DocumentFile,
    edit: MarkEdit,
    growth: &[f64],
) -> Fallible<Action> {
    let (shape, add) = (|mark| shape(&of.file, mark), |mark| creation(of, mark));
    let own = |id| match replica.object(id)? {
        Some(object) if (object.class, object.parent) == (ClassId::MARK, of.document) => {
            Fallible::Ok(id)
        }
        _ => Err(ErrorCode::NotFound.because(say!("mark-gone")).into()),
    };
    // An open mark has no value of its own, so there is one way to say each status.
    let status = |status: MarkStatus| {
        (status != MarkStatus::Open).then(|| Value::Text(status.name().into()))
    };
    Ok(match edit {
        MarkEdit::Add(mark) => add(mark),
        MarkEdit::Reshape { id, mark, seen } => Action::Set(Edit {
            object: own(id)?,
            field: Field::Shape,
            value: Some(shape(mark)),
            seen: Some(shape(seen)),
        }),
        MarkEdit::SetStatus { id, status: new, seen } => {
            let stored = replica
                .object(own(id)?)?
                .map(|mark| mark.slot(&STATUS))
                .transpose()?
                .and_then(|slot| slot.value);
            let seen = stored.filter(|value| value.to_string() == seen.name()).or(status(seen));
            Action::Set(Edit { object: id, field: STATUS, value: status(new), seen })
        }
        MarkEdit::Erase(id) => Action::Remove(own(id)?),
        MarkEdit::CarryOver(from) => {
            let (here, there) =
                (marks(replica, of.document, &of.file)?, marks(replica, of.document, &from)?);
            let new = there.into_iter().filter(travels).map(|MarkView { mark, .. }| {
                growth.get(mark.page as usize - 1).map_or(mark.clone(), |by| mark.scaled(*by))
            });
            Action::All(
                new.filter(|mark| here.iter().all(|other| other.mark != *mark)).map(add).collect(),
            )
        }
    })
}

pub(super) fn is_printed(view: &MarkView) -> bool {
    !view.mark.kind.is_hot_spot() && view.status != MarkStatus::Rejected
}

/// Whether it is carried over to another revision. A signature vouches only for its own.
pub(super) fn travels(view: &MarkView) -> bool {
    view.status == MarkStatus::Open && view.mark.kind != MarkKind::Signature
}

fn shape(file: &FileRef, mark: Mark) -> Value {
    Value::Shape(Box::new(Shape { file: file.content.hash.clone(), mark }))
}

pub(super) fn creation(of: &DocumentFile, mark: Mark) -> Action {
    let text = excerpt(&mark.wording().split_whitespace().collect::<Vec<_>>().join(" "));
    let name = if text.is_empty() { mark.caption().to_string() } else { text };
    Action::Create {
        parent: of.document,
        class: ClassId::MARK,
        name,
        values: vec![(Field::Shape, shape(&of.file, mark))],
    }
}
