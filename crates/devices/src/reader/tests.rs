use super::ReaderSetup;

const SAVED: &str = r#"<?xml version="1.0" encoding="utf-8"?>
<RFIDConfiguration xmlns="urn:readers" xmlns:i="urn:instance" xmlns:b="urn:lists">
  <Substring>2, 6</Substring>
  <StopCommands i:nil="true" />
  <StartCommands>
    <b:string>beep off\r\n</b:string>
    <b:string i:nil="true"></b:string>
    <b:string>\x02go \q\\&#13;</b:string>
  </StartCommands>
  <ScanningCommands><b:string>
    <![CDATA[<next>]]>
  </b:string></ScanningCommands>
  <ScannerIdentifier> Wand Süd </ScannerIdentifier>
  <Replace>/,-</Replace>
  <Baud>19200</Baud>
  <IgnoreReply>1</IgnoreReply>
  <DefaultScanning>True</DefaultScanning>
</RFIDConfiguration>"#;

fn with(fields: &str) -> Result<ReaderSetup, String> {
    let name = "<ScannerIdentifier>Wand</ScannerIdentifier>";
    let xml = format!("<RFIDConfiguration>{name}{fields}</RFIDConfiguration>");
    ReaderSetup::parse(xml.as_bytes()).map_err(|why| why.to_string())
}

#[test]
fn a_setup_reads_the_same_however_it_was_saved() {
    let setup = ReaderSetup::parse(SAVED.as_bytes()).unwrap();
    assert_eq!((&*setup.identifier, setup.baud), ("Wand Süd", 19200));
    assert!(setup.scans_by_default && setup.ignores_replies && setup.stop_commands.is_empty());
    assert_eq!(setup.start_commands, [&b"beep off\r\n"[..], b"\x02go \\q\\\r"]);
    assert_eq!(setup.scanning_commands, [b"<next>"]);
    assert_eq!(setup.code("ü:AB/123456").as_deref(), Some("AB-123"));

    let marked = format!("\u{feff}{SAVED}");
    let files: [Vec<u8>; 5] = [
        marked.replace('\n', "\r\n").into(),
        SAVED.replace("b:", "").replace("Baud", "r:baud").into(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        SAVED.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        SAVED.chars().map(|latin| latin as u8).collect(),
    ];
    for file in files {
        assert_eq!(ReaderSetup::parse(&file).as_ref(), Ok(&setup));
    }
}

#[test]
fn a_code_is_cut_out_and_any_character_can_be_replaced() {
    let code = |fields, message| with(fields).unwrap().code(message);
    assert_eq!(code("", "\x02A 1\x03").unwrap(), "A 1");
    assert_eq!(code("<Replace>,,.</Replace>", "1,2,3").unwrap(), "1.2.3");
    assert_eq!(code("<Replace>., ,</Replace>", "1.2").unwrap(), "1,2");
    assert_eq!(code("<Replace> ,</Replace>", "04 A2 1F").unwrap(), "04A21F");
    assert_eq!(code("<Substring>1,99</Substring>", "#12").unwrap(), "12");
    assert_eq!(code("<Substring>5,2</Substring>", "#12"), None);
}

#[test]
fn a_faulty_setup_names_its_fault() {
    let faults = [
        ("<IgnoreReply>often</IgnoreReply>", "IgnoreReply must be true or false, not “often”"),
        ("<Substring>-1,4</Substring>", "Substring must be"),
        ("<Replace>x</Replace>", "Replace must be"),
        ("<Baud>0</Baud>", "Baud must be"),
        ("<ScannerIdentifier>B</ScannerIdentifier>", "ScannerIdentifier is given more than once"),
        ("\n<Replace>&nbsp;,</Replace>", "line 2"),
        ("\n\n<Baud>", "line 3"),
        (&" ".repeat(70_000), "64 KiB"),
    ];
    for (fields, words) in faults {
        let fault = with(fields).unwrap_err();
        assert!(fault.contains(words), "{fault}");
    }
    let files = [
        ("<RFIDConfiguration></RFIDConfiguration>", "no ScannerIdentifier"),
        ("<RFIDConfiguration>", "cut off"),
        ("<!DOCTYPE a [<!ENTITY b 'c'>]><a/>", "DOCTYPE"),
        ("<Profile></Profile>", "not an .rfconfig"),
        ("", "not an .rfconfig"),
    ];
    for (file, words) in files {
        let fault = ReaderSetup::parse(file.as_bytes()).unwrap_err().to_string();
        assert!(fault.contains(words), "{fault}");
    }
}
