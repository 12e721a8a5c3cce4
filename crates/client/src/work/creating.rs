//! Reports defects, and creates work packages from templates.

use walkdown_api::{
    ErrorCode, FromTemplate, Handle, Item, MAX_EDITED, ReportDefect, Result, WorkTemplates,
};
use walkdown_model::text::excerpt;
use walkdown_model::{ClassId, Field, Filter, ObjectId, PropertyId, Revision, Value, WorkKind};
use walkdown_replica::Action;
use walkdown_words::say;

use super::classes;
use crate::Client;
use crate::views::Viewer;

impl Handle<ReportDefect> for Client {
    fn handle(&self, ReportDefect { object, text, photo }: ReportDefect) -> Result<ObjectId> {
        let text = text.trim();
        let name = excerpt(
            text.lines().next().ok_or(ErrorCode::Invalid.because(say!("defect-needs-text")))?,
        );
        let values =
            Vec::from_iter((name != text).then(|| (Field::Description, Value::Text(text.into()))));
        let defect = Action::Create {
            parent: object,
            class: ClassId::of_work(WorkKind::Defect),
            name,
            values,
        };
        let photo = photo.map(|file| (file.name.clone(), vec![Revision::entry(0, file)]));
        let photo = photo.map(|(name, values)| Action::CreateWithin {
            class: ClassId::DOCUMENT,
            name,
            values,
        });
        let done = self.session()?.act_on(
            object,
            |name| say!("the-defect", name = name),
            Action::All([defect].into_iter().chain(photo).collect()),
        )?;
        crate::edit::created(done)
    }
}

impl Handle<WorkTemplates> for Client {
    fn handle(&self, WorkTemplates { on_server }: WorkTemplates) -> Result<Vec<Item>> {
        let session = self.session()?;
        let classes = session.read(|replica| {
            Ok(classes(&replica.setup()?.schema, |kind| kind == WorkKind::Template))
        })?;
        let remote = (on_server && !session.is_offline())
            .then(|| session.find_on_server(&classes, Filter::default()).ok());
        let [remote, _] = remote.flatten().unwrap_or_default();
        session.read(|replica| {
            let viewer = Viewer::new(replica)?;
            let remote =
                viewer.items(&remote)?.into_iter().map(|item| Item { is_remote: true, ..item });
            Ok(viewer
                .items(&replica.of_classes(classes, |_| true)?)?
                .into_iter()
                .chain(remote)
                .collect())
        })
    }
}

impl Handle<FromTemplate> for Client {
    fn handle(
        &self,
        FromTemplate { template, assets, assigned_to, due }: FromTemplate,
    ) -> Result<Vec<ObjectId>> {
        let session = self.session()?;
        if !session.is_offline() {
            // Without a network, the copy says what the device lacks.
            self.hold(template, None).ok();
        }
        let size = session.read(|replica| {
            Ok(replica.place(template)?.map(|place| replica.count_within(&place)).transpose()?)
        })?;
        if assets.is_empty() || assets.len() as u64 * size.unwrap_or(1) > MAX_EDITED.into() {
            return Err(ErrorCode::Invalid.because(say!("too-many-objects", most = MAX_EDITED)));
        }
        let today = jiff::tz::TimeZone::system().to_datetime(jiff::Timestamp::now()).date();
        let values = [
            (
                PropertyId::ASSIGNED_TO,
                Some(assigned_to.trim())
                    .filter(|name| !name.is_empty())
                    .map(|name| Value::Text(name.into())),
            ),
            (PropertyId::START, due.map(|due| Value::Date(due.min(today)))),
            (PropertyId::DUE, due.map(Value::Date)),
        ];
        let values: Vec<_> = values
            .into_iter()
            .filter_map(|(id, value)| Some((Field::Property(id), value?)))
            .collect();
        let copies = assets.iter().map(|asset| Action::FromTemplate {
            template,
            parent: *asset,
            values: values.clone(),
        });
        Ok(session
            .act_on(
                template,
                |name| say!("the-creation", name = name),
                Action::All(copies.collect()),
            )?
            .all_created)
    }
}
