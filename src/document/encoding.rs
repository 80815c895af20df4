//! The legacy encodings in which Windows programs save text, and how to tell them apart.

use crate::error::{Result, input_error};
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{IBM866, UTF_8, WINDOWS_1251, WINDOWS_1252, WINDOWS_1254};

pub type Encoding = &'static encoding_rs::Encoding;

/// With fewer letters outside ASCII than this, statistics take Russian for Greek or Hebrew.
const ENOUGH_FOR_STATISTICS: usize = 40;

/// The encoding with this label or code page, such as "windows-1251", "cp1251" or "1251".
pub fn named(label: &str) -> Result<Encoding> {
    let spellings = [label.to_owned(), format!("cp{label}")];
    let find = |label: &String| encoding_rs::Encoding::for_label_no_replacement(label.as_bytes());
    spellings
        .iter()
        .find_map(find)
        .ok_or_else(|| input_error!("encoding-unknown", label))
}

/// The likeliest encoding of bytes that are not UTF-8.
pub fn guess(bytes: &[u8]) -> Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    let detected = detector.guess(None, Utf8Detection::Deny);
    let letters = bytes.iter().filter(|byte| is_high_letter(**byte)).count();
    // The DOS code page keeps most of its letters where those of Windows keep signs.
    let in_dos_words = bytes.windows(4).any(|run| {
        let is_letter = |byte: &u8| matches!(byte, 0x80..=0xaf | 0xe0..=0xef);
        run.iter().all(is_letter) && run.iter().any(|byte| (0xa1..=0xaf).contains(byte))
    });
    let is_settled = letters >= ENOUGH_FOR_STATISTICS || (detected == IBM866 && in_dos_words);
    if is_settled && detected != UTF_8 && detected != WINDOWS_1252 {
        detected
    } else if looks_cyrillic(bytes) {
        WINDOWS_1251
    } else if bytes.iter().any(is_turkic_letter) {
        WINDOWS_1254
    } else {
        WINDOWS_1252
    }
}

fn is_high_letter(byte: u8) -> bool {
    byte >= 0xc0
}

/// Ğ, İ, Ş, ğ, ı or ş in Windows-1254, where Windows-1252 has letters of Icelandic.
fn is_turkic_letter(byte: &u8) -> bool {
    matches!(byte, 0xd0 | 0xdd | 0xde | 0xf0 | 0xfd | 0xfe)
}

/// Cyrillic words lie wholly outside ASCII, while accented letters stand among plain ones.
fn looks_cyrillic(bytes: &[u8]) -> bool {
    let vote = |word: &[u8]| {
        let high = word.iter().filter(|byte| is_high_letter(**byte)).count() as isize;
        match word {
            // × and the words à, è and é.
            [0xd7 | 0xe0 | 0xe8 | 0xe9] => 0,
            // Ü and ü, as in "üç"; no Russian word starts with a soft sign.
            [0xdc | 0xfc, ..] => -high,
            // The words İş and İç.
            [0xdd, 0xfe | 0xe7] => -high,
            _ if high as usize + 1 >= word.len() && high >= 4 => high,
            _ if word.is_ascii() || high as usize == word.len() => high,
            _ => -high,
        }
    };
    let words = bytes.split(|byte| !byte.is_ascii_alphabetic() && !is_high_letter(*byte));
    words.map(vote).sum::<isize>() > 0
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn short_names_are_read_as_they_were_written() {
        let names: [(Encoding, &[&str]); 4] = [
            (
                WINDOWS_1251,
                &[
                    "Шатун",
                    "ШАТУН",
                    "мм",
                    "Вал 2",
                    "Тип А",
                    "Ёж",
                    "Привод RSSR",
                ],
            ),
            (
                WINDOWS_1254,
                &[
                    "Sürgü qolu",
                    "Çarxqolu",
                    "Üç oynaq",
                    "İş",
                    "Dördbucaqlı",
                    "Bağ",
                ],
            ),
            (
                WINDOWS_1252,
                &["Kurbelgröße", "Bielle à rotule", "60°", "µm", "2 × 3"],
            ),
            (IBM866, &["Кривошипный механизм"]),
        ];
        for (encoding, names) in names {
            for name in names {
                let file = format!("{{\"kind\": \"rssr\", \"name\": \"{name}\"}}");
                let bytes = encoding.encode(&file).0;
                assert_eq!(guess(&bytes).decode(&bytes).0, file);
            }
        }
    }
}
