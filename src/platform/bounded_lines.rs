//! The lines of a file that may be damaged or endless, so that reading it ends, and in little memory.

use std::io::{BufRead, Read};

use super::Bytes;
use crate::error::{Error, ErrorKind, Result};

/// Each line with its ending, if it has one. After an error it ends.
pub struct BoundedLines<R> {
    input: Option<R>,
    name: String,
    most_in_line: u64,
    most_in_all: u64,
    bytes: u64,
}

impl<R: BufRead> BoundedLines<R> {
    /// Errors call the input by its `name`.
    pub fn new(input: R, name: String, most_in_line: u64, most_in_all: u64) -> Self {
        Self { input: Some(input), name, most_in_line, most_in_all, bytes: 0 }
    }
}

impl<R: BufRead> Iterator for BoundedLines<R> {
    type Item = Result<Vec<u8>>;

    fn next(&mut self) -> Option<Result<Vec<u8>>> {
        let (mut line, name) = (Vec::new(), &self.name);
        let read = self.input.as_mut()?.take(self.most_in_line + 1).read_until(b'\n', &mut line);
        self.bytes += line.len() as u64;
        let too_large =
            |what, most| Error::new(ErrorKind::TooLarge, format!("{name} {what} {}", Bytes(most)));
        let error = match read {
            Ok(0) => return None,
            Ok(bytes) if bytes as u64 > self.most_in_line => {
                too_large("has a line of more than", self.most_in_line)
            }
            Ok(_) if self.bytes > self.most_in_all => too_large("is longer than", self.most_in_all),
            Ok(_) => return Some(Ok(line)),
            Err(error) => Error::new(ErrorKind::Io, format!("cannot read {name}: {error}")),
        };
        self.input = None;
        Some(Err(error))
    }
}

#[cfg(test)]
mod tests {
    use std::io::{BufReader, repeat};

    use super::*;

    #[test]
    fn an_endless_line_and_endless_lines_both_end() {
        for (byte, lines) in [(b'0', 0), (b'\n', 100)] {
            let mut read = Vec::from_iter(BoundedLines::new(
                BufReader::new(repeat(byte)),
                "it".into(),
                10,
                100,
            ));
            assert_eq!(read.pop().unwrap().unwrap_err().kind(), ErrorKind::TooLarge);
            assert_eq!(read.len(), lines);
        }
    }
}
