//! What one reader may know of an event.

use walkdown_model::text::same_name;
use walkdown_model::{Field, Object, ObjectId, Permit, Unpacked, User, Value};
use walkdown_notices::{Fact, Facts};
use walkdown_scripts::library_function;

use super::event::Event;
use crate::error::Result;
use crate::scripts::Onlooker;
use crate::sight::Sight;

pub(super) struct Reader<'a> {
    world: Onlooker<'a>,
    sight: Sight<'a>,
    event: &'a Event,
    author: &'a User,
    /// One name on each line.
    watchers: &'a str,
    /// The fields of the event's object that have been looked at.
    pub read: Vec<Field>,
}

impl<'a> Reader<'a> {
    /// Nothing, if they may not see the object, or any of what has changed.
    pub(super) fn new(
        world: Onlooker<'a>,
        event: &'a Event,
        author: &'a User,
        watchers: &'a str,
    ) -> Result<Option<Self>> {
        let mut reader =
            Self { world, sight: world.sight()?, event, author, watchers, read: Vec::new() };
        let mut sees_any = event.fields.is_empty() && reader.sees(&event.new, None)?;
        for field in &event.fields {
            sees_any = sees_any || reader.sees(&event.new, Some(field))?;
        }
        Ok(sees_any.then_some(reader))
    }

    pub(super) fn path(&self, id: ObjectId) -> Result<String> {
        crate::admin::path(self.world.store, id)
    }

    pub(super) fn changes_but(&mut self, known: &[Field]) -> Result<Vec<[Fact; 2]>> {
        let (Event { old: Some(old), new, fields, .. }, mut all) = (self.event, Vec::new()) else {
            return Ok(Vec::new());
        };
        for field in
            fields.iter().filter(|field| **field != Field::Deleted && !known.contains(field))
        {
            all.push([self.field(old, field)?, self.field(new, field)?]);
        }
        all.retain(|[_, is]| !is.is_hidden);
        Ok(all)
    }

    fn sees(&mut self, object: &Object, field: Option<&Field>) -> Result<bool> {
        let Onlooker { store, schema, access, .. } = self.world;
        if access.rules.is_empty() {
            return Ok(true);
        }
        let lineage: Vec<_> = store.lineage(object.id)?.iter().map(Object::node).collect();
        Ok(self.sight.knows(object.id)? && Permit { schema, access }.sees(&lineage, field))
    }

    fn follow(&mut self, start: Option<&Object>, names: &[String]) -> Result<Fact> {
        let Some(object) = start else { return Ok(Fact::default()) };
        let Some((name, rest)) = names.split_first() else {
            return self.fact(Some(Value::Reference(object.id)));
        };
        let fact = self.member(object, name)?;
        match fact.value.as_ref().and_then(Value::as_reference) {
            Some(id) if !rest.is_empty() => {
                let linked = self.sight.find(id)?;
                self.follow(linked.as_ref(), rest)
            }
            _ if !rest.is_empty() => Ok(Fact::default()),
            _ => Ok(fact),
        }
    }

    /// A property's name may leave out its spaces.
    fn member(&mut self, object: &Object, name: &str) -> Result<Fact> {
        let schema = self.world.schema;
        let mut properties = schema.properties(object.class);
        if let Some(property) = properties
            .find(|one| same_name(&one.name, name) || same_name(&one.name.replace(' ', ""), name))
        {
            return self.field(object, &Field::Property(property.id));
        }
        let (label, value) = match name.to_lowercase().as_str() {
            "id" => (name, Some(object.id.to_string())),
            "path" => (name, Some(self.path(object.id)?)),
            "changeauthor" => ("Changed by", Some(self.author.name.clone())),
            "author" | "creationauthor" => {
                let mut users =
                    self.world.store.accounts()?.into_iter().map(|account| account.user);
                (
                    "Created by",
                    users.find(|user| Some(user.id) == object.author).map(|user| user.name),
                )
            }
            _ => {
                let shown = self.sight.show(object.clone())?;
                let value = shown
                    .as_ref()
                    .map(|shown| Unpacked::new(schema, shown))
                    .transpose()?
                    .and_then(|shown| shown.named(name));
                return Ok(Fact { label: name.into(), ..self.fact(value)? });
            }
        };
        Ok(Fact { label: label.into(), ..self.fact(value.map(Value::Text))? })
    }

    fn field(&mut self, object: &Object, field: &Field) -> Result<Fact> {
        if !self.sees(object, Some(field))? {
            return Ok(Fact { is_hidden: true, ..Fact::default() });
        }
        self.read.extend((object.id == self.event.new.id).then(|| field.clone()));
        let (schema, own) = (self.world.schema, object.slot(field)?.value);
        let property = schema.property_of(object.class, field);
        let mut fact = self.fact(own.or_else(|| property?.default.clone()))?;
        if let Some((property, value)) = property.zip(fact.value.as_ref()) {
            let label = property
                .choices
                .iter()
                .find(|choice| choice.value == *value)
                .and_then(|choice| choice.label.clone());
            fact.text = label
                .or(property.unit.as_ref().map(|unit| format!("{} {unit}", fact.text)))
                .unwrap_or(fact.text);
        }
        Ok(Fact { label: schema.label(object.class, field).unwrap_or_default().into(), ..fact })
    }

    fn fact(&mut self, value: Option<Value>) -> Result<Fact> {
        let text = match &value {
            None => String::new(),
            Some(Value::Reference(ObjectId::TOP)) => "/".into(),
            Some(Value::Reference(id)) => {
                self.sight.find(*id)?.map(|linked| linked.name).unwrap_or_default()
            }
            Some(Value::Text(text)) => text.clone(),
            Some(other) => walkdown_words::Words::from(other).to_string(),
        };
        Ok(Fact { value, text, ..Fact::default() })
    }
}

impl Facts for Reader<'_> {
    fn look_up(&mut self, path: &[String]) -> Result<Fact, String> {
        let event = self.event;
        match path[0].to_lowercase().as_str() {
            "new" => self.follow(Some(&event.new), &path[1..]),
            "old" => self.follow(event.old.as_ref(), &path[1..]),
            "watchlist" => self.fact(Some(Value::Text(self.watchers.into()))),
            _ => self.member(&event.new, "ChangeAuthor"),
        }
        .map_err(|why| why.to_string())
    }

    fn changes(&mut self) -> Result<Vec<[Fact; 2]>, String> {
        self.changes_but(&[]).map_err(|why| why.to_string())
    }

    fn call(&mut self, function: &str, arguments: &[Option<Value>]) -> Result<Fact, String> {
        let value = library_function(&mut self.world, function, self.event.new.id, arguments)
            .map_err(|fault| fault.words().to_string())?;
        self.fact(value).map_err(|why| why.to_string())
    }
}
