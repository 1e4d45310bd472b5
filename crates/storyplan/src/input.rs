use storyplan_parse as parse;

/// The contents of a file, in any encoding that storyplan reads, and the name that messages give it.
#[derive(Clone, Debug)]
pub struct Input {
    name: String,
    bytes: Vec<u8>,
}

impl Input {
    /// A longer input is refused, so a caller need not read more than one byte past this.
    pub const MAX_BYTES: usize = parse::MAX_FILE_BYTES;

    /// `contents` may be text or undecoded bytes.
    pub fn new(name: impl Into<String>, contents: impl Into<Vec<u8>>) -> Self {
        Self { name: name.into(), bytes: contents.into() }
    }

    pub(crate) fn for_parser(&self) -> parse::Input {
        parse::Input { name: self.name.clone(), bytes: self.bytes.clone() }
    }
}
