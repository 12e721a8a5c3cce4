//! Finds the faults that parsing does not: names in bindings, resources and values.

use std::collections::HashSet;

use walkdown_words::Language;

use crate::diagnostic::suggestion;
use crate::tree::{MAX_FAULTS, parse_all};
use crate::{
    Attribute, Binding, Converter, DEFAULT_TEMPLATES, Diagnostic, Element, Kind, Member, Model,
    Selector, Source, Spot, canonical, css, parse,
};

/// All faults of the template called `name`, in the order of the file. `theme` is the markup of a
/// theme besides the default one, and `properties` are those of the project, where they are known.
pub fn check(
    name: &str,
    source: &str,
    theme: Option<&str>,
    properties: Option<&[String]>,
) -> Vec<Diagnostic> {
    let template = match parse_all(source) {
        Ok(template) => template,
        Err(fault) => return vec![fault],
    };
    let default =
        DEFAULT_TEMPLATES.iter().filter(|(name, _)| *name == "Theme").map(|(_, source)| *source);
    let themes: Vec<_> = default.chain(theme).filter_map(|source| parse(source).ok()).collect();
    let mut checker = Checker {
        own_name: canonical(name),
        properties,
        keys: themes
            .iter()
            .flat_map(|theme| &theme.root.resources)
            .filter_map(|r| r.key.as_deref())
            .collect(),
        names: HashSet::new(),
        found: template.warnings.clone(),
    };
    checker.collect(&template.root);
    checker.element(&template.root, Model::of_template(name), false);
    checker.found.sort_by_key(|diagnostic| diagnostic.at);
    checker.found
}

struct Checker<'a> {
    own_name: String,
    properties: Option<&'a [String]>,
    keys: HashSet<&'a str>,
    names: HashSet<&'a str>,
    found: Vec<Diagnostic>,
}

fn values(element: &Element) -> impl Iterator<Item = (Attribute, &Element)> {
    element.members.iter().filter_map(|(attribute, member, _)| match member {
        Member::Element(inner) => Some((*attribute, &**inner)),
        _ => None,
    })
}

impl<'a> Checker<'a> {
    fn collect(&mut self, element: &'a Element) {
        self.keys.extend(element.key.as_deref());
        self.names.extend(element.name.as_deref());
        let inner = element.children.iter().chain(&element.resources).map(|inner| &**inner);
        inner.chain(values(element).map(|(_, inner)| inner)).for_each(|inner| self.collect(inner));
    }

    /// A `context` of `None` may be any view model. `moved` tells whether it is another than the
    /// template's own.
    fn element(&mut self, element: &Element, mut context: Option<Model>, mut moved: bool) {
        let mut members: Vec<_> = element.members.iter().collect();
        members.sort_by_key(|(attribute, ..)| *attribute != Attribute::DataContext);
        let mut shown = context;
        for (attribute, member, at) in members {
            let leads_to = self.member(*attribute, member, *at, context);
            match attribute {
                Attribute::DataContext => (context, shown, moved) = (leads_to, leads_to, true),
                Attribute::Content => shown = leads_to,
                Attribute::ItemsSource => shown = leads_to.map(Model::item),
                _ => {}
            }
        }
        if let (Some(Member::Binding(binding)), None, false) =
            (element.get(Attribute::ContentTemplate), element.get(Attribute::Content), moved)
            && matches!(&binding.path[..], [service, name] if service == "TemplateService" && canonical(name) == self.own_name)
        {
            self.found.push(element.at.error("The template includes itself"));
        }
        let parameters: Vec<_> = element
            .children
            .iter()
            .filter_map(|p| p.literal(Attribute::Name))
            .chain(["Context"])
            .collect();
        for name in element
            .expression
            .iter()
            .flat_map(|expression| expression.variables())
            .filter(|name| !parameters.contains(name))
        {
            let hint = suggestion(name, parameters.iter().copied());
            self.found
                .push(element.at.error(format!("The expression has no parameter {name}{hint}")));
        }

        for (_, inner) in values(element) {
            let is_template = inner.kind == Kind::DataTemplate;
            self.element(inner, if is_template { shown } else { context }, moved || is_template);
        }
        element.resources.iter().for_each(|inner| self.element(inner, None, true));
        element
            .children
            .iter()
            .chain(&element.behaviors)
            .for_each(|inner| self.element(inner, context, moved));
    }

    fn member(
        &mut self,
        attribute: Attribute,
        member: &Member,
        at: Spot,
        context: Option<Model>,
    ) -> Option<Model> {
        if self.found.len() > MAX_FAULTS {
            return None;
        }
        match member {
            Member::Binding(binding) => return self.binding(binding, at, context),
            Member::Resource(key) => self.resource(key, at),
            Member::Reference(name) => self.reference(name, at),
            Member::Literal(text)
                if attribute == Attribute::Source
                    && text.contains("//")
                    && !text.starts_with("ms-appx") =>
            {
                self.found.push(at.warning(
                    "Templates do not reach the network. Put the picture beside the template",
                ));
            }
            Member::Literal(text)
                if !text.contains('*')
                    && css(attribute, text)
                        .is_some_and(|all| all.iter().all(|(_, value)| value.is_empty())) =>
            {
                self.found.push(at.warning(format!(
                    "{} cannot be “{text}”, so it is ignored",
                    attribute.names()[0]
                )));
            }
            Member::Null | Member::Literal(_) | Member::Element(_) => {}
        }
        Some(Model::Other)
    }

    fn resource(&mut self, key: &str, at: Spot) {
        let built_in = key == "Locator"
            || Converter::declared(key).is_some()
            || Selector::named(key).is_some();
        if !built_in && !self.keys.contains(key) {
            let converters: Vec<_> = Converter::NAMES
                .iter()
                .flat_map(|(_, names)| *names)
                .map(|name| format!("{name}Converter"))
                .collect();
            let known = self
                .keys
                .iter()
                .copied()
                .chain(converters.iter().map(String::as_str))
                .chain(["Locator"]);
            self.found
                .push(at.error(format!("There is no resource {key}{}", suggestion(key, known))));
        }
    }

    fn reference(&mut self, name: &str, at: Spot) {
        if !self.names.contains(name) {
            self.found.push(at.error(format!(
                "No element is called {name}{}",
                suggestion(name, self.names.iter().copied())
            )));
        }
    }

    fn binding(&mut self, binding: &Binding, at: Spot, context: Option<Model>) -> Option<Model> {
        binding.converter.iter().for_each(|key| self.resource(key, at));
        let mut model = match &binding.source {
            Source::Context => context,
            Source::Resource(key) => {
                self.resource(key, at);
                Some(if key == "Locator" { Model::Locator } else { Model::Other })
            }
            Source::Element(name) => {
                self.reference(name, at);
                if let Some(first) =
                    binding.path.first().filter(|first| Attribute::named(first).is_none())
                {
                    let hint = suggestion(
                        first,
                        Attribute::ALL.iter().flat_map(|attribute| attribute.names()).copied(),
                    );
                    self.found.push(at.error(format!("{name} has no {first}{hint}")));
                }
                Some(Model::Other)
            }
        };
        for (index, step) in binding.path.iter().enumerate() {
            let mut members = model.map_or_else(
                || Model::NAMED.iter().flat_map(|any| any.members()).collect(),
                Model::members,
            );
            if let Some(indexed) = model.filter(|_| members.is_empty()) {
                self.property(indexed, step, at);
                model = Some(if step == "Count" { Model::Other } else { indexed.item() });
                continue;
            }
            members.extend(Model::GLOBAL.into_iter().filter(|_| index == 0));
            match members.iter().find(|(name, _)| name == step) {
                Some((_, next)) => model = Some(*next),
                None => {
                    let hint = suggestion(step, members.iter().map(|(name, _)| *name));
                    self.found.push(at.error(format!("There is no {step} to bind to here{hint}")));
                    return Some(Model::Other);
                }
            }
        }
        model
    }

    /// Where a trait could answer to the name, an unknown one is only a warning.
    fn property(&mut self, index: Model, name: &str, at: Spot) {
        if index == Model::WordIndex && !Language::English.has(name) {
            return self.found.push(at.error(format!("The app has no message {name}")));
        }
        let Some(known) = self
            .properties
            .filter(|all| all.iter().all(|one| one.to_lowercase() != name.to_lowercase()))
        else {
            return;
        };
        let hint = suggestion(name, known.iter().map(String::as_str));
        let message = format!("The project has no property {name}{hint}");
        match index {
            Model::PropertyIndex => self.found.push(at.error(message)),
            Model::PropertyList if name != "Count" && name.parse::<usize>().is_err() => {
                self.found.push(at.warning(message))
            }
            Model::AccessorIndex | Model::ValueIndex => self.found.push(at.warning(message)),
            _ => {}
        }
    }
}
