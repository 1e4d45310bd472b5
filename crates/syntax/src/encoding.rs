//! Bytes to text, whatever editor saved them, and edits of that text back into the bytes.

use storyplan_model::{Diagnostic, Source, TextEdit};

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

    /// Makes edits whose spans refer to `text`, which is this input decoded. They must be in order, and not overlap.
    ///
    /// Every other byte stays as it is, even one that we cannot read. New text takes the file's encoding and line ends.
    pub fn edited(&self, text: &str, edits: &[TextEdit]) -> Self {
        let encoding = Encoding::of(&self.bytes);
        let line_ends = LINE_ENDS.map(|it| encoding.encode(it));
        let mark = encoding.encode("\u{FEFF}");
        let mut rest = &self.bytes[..];
        while let Some(after) = rest.strip_prefix(&mark[..]) {
            rest = after;
        }
        let bytes_of = |part: &str, bytes: &[u8]| {
            part.chars()
                .fold(0, |used, character| used + encoding.width(character, &bytes[used..], &line_ends))
        };
        let line_end = text.find('\n').map_or("\n", |first| {
            let there = &rest[bytes_of(&text[..first], rest)..];
            ["\r\n", "\r"].into_iter().find(|it| there.starts_with(&encoding.encode(it))).unwrap_or("\n")
        });
        let is_latin1 = matches!(encoding, Encoding::Utf8OrLatin1) && str::from_utf8(&self.bytes).is_err();

        let mut bytes = self.bytes[..self.bytes.len() - rest.len()].to_vec();
        let mut done = 0;
        for edit in edits {
            let (kept, after) = rest.split_at(bytes_of(&text[done..edit.span.start as usize], rest));
            bytes.extend(kept);
            let new = edit.text.replace('\n', line_end);
            let narrow = is_latin1.then(|| new.chars().map(latin1_byte).collect()).flatten();
            bytes.extend(narrow.unwrap_or_else(|| encoding.encode(&new)));
            rest = &after[bytes_of(&text[edit.span.range()], after)..];
            done = edit.span.end as usize;
        }
        bytes.extend(rest);
        Self { name: self.name.clone(), bytes }
    }
}

/// Where several fit, the first. `\r\r\n` is what converting a file to Windows line ends twice leaves.
const LINE_ENDS: [&str; 7] = ["\n", "\r\r\n", "\r\n", "\r", "\u{85}", "\u{2028}", "\u{2029}"];

#[derive(Clone, Copy)]
enum Encoding {
    Utf8OrLatin1,
    Utf16(fn([u8; 2]) -> u16, fn(u16) -> [u8; 2]),
    Utf32(fn([u8; 4]) -> u32, fn(u32) -> [u8; 4]),
}

impl Encoding {
    fn of(bytes: &[u8]) -> Self {
        match bytes {
            [0xFF, 0xFE, 0, 0, ..] | [1..=0xFF, 0, 0, 0, ..] => {
                Self::Utf32(u32::from_le_bytes, u32::to_le_bytes)
            }
            [0, 0, 0xFE, 0xFF, ..] | [0, 0, 0, 1..=0xFF, ..] => {
                Self::Utf32(u32::from_be_bytes, u32::to_be_bytes)
            }
            [0xFF, 0xFE, ..] | [1..=0xFF, 0, ..] => Self::Utf16(u16::from_le_bytes, u16::to_le_bytes),
            [0xFE, 0xFF, ..] | [0, 1..=0xFF, ..] => Self::Utf16(u16::from_be_bytes, u16::to_be_bytes),
            _ => Self::Utf8OrLatin1,
        }
    }

    fn decode(self, bytes: &[u8]) -> Option<String> {
        match self {
            Self::Utf8OrLatin1 => Some(utf8_or_latin1(bytes)),
            Self::Utf16(unit, _) => utf16(bytes, unit),
            Self::Utf32(unit, _) => utf32(bytes, unit),
        }
    }

    fn encode(self, text: &str) -> Vec<u8> {
        match self {
            Self::Utf8OrLatin1 => text.into(),
            Self::Utf16(_, bytes) => text.encode_utf16().flat_map(bytes).collect(),
            Self::Utf32(_, bytes) => text.chars().map(u32::from).flat_map(bytes).collect(),
        }
    }

    /// How many of the first `bytes` were decoded as `character`.
    fn width(self, character: char, bytes: &[u8], line_ends: &[Vec<u8>]) -> usize {
        if character == '\n' {
            return line_ends.iter().find(|it| bytes.starts_with(it)).expect("a line ends here").len();
        }
        match self {
            Self::Utf8OrLatin1 if bytes.starts_with(character.encode_utf8(&mut [0; 4]).as_bytes()) => {
                character.len_utf8()
            }
            Self::Utf8OrLatin1 => 1,
            Self::Utf16(..) => 2 * character.len_utf16(),
            Self::Utf32(..) => 4,
        }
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
    match Encoding::of(bytes).decode(bytes).filter(|text| !text.contains('\0')) {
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
    // This checks many bytes at a time, which `utf8_chunks` does not.
    if let Ok(text) = str::from_utf8(bytes) {
        return text.to_owned();
    }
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

fn latin1_byte(character: char) -> Option<u8> {
    let windows = WINDOWS_1252.chars().zip(0x80..).find(|&(it, _)| it == character);
    windows.map(|(_, byte)| byte).or(u8::try_from(character).ok())
}

fn unify_line_ends(mut text: &str) -> String {
    if text.is_ascii() && !text.contains('\r') {
        return text.to_owned();
    }
    let mut unified = String::with_capacity(text.len());
    while let Some(character) = text.chars().next() {
        let line_end = LINE_ENDS.into_iter().find(|it| text.starts_with(it));
        unified.push(if line_end.is_some() { '\n' } else { character });
        text = &text[line_end.map_or(character.len_utf8(), str::len)..];
    }
    unified
}
