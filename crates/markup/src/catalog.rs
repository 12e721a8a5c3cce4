//! The elements and attributes that templates may use, under their UWP and MAUI names.

macro_rules! catalog {
    ($type:ident { $($variant:ident $(: $($name:literal)*)?,)* }) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum $type { $($variant,)* }

        impl $type {
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// All its spellings.
            pub fn names(self) -> &'static [&'static str] {
                match self {
                    $(Self::$variant => [$(&[$($name),*][..],)? &[stringify!($variant)][..]][0],)*
                }
            }

            pub fn named(name: &str) -> Option<Self> {
                Self::ALL.iter().copied().find(|one| one.names().contains(&name))
            }
        }
    };
}

catalog!(Kind {
    Grid,
    StackPanel: "StackPanel" "StackLayout" "VerticalStackLayout" "HorizontalStackLayout",
    WrapPanel: "WrapPanel" "FlexLayout",
    Border: "Border" "Frame",
    ScrollViewer: "ScrollViewer" "ScrollView",
    TextBlock: "TextBlock" "Label",
    TextBox: "TextBox" "Entry",
    PasswordBox,
    Button,
    CheckBox,
    Switch: "ToggleSwitch" "Switch",
    ComboBox: "ComboBox" "Picker",
    DatePicker: "DatePicker" "CalendarDatePicker",
    Slider,
    ProgressBar,
    Image,
    Expander,
    Tabs: "Pivot" "TabView" "SfTabView",
    Tab: "PivotItem" "TabViewItem" "SfTabItem",
    ItemsControl,
    ListView: "ListView" "CollectionView" "SfListViewExt",
    ContentControl: "ContentControl" "ContentView" "UserControl",
    Icon,
    Panes,
    DocumentViewer: "DocumentViewer" "SfPdfViewerControl",
    DocumentPreview,
    DocumentAdder,
    StatusBadges,
    TaskList,
    WorkDetails,
    LiveStatus,
    PropertyEditor,
    BoolEditor,
    DateEditor,
    NumberEditor,
    ListEditor,
    ReferenceEditor,
    PositionEditor,
    FileEditor,
    SignaturePad,
    Chart,
    SourceView,
    TextEditor,
    // From here on nothing is drawn.
    DataTemplate,
    ResourceDictionary,
    Style,
    Setter,
    Color: "Color" "SolidColorBrush",
    Constant: "String" "Double" "Thickness" "ComboBoxItem",
    RowDefinition,
    ColumnDefinition,
    KeyValueList,
    KeyValueParameter,
    EvalExpression,
    EvalExpressionParameter,
    Behavior: "EventHandlerBehavior" "EventTriggerBehavior",
    InvokeMethod: "InvokeMethodAction" "CallMethodAction",
    InvokeCommand: "InvokeCommandAction",
    Selector: "…TemplateSelector",
    Converter: "…Converter",
});

catalog!(Attribute {
    AutomationName: "AutomationProperties.Name" "SemanticProperties.Description",
    Background: "Background" "BackgroundColor",
    BorderBrush: "BorderBrush" "Stroke" "BorderColor",
    BorderThickness: "BorderThickness" "StrokeThickness" "BorderWidth",
    Column: "Grid.Column",
    ColumnSpan: "Grid.ColumnSpan",
    CornerRadius: "CornerRadius" "StrokeShape",
    DataContext: "DataContext" "BindingContext",
    FontSize,
    FontStyle,
    FontWeight: "FontWeight" "FontAttributes",
    Foreground: "Foreground" "TextColor",
    Height: "Height" "HeightRequest",
    HorizontalAlignment: "HorizontalAlignment" "HorizontalOptions",
    IsEnabled,
    Margin,
    MaxHeight: "MaxHeight" "MaximumHeightRequest",
    MaxWidth: "MaxWidth" "MaximumWidthRequest",
    MinHeight: "MinHeight" "MinimumHeightRequest",
    MinWidth: "MinWidth" "MinimumWidthRequest",
    Opacity,
    Padding,
    Row: "Grid.Row",
    RowSpan: "Grid.RowSpan",
    Style,
    TextAlignment: "TextAlignment" "HorizontalTextAlignment",
    TextTransform,
    TextWrapping: "TextWrapping" "LineBreakMode" "TextTrimming",
    ToolTip: "ToolTipService.ToolTip" "ToolTipProperties.Text",
    VerticalAlignment: "VerticalAlignment" "VerticalOptions" "VerticalTextAlignment",
    Visibility: "Visibility" "IsVisible",
    Width: "Width" "WidthRequest",
    // From here on they belong to single elements.
    BasedOn,
    Color,
    ColumnDefinitions,
    ColumnSpacing,
    Command,
    CommandParameter,
    Content,
    ContentTemplate: "ContentTemplate" "ContentTemplateSelector" "ControlTemplate",
    Context,
    Dark,
    Date: "Date" "SelectedDate",
    DisplayMemberPath,
    EventName,
    Expression,
    Format,
    Header,
    IsChecked: "IsChecked" "IsOn" "IsToggled",
    IsExpanded,
    IsPassword,
    IsReadOnly,
    ItemHeight: "ItemHeight" "ItemSize" "RowHeight",
    ItemTemplate: "ItemTemplate" "ItemTemplateSelector",
    ItemsSource,
    Key,
    MaxLines,
    Maximum,
    MethodName,
    Minimum,
    Name,
    Orientation,
    Placeholder: "PlaceholderText" "Placeholder",
    Progress,
    Property,
    Result,
    RowDefinitions,
    RowSpacing,
    SelectedIndex,
    SelectedItem: "SelectedItem" "SelectedValue",
    Source,
    Spacing,
    Step: "StepFrequency",
    Suffix,
    Symbol,
    TargetObject,
    TargetType,
    Text: "Text" "Password",
    Value,
});

impl Attribute {
    /// Whether every element that is drawn takes it.
    pub fn is_common(self) -> bool {
        self as u8 <= Self::Width as u8
    }
}

impl Kind {
    pub fn is_drawn(self) -> bool {
        self as u8 <= Self::TextEditor as u8
    }

    /// Whether it is a native control for the bound property.
    pub fn is_editor(self) -> bool {
        (Self::BoolEditor as u8..=Self::TextEditor as u8).contains(&(self as u8))
    }

    /// Its attributes besides the common ones.
    pub fn attributes(self) -> &'static [Attribute] {
        use Attribute::*;
        match self {
            Self::Grid => &[ColumnDefinitions, RowDefinitions, ColumnSpacing, RowSpacing],
            Self::StackPanel | Self::WrapPanel => &[Orientation, Spacing],
            Self::TextBlock => &[Text, MaxLines],
            Self::TextBox => &[Text, Placeholder, IsReadOnly, IsPassword],
            Self::PasswordBox => &[Text, Placeholder],
            Self::Button => &[Content, Text, Command, CommandParameter],
            Self::CheckBox | Self::Switch => &[IsChecked, Content, Header],
            Self::ComboBox => &[ItemsSource, DisplayMemberPath, SelectedItem, SelectedIndex],
            Self::DatePicker => &[Date, Format],
            Self::Slider => &[Value, Minimum, Maximum, Step],
            Self::ProgressBar => &[Value, Progress, Maximum],
            Self::Image => &[Source],
            Self::DocumentPreview => &[Maximum],
            Self::Expander => &[Header, IsExpanded],
            Self::Tabs => &[SelectedIndex],
            Self::Tab => &[Header],
            Self::ItemsControl | Self::ListView => &[ItemsSource, ItemTemplate, ItemHeight],
            Self::ContentControl => &[Content, ContentTemplate],
            Self::Icon => &[Symbol],
            Self::Style => &[TargetType, BasedOn],
            Self::Setter => &[Property, Value],
            Self::Color => &[Color, Dark],
            Self::Constant => &[Content],
            Self::RowDefinition => &[Height],
            Self::ColumnDefinition => &[Width],
            Self::KeyValueParameter => &[Key, Value],
            Self::EvalExpression => &[Expression, Context, Result],
            Self::EvalExpressionParameter => &[Name, Value],
            Self::Behavior => &[EventName],
            Self::InvokeMethod => &[TargetObject, MethodName],
            Self::InvokeCommand => &[Command, CommandParameter],
            Self::Selector => &[Suffix],
            _ => &[],
        }
    }

    pub(crate) fn takes(self, attribute: Attribute) -> bool {
        (self.is_drawn() && attribute.is_common()) || self.attributes().contains(&attribute)
    }

    /// The attribute that text between its tags stands for.
    pub(crate) fn text_attribute(self) -> Option<Attribute> {
        match self {
            Self::TextBlock | Self::TextBox => Some(Attribute::Text),
            Self::Button | Self::CheckBox | Self::Constant => Some(Attribute::Content),
            Self::Color => Some(Attribute::Color),
            _ => None,
        }
    }

    pub(crate) fn holds(self, child: Self) -> bool {
        use Kind::*;
        match self {
            Grid | StackPanel | WrapPanel | Border | ScrollViewer | Button | Expander | Tab
            | ContentControl | Panes | DataTemplate => {
                (child.is_drawn() && child != Tab) || child == EvalExpression
            }
            Tabs => child == Tab,
            ComboBox => child == Constant,
            Style => child == Setter,
            KeyValueList => child == KeyValueParameter,
            EvalExpression => child == EvalExpressionParameter,
            Behavior => matches!(child, InvokeMethod | InvokeCommand),
            _ => false,
        }
    }
}
