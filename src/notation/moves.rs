//! Reading moves: turns of any layers, groups, commutators, conjugates, and the marks that people put
//! between them. `docs/input.md` has the notation.

use std::ops::Range;
use std::str::FromStr;

use super::labels;
use super::source::{Source, is_comment, is_space, words};
use super::step::{Layers, Step, invert};
use crate::cube::{Face, Move, Sequence};
use crate::error::{Error, ErrorKind, Result};

const MAX_NESTING: usize = 100;
const MAX_MOVES: usize = 1_000_000;
const PRIMES: [char; 7] = ['\'', '’', '′', '´', '`', 'ʼ', '‘'];
const LINE_ENDS: [char; 2] = ['\n', '\r'];

const ALL_LOWER_CASE: &str =
    "every move is in lower case, which means wide turns; write R U F for face turns";
const ROTATION_AFTER_GROUP: &str =
    "an x after a bracket is read as a rotation here; to repeat the bracket, write (R U)2";
const BRACKETED_ROTATION: &str =
    "a lone move such as [r] is read as a rotation; for a wide turn, leave the brackets out";
const COMMAS: &str =
    "the moves on both sides of a comma are read as one cube; if they are columns, give --column";
const LEADING_SLICE: &str =
    "E2 at the start is read as a slice turn; if it labels an extra scramble, write E2:";

/// The moves, and a note if they may not mean what was intended.
pub(super) fn read(source: &Source<'_>) -> Result<(Vec<Step>, Option<&'static str>)> {
    let parser = Parser::run(source, None)?;
    Ok((
        parser.steps,
        parser.note.or((parser.lower_case && !parser.upper_case).then_some(ALL_LOWER_CASE)),
    ))
}

/// The moves as they are written.
pub fn steps(text: &str) -> Result<Vec<Step>> {
    read(&Source::new(text)).map(|(steps, _)| steps)
}

/// The moves on the cube, and those in round brackets, which fewest-moves solvers make on its inverse.
pub fn with_niss(text: &str) -> Result<[Vec<Step>; 2]> {
    let source = Source::new(text);
    let Parser { steps, on_inverse, bracketed, .. } = Parser::run(&source, Some(Vec::new()))?;
    if on_inverse > 0 {
        return Err(Error::new(
            ErrorKind::Syntax,
            "here, moves on the inverse are written in plain brackets, with no ^",
        ));
    }
    Ok([steps, bracketed.unwrap_or_default()])
}

/// Whether a word is one move, such as `Rw'`.
pub(super) fn is_one_move(word: &str) -> bool {
    word.len() <= 8 && steps(word).is_ok_and(|steps| steps.len() == 1)
}

/// The other layers move the centres, so they have no place among face turns.
fn face_turns(text: &str) -> Result<Vec<Move>> {
    let turn = |step: Step| match step.layers {
        Layers::Outer => Ok(step.turn),
        _ => Err(Error::new(ErrorKind::Syntax, format!("{step} is not a turn of one face"))),
    };
    steps(text)?.into_iter().map(turn).collect()
}

impl FromStr for Move {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        match face_turns(text)?[..] {
            [turn] => Ok(turn),
            ref turns => Err(Error::new(
                ErrorKind::Syntax,
                format!("expected one move, not {}", turns.len()),
            )),
        }
    }
}

impl FromStr for Sequence {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        face_turns(text).map(Self::from_iter)
    }
}

/// A recursive-descent parser that expands brackets as it goes.
struct Parser<'a> {
    source: &'a Source<'a>,
    rest: &'a str,
    steps: Vec<Step>,
    /// How many steps have been made, counting those that a repeat of 0 took back.
    made: usize,
    /// How many steps have been moved to the front, because they were made on the inverse.
    on_inverse: usize,
    /// If this is set, it takes the steps that are in round brackets.
    bracketed: Option<Vec<Step>>,
    lower_case: bool,
    upper_case: bool,
    note: Option<&'static str>,
}

impl<'a> Parser<'a> {
    fn run(source: &'a Source<'a>, bracketed: Option<Vec<Step>>) -> Result<Self> {
        let (rest, steps) = (source.body(), Vec::with_capacity(32));
        let (made, on_inverse, lower_case, upper_case) = (0, 0, false, false);
        let note = labels::extra(rest).filter(|&(number, _)| number == 2).map(|_| LEADING_SLICE);
        let mut parser =
            Self { source, rest, steps, made, on_inverse, bracketed, lower_case, upper_case, note };
        parser.sequence(0)?;
        match parser.rest.chars().next() {
            Some(stray) => Err(parser.syntax(format_args!("{stray:?} is outside any brackets"))),
            None => Ok(parser),
        }
    }

    /// Reads up to the end, or to a character that only an enclosing bracket can take.
    fn sequence(&mut self, nesting: usize) -> Result<()> {
        let mut after_comma = 0;
        loop {
            self.plain_turns()?;
            let space = self.take_while(is_space);
            if nesting == 0 && space.contains(LINE_ENDS) {
                self.rest = labels::skip(self.rest);
            }
            let Some(next) = self.rest.chars().next() else { return Ok(()) };
            match next {
                'A'..='Z' | 'a'..='z' => self.step(None)?,
                '1'..='3' if !space.is_empty() || self.source.starts_word(self.rest) => {
                    self.numbered_step()?
                }
                ',' if nesting == 0 && !self.steps.is_empty() => {
                    self.rest = &self.rest[1..];
                    if self.steps.len() > after_comma + 1 && self.rest.contains(char::is_alphabetic)
                    {
                        self.note = Some(COMMAS);
                    }
                    after_comma = self.steps.len();
                }
                '.' | '…' | '→' if self.made > 0 => self.rest = &self.rest[next.len_utf8()..],
                '-' if self.rest.starts_with("->") => self.rest = &self.rest[2..],
                '@' if self.made > 0 => self.time_stamp()?,
                '/' if self.rest.starts_with("/*") => {
                    let end = self.rest[2..].split_once("*/");
                    self.rest = end.ok_or_else(|| self.syntax("this comment is never closed"))?.1;
                }
                _ if is_comment(self.rest) => _ = self.take_while(|c| !LINE_ENDS.contains(&c)),
                ')' | ']' | ',' | ':' => return Ok(()),
                '/' if nesting > 0 => return Ok(()),
                '(' | '[' if nesting == MAX_NESTING => {
                    return Err(self.too_large("brackets are nested more than 100 deep"));
                }
                '(' | '[' if nesting == 0 && self.eat_length_tag() => {}
                '(' => {
                    let start = self.steps.len();
                    self.group(')', nesting + 1)?;
                    if let Some(bracketed) = self.bracketed.as_mut().filter(|_| nesting == 0) {
                        bracketed.extend(self.steps.drain(start..));
                    }
                }
                '[' => self.group(']', nesting + 1)?,
                '^' if nesting == 0 && self.rest.starts_with("^(") => self.on_inverse()?,
                _ => self.step(None)?,
            }
        }
    }

    /// Reads `R`, `R2` and `R'` between spaces, as [`step`](Self::step) would. Files of scrambles have little
    /// else, and a branch on each letter and suffix would often be mispredicted.
    fn plain_turns(&mut self) -> Result<()> {
        while let &[b' ', letter, suffix, after, ..] = self.rest.as_bytes()
            && let Some(face) = Face::from_letter(letter.into())
        {
            let quarters = 1 + u8::from(suffix == b'2') + 2 * u8::from(suffix == b'\'');
            let length = 2 + usize::from(quarters > 1);
            if [suffix, after][length - 2] != b' ' {
                break;
            }
            self.rest = &self.rest[1..];
            self.make_room(1)?;
            self.steps.push(Step { turn: Move::new(face, quarters), layers: Layers::Outer });
            (self.rest, self.upper_case) = (&self.rest[length - 1..], true);
        }
        Ok(())
    }

    /// A move after the number of a layer, as in `2R`, or of so many layers, as in `3Rw`.
    fn numbered_step(&mut self) -> Result<()> {
        match self.rest.as_bytes() {
            [digit, letter, ..] if b"URFDLBurfdlb".contains(letter) => {
                self.rest = &self.rest[1..];
                self.step(Some(digit - b'0'))
            }
            _ => self.step(None),
        }
    }

    fn step(&mut self, number: Option<u8>) -> Result<()> {
        let letter = self.rest.chars().next().unwrap_or_default();
        let (face, mut layers) = match letter {
            'M' => (Face::L, Layers::Middle),
            'E' => (Face::D, Layers::Middle),
            'S' => (Face::F, Layers::Middle),
            'x' | 'X' => (Face::R, Layers::Whole),
            'y' | 'Y' => (Face::U, Layers::Whole),
            'z' | 'Z' => (Face::F, Layers::Whole),
            _ => match Face::from_letter(letter.to_ascii_uppercase()) {
                Some(face) if letter.is_ascii_uppercase() => (face, Layers::Outer),
                Some(face) => (face, Layers::Wide),
                None => return Err(self.syntax(format_args!("{letter:?} is not a move"))),
            },
        };
        self.lower_case |= layers == Layers::Wide;
        self.upper_case |= letter.is_ascii_uppercase();
        self.make_room(1)?;
        self.rest = &self.rest[1..];
        if layers == Layers::Outer && self.eat(&['w']) {
            layers = Layers::Wide;
        }
        // Singmaster's anti-slice turn `Ua` is `U D`.
        let is_anti_slice = (layers, number) == (Layers::Outer, None)
            && self
                .rest
                .strip_prefix('a')
                .is_some_and(|rest| !rest.starts_with(char::is_alphabetic))
            && self.eat(&['a']);
        let turn = Move::new(face, self.quarters());
        if is_anti_slice {
            self.make_room(1)?;
            self.steps.extend(
                [face, face.opposite()]
                    .map(|face| Step { turn: Move::new(face, turn.quarters()), layers }),
            );
            return Ok(());
        }
        self.steps.push(match (number, layers) {
            (None, _) | (Some(2), Layers::Wide) => Step { turn, layers },
            (Some(1), _) => Step::new(turn, Layers::Outer),
            (Some(2), _) => Step::new(turn, Layers::Middle),
            (Some(_), Layers::Wide) => Step::new(turn, Layers::Whole),
            (Some(_), _) => {
                Step::new(Move::new(face.opposite(), turn.quarters()).inverse(), Layers::Outer)
            }
        });
        Ok(())
    }

    fn quarters(&mut self) -> u8 {
        if self.eat(&PRIMES) || !self.rest.starts_with("->") && self.eat(&['-', '−', 'i']) {
            return if self.eat(&['2']) { 2 } else { 3 };
        }
        let amount = match self.rest.bytes().next() {
            Some(digit @ b'1'..=b'3') => digit - b'0',
            Some(b'+') => 1,
            _ => return 1,
        };
        self.rest = &self.rest[1..];
        if self.eat(&PRIMES) { 4 - amount } else { amount }
    }

    /// Passes over `@131`, `@1.5s` or `@2024-03-11 18:20:00`.
    fn time_stamp(&mut self) -> Result<()> {
        if !self.rest[1..].starts_with(|c: char| c.is_ascii_digit()) {
            return Err(self.syntax("expected a time after '@'"));
        }
        self.rest = &self.rest[1..];
        let is_date = self.take_while(|c| c.is_ascii_digit() || ".:-ms".contains(c)).contains('-');
        if is_date && let [b' ', b'0'..=b'9', b'0'..=b'9', b':', ..] = self.rest.as_bytes() {
            self.rest = self.rest[1..].trim_start_matches(|c: char| c.is_ascii_digit() || c == ':');
        }
        Ok(())
    }

    /// `^(A)`: moves made on the inverse of the cube. Undone, they go before all the others.
    fn on_inverse(&mut self) -> Result<()> {
        let (mark, start) = (self.rest, self.steps.len());
        self.rest = &self.rest[1..];
        self.group(')', 1)?;
        // After a turn of the centres, it would be a guess which faces the letters mean.
        if self.steps[self.on_inverse..].iter().any(|step| step.layers != Layers::Outer) {
            self.rest = mark;
            return Err(self.syntax("only face turns may come before or inside ^( )"));
        }
        // Moving them to the front shifts all the others.
        self.make_room(self.steps.len())?;
        let count = self.steps.len() - start;
        invert(&mut self.steps[start..]);
        self.steps.rotate_right(count);
        self.on_inverse += count;
        Ok(())
    }

    /// `(A)`, `[A]`, `[A, B]`, `[A: B]` or `[A/B]`, with any repeat count and prime.
    fn group(&mut self, close: char, nesting: usize) -> Result<()> {
        let (opening, start) = (self.rest, self.steps.len());
        self.rest = &self.rest[1..];
        self.sequence(nesting)?;
        let (middle, mark) = (self.steps.len(), self.rest.chars().next());
        if close == ']' && self.eat(&[',', ':', '/']) {
            self.sequence(nesting)?;
            let (first, second) = (start..middle, middle..self.steps.len());
            // They make A B A', then A B A' B', and then A B A A B' A.
            let parts: &[_] = match mark {
                Some(':') => &[(&first, true)],
                Some(',') => &[(&first, true), (&second, true)],
                _ => &[(&first, false), (&first, false), (&second, true), (&first, false)],
            };
            parts
                .iter()
                .try_for_each(|&(part, is_inverted)| self.append(part.clone(), is_inverted))?;
        } else if let (']', [Step { turn, layers: Layers::Wide }]) = (close, &self.steps[start..])
            && opening[1..].starts_with(|c: char| c.is_ascii_lowercase())
        {
            // The WCA once wrote rotations this way.
            (self.steps[start], self.note) =
                (Step::new(*turn, Layers::Whole), Some(BRACKETED_ROTATION));
        }
        if self.rest.is_empty() {
            self.rest = opening;
            return Err(self.syntax("this bracket is never closed"));
        }
        if !self.eat(&[close]) {
            return Err(self.syntax(format_args!("expected {close:?}")));
        }
        self.repeat(start)
    }

    /// Passes over the sign in `(R U)*3` or `(R U) x3`, and tells whether there is one. `x2` and `x3` are
    /// also rotations, but only those who write `R3` for `R'` write `x3` for `x'`.
    fn eat_times_sign(&mut self) -> Result<bool> {
        let after_space = self.rest.trim_start_matches(|c| is_space(c) && !LINE_ENDS.contains(&c));
        let is_spaced = after_space.len() < self.rest.len();
        let Some(after_sign) = after_space
            .strip_prefix(['*', '×', '^', 'x', 'X'])
            .filter(|rest| !rest.starts_with('('))
        else {
            return Ok(false);
        };
        let count = after_sign.trim_start_matches(' ');
        let digits = &count[..count.find(|c: char| !c.is_ascii_digit()).unwrap_or(count.len())];
        if after_space.starts_with(['x', 'X']) {
            let is_rotation = match (digits, count.len() < after_sign.len()) {
                ("", _) => return Ok(false),
                // In `x 2R`, the digit numbers a layer.
                (_, true) if count[digits.len()..].starts_with(char::is_alphabetic) => {
                    return Ok(false);
                }
                (_, true) => false,
                ("1" | "2", false) => true,
                ("3", false) => self.source.has_digit_suffixes(),
                (_, false) => false,
            };
            if is_rotation && !is_spaced {
                let advice = "write (R U)2 to repeat, or leave a space before a rotation";
                return Err(self.syntax(format_args!("this x is ambiguous: {advice}")));
            } else if is_rotation {
                self.note = Some(ROTATION_AFTER_GROUP);
                return Ok(false);
            }
        }
        self.rest = count;
        Ok(true)
    }

    /// Applies the suffix of a group to the steps from `start` on.
    fn repeat(&mut self, start: usize) -> Result<()> {
        let mut inverted = self.eat(&PRIMES);
        let has_sign = self.eat_times_sign()?;
        let digits = self.take_while(|c| c.is_ascii_digit());
        let times = match digits {
            "" if has_sign => return Err(self.syntax("expected a repeat count")),
            "" => 1,
            _ => digits.parse().unwrap_or(usize::MAX),
        };
        inverted = inverted || self.eat(&PRIMES);
        if inverted {
            invert(&mut self.steps[start..]);
        }
        let length = self.steps.len() - start;
        let total = length.saturating_mul(times);
        let after = std::mem::replace(&mut self.rest, digits);
        self.make_room(total.saturating_sub(length))?;
        self.rest = after;
        while self.steps.len() < start + total {
            self.steps.extend_from_within(start..start + length);
        }
        self.steps.truncate(start + total);
        Ok(())
    }

    fn append(&mut self, range: Range<usize>, is_inverted: bool) -> Result<()> {
        self.make_room(range.len())?;
        let start = self.steps.len();
        self.steps.extend_from_within(range);
        if is_inverted {
            invert(&mut self.steps[start..]);
        }
        Ok(())
    }

    /// Passes over a tag like `[21]`, `(20f*)`, `(18f, 24q)` or `(20 HTM)` that ends its line. A bare number
    /// in round brackets could be a misplaced repeat count, so it is a tag only if it is the number of moves.
    fn eat_length_tag(&mut self) -> bool {
        const UNITS: [&str; 9] = ["f", "q", "h", "s", "htm", "ftm", "qtm", "stm", "moves"];
        let (is_square, inside) = (self.rest.starts_with('['), &self.rest[1..]);
        let close =
            inside.bytes().take(40).position(|byte| byte == if is_square { b']' } else { b')' });
        let Some((tag, after)) = close.map(|at| (&inside[..at], &inside[at + 1..])) else {
            return false;
        };
        let next = after.trim_start_matches(|c| is_space(c) && !LINE_ENDS.contains(&c));
        let is_tag = (next.is_empty() || next.starts_with(LINE_ENDS) || is_comment(next))
            && tag.split(',').all(|part| {
                let part = words(part).collect::<String>().to_ascii_lowercase();
                let part = part.trim_end_matches('*');
                let unit = part.trim_start_matches(|c: char| c.is_ascii_digit());
                let is_length =
                    |length: usize| length == self.steps.len() || is_square && self.made > 0;
                part.parse().is_ok_and(is_length) || (unit != part && UNITS.contains(&unit))
            });
        if is_tag {
            self.rest = after;
        }
        is_tag
    }

    /// Counts `more` steps against the limit, which so bounds the time as well as the memory.
    fn make_room(&mut self, more: usize) -> Result<()> {
        if more > MAX_MOVES - self.made {
            return Err(self.too_large("this expands to more than a million moves"));
        }
        self.made += more;
        Ok(())
    }

    fn eat(&mut self, choices: &[char]) -> bool {
        let after = self.rest.strip_prefix(choices);
        self.rest = after.unwrap_or(self.rest);
        after.is_some()
    }

    fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let length = self.rest.find(|c| !wanted(c)).unwrap_or(self.rest.len());
        let taken;
        (taken, self.rest) = self.rest.split_at(length);
        taken
    }

    fn syntax(&self, problem: impl std::fmt::Display) -> Error {
        self.source.error(ErrorKind::Syntax, self.rest, problem)
    }

    fn too_large(&self, problem: &str) -> Error {
        self.source.error(ErrorKind::TooLarge, self.rest, problem)
    }
}
