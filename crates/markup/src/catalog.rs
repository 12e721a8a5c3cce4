//! The elements and attributes that templates may use.

macro_rules! named {
    ($(#[$doc:meta])* $type:ident { $($variant:ident $(= $name:literal)?,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $type { $($variant,)* }

        impl $type {
            pub(crate) fn named(name: &str) -> Option<Self> {
                $(if name == [$($name,)? stringify!($variant)][0] { return Some(Self::$variant) })*
                None
            }
        }
    };
}

named! {
    /// `Icon`, `ListView` and `PropertyEditor` are native controls that a template places.
    Kind {
        Border,
        Button,
        Grid,
        Icon,
        ItemsControl,
        ListView,
        PropertyEditor,
        ScrollViewer,
        StackPanel,
        TextBlock,
    }
}

named! {
    Attribute {
        AutomationName = "AutomationProperties.Name",
        Column = "Grid.Column",
        ColumnDefinitions,
        ColumnSpacing,
        Command,
        ItemHeight,
        ItemTemplate,
        ItemsSource,
        Orientation,
        Padding,
        Row = "Grid.Row",
        RowDefinitions,
        Spacing,
        Style,
        Symbol,
        Text,
        VerticalAlignment,
        Visibility,
    }
}

impl Kind {
    pub(crate) fn takes(self, attribute: Attribute) -> bool {
        use Attribute::*;
        match attribute {
            AutomationName | Column | Padding | Row | Style | VerticalAlignment | Visibility => {
                true
            }
            ColumnDefinitions | ColumnSpacing | RowDefinitions => self == Self::Grid,
            Command => self == Self::Button,
            ItemHeight => self == Self::ListView,
            ItemTemplate | ItemsSource => matches!(self, Self::ItemsControl | Self::ListView),
            Orientation | Spacing => self == Self::StackPanel,
            Symbol => self == Self::Icon,
            Text => self == Self::TextBlock,
        }
    }

    pub(crate) fn takes_children(self) -> bool {
        matches!(
            self,
            Self::Border | Self::Button | Self::Grid | Self::ScrollViewer | Self::StackPanel
        )
    }
}
