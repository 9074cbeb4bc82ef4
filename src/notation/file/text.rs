//! Bytes to lines, in the encodings and line endings that people save.
//!
//! Telling what kind of file this is takes a look at the lines to come. On a pipe that stays open they may
//! never come, so the look ahead gives up after a moment, and the line in hand is answered.

use std::collections::VecDeque;
use std::io::{self, BufRead};
use std::time::Duration;

use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::Line;
use crate::error::{Error, ErrorKind};
use crate::notation::source::{MAX_LINE_BYTES, line_too_long};

/// The most bytes in one JSON document, which may be all on one line.
pub const MAX_JSON_BYTES: usize = 64 << 20;

/// Tells whether the input has more bytes, or has ended, after waiting at most so long.
pub type HasInput<R> = fn(&mut R, Duration) -> bool;

#[derive(Debug)]
pub struct Text<R> {
    input: R,
    /// None if reading never waits for long.
    pub has_input: Option<HasInput<R>>,
    /// Why the input ended early.
    pub failure: Option<Error>,
    /// Whether a line that starts as JSON may be longer than the others.
    reads_json: bool,
    /// Lines that have been looked at, and not yet given out.
    ahead: VecDeque<Line>,
    /// Unknown until the first two bytes are seen.
    unit: Option<Unit>,
    /// Bytes taken from the input and not yet given out, last first.
    unread: Vec<u8>,
    after_carriage_return: bool,
    number: u64,
    ended: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Unit {
    Byte,
    LittleEndian,
    BigEndian,
}

impl<R: BufRead> Text<R> {
    pub fn new(input: R, reads_json: bool) -> Self {
        let (has_input, failure, ahead, unit, unread, after_carriage_return, number, ended) =
            Default::default();
        Self {
            input,
            has_input,
            failure,
            reads_json,
            ahead,
            unit,
            unread,
            after_carriage_return,
            number,
            ended,
        }
    }

    pub fn next(&mut self) -> Option<Line> {
        self.ahead.pop_front().or_else(|| self.read())
    }

    /// Makes a line the next one again.
    pub fn put_back(&mut self, line: Line) {
        self.ahead.push_front(line);
    }

    /// The line that is so many after the next, unless it would take more than `patience` to come.
    pub fn peek(&mut self, at: usize, patience: Duration) -> Option<&Line> {
        while self.ahead.len() <= at && self.is_ready(patience) {
            let line = self.read()?;
            self.ahead.push_back(line);
        }
        self.ahead.get(at)
    }

    fn is_ready(&mut self, patience: Duration) -> bool {
        let Some(has_input) = self.has_input.filter(|_| !self.ended) else { return true };
        // The LF of a CRLF is not the start of another line.
        let line_feed: &[u8] = match self.unit {
            Some(Unit::LittleEndian) => b"\n\0",
            Some(Unit::BigEndian) => b"\0\n",
            _ => b"\n",
        };
        if self.after_carriage_return
            && has_input(&mut self.input, patience)
            && self.input.fill_buf().is_ok_and(|bytes| bytes.starts_with(line_feed))
        {
            self.input.consume(line_feed.len());
            self.after_carriage_return = false;
        }
        !self.unread.is_empty() || has_input(&mut self.input, patience)
    }

    fn read(&mut self) -> Option<Line> {
        self.line().unwrap_or_else(|error| {
            let message = format!("cannot read line {}: {error}", self.number + 1);
            (self.ended, self.failure) = (true, Some(Error::new(ErrorKind::Io, message)));
            None
        })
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
        let (mut most, mut too_long) = (MAX_LINE_BYTES * width, false);
        loop {
            if width == 1 && !self.after_carriage_return && self.unread.is_empty() && !self.ended {
                self.take_plain_bytes(&mut bytes, most)?;
            }
            if self.reads_json
                && !too_long
                && bytes.len() == MAX_LINE_BYTES * width
                && most == bytes.len()
            {
                let first = bytes.iter().find(|byte| byte.is_ascii_graphic());
                most =
                    if matches!(first, Some(b'{' | b'[')) { MAX_JSON_BYTES * width } else { most };
            }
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
                _ if bytes.len() == most => too_long = true,
                _ if width == 1 => bytes.push(first),
                _ => bytes.extend(pair),
            }
        }
        if too_long {
            bytes.truncate(80);
        }
        self.number += 1;
        let line = Line::new(self.number, decode(bytes, unit));
        Ok(Some(match too_long {
            false => line,
            true if most > MAX_LINE_BYTES * width => line.failing(json_too_long()),
            true => line.failing(line_too_long()),
        }))
    }

    /// Takes at once all that the input has ready before the end of the line, until there are `most` bytes.
    fn take_plain_bytes(&mut self, bytes: &mut Vec<u8>, most: usize) -> io::Result<()> {
        let ready = match self.input.fill_buf() {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => return Ok(()),
            ready => ready?,
        };
        self.ended = ready.is_empty();
        let ready = &ready[..ready.len().min(most - bytes.len())];
        let length =
            ready.iter().position(|&byte| byte == b'\n' || byte == b'\r').unwrap_or(ready.len());
        bytes.extend_from_slice(&ready[..length]);
        self.input.consume(length);
        Ok(())
    }
}

pub fn json_too_long() -> Error {
    Error::new(
        ErrorKind::TooLarge,
        "the JSON document is longer than 64 MiB; JSON lines may have any length",
    )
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
