//! Bytes to text: UTF-8, UTF-16 and UTF-32, with or without a byte-order mark, or a legacy encoding.

use super::encoding::{self, Encoding};
use crate::error::{Result, input_error};
use crate::language::t;

#[derive(Debug)]
pub struct Decoded {
    pub text: String,
    /// The legacy encoding that was assumed, if nothing said which it is.
    guess: Option<Encoding>,
}

impl Decoded {
    /// What to tell a user who will see the text, if it rests on a guess.
    pub fn warning(&self) -> Option<String> {
        let name = self.guess?.name();
        Some(t!("encoding-guessed", name))
    }
}

/// Unicode is always read as such. Anything else is read in the `legacy` encoding, or in a guessed
/// one. No byte is ever replaced or dropped: what cannot be decoded is refused.
pub fn decode(bytes: &[u8], legacy: Option<Encoding>) -> Result<Decoded> {
    let mut guess = None;
    // Without a mark, the zero bytes of ASCII characters give a wide encoding away.
    let zeros = |parity: usize| {
        bytes
            .iter()
            .skip(parity)
            .step_by(2)
            .filter(|byte| **byte == 0)
            .count()
    };
    let text = match bytes {
        [0xff, 0xfe, 0, 0, ..] | [1..=255, 0, 0, 0, ..] => wide(bytes, u32::from_le_bytes)?,
        [0, 0, 0xfe, 0xff, ..] | [0, 0, 0, 1..=255, ..] => wide(bytes, u32::from_be_bytes)?,
        [0xff, 0xfe, ..] => utf16(bytes, u16::from_le_bytes)?,
        [0xfe, 0xff, ..] => utf16(bytes, u16::from_be_bytes)?,
        _ if zeros(1) * 4 > bytes.len() && zeros(1) > zeros(0) => utf16(bytes, u16::from_le_bytes)?,
        _ if zeros(0) * 4 > bytes.len() => utf16(bytes, u16::from_be_bytes)?,
        _ => match std::str::from_utf8(bytes) {
            Ok(text) => text.to_owned(),
            Err(fault) => {
                refuse_other_than_legacy(bytes, fault.valid_up_to(), legacy)?;
                let encoding = legacy.unwrap_or_else(|| encoding::guess(bytes));
                guess = legacy.is_none().then_some(encoding);
                let text = encoding.decode_without_bom_handling_and_without_replacement(bytes);
                let name = encoding.name();
                text.ok_or_else(|| input_error!("encoding-wrong", name))?
                    .into_owned()
            }
        },
    };
    let text = text
        .trim_start_matches('\u{feff}')
        .trim_end_matches(['\u{1a}', '\0']);
    let text = if text.contains('\n') {
        text.to_owned()
    } else {
        text.replace('\r', "\n")
    };
    Ok(Decoded { text, guess })
}

/// A workbook or damaged UTF-8 would decode in any code page, to nonsense.
fn refuse_other_than_legacy(
    bytes: &[u8],
    first_fault: usize,
    named: Option<Encoding>,
) -> Result<()> {
    if bytes.windows(2).any(|pair| pair[0] == 0 && pair[1] != 0) {
        return Err(input_error!("encoding-not-text"));
    }
    let letters = bytes.utf8_chunks().flat_map(|chunk| chunk.valid().chars());
    let sound = letters.filter(|letter| !letter.is_ascii()).count();
    let faults = bytes
        .utf8_chunks()
        .filter(|chunk| !chunk.invalid().is_empty())
        .count();
    if bytes.starts_with("\u{feff}".as_bytes()) || (sound > faults && named.is_none()) {
        let line = 1 + bytes[..first_fault]
            .iter()
            .filter(|byte| **byte == b'\n')
            .count();
        let byte = format!("0x{:02X}", bytes[first_fault]);
        return Err(input_error!("encoding-stray-byte", line, byte));
    }
    Ok(())
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String> {
    let (pairs, rest) = bytes.as_chunks();
    let text = String::from_utf16(&pairs.iter().copied().map(unit).collect::<Vec<_>>()).ok();
    text.filter(|_| rest.is_empty())
        .ok_or_else(|| input_error!("encoding-damaged", name = "UTF-16"))
}

fn wide(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Result<String> {
    let (fours, rest) = bytes.as_chunks();
    let text: Option<String> = fours
        .iter()
        .map(|four| char::from_u32(unit(*four)))
        .collect();
    text.filter(|_| rest.is_empty())
        .ok_or_else(|| input_error!("encoding-damaged", name = "UTF-32"))
}
