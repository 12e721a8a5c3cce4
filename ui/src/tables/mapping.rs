//! Shows a table's columns, and says what becomes of each.

use leptos::prelude::*;
use walkdown_api::{ColumnPreview, TableChoices, TablePreview};
use walkdown_model::ValueType;
use walkdown_model::text::same_name;

use crate::controls::select;
use crate::language::spoken;

/// The classes that the rows can get, each with the names of its properties.
pub type Targets = Vec<(String, Vec<String>)>;

const TYPES: [ValueType; 5] =
    [ValueType::Text, ValueType::Integer, ValueType::Number, ValueType::Boolean, ValueType::Date];

pub fn mapping(
    preview: TablePreview,
    choices: RwSignal<TableChoices>,
    targets: Signal<Targets>,
) -> impl IntoView {
    let notes = preview
        .notes
        .iter()
        .map(|note| view! { <p class="note">{note.clone()}</p> })
        .collect_view();
    if preview.is_export {
        return view! { {notes}<p class="note">{t!("is-an-export")}</p> }.into_any();
    }
    let headers: Vec<String> = preview.columns.iter().map(|column| column.name.clone()).collect();
    let ask = move |label,
                    blank: String,
                    names: Vec<String>,
                    set: fn(&mut TableChoices, Option<String>)| {
        select(
            label,
            Some(blank),
            names.clone(),
            || None,
            move |index| {
                choices.update(|choices| set(choices, index.map(|at| names[at].clone())));
            },
        )
    };
    let column = |label, blank, set| ask(label, blank, headers.clone(), set);
    let (guessed, none) = (|name: &str| t!("guessed", name = name), || t!("none"));
    let class = move || {
        let names: Vec<_> = targets.get().into_iter().map(|(name, _)| name).collect();
        (!names.is_empty()).then(|| {
            ask(t!("class"), t!("as-the-file-shows"), names, |choices, class| {
                (choices.class, choices.properties, choices.types) =
                    (class, Vec::new(), Vec::new());
            })
        })
    };
    let properties = Memo::new(move |_| {
        let class = choices.read().class.clone();
        targets.get().into_iter().find(|(name, _)| Some(name) == class.as_ref())
    });
    let columns = preview.columns;
    let rows = move || {
        let properties = properties.get().map(|(_, names)| names).unwrap_or_default();
        columns.iter().map(|column| row(column.clone(), properties.clone(), choices)).collect_view()
    };
    view! {
        {notes}
        <div class="pairs">
            {class}
            {column(t!("name"), guessed(&preview.name), |c, name| c.name = name)}
            {column(t!("key"), preview.key.as_deref().map_or_else(none, guessed), |c, key| c.key = key)}
            {column(t!("group-by"), none(), |c, by| group(c, 0, by))}
            {column(t!("then-by"), none(), |c, by| group(c, 1, by))}
            {column(t!("key-of-the-parent-row"), none(), |c, parent| c.parent = parent)}
        </div>
        <div class="columns" tabindex="0">
            <table>
                <thead><tr><th>{t!("column")}</th><th>{t!("example")}</th><th>{t!("read-as")}</th></tr></thead>
                <tbody>{rows}</tbody>
            </table>
        </div>
    }
    .into_any()
}

fn group(choices: &mut TableChoices, level: usize, by: Option<String>) {
    choices.group_by.resize(2, String::new());
    choices.group_by[level] = by.unwrap_or_default();
}

/// A column is left out, becomes a new property of some type, or goes to one that the class has.
fn row(
    ColumnPreview { name, value_type, example }: ColumnPreview,
    properties: Vec<String>,
    choices: RwSignal<TableChoices>,
) -> impl IntoView {
    let namesake = properties.iter().find(|property| same_name(property, &name)).cloned();
    let types: Vec<_> =
        TYPES.into_iter().filter(|other| namesake.is_none() && *other != value_type).collect();
    let to = |property: &String| format!("→ {property}");
    let usual = namesake.as_ref().map_or_else(|| spoken(&value_type.caption()), to);
    let others: Vec<_> =
        properties.into_iter().filter(|property| Some(property) != namesake.as_ref()).collect();
    let captions = types
        .iter()
        .map(|one| spoken(&one.caption()))
        .chain([t!("leave-out")])
        .chain(others.iter().map(to));
    let options = captions
        .enumerate()
        .map(|(index, text)| view! { <option value=index>{text}</option> })
        .collect_view();
    let header = name.clone();
    let choose = move |event| {
        choices.update(|choices| {
            choices.types.retain(|(column, _)| *column != header);
            choices.properties.retain(|(column, _)| *column != header);
            match event_target_value(&event).parse::<usize>() {
                Ok(index) if index < types.len() => {
                    choices.types.push((header.clone(), types[index]))
                }
                Ok(index) => choices.properties.push((
                    header.clone(),
                    (index - types.len()).checked_sub(1).map(|at| others[at].clone()),
                )),
                Err(_) => {}
            }
        });
    };
    view! {
        <tr>
            <td>{name.clone()}</td>
            <td>{example}</td>
            <td><select aria-label=name.clone() on:change=choose><option value="">{usual}</option>{options}</select></td>
        </tr>
    }
}
