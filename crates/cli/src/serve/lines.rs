use std::io::{self, BufRead, Read};

#[derive(Debug, PartialEq, Eq)]
pub enum Line {
    Whole,
    /// It was skipped, not stored.
    TooLong,
    End,
}

/// Reads the next line into `line`, without its ending, if it has at most `limit` bytes.
pub fn read(input: &mut impl BufRead, line: &mut Vec<u8>, limit: usize) -> io::Result<Line> {
    line.clear();
    if input.by_ref().take((limit + "\r\n".len()) as u64).read_until(b'\n', line)? == 0 {
        return Ok(Line::End);
    }
    let is_ended = line.pop_if(|byte| *byte == b'\n').is_some();
    line.pop_if(|byte| *byte == b'\r');
    if line.len() <= limit {
        return Ok(Line::Whole);
    }
    if !is_ended {
        input.skip_until(b'\n')?;
    }
    Ok(Line::TooLong)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_line_is_skipped_without_being_stored_or_harming_the_next() {
        let text = format!("1234\n1234\r\n12345\n{}\nlast", "x".repeat(100_000));
        let mut input = text.as_bytes();
        let mut line = Vec::new();
        let mut seen = Vec::new();
        loop {
            match read(&mut input, &mut line, 4).unwrap() {
                Line::Whole => seen.push(String::from_utf8(line.clone()).unwrap()),
                Line::TooLong => seen.push("too long".into()),
                Line::End => break,
            }
        }
        assert_eq!(seen, ["1234", "1234", "too long", "too long", "last"]);
        assert!(line.capacity() < 100);
    }
}
