//! Turns the OpenAPI description into one page that needs no script and no network.

use serde_json::Value as Json;

const METHODS: [&str; 5] = ["get", "post", "put", "patch", "delete"];
const SECTIONS: [&str; 5] = ["Objects", "Files", "Changes", "Actions", "Jobs"];

pub(super) fn page(api: &Json) -> String {
    let operations = || {
        let paths = entries(&api["paths"]);
        paths.flat_map(|(path, all)| {
            METHODS
                .into_iter()
                .filter_map(move |method| Some((method.to_uppercase(), path, all.get(method)?)))
        })
    };
    let (mut contents, mut details) = (String::new(), String::new());
    for section in SECTIONS {
        details += &format!("<h2>{section}</h2>");
        for (method, path, about) in operations().filter(|(.., about)| about["tags"][0] == section)
        {
            let (id, summary) = (prose(&about["operationId"]), prose(&about["summary"]));
            contents += &format!(
                "<tr><td><a href='#{id}'><code>{method} {path}</code></a></td><td>{summary}</td></tr>"
            );
            details += &format!(
                "<section id='{id}'><h3><code>{method} {path}</code></h3><p><b>{summary}.</b> {}</p>{}</section>",
                prose(&about["description"]),
                operation(about)
            );
        }
    }
    let types: String = entries(&api["components"]["schemas"])
        .map(|(name, about)| {
            let examples = items(&about["examples"]).map(example).collect::<String>();
            format!(
                "<section id='{name}'><h3>{name}</h3><p>{}</p>{}{examples}</section>",
                prose(&about["description"]),
                table(fields(about))
            )
        })
        .collect();
    let (title, style) = (prose(&api["info"]["title"]), include_str!("help.css"));
    format!(
        "<!doctype html><html lang='en'><meta charset='utf-8'><meta name='viewport' content='width=device-width'>\
         <title>{title}</title><style>{style}</style><main><h1>{title}</h1><p>{}</p>\
         <p>An admin makes a key with <code>walkdown-server key add NAME --user USER</code>. A refusal is a \
         <a href='#Problem'>Problem</a>, with the status 400 for faulty input, 401 without a valid key, 403 without the right, \
         404 for what is not there, 409 for what has changed meanwhile, 413 for what is too large, or 429 while it is busy. \
         Code generators read <a href='/api/v1/openapi.json'>openapi.json</a>.</p>\
         <table>{contents}</table>{details}<h2>Types</h2>{types}</main></html>",
        prose(&api["info"]["description"])
    )
}

fn operation(about: &Json) -> String {
    let parameters = items(&about["parameters"]).filter(|one| one["in"] == "query");
    let rows = parameters.map(|one| {
        row(&prose(&one["name"]), one["required"] == true, &one["schema"], &one["description"])
    });
    let bodies = entries(&about["requestBody"]["content"]).map(|(_, body)| {
        format!(
            "<p>Takes {}.</p>{}",
            kind(&body["schema"]),
            body.get("example").map(example).unwrap_or_default()
        )
    });
    let answers = entries(&about["responses"]).filter(|(status, _)| status.starts_with('2')).map(
        |(status, answer)| {
            let body = entries(&answer["content"])
                .map(|(_, body)| format!(" with {}", kind(&body["schema"])));
            format!("<p>Answers {status}{}.</p>", body.collect::<String>())
        },
    );
    [table(rows.collect())].into_iter().chain(bodies).chain(answers).collect()
}

fn fields(schema: &Json) -> String {
    let own = entries(&schema["properties"]).map(|(name, about)| {
        let parts = items(&about["oneOf"]).chain([about]);
        let description =
            parts.filter_map(|one| one.get("description")).next().unwrap_or(&Json::Null);
        row(name, items(&schema["required"]).any(|one| one == name), about, description)
    });
    let words = schema.get("enum").map(|_| row("", false, schema, &Json::Null));
    items(&schema["allOf"]).map(fields).chain(own).chain(words).collect()
}

fn row(name: &str, is_required: bool, schema: &Json, description: &Json) -> String {
    let need = if is_required { " <small>required</small>" } else { "" };
    format!(
        "<tr><td><code>{name}</code>{need}</td><td>{}</td><td>{}</td></tr>",
        kind(schema),
        prose(description)
    )
}

fn table(rows: String) -> String {
    if rows.is_empty() { rows } else { format!("<table>{rows}</table>") }
}

fn kind(schema: &Json) -> String {
    let either = |parts: Vec<String>| parts.join(" or ");
    if let Some(name) = schema["$ref"].as_str().and_then(|link| link.rsplit('/').next()) {
        format!("<a href='#{name}'>{name}</a>")
    } else if let Some(parts) = schema["oneOf"].as_array() {
        either(parts.iter().map(kind).collect())
    } else if let Some(words) = schema["enum"].as_array() {
        either(words.iter().map(|word| format!("<code>{}</code>", prose(word))).collect())
    } else if let Some(item) = schema.get("items") {
        format!("a list of {}", kind(item))
    } else if let Some(all) = schema["properties"].as_object() {
        format!("<code>{{ {} }}</code>", all.keys().cloned().collect::<Vec<_>>().join(", "))
    } else {
        match &schema["type"] {
            Json::Null => "any".into(),
            Json::Array(names) => either(names.iter().map(prose).collect()),
            name => prose(name),
        }
    }
}

fn example(json: &Json) -> String {
    format!("<pre>{}</pre>", escaped(&json.to_string()))
}

/// Text in which backticks mark code.
fn prose(text: &Json) -> String {
    let parts = text.as_str().unwrap_or_default().split('`').map(escaped).enumerate();
    parts
        .map(|(index, part)| if index % 2 == 1 { format!("<code>{part}</code>") } else { part })
        .collect()
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;")
}

fn entries(json: &Json) -> impl Iterator<Item = (&String, &Json)> {
    json.as_object().into_iter().flatten()
}

fn items(json: &Json) -> impl Iterator<Item = &Json> {
    json.as_array().into_iter().flatten()
}
