//! What bindings read.

use std::any::Any;
use std::sync::Arc;

use walkdown_markup::Expression;

/// Answers the names in binding paths. It reads signals, so a binding follows its value.
pub trait ViewModel: Any + Send + Sync {
    fn get(&self, name: &str) -> Data;
}

#[derive(Clone, Default)]
pub enum Data {
    #[default]
    Null,
    Bool(bool),
    Count(u32),
    Text(String),
    /// Each item has a key, by which it keeps its nodes when the list changes.
    List(Vec<(String, Data)>),
    Model(Arc<dyn ViewModel>),
    Command(Arc<dyn Fn() + Send + Sync>),
}

impl Data {
    pub fn model(model: impl ViewModel) -> Self {
        Self::Model(Arc::new(model))
    }

    pub fn command(run: impl Fn() + Send + Sync + 'static) -> Self {
        Self::Command(Arc::new(run))
    }

    /// The view model, for a native control that needs more of it than bindings give.
    pub fn as_model<T: ViewModel>(&self) -> Option<&T> {
        match self {
            Self::Model(model) => (&**model as &dyn Any).downcast_ref(),
            _ => None,
        }
    }

    pub(super) fn evaluate(&self, expression: &Expression) -> Self {
        let binding = match expression {
            Expression::Literal(text) | Expression::Resource(text) => return text.clone().into(),
            Expression::Binding(binding) => binding,
        };
        let found = match &binding.path[..] {
            [service, name] if service == "TemplateService" => name.clone().into(),
            path => path.iter().fold(self.clone(), |data, name| match data {
                Self::Model(model) => model.get(name),
                _ => Self::Null,
            }),
        };
        if matches!(found, Self::Null) { binding.target_null.clone().into() } else { found }
    }

    pub(super) fn text(&self) -> String {
        match self {
            Self::Bool(boolean) => walkdown_model::Value::Boolean(*boolean).to_string(),
            Self::Count(count) => crate::format::count(*count),
            Self::Text(text) => text.clone(),
            Self::Null | Self::List(_) | Self::Model(_) | Self::Command(_) => String::new(),
        }
    }

    /// Nothing, false, zero and what is empty count as "no".
    pub(super) fn is_something(&self) -> bool {
        match self {
            Self::Null => false,
            Self::Bool(boolean) => *boolean,
            Self::Count(count) => *count > 0,
            Self::Text(text) => !text.is_empty(),
            Self::List(items) => !items.is_empty(),
            Self::Model(_) | Self::Command(_) => true,
        }
    }
}

impl From<bool> for Data {
    fn from(boolean: bool) -> Self {
        Self::Bool(boolean)
    }
}

impl From<u32> for Data {
    fn from(count: u32) -> Self {
        Self::Count(count)
    }
}

impl From<String> for Data {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<&str> for Data {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

impl<T: Into<Data>> From<Option<T>> for Data {
    fn from(option: Option<T>) -> Self {
        option.map_or(Self::Null, Into::into)
    }
}
