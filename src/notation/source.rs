//! The text of one cube, and errors that point into it.

use std::cell::OnceCell;
use std::fmt;

use super::labels;
use crate::error::{Error, ErrorKind};

pub const MAX_LINE_BYTES: usize = 1 << 20;

pub fn line_too_long() -> Error {
    Error::new(ErrorKind::TooLarge, "the line is longer than 1 MiB")
}

/// White space, and the invisible characters that come with pasted text.
pub fn is_space(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\u{200e}' | '\u{200f}')
}

pub fn words(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.split(is_space).filter(|word| !word.is_empty())
}

/// Two searches for one character are quicker than one for either, since they test many bytes at once.
pub fn has_line_end(text: &str) -> bool {
    text.contains('\n') || text.contains('\r')
}

/// Whether a comment starts at the start of `text`.
pub fn is_comment(text: &str) -> bool {
    text.starts_with('#') || text.starts_with("//")
}

/// A line, and the part of it that describes the cube.
pub struct Source<'a> {
    line: &'a str,
    start: usize,
    end: usize,
    has_digit_suffixes: OnceCell<bool>,
}

impl<'a> Source<'a> {
    /// Leaves out quotes around the line, labels in front and a comment behind.
    pub fn new(line: &'a str) -> Self {
        let mut source =
            Self { line, start: 0, end: line.len(), has_digit_suffixes: OnceCell::new() };
        source.unquote();
        source.keep(labels::skip(source.body()));
        // A comment ends with its line, so in text of several lines the move reader skips it. It also tells
        // a comment from what is inside `/* */`.
        let body = source.body();
        if !has_line_end(body) && !body.contains("/*") {
            let comment = [body.find('#'), body.find("//")].into_iter().flatten().min();
            source.keep(&body[..comment.unwrap_or(body.len())]);
        }
        source.unquote();
        let after_digits = source.body().trim_start_matches(|c: char| c.is_ascii_digit());
        if (1..10).contains(&(source.body().len() - after_digits.len()))
            && let Some(rest) = after_digits.strip_prefix(['.', ')'])
        {
            source.keep(rest);
            source.unquote();
        }
        source
    }

    /// Whether `rest`, which must be a slice of the line, comes first in it or in a bracket.
    pub fn starts_word(&self, rest: &str) -> bool {
        let before = &self.line[self.start..self.offset(rest)];
        before.is_empty() || before.ends_with(['(', '[', ',', ':', '/'])
    }

    /// Whether moves are written as `R1` and `R3`.
    pub fn has_digit_suffixes(&self) -> bool {
        let is_suffixed = |pair: &[u8]| b"URFDLB".contains(&pair[0]) && b"13".contains(&pair[1]);
        *self.has_digit_suffixes.get_or_init(|| self.body().as_bytes().windows(2).any(is_suffixed))
    }

    pub fn body(&self) -> &'a str {
        &self.line[self.start..self.end]
    }

    /// The byte offset of `part`, which must be a slice of the line.
    fn offset(&self, part: &str) -> usize {
        part.as_ptr().addr() - self.line.as_ptr().addr()
    }

    fn keep(&mut self, part: &str) {
        let part = part.trim_matches(is_space);
        self.start = self.offset(part);
        self.end = self.start + part.len();
    }

    fn unquote(&mut self) {
        self.keep(self.body());
        for (open, close) in [('"', '"'), ('\'', '\''), ('“', '”'), ('‘', '’')] {
            if let Some(rest) = self.body().strip_prefix(open)
                && let Some(inside) = rest.strip_suffix(close)
            {
                return self.keep(inside);
            }
        }
    }

    /// An error that shows the line and points at the character where `rest` starts.
    pub fn error(&self, kind: ErrorKind, rest: &str, problem: impl fmt::Display) -> Error {
        const CONTEXT: usize = 40;
        let (before, after) = self.line.split_at(self.offset(rest));
        let column = before.chars().count();
        let visible = |c: char| if c.is_control() { ' ' } else { c };
        let skipped = column.saturating_sub(CONTEXT);
        let before: String = before.chars().skip(skipped).map(visible).collect();
        let mut after = after.chars().map(visible);
        let place: String = after.by_ref().take(1).collect();
        let behind: String = after.by_ref().take(CONTEXT).collect();
        let dots = |cut: bool| if cut { "..." } else { "" };
        let (front, back) = (dots(skipped > 0), dots(after.next().is_some()));
        let column = column + 1;
        let shown = format!("{front}{before}>>{place}<<{behind}{back}");
        Error::new(kind, format!("{problem}, at column {column}: {shown}"))
    }
}
