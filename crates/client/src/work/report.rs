//! Gathers a work package's report from what the device holds.

use std::collections::BTreeSet;
use std::io::Write;
use std::path::Path;

use jiff::Timestamp;
use jiff::tz::TimeZone;
use walkdown_api::{
    ChangeState, ErrorCode, Handle, Item, MarkView, Result, TaskList, TaskView, WriteReport,
};
use walkdown_model::{
    Need, ObjectId, PropertyId, Range, TaskResult, Value, Verdict, WorkKind, Workflow,
};
use walkdown_print::{Block, Report, Row, report};
use walkdown_replica::Error;
use walkdown_words::{Locale, Words, say};

use super::Approvals;
use crate::Client;
use crate::error::Fallible;
use crate::files::write_new;
use crate::views::Viewer;

const MAX_ROWS: usize = 5000;
const MAX_DOCUMENTS: usize = 500;

struct Contents {
    list: TaskList,
    facts: Vec<(Words, Words)>,
    /// Those on its equipment, and not within it.
    defects: Vec<TaskView>,
    /// Each with what it hangs on, and whether that is part of the work.
    documents: Vec<(Item, String, bool)>,
}

impl Handle<WriteReport> for Client {
    fn handle(&self, request: WriteReport) -> Result<String> {
        let name = self.session()?.read(|replica| {
            let flow = Workflow::new(replica);
            let package = flow.get(request.package)?.ok_or(Error::Missing)?;
            let owner = flow.held_owner(&package)?;
            let owner = owner.filter(|owner| {
                owner.kind.is_none() && !package.object.name.contains(&owner.object.name)
            });
            Ok(owner.map_or(package.object.name.clone(), |owner| {
                format!("{} {}", owner.object.name, package.object.name)
            }))
        })?;
        let path = self.free_export_path(&format!("{name}.pdf"))?;
        self.write_report(&request, &path).map(|()| path.display().to_string())
    }
}

impl Client {
    /// Writes a new file.
    pub fn write_report(
        &self,
        &WriteReport { package, locale }: &WriteReport,
        to: &Path,
    ) -> Result<()> {
        let session = self.session()?;
        let contents = session.read(|replica| Viewer::new(replica)?.contents(package))?;
        let (Contents { list, facts, defects, .. }, say) =
            (&contents, |words: Words| words.spoken(locale));
        let table = |first: Words, rows: &[TaskView]| Block::Table {
            columns: [first, say!("result"), say!("limits"), say!("recorded")].map(say),
            rows: rows
                .iter()
                .filter(|view| view.item.work_kind() != Some(WorkKind::SwitchEnd))
                .map(|view| row(view, list, locale))
                .collect(),
        };
        let notes = [
            (!list.root.item.work.is_some_and(|work| work.is_confirmed))
                .then(|| say!("report-draft")),
            list.rows
                .iter()
                .chain([&list.root])
                .any(|view| {
                    view.change.as_ref().is_some_and(|change| change.state != ChangeState::Pending)
                })
                .then(|| say!("report-unsettled")),
        ];
        let mut blocks: Vec<_> =
            notes.into_iter().flatten().map(|note| Block::Notice(say(note))).collect();
        blocks.push(Block::Facts(
            facts
                .iter()
                .map(|(name, fact)| [name, fact].map(|words| words.spoken(locale)))
                .collect(),
        ));
        blocks.extend([Block::Heading(say(say!("tasks"))), table(say!("task"), &list.rows)]);
        if list.undecided > 0 {
            blocks.push(Block::Notice(say(say!("more-after-switch"))));
        }
        if !defects.is_empty() {
            blocks.extend([
                Block::Heading(say(say!("defects-on-equipment"))),
                table(say!("defect"), defects),
            ]);
        }
        blocks.extend(self.pictures(&contents, locale));

        let footer = say(say!(
            "report-made",
            project = &session.saved.project,
            time = moment(Timestamp::now()),
            zone = zone()
        ));
        let (title, subtitle) = (list.root.item.name.clone(), list.root.item.description.clone());
        let pdf =
            report(&Report { kind: say(say!("work-report")), title, subtitle, footer, blocks })
                .map_err(|why| ErrorCode::Failed.because(why))?;
        write_new(to, |file| file.write_all(&pdf))
    }

    /// A drawing of the equipment belongs to the report if one of those who did the work has
    /// marked it while the package was open.
    fn pictures(&self, Contents { list, documents, .. }: &Contents, locale: Locale) -> Vec<Block> {
        let workers: BTreeSet<_> = list
            .rows
            .iter()
            .chain([&list.root])
            .filter_map(|view| Some(&view.result.as_ref()?.by))
            .collect();
        let (from, until) = (
            list.root.item.id.made_at(),
            list.root.result.as_ref().map(|confirmation| confirmation.at),
        );
        let is_of_work = |mark: &MarkView| {
            workers.contains(&mark.author)
                && mark.made_at >= from
                && until.is_none_or(|until| mark.made_at <= Some(until))
        };
        let (mut photos, mut drawings, mut others) = (Vec::new(), Vec::new(), Vec::new());
        for (document, holder, is_own) in documents {
            let caption = format!("{holder} · {}", document.name);
            match self.illustrations(document.id, *is_own, |mark| *is_own || is_of_work(mark)) {
                Ok(all) if all.is_empty() && *is_own => {
                    others.push([holder.clone(), document.name.clone()])
                }
                Ok(all) => all.into_iter().for_each(|one| match one.page {
                    None => photos.push((one.picture, caption.clone())),
                    Some(page) => drawings.push(Block::Plate(
                        one.picture,
                        say!("page-of-document", name = &caption, page = page).spoken(locale),
                    )),
                }),
                Err(error) => others.push([
                    holder.clone(),
                    say!("not-shown", name = &document.name, cause = error.message).spoken(locale),
                ]),
            }
        }
        let photos = (!photos.is_empty())
            .then(|| [Block::Heading(say!("photos").spoken(locale)), Block::Photos(photos)]);
        let others = (!others.is_empty()).then(|| {
            [Block::Heading(say!("further-documents").spoken(locale)), Block::Facts(others)]
        });
        photos.into_iter().chain(others).flatten().chain(drawings).collect()
    }
}

impl Viewer<'_> {
    fn contents(&self, package: ObjectId) -> Fallible<Contents> {
        let (flow, list) =
            (Workflow::new(self.replica), self.tasks(package, MAX_ROWS, &Approvals::default())?);
        let (root, work) = (&list.root, flow.get(package)?.ok_or(Error::Missing)?);
        let refusal = match &list {
            _ if !work.is(WorkKind::Package) => Some(say!("not-a-package", name = &root.item.name)),
            // A report that lacks some tasks would pass for a whole one.
            TaskList { incomplete: Some(_), .. } => Some(say!("branch-needed-whole")),
            TaskList { more: true, .. } => {
                Some(say!("report-too-large", rows = MAX_ROWS, documents = MAX_DOCUMENTS))
            }
            _ => None,
        };
        refusal.map_or(Ok(()), |why| Err(ErrorCode::Invalid.because(why)))?;

        let (mut defects, mut surroundings) = (Vec::new(), Vec::new());
        for id in self.needs(&flow, package)?.0 {
            let Some(equipment) = flow.get(id)? else { continue };
            let mut parts = flow.below(id)?.to_vec();
            while let Some(part) = parts.pop() {
                let counts = part.is(WorkKind::Defect)
                    && part.result().is_none_or(|closed| Some(closed.at) >= package.made_at());
                if counts && defects.iter().all(|listed: &TaskView| listed.item.id != part.id()) {
                    defects.push(self.tasks(part.id(), 0, &Approvals::default())?.root);
                } else if part.kind.is_none() && part.status().defects > 0 {
                    parts.extend(flow.below(part.id())?.iter().cloned());
                }
            }
            surroundings.extend(
                flow.above(&equipment)?
                    .into_iter()
                    .chain([equipment])
                    .map(|one| (one.id(), one.object.name.clone(), false)),
            );
        }
        let (mut documents, mut seen) = (Vec::new(), BTreeSet::new());
        let own = [root]
            .into_iter()
            .chain(&list.rows)
            .chain(&defects)
            .map(|view| (view.item.id, view.item.name.clone(), true));
        for (id, name, is_own) in own.chain(surroundings).filter(|(id, ..)| seen.insert(*id)) {
            if is_own
                && !self.holds_children(id)?
                && id != package
                && defects.iter().all(|defect| defect.item.id != id)
            {
                return Err(ErrorCode::Invalid.because(say!("branch-needed-whole")).into());
            }
            let attached = self.items(&self.replica.attached(id)?)?.into_iter();
            let shown = attached.filter(|item| {
                item.document.as_ref().is_some_and(|document| {
                    document.file.is_some() && (is_own || document.marks > 0)
                })
            });
            documents.extend(shown.map(|item| (item, name.clone(), is_own)));
        }
        if documents.len() > MAX_DOCUMENTS {
            return Err(ErrorCode::Invalid
                .because(say!("report-too-large", rows = MAX_ROWS, documents = MAX_DOCUMENTS))
                .into());
        }

        let (status, owner) = (
            work.status(),
            root.owner.as_ref().map(|(id, _)| flow.get(*id)).transpose()?.flatten(),
        );
        let owner = owner.filter(|owner| owner.kind.is_none());
        let place = flow
            .above(owner.as_ref().unwrap_or(&work))?
            .iter()
            .rev()
            .map(|one| one.object.name.clone())
            .collect::<Vec<_>>()
            .join(" › ");
        let stated = |id: PropertyId| work.value(id).map(Words::from);
        let facts = [
            (
                say!("equipment"),
                owner.map(|one| {
                    format!("{} · {}", one.object.name, one.object.description)
                        .trim_end_matches([' ', '·'])
                        .into()
                }),
            ),
            (say!("location"), (!place.is_empty()).then(|| place.into())),
            (say!("assigned-to"), stated(PropertyId::ASSIGNED_TO)),
            (say!("start-date"), stated(PropertyId::START)),
            (say!("due"), stated(PropertyId::DUE)),
            (
                say!("progress"),
                status.progress.map(|percent| {
                    say!(
                        "progress-of-tasks",
                        percent = percent,
                        done = status.tasks - status.open.min(status.tasks),
                        total = status.tasks
                    )
                }),
            ),
            (
                say!("findings"),
                Some(list.rows.iter().filter(|view| view.is_finding).count().into()),
            ),
            (
                say!("confirmation"),
                root.result
                    .as_ref()
                    .map(|result| format!("{}, {}", result.by, moment(result.at)).into()),
            ),
        ];
        let facts = facts.into_iter().filter_map(|(name, fact)| Some((name, fact?))).collect();
        Ok(Contents { list, facts, defects, documents })
    }
}

fn moment(at: Timestamp) -> String {
    TimeZone::system().to_datetime(at).strftime("%Y-%m-%d %H:%M").to_string()
}

fn zone() -> String {
    TimeZone::system().iana_name().map_or_else(
        || format!("UTC{}", TimeZone::system().to_offset(Timestamp::now())),
        String::from,
    )
}

fn stamp(result: &TaskResult, locale: Locale) -> Vec<String> {
    let place = result.position.map(|at| format!("{:.5}, {:.5}", at.lat, at.lon));
    let approval =
        result.approved_by.as_ref().map(|name| say!("approved-by", name = name).spoken(locale));
    [result.by.clone(), moment(result.at)].into_iter().chain(place).chain(approval).collect()
}

fn row(view: &TaskView, list: &TaskList, locale: Locale) -> Row {
    let (kind, verdict) =
        (view.item.work_kind(), view.result.as_ref().map(|result| &result.verdict));
    let with_unit = |words: Words| {
        format!("{}\u{a0}{}", words.spoken(locale), view.unit.as_deref().unwrap_or_default())
    };
    let remark = match verdict {
        _ if view.is_outdated => Some(say!("inputs-changed")),
        Some(Verdict::Value(Value::Number(_))) if view.is_finding => {
            Some(say!("outside-task-limits"))
        }
        _ if view.need == Need::Skipped => Some(say!("branch-not-taken")),
        _ => None,
    };
    let result = match (verdict, kind) {
        (Some(Verdict::Value(number @ Value::Number(_))), _) => with_unit(number.into()),
        (Some(verdict), Some(kind)) => kind.caption(verdict).spoken(locale),
        (_, None | Some(WorkKind::Owner)) => String::new(),
        _ if view.need == Need::Spare => say!("not-necessary").spoken(locale),
        _ => say!("task-open").spoken(locale),
    };
    let previous = view
        .previous
        .as_ref()
        .map(|value| say!("previous-is", value = with_unit(value.into())).spoken(locale));
    let owner = view
        .owner
        .clone()
        .filter(|_| view.owner != list.root.owner || kind == Some(WorkKind::Defect))
        .and_then(|(_, name)| name);
    let reported =
        view.reporter.iter().zip(view.item.id.made_at()).map(|(name, at)| {
            format!("{} {name}, {}", say!("reported-by").spoken(locale), moment(at))
        });
    Row {
        depth: view.depth,
        is_heading: kind.is_none_or(|kind| matches!(kind, WorkKind::Owner | WorkKind::Package)),
        is_flagged: view.is_finding || (kind == Some(WorkKind::Defect) && verdict.is_none()),
        cells: [
            [view.item.name.clone()]
                .into_iter()
                .chain((kind == Some(WorkKind::Defect)).then(|| say!("defect").spoken(locale)))
                .chain(owner)
                .chain([view.item.description.clone()])
                .chain(reported)
                .collect(),
            [result]
                .into_iter()
                .chain(remark.map(|words| words.spoken(locale)))
                .chain(previous)
                .collect(),
            Vec::from_iter(
                (view.limits != Range::default()).then(|| with_unit(view.limits.into())),
            ),
            view.result.as_ref().map(|result| stamp(result, locale)).unwrap_or_default(),
        ],
        signature: if let Some(Verdict::Value(Value::Signature(strokes))) = verdict {
            let share = |point: &[u16; 2]| {
                [0, 1].map(|axis| {
                    f32::from(point[axis]) / f32::from(walkdown_model::SIGNATURE_PAD[axis])
                })
            };
            strokes.iter().map(|stroke| stroke.iter().map(share).collect()).collect()
        } else {
            Vec::new()
        },
    }
}
