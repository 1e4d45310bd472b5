//! A quick scan for parentheses and words, which works on text that the grammar would reject.
//! It must agree with the grammar on where comments are.

#[derive(Clone, Copy, Debug)]
pub struct Token<'t> {
    /// `(`, `)` or a word.
    pub text: &'t str,
    pub start: usize,
    /// In bytes, a tab reaching the next multiple of 4.
    pub column: usize,
    pub starts_line: bool,
    /// Whether a mend put it in, so that it is not in the text.
    pub is_supplied: bool,
}

impl Token<'_> {
    pub fn opens(&self) -> bool {
        self.text == "("
    }

    pub fn closes(&self) -> bool {
        self.text == ")"
    }

    pub fn is_keyword(&self) -> bool {
        self.text.starts_with(':')
    }

    pub fn end(&self) -> usize {
        if self.is_supplied { self.start } else { self.start + self.text.len() }
    }

    pub fn is_one_of(&self, words: &[&str]) -> bool {
        words.iter().any(|word| self.text.eq_ignore_ascii_case(word))
    }
}

pub fn tokens(text: &str) -> impl Iterator<Item = Token<'_>> {
    let mut next = 0;
    let mut column = 0;
    let mut starts_line = true;
    std::iter::from_fn(move || {
        loop {
            let start = next;
            let rest = &text[next..];
            let first = rest.chars().next()?;
            let (length, is_token) = match first {
                '(' | ')' => (1, true),
                ';' => (rest.find('\n').unwrap_or(rest.len()), false),
                // A comment that is never closed is given as a token, for the caller to report.
                '#' if rest.starts_with("#|") => {
                    rest[2..].find("|#").map_or((2, true), |end| (end + 4, false))
                }
                _ if is_space(first) => (first.len_utf8(), false),
                _ => (word_length(rest), true),
            };
            let token = Token { text: &rest[..length], start, column, starts_line, is_supplied: false };
            next += length;
            column = match first {
                '\n' => 0,
                '\t' => column / 4 * 4 + 4,
                _ if is_token => column + length,
                _ => column + 1,
            };
            starts_line = first == '\n' || (starts_line && !is_token);
            if is_token {
                return Some(token);
            }
        }
    })
}

fn is_space(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{1A}' | '\u{200B}' | '\u{FEFF}')
}

fn word_length(text: &str) -> usize {
    let ends_word = |&(offset, character): &(usize, char)| match character {
        '(' | ')' | ';' => true,
        '#' => text[offset..].starts_with("#|"),
        _ => is_space(character),
    };
    text.char_indices().find(ends_word).map_or(text.len(), |(offset, _)| offset)
}
