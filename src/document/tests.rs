use super::*;
use crate::family::single_loop::ChainDesign;

const PLAIN: &str = r#"{"kind": "five-link", "unit": "mm", "dimensions": {"a": 45.5, "b": 75, "c": 100, "d": 100, "e": -45, "f": 104, "g": 85, "alpha": 60}}"#;
const LOOSE: &str = "// My drive\r\n{\r\n  \"KIND\": \"Five Link\", \"Unit\": \"mm\", \"owner\": {\"lab\": [1, 2]},\r\n  \"Dimensions\": {\r\n    \"A\": \"45,5\", /* crank */\r\n    \"b\": \"75 mm\", \"c\": \"10 cm\", \"d\": \"100\", \"e\": \"−45\", \"f\": 1.04e2, \"g\": 85, \"α\": \"60°\", \"note\": \"from the drawing\",\r\n  },\r\n}\r\n";

fn fault(from: &str, to: &str) -> String {
    assert!(PLAIN.contains(from));
    match Document::parse(&PLAIN.replace(from, to)) {
        Err(crate::Error::Input(message)) => message,
        other => panic!("{to}: {other:?}"),
    }
}

#[test]
fn files_as_people_save_them_give_the_same_mechanism() {
    let wide = |order: fn(u16) -> [u8; 2], mark: &str| {
        format!("{mark}{LOOSE}")
            .encode_utf16()
            .flat_map(order)
            .collect::<Vec<u8>>()
    };
    let encodings = [
        LOOSE.into(),
        format!("\u{feff}{LOOSE}").into_bytes(),
        LOOSE.replace("\r\n", "\r").into_bytes(),
        wide(u16::to_le_bytes, "\u{feff}"),
        wide(u16::to_be_bytes, "\u{feff}"),
        wide(u16::to_le_bytes, ""),
        wide(u16::to_be_bytes, ""),
    ];
    for bytes in encodings {
        assert!(
            Document::parse(&text::decode(&bytes, None).unwrap().text)
                .unwrap()
                .says_the_same_as(&Document::parse(PLAIN).unwrap())
        );
    }
    assert!(
        text::decode(
            &["{\n\"name\": \"Шатун".as_bytes(), b"\xd8\"}"].concat(),
            None
        )
        .unwrap_err()
        .to_string()
        .starts_with("line 2: the byte 0xD8")
    );
}

#[test]
fn each_fault_names_its_field_and_cause() {
    let faults = [
        (
            "45.5",
            "0",
            "dimensions.a: expected a length greater than 0",
        ),
        (
            "45.5",
            "-1",
            "dimensions.a: expected a length greater than 0",
        ),
        ("45.5", "NaN", "dimensions.a: expected a finite number"),
        ("45.5", "1e999", "dimensions.a: expected a finite number"),
        (
            "45.5",
            "\"Infinity\"",
            "dimensions.a: expected a finite number",
        ),
        (
            "45.5",
            "true",
            "dimensions.a: expected a number, found true",
        ),
        ("45.5", "\"1,234\"", "ambiguous"),
        ("45.5", "45,5", "decimal comma needs quotes"),
        ("\"a\": 45.5, ", "", "dimensions.a: missing"),
        ("\"b\"", "\"a\"", "\"a\" is given twice"),
        (
            "\"g\": 85",
            "\"g\": 85, \"α\": 50",
            "dimensions.alpha: given twice",
        ),
        ("alpha", "alhpa", "did you mean \"alpha\"?"),
        ("dimensions", "dimension", "did you mean \"dimensions\"?"),
        ("five-link", "five-lnk", "did you mean \"five-link\"?"),
        (
            "\"kind\"",
            "\"format\": 2, \"kind\"",
            "format 2, which is newer",
        ),
        (
            "\"unit\": \"mm\"",
            "\"views\": {\"v\": {\"style\": \"sepia\"}}",
            "views.v.style: unknown variant",
        ),
        (
            "\"unit\": \"mm\"",
            "\"views\": {\"v\": {\"width_mm\": 1e9}}",
            "views.v.width_mm: expected",
        ),
    ];
    for (from, to, cause) in faults {
        assert!(fault(from, to).contains(cause), "{to}: {}", fault(from, to));
    }
    for depth in [100, 100_000] {
        assert!(
            fault(
                "\"mm\"",
                &format!("{}{}", "[".repeat(depth), "]".repeat(depth))
            )
            .contains("limit of 64")
        );
    }
}

#[test]
fn saving_changes_only_what_was_edited() {
    let mut document = Document::parse(LOOSE).unwrap();
    document.set("α", "55,5°").unwrap();
    document.name = Some("Dirsək \"1\" \\ \n".into());
    document.views.insert(
        "Front".into(),
        View {
            step: 7,
            trace: vec!["C".into()],
            ..View::default()
        },
    );
    let text = document.to_text();
    for kept in [
        "// My drive",
        "/* crank */",
        "\"owner\": {\"lab\": [1, 2]}",
        "\"A\": \"45,5\"",
        "\"α\": 55.5",
        "from the drawing",
        "\"format\": 1",
    ] {
        assert!(text.contains(kept), "{kept} in {text}");
    }
    let mut again = Document::parse(&text).unwrap();
    assert!(again.says_the_same_as(&document) && again.to_text() == text);
    again.views.clear();
    assert!(!again.to_text().contains("Front"));
}

#[test]
fn notes_on_joints_stay_with_them_when_another_is_added_or_taken_out() {
    let text = r#"{"kind": "loop", "joints": [{"type": "R", "a": 1}, {"type": "R", "a": 2}, {"type": "R", "a": 3, "note": "third"}]}"#;
    let edits: [fn(&mut ChainDesign); 2] = [
        |chain| chain.rows.insert(1, chain.rows[0]),
        |chain| chain.rows = chain.rows[1..].to_vec(),
    ];
    for edit in edits {
        let mut document = Document::parse(text).unwrap();
        let chain = document.design.get_mut::<ChainDesign>().unwrap();
        edit(chain);
        chain.output.joint = chain.rows.len() - 1;
        let saved: serde_json::Value = serde_json::from_str(&document.to_text()).unwrap();
        assert_eq!(
            saved["joints"].as_array().unwrap().last().unwrap()["note"],
            "third"
        );
        assert!(
            Document::parse(&document.to_text())
                .unwrap()
                .says_the_same_as(&document)
        );
    }
}

#[test]
fn every_example_is_written_and_read_back_the_same() {
    for (name, text) in examples::ALL {
        let document = Document::parse(text).unwrap();
        let fresh = Document {
            source: None,
            ..document.clone()
        };
        assert!(
            document.warnings.is_empty()
                && Document::parse(&fresh.to_text())
                    .unwrap()
                    .says_the_same_as(&document),
            "{name}"
        );
    }
}

#[test]
fn a_damaged_file_is_an_error_and_never_a_panic() {
    let (mut rng, mut refused) = (fastrand::Rng::with_seed(3), 0);
    for case in 0..4000 {
        let mut bytes = [LOOSE, examples::ALL[case % examples::ALL.len()].1][case % 5 % 2]
            .as_bytes()
            .to_vec();
        let at = rng.usize(..bytes.len());
        match case % 3 {
            0 => bytes.truncate(at),
            1 => bytes[at] = b"\"{}[],:-0e.\\ \0\xff"[rng.usize(..15)],
            _ => drop(bytes.remove(at)),
        }
        match text::decode(&bytes, None).and_then(|decoded| Document::parse(&decoded.text)) {
            Ok(document) => assert!(
                Document::parse(&document.to_text())
                    .unwrap()
                    .says_the_same_as(&document)
            ),
            Err(_) => refused += 1,
        }
    }
    assert!(refused > 2000);
}
