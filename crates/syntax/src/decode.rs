//! Bytes to text, whatever editor saved them.

use storyplan_model::{Diagnostic, Source};

use crate::limits::MAX_FILE_BYTES;

/// A file's name, for messages, and its contents in any supported encoding.
#[derive(Clone, Debug)]
pub struct Input {
    pub name: String,
    pub bytes: Vec<u8>,
}

impl Input {
    pub fn new(name: impl Into<String>, bytes: impl Into<Vec<u8>>) -> Self {
        Self { name: name.into(), bytes: bytes.into() }
    }
}

/// What Windows-1252 puts at 0x80 to 0x9F, where Latin-1 has controls that no text uses.
const WINDOWS_1252: &str = "€\u{FFFD}‚ƒ„…†‡ˆ‰Š‹Œ\u{FFFD}Ž\u{FFFD}\u{FFFD}‘’“”•–—˜™š›œ\u{FFFD}žŸ";

/// Decodes UTF-8, UTF-16 or UTF-32, with or without a byte order mark, or Latin-1. Every line end becomes `\n`.
pub fn decode_text(input: &Input) -> Result<Source, Diagnostic> {
    let Input { name, bytes } = input;
    if bytes.len() > MAX_FILE_BYTES {
        let message = format!("{name} is larger than the limit of {} MiB", MAX_FILE_BYTES >> 20);
        return Err(Diagnostic::error("file-too-large", message));
    }
    let text = match bytes.as_slice() {
        [0xFF, 0xFE, 0, 0, ..] | [1..=0xFF, 0, 0, 0, ..] => utf32(bytes, u32::from_le_bytes),
        [0, 0, 0xFE, 0xFF, ..] | [0, 0, 0, 1..=0xFF, ..] => utf32(bytes, u32::from_be_bytes),
        [0xFF, 0xFE, ..] | [1..=0xFF, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0xFE, 0xFF, ..] | [0, 1..=0xFF, ..] => utf16(bytes, u16::from_be_bytes),
        _ => Some(utf8_or_latin1(bytes)),
    };
    match text.filter(|text| !text.contains('\0')) {
        Some(text) => {
            Ok(Source { name: name.clone(), text: unify_line_ends(text.trim_start_matches('\u{FEFF}')) })
        }
        None => Err(Diagnostic::error("not-text", format!("{name} is not a text file"))
            .with_help("save it as plain text, in UTF-8")),
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Option<String> {
    let (units, rest) = bytes.as_chunks();
    char::decode_utf16(units.iter().copied().map(unit))
        .collect::<Result<_, _>>()
        .ok()
        .filter(|_| rest.is_empty())
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Option<String> {
    let (units, rest) = bytes.as_chunks();
    units.iter().copied().map(unit).map(char::from_u32).collect::<Option<_>>().filter(|_| rest.is_empty())
}

/// Decides byte by byte, because a file that has passed through two editors may hold both.
fn utf8_or_latin1(bytes: &[u8]) -> String {
    let latin1 = |&byte: &u8| {
        let windows = byte.checked_sub(0x80).and_then(|index| WINDOWS_1252.chars().nth(index.into()));
        windows.unwrap_or(char::from(byte))
    };
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().map(latin1));
    }
    text
}

fn unify_line_ends(text: &str) -> String {
    if text.is_ascii() && !text.contains('\r') {
        return text.to_owned();
    }
    // `\r\r\n` is what converting a file to Windows line ends twice leaves.
    text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace(['\r', '\u{85}', '\u{2028}', '\u{2029}'], "\n")
}
