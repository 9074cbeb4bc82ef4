//! Files of cubes, one a line, in the encodings and line endings that people save.

use std::io::{self, BufRead};

use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::source::{MAX_LINE_BYTES, Source, is_comment, is_space, line_too_long};
use super::{Reading, stickers};
use crate::error::{Error, ErrorKind, Result};

/// The lines of a file or pipe that hold cubes. Blank lines and comment lines are passed over.
///
/// It reads UTF-8, UTF-16 and Windows-1252, ended by LF, CRLF or CR. It never waits for input
/// beyond the end of a line, and it holds one line at a time. After an error it ends.
///
/// ```
/// use superflip::{Cube, Lines};
///
/// let file = b"# two cubes\r\nR U\r\n\r\n\"F2\"\r\n";
/// let lines: Vec<_> = Lines::new(&file[..]).collect::<Result<_, _>>()?;
/// assert_eq!(lines[1].number(), 4);
/// assert_eq!(lines[1].read()?.cube, "F2".parse::<Cube>()?);
/// # Ok::<(), superflip::Error>(())
/// ```
#[derive(Debug)]
pub struct Lines<R> {
    input: R,
    /// Unknown until the first two bytes are seen.
    unit: Option<Unit>,
    /// Bytes taken from the input and not yet given out, last first.
    unread: Vec<u8>,
    after_carriage_return: bool,
    number: u64,
    ended: bool,
}

/// One line of [`Lines`].
#[derive(Clone, Debug)]
pub struct Line {
    number: u64,
    text: String,
    too_long: bool,
}

impl Line {
    /// The number of the line in the file, from 1.
    pub fn number(&self) -> u64 {
        self.number
    }

    /// The text of the line, or its start if it is past the limit of 1 MiB.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The cube on the line.
    pub fn read(&self) -> Result<Reading> {
        if self.too_long {
            return Err(line_too_long());
        }
        self.text.parse()
    }

    fn is_blank_or_comment(&self) -> bool {
        let text = self.text.trim_start_matches(is_space);
        if is_comment(text) {
            return !stickers::is_nine_of_six(text);
        }
        // A spreadsheet quotes comments and empty rows too.
        !self.too_long
            && (text.is_empty() || text.starts_with('"') && Source::new(text).body().is_empty())
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Unit {
    Byte,
    LittleEndian,
    BigEndian,
}

impl<R: BufRead> Lines<R> {
    /// Reads lines from `input`.
    pub fn new(input: R) -> Self {
        Self {
            input,
            unit: None,
            unread: Vec::new(),
            after_carriage_return: false,
            number: 0,
            ended: false,
        }
    }

    fn byte(&mut self) -> io::Result<Option<u8>> {
        if self.ended || !self.unread.is_empty() {
            return Ok(self.unread.pop());
        }
        loop {
            match self.input.fill_buf() {
                Ok(&[byte, ..]) => {
                    self.input.consume(1);
                    return Ok(Some(byte));
                }
                Ok([]) => {
                    self.ended = true;
                    return Ok(None);
                }
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
        }
    }

    /// UTF-16 shows by its byte-order mark, or by the zero half of its first character.
    fn detect(&mut self) -> io::Result<Unit> {
        let start = [self.byte()?, self.byte()?];
        self.unread = start.into_iter().rev().flatten().collect();
        Ok(match start.map(|byte| byte.unwrap_or(b'\n')) {
            [0xff, 0xfe] | [1..=255, 0] => Unit::LittleEndian,
            [0xfe, 0xff] | [0, 1..=255] => Unit::BigEndian,
            _ => Unit::Byte,
        })
    }

    fn line(&mut self) -> io::Result<Option<Line>> {
        let unit = self.unit.map_or_else(|| self.detect(), Ok)?;
        self.unit = Some(unit);
        let width = if unit == Unit::Byte { 1 } else { 2 };
        let mut bytes = Vec::with_capacity(128);
        let mut too_long = false;
        loop {
            let Some(first) = self.byte()? else {
                if bytes.is_empty() {
                    return Ok(None);
                }
                break;
            };
            // Half a character at the end of the file becomes one that no cube has.
            let pair = [first, if width == 2 { self.byte()?.unwrap_or(0xff) } else { 0 }];
            let code = match unit {
                Unit::BigEndian => u16::from_be_bytes(pair),
                _ => u16::from_le_bytes(pair),
            };
            match (code, std::mem::replace(&mut self.after_carriage_return, code == 13)) {
                (10, true) => {}
                (10 | 13, _) => break,
                _ if bytes.len() == MAX_LINE_BYTES * width => too_long = true,
                _ if width == 1 => bytes.push(first),
                _ => bytes.extend(pair),
            }
        }
        if too_long {
            bytes.truncate(80);
        }
        self.number += 1;
        Ok(Some(Line { number: self.number, text: decode(bytes, unit), too_long }))
    }
}

fn decode(bytes: Vec<u8>, unit: Unit) -> String {
    let mut text = match unit {
        Unit::LittleEndian => UTF_16LE.decode_without_bom_handling(&bytes).0.into_owned(),
        Unit::BigEndian => UTF_16BE.decode_without_bom_handling(&bytes).0.into_owned(),
        Unit::Byte => String::from_utf8(bytes)
            .unwrap_or_else(|error| WINDOWS_1252.decode(error.as_bytes()).0.into_owned()),
    };
    if text.starts_with('\u{feff}') {
        text.remove(0);
    }
    text
}

impl<R: BufRead> Iterator for Lines<R> {
    type Item = Result<Line>;

    fn next(&mut self) -> Option<Result<Line>> {
        loop {
            match self.line() {
                Ok(Some(line)) if line.is_blank_or_comment() => {}
                Ok(line) => return line.map(Ok),
                Err(error) => {
                    self.ended = true;
                    let message = format!("cannot read line {}: {error}", self.number + 1);
                    return Some(Err(Error::new(ErrorKind::Io, message)));
                }
            }
        }
    }
}
