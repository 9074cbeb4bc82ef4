//! Plain files of cubes, one a line.

use std::io::BufRead;

use super::Line;
use super::text::Text;
use crate::error::Result;

/// The lines of a file or pipe that hold cubes. Blank lines and comment lines are passed over.
///
/// It reads UTF-8, UTF-16 and Windows-1252, ended by LF, CRLF or CR. It never waits for input
/// beyond the end of a line, and it holds one line at a time. After an error it ends.
/// [`Cubes`](crate::Cubes) also reads tables, JSON and cubes over many lines.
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
pub struct Lines<R>(Text<R>);

impl<R: BufRead> Lines<R> {
    /// Reads lines from `input`.
    pub fn new(input: R) -> Self {
        Self(Text::new(input, false))
    }
}

impl<R: BufRead> Iterator for Lines<R> {
    type Item = Result<Line>;

    fn next(&mut self) -> Option<Result<Line>> {
        let line = std::iter::from_fn(|| self.0.next()).find(|line| !line.is_blank_or_comment());
        line.map(Ok).or_else(|| self.0.failure.take().map(Err))
    }
}
