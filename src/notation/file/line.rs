//! The text of one cube in a file, and where it is.

use crate::error::{Error, Result};
use crate::notation::source::{Source, is_comment, is_space};
use crate::notation::{FaceOrder, Reading, scan, stickers};

/// The text of one cube in a file: a line, some lines, a cell of a table or a value of JSON.
#[derive(Clone, Debug)]
pub struct Line {
    pub(super) number: u64,
    pub(super) text: String,
    /// Whether the number counts records, not lines.
    pub(super) is_record: bool,
    /// What the file shows to be wrong with it, whatever its text.
    pub(super) fault: Option<Error>,
    pub(super) faces: Option<FaceOrder>,
}

impl Line {
    pub(super) fn new(number: u64, text: String) -> Self {
        Self { number, text, is_record: false, fault: None, faces: None }
    }

    /// The same line with a fault. Only the start of a long text is kept.
    pub(super) fn failing(self, fault: Error) -> Self {
        let text =
            if self.text.len() > 1000 { self.text.chars().take(80).collect() } else { self.text };
        Self { text, fault: Some(fault), ..self }
    }

    /// The number of the line on which it starts, from 1. In JSON that has all its cubes on one line, it is
    /// the number of the cube instead.
    pub fn number(&self) -> u64 {
        self.number
    }

    /// Where it is, in words: `line 3` or `record 3`.
    pub fn place(&self) -> String {
        format!("{} {}", if self.is_record { "record" } else { "line" }, self.number)
    }

    /// The text, or its start if it is past the limit of 1 MiB.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The cube.
    pub fn read(&self) -> Result<Reading> {
        self.fault.clone().map_or_else(|| Reading::new(&self.text, self.faces), Err)
    }

    /// Whether it is a row whose first cell is a spreadsheet's error, such as `#N/A`.
    pub(super) fn starts_with_error_cell(&self) -> bool {
        const ERRORS: [&str; 7] =
            ["#N/A", "#VALUE!", "#REF!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!"];
        ERRORS
            .iter()
            .filter_map(|error| self.text.strip_prefix(error))
            .any(|rest| rest.starts_with([',', ';', '\t', '|']))
    }

    pub(super) fn is_blank_or_comment(&self) -> bool {
        let text = self.text.trim_start_matches(is_space);
        if is_comment(text) {
            return !stickers::is_nine_of_six(text) && scan::colours(text).is_none();
        } else if text
            .strip_prefix("```")
            .is_some_and(|language| language.trim_end().chars().all(char::is_alphabetic))
        {
            // This is the fence around what is pasted from Markdown.
            return true;
        }
        // A spreadsheet quotes comments and empty rows too.
        self.fault.is_none()
            && (text.is_empty() || text.starts_with('"') && Source::new(text).body().is_empty())
    }
}
