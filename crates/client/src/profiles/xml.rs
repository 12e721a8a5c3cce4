//! Reads UBIK's profile XML. Elements may come in any order, with any prefix and letter case.

use std::collections::HashMap;

use quick_xml::Reader;
use quick_xml::escape::unescape;
use quick_xml::events::Event;
use walkdown_api::{Mode, Profile};
use walkdown_model::parse_flag;

const MAX_BYTES: usize = 1 << 20;

/// `name` is used if the file states none.
pub(super) fn read(bytes: &[u8], name: &str) -> Result<Profile, String> {
    if bytes.len() > MAX_BYTES {
        return Err("it is larger than 1 MiB".into());
    }
    let declared = walkdown_exchange::declared_encoding(bytes);
    let text =
        walkdown_exchange::decode_text(bytes, declared.as_deref()).ok_or("it is not text")?;
    let values = leaves(&text)?;
    let get = |key: &str| values.get(key).map(String::as_str);
    let setting =
        |key: &str| get(&format!("content{key}")).or_else(|| get(&format!("authentication{key}")));

    let host = setting("server").ok_or("it names no ContentServer")?;
    let host = if host.contains(':') && !host.contains(['[', '.']) {
        format!("[{host}]")
    } else {
        host.into()
    };
    let port = setting("port").unwrap_or("777");
    let port: u16 = port.parse().map_err(|_| format!("“{port}” is not a port"))?;
    // A path to one of UBIK's own services means nothing here. Any other leads to the server.
    let path =
        setting("service").filter(|path| !path.to_lowercase().ends_with(".svc")).unwrap_or("");
    let mode = match get("syncmode") {
        None => Mode::Online,
        Some(auto) if auto.eq_ignore_ascii_case("auto") => Mode::Online,
        Some(word) => word.parse().map_err(|hint| format!("{hint}, not “{word}”"))?,
    };
    let flag = get("isdefault").unwrap_or("0");
    let is_default = parse_flag(flag).ok_or(format!("IsDefault is true or false, not “{flag}”"))?;
    Ok(Profile {
        name: get("name").unwrap_or(name).into(),
        url: format!(
            "{}://{host}:{port}/{}",
            setting("protocol").unwrap_or("https"),
            path.trim_matches('/')
        ),
        project: get("project").map(String::from),
        templates: get("customizing").map(String::from),
        mode,
        ca: None,
        is_default,
    })
}

/// The text of the profile's own elements and of its connection settings, by lower-case name.
fn leaves(xml: &str) -> Result<HashMap<String, String>, String> {
    let mut reader = Reader::from_str(xml);
    let (mut open, mut text, mut found) = (Vec::new(), String::new(), HashMap::new());
    loop {
        let offset = reader.buffer_position() as usize;
        let line = || xml[..xml.floor_char_boundary(offset)].matches('\n').count() + 1;
        let broken = |cause: &dyn ToString| format!("line {}: {}", line(), cause.to_string());
        match reader.read_event().map_err(|cause| broken(&cause))? {
            Event::Start(tag) => {
                open.push(tag.local_name().into_inner().to_lowercase());
                text.clear();
                if open[0] != "profile" {
                    return Err("its root element is not Profile".into());
                }
            }
            Event::Text(part) => text.push_str(&part),
            Event::CData(part) => text.push_str(&part),
            Event::GeneralRef(name) => {
                text.push_str(&unescape(&format!("&{};", &*name)).map_err(|cause| broken(&cause))?);
            }
            Event::End(_) => {
                let value = std::mem::take(&mut text).trim().to_owned();
                let name = open.pop().filter(|_| !value.is_empty());
                if open.len() == 1 || (open.len() == 2 && open[1] == "internalconnectionsettings") {
                    found.extend(name.map(|name| (name, value)));
                }
            }
            Event::DocType(_) => return Err("it has a DOCTYPE".into()),
            Event::Eof if open.is_empty() => return Ok(found),
            Event::Eof => return Err("it is cut off".into()),
            Event::Empty(_) | Event::Comment(_) | Event::Decl(_) | Event::PI(_) => {}
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const SAVED: &str = r#"
        <?xml version="1.0" encoding="utf-8"?>
        <Profile xmlns="urn:settings" xmlns:i="urn:instance">
          <Project>Works</Project>
          <InternalConnectionSettings>
            <SyncMode> Manual </SyncMode>
            <ContentService>a/b/Content.svc</ContentService>
            <ContentServer>plant.example</ContentServer>
            <Name>not this one</Name>
          </InternalConnectionSettings>
          <Description i:nil="true" />
          <Name>Süd &amp; <![CDATA[<Ost>]]></Name>
          <IsDefault>True</IsDefault>
          <Customizing>south</Customizing>
        </Profile>"#;

    #[test]
    fn a_profile_reads_the_same_however_it_was_saved() {
        let expected = Profile {
            name: "Süd & <Ost>".into(),
            url: "https://plant.example:777/".into(),
            project: Some("Works".into()),
            templates: Some("south".into()),
            mode: Mode::Manual,
            ca: None,
            is_default: true,
        };
        let marked = format!("\u{feff}{SAVED}");
        let files: [Vec<u8>; 5] = [
            SAVED.into(),
            marked.replace('\n', "\r\n").into(),
            marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            SAVED.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            SAVED.chars().map(|latin| latin as u8).collect(),
        ];
        for file in files {
            assert_eq!(read(&file, "file").as_ref(), Ok(&expected));
        }
    }

    #[test]
    fn a_faulty_profile_names_its_fault() {
        let fault = |xml: &str| read(xml.as_bytes(), "file").unwrap_err();
        assert_eq!(fault("<Profile><Name>A</Name></Profile>"), "it names no ContentServer");
        assert_eq!(fault(&SAVED.replace("</Profile>", "")), "it is cut off");
        assert_eq!(
            fault(&SAVED.replace("Manual", "Often")),
            "a sync mode is Online, Manual or Offline, not “Often”"
        );
        assert_eq!(fault("<!DOCTYPE a [<!ENTITY b 'c'>]><Profile/>"), "it has a DOCTYPE");
        assert_eq!(fault("<Grid></Grid>"), "its root element is not Profile");
    }
}
