//! What bindings read and write.

use std::any::Any;
use std::sync::Arc;
use walkdown_words::{Locale, say};

use jiff::civil::Date;

use crate::{Element, Model, Selector};

/// Answers the names in binding paths.
pub trait ViewModel: Any + Send + Sync {
    /// `None` if there is no such name; [`Data::Null`] if it has no value now.
    fn get(&self, name: &str) -> Option<Data>;

    /// Writes back what the user entered while looking at `was`.
    fn set(&self, _name: &str, _value: Data, _was: &Data) -> bool {
        false
    }

    /// Its entry in the vocabulary.
    fn model(&self) -> Model;

    /// Equal for two view models that stand for the same thing.
    fn identity(&self) -> String;

    /// What it shows as where no template is given.
    fn caption(&self) -> Data {
        Data::Null
    }
}

#[derive(Clone, Default)]
pub enum Data {
    #[default]
    Null,
    Bool(bool),
    Integer(i64),
    /// A number of things, which is shown with thousands marks.
    Count(u32),
    Number(f64),
    Text(String),
    Date(Date),
    List(Arc<[Data]>),
    /// The parameters of a command.
    Pairs(Arc<[(String, Data)]>),
    Model(Arc<dyn ViewModel>),
    Command(Arc<dyn Fn(Data) + Send + Sync>),
    Template(TemplateRef),
}

#[derive(Clone, Debug, PartialEq)]
pub enum TemplateRef {
    Named(String),
    Inline(Arc<Element>),
    /// With its suffix.
    Selected(Selector, String),
}

impl Data {
    pub fn model(model: impl ViewModel) -> Self {
        Self::Model(Arc::new(model))
    }

    /// A command that takes no parameter.
    pub fn command(run: impl Fn() + Send + Sync + 'static) -> Self {
        Self::Command(Arc::new(move |_| run()))
    }

    /// The view model, for a native control that needs more of it than bindings give.
    pub fn as_model<T: ViewModel>(&self) -> Option<&T> {
        match self {
            Self::Model(model) => (&**model as &dyn Any).downcast_ref(),
            _ => None,
        }
    }

    /// One step of a path, or `None` if there is no such name.
    pub fn member(&self, name: &str) -> Option<Self> {
        let count = |count: usize| Some(Self::Count(count as u32));
        match (self, name) {
            (Self::Model(model), _) => model.get(name),
            (Self::List(items), "Count" | "Length") => count(items.len()),
            (Self::List(items), _) => match name.parse::<usize>() {
                Ok(index) => Some(items.get(index).cloned().unwrap_or_default()),
                // A list of properties can be indexed by their names.
                Err(_) => {
                    let is_named = |item: &&Self| {
                        item.member("Name")
                            .is_some_and(|own| own.plain().to_lowercase() == name.to_lowercase())
                    };
                    Some(items.iter().find(is_named).cloned().unwrap_or_default())
                }
            },
            (Self::Pairs(pairs), _) => {
                pairs.iter().find(|(key, _)| key == name).map(|(_, value)| value.clone())
            }
            (Self::Text(text), "Length") => count(text.chars().count()),
            _ => None,
        }
    }

    pub fn text(&self, locale: Locale) -> String {
        match self {
            Self::Bool(true) => say!("yes").spoken(locale),
            Self::Bool(false) => say!("no").spoken(locale),
            Self::Integer(integer) => integer.to_string(),
            Self::Count(_) => crate::format("N0", self, locale),
            Self::Number(number) => locale.number(*number),
            Self::Text(text) => text.clone(),
            Self::Date(date) => date.to_string(),
            Self::Model(model) => model.caption().text(locale),
            Self::Null | Self::List(_) | Self::Pairs(_) | Self::Command(_) | Self::Template(_) => {
                String::new()
            }
        }
    }

    /// The text that programs read: no locale, and `true` and `false`.
    pub fn plain(&self) -> String {
        if let Self::Bool(boolean) = self { boolean.to_string() } else { self.text(Locale::PLAIN) }
    }

    pub fn number(&self) -> Option<f64> {
        match self {
            Self::Integer(integer) => Some(*integer as f64),
            Self::Count(count) => Some(f64::from(*count)),
            Self::Number(number) => Some(*number),
            Self::Text(text) => text.trim().parse().ok().filter(|number: &f64| number.is_finite()),
            _ => None,
        }
    }

    /// Nothing, zero, what is empty, and the words `False` and `Collapsed` count as no.
    pub fn is_true(&self) -> bool {
        match self {
            Self::Null => false,
            Self::Bool(boolean) => *boolean,
            Self::Integer(_) | Self::Count(_) | Self::Number(_) => self.number() != Some(0.0),
            Self::Text(text) => {
                !["", "false", "collapsed"].iter().any(|no| text.eq_ignore_ascii_case(no))
            }
            Self::List(items) => !items.is_empty(),
            Self::Date(_)
            | Self::Pairs(_)
            | Self::Model(_)
            | Self::Command(_)
            | Self::Template(_) => true,
        }
    }

    /// Tells the items of a list apart, so that each keeps its nodes when the list changes.
    pub fn identity(&self) -> String {
        if let Self::Model(model) = self { model.identity() } else { self.plain() }
    }
}

impl PartialEq for Data {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::List(a), Self::List(b)) => a == b,
            (Self::Pairs(a), Self::Pairs(b)) => a == b,
            (Self::Command(a), Self::Command(b)) => Arc::ptr_eq(a, b),
            (Self::Template(a), Self::Template(b)) => a == b,
            _ => {
                std::mem::discriminant(self) == std::mem::discriminant(other)
                    && self.identity() == other.identity()
            }
        }
    }
}

macro_rules! from {
    ($($type:ty => $variant:ident),*) => {$(
        impl From<$type> for Data {
            fn from(value: $type) -> Self {
                Self::$variant(value.into())
            }
        }
    )*};
}

from!(bool => Bool, u32 => Count, f64 => Number, String => Text, &str => Text, Vec<Data> => List);

impl<T: Into<Data>> From<Option<T>> for Data {
    fn from(option: Option<T>) -> Self {
        option.map_or(Self::Null, Into::into)
    }
}
