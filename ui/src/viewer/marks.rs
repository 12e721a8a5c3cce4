//! The marks of the open file. Edits go to the client one after another, in the order of the hand.

use std::cell::RefCell;
use std::collections::{BTreeMap, VecDeque};
use std::rc::Rc;
use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;
use walkdown_api::{DocumentFile, MarkEdit, MarkList, MarkView, Marks};
use walkdown_model::{Mark, ObjectId, Point};

use crate::saves::Saving;
use crate::services::Services;
use crate::transport::call;

#[derive(Clone, Copy)]
pub(super) struct MarkStore {
    /// A mark that changes is another `Arc`.
    pub all: RwSignal<BTreeMap<ObjectId, Arc<MarkView>>>,
    /// The new marks that are on their way to the disk, the oldest first.
    pub unsaved: RwSignal<Vec<Mark>>,
    line: StoredValue<Rc<Line>, LocalStorage>,
    services: Services,
}

/// It outlives the viewer, so that leaving at once loses no stroke.
struct Line {
    of: DocumentFile,
    /// The first is under way. One without edits only reads.
    jobs: RefCell<VecDeque<(Vec<MarkEdit>, Option<Saving>)>>,
    stamp: std::cell::Cell<Option<u64>>,
}

impl MarkStore {
    pub(super) fn new(services: Services, of: DocumentFile) -> Self {
        let line = StoredValue::new_local(Rc::new(Line {
            of,
            jobs: RefCell::default(),
            stamp: None.into(),
        }));
        let store = Self { all: RwSignal::default(), unsaved: RwSignal::default(), line, services };
        Effect::new(move || services.device.content.with(|_| store.queue(Vec::new())));
        store
    }

    pub(super) fn get(self, id: ObjectId) -> Option<Arc<MarkView>> {
        self.all.read().get(&id).cloned()
    }

    pub(super) fn on_page(self, page: u32, wanted: impl Fn(&Mark) -> bool) -> Vec<Arc<MarkView>> {
        self.all
            .read()
            .values()
            .filter(|view| view.mark.page == page && wanted(&view.mark))
            .cloned()
            .collect()
    }

    /// The nearest within reach, and of those the newest.
    pub(super) fn at(self, page: u32, point: Point, reach: f64) -> Option<Arc<MarkView>> {
        let near = untrack(|| {
            self.on_page(page, |mark| mark.bounds().distance_to(point) <= reach + mark.width)
        });
        let near = near
            .into_iter()
            .rev()
            .map(|view| (view.mark.distance_to(point), view))
            .filter(|(distance, _)| *distance <= reach);
        near.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, view)| view)
    }

    /// It shows at once, and is taken back with a message if it cannot be saved.
    pub(super) fn edit(self, edits: Vec<MarkEdit>) {
        for edit in &edits {
            match edit {
                MarkEdit::Add(mark) => self.unsaved.write().push(mark.clone()),
                MarkEdit::Reshape { id, mark, .. } => {
                    self.all.write().entry(*id).and_modify(|view| {
                        *view = Arc::new(MarkView { mark: mark.clone(), ..(**view).clone() })
                    });
                }
                MarkEdit::Erase(id) => drop(self.all.write().remove(id)),
                MarkEdit::SetStatus { .. } | MarkEdit::CarryOver(_) => {}
            }
        }
        self.queue(edits);
    }

    fn queue(self, edits: Vec<MarkEdit>) {
        let line = self.line.get_value();
        let ahead = line.jobs.borrow().len();
        if ahead < 2 || !edits.is_empty() {
            let saving = (!edits.is_empty()).then(|| self.services.saves.begin());
            line.jobs.borrow_mut().push_back((edits, saving));
        }
        if ahead == 0 {
            spawn_local(self.work(line));
        }
    }

    async fn work(self, line: Rc<Line>) {
        let next = || line.jobs.borrow().front().map(|(edits, _)| edits.clone());
        while let Some(edits) = next() {
            let (added, is_edit) = (
                edits.iter().filter(|edit| matches!(edit, MarkEdit::Add(_))).count(),
                !edits.is_empty(),
            );
            let reply = call(Marks { of: line.of.clone(), edits, known: line.stamp.take() }).await;
            line.jobs.borrow_mut().pop_front();
            if added > 0 {
                self.unsaved.try_update(|unsaved| drop(unsaved.drain(..added)));
            }
            match reply {
                Ok(list) => {
                    line.stamp.set(Some(list.stamp));
                    self.take(list);
                }
                Err(error) if is_edit => {
                    self.services.toasts.bad(t!("not-saved", cause = error.message));
                    line.jobs.borrow_mut().push_back((Vec::new(), None));
                }
                Err(_) => {}
            }
        }
    }

    fn take(self, MarkList { is_whole, changed, gone, .. }: MarkList) {
        if is_whole || !changed.is_empty() || !gone.is_empty() {
            self.all.try_update(|all| {
                all.retain(|id, _| !is_whole && !gone.contains(id));
                all.extend(changed.into_iter().map(|view| (view.id, Arc::new(view))));
            });
        }
    }
}
