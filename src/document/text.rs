//! Bytes to text: UTF-8, UTF-16 and UTF-32, with or without a byte-order mark.

use crate::error::{Result, bad_input};

pub fn decode(bytes: &[u8]) -> Result<String> {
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
        _ => String::from_utf8(bytes.to_vec()).map_err(|error| {
            let good = error.utf8_error().valid_up_to();
            let line = 1 + bytes[..good].iter().filter(|byte| **byte == b'\n').count();
            bad_input!(
                "line {line}: the byte 0x{:02X} is not UTF-8. The file seems to be in a legacy encoding such as Windows-1251 or \
                 Windows-1252, and which one cannot be told; save it as UTF-8",
                bytes[good]
            )
        })?,
    };
    let text = text
        .trim_start_matches('\u{feff}')
        .trim_end_matches(['\u{1a}', '\0']);
    Ok(if text.contains('\n') {
        text.to_owned()
    } else {
        text.replace('\r', "\n")
    })
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String> {
    let (pairs, rest) = bytes.as_chunks();
    let text = String::from_utf16(&pairs.iter().copied().map(unit).collect::<Vec<_>>()).ok();
    text.filter(|_| rest.is_empty())
        .ok_or_else(|| bad_input!("the file starts as UTF-16 but is damaged or cut short"))
}

fn wide(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Result<String> {
    let (fours, rest) = bytes.as_chunks();
    let text: Option<String> = fours
        .iter()
        .map(|four| char::from_u32(unit(*four)))
        .collect();
    text.filter(|_| rest.is_empty())
        .ok_or_else(|| bad_input!("the file starts as UTF-32 but is damaged or cut short"))
}
