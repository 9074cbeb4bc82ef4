//! Reading moves: face, wide and slice turns, rotations, groups, commutators and conjugates.

use std::ops::Range;

use super::source::{Source, is_comment, is_space, words};
use crate::cube::{Cube, Face, Move, Symmetry};
use crate::error::{Error, ErrorKind, Result};

const MAX_NESTING: usize = 100;
const MAX_MOVES: usize = 1_000_000;
const PRIMES: [char; 7] = ['\'', '’', '′', '´', '`', 'ʼ', '‘'];

const ALL_LOWER_CASE: &str =
    "every move is in lower case, which means wide turns; write R U F for face turns";

/// The cube, and a note if the text may not mean what was intended.
pub(super) fn read(source: &Source<'_>) -> Result<(Cube, Option<&'static str>)> {
    let parser = parse(source)?;
    Ok((
        perform(&parser.steps),
        (parser.lower_case && !parser.upper_case).then_some(ALL_LOWER_CASE),
    ))
}

/// The moves as they are written.
pub fn steps(text: &str) -> Result<Vec<Step>> {
    parse(&Source::new(text)).map(|parser| parser.steps)
}

fn parse<'a>(source: &'a Source<'a>) -> Result<Parser<'a>> {
    let mut parser = Parser {
        source,
        rest: source.body(),
        steps: Vec::with_capacity(32),
        lower_case: false,
        upper_case: false,
    };
    parser.sequence(0)?;
    if let Some(stray) = parser.rest.chars().next() {
        return Err(parser.syntax(format_args!("{stray:?} is outside any brackets")));
    }
    Ok(parser)
}

/// Some of the three layers parallel to a face, turned together as that face would be.
#[derive(Clone, Copy, PartialEq)]
pub struct Step {
    pub turn: Move,
    pub layers: Layers,
}

impl std::fmt::Display for Step {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let (face, quarters) = (self.turn.face(), usize::from(self.turn.quarters()));
        let letter = match self.layers {
            Layers::Outer => face.letter(),
            Layers::Wide => face.letter().to_ascii_lowercase(),
            Layers::Middle => ['E', 'M', 'S'][face.axis()],
            Layers::Whole => ['y', 'x', 'z'][face.axis()],
        };
        write!(f, "{letter}{}", ["", "2", "'"][quarters - 1])
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Layers {
    Outer,
    Wide,
    Middle,
    Whole,
}

/// The cube that the steps leave, as seen by someone who holds it as they leave it.
fn perform(steps: &[Step]) -> Cube {
    let mut cube = Cube::SOLVED;
    // Takes each face as it is now held to the face that it was at the start.
    let mut held = Symmetry::IDENTITY;
    for &Step { turn, layers } in steps {
        // Turning the middle layer is turning the whole cube, and the outer layers back.
        let far_side_back = Move::new(turn.face().opposite(), turn.quarters());
        let face_turns: &[Move] = match layers {
            Layers::Outer => &[turn],
            Layers::Wide => &[far_side_back],
            Layers::Middle => &[turn.inverse(), far_side_back],
            Layers::Whole => &[],
        };
        for &face_turn in face_turns {
            cube = cube * *held.turn(face_turn).cube();
        }
        if layers != Layers::Outer {
            let back = Symmetry::rotation(turn.face().opposite());
            held = (0..turn.quarters()).fold(held, |held, _| back.then(held));
        }
    }
    if held == Symmetry::IDENTITY {
        return cube;
    }
    held.inverse().cube(&cube)
}

/// A recursive-descent parser that expands brackets as it goes.
struct Parser<'a> {
    source: &'a Source<'a>,
    rest: &'a str,
    steps: Vec<Step>,
    lower_case: bool,
    upper_case: bool,
}

impl<'a> Parser<'a> {
    /// Reads up to the end, or to a character that only an enclosing bracket can take.
    fn sequence(&mut self, nesting: usize) -> Result<()> {
        loop {
            self.rest = self.rest.trim_start_matches(is_space);
            match self.rest.chars().next() {
                None | Some(')' | ']' | ',' | ':') => return Ok(()),
                Some('(' | '[') if nesting == MAX_NESTING => {
                    return Err(self.too_large("brackets are nested more than 100 deep"));
                }
                Some('(') if nesting == 0 && self.is_length_tag() => self.rest = self.end(),
                Some('(') => self.group(')', nesting + 1)?,
                Some('[') => self.group(']', nesting + 1)?,
                Some(_) if is_comment(self.rest) => {
                    self.take_while(|c| c != '\n' && c != '\r');
                }
                Some(letter) => self.step(letter)?,
            }
        }
    }

    fn step(&mut self, letter: char) -> Result<()> {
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
        let turn = Move::new(face, self.quarters());
        self.steps.push(Step { turn, layers });
        Ok(())
    }

    fn quarters(&mut self) -> u8 {
        if self.eat(&PRIMES) || self.eat(&['-', '−']) {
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

    /// `(A)`, `[A]`, `[A, B]` or `[A: B]`, with any repeat count and prime.
    fn group(&mut self, close: char, nesting: usize) -> Result<()> {
        let (opening, start) = (self.rest, self.steps.len());
        self.rest = &self.rest[1..];
        self.sequence(nesting)?;
        let middle = self.steps.len();
        let commutator = self.rest.starts_with(',');
        if close == ']' && self.eat(&[',', ':']) {
            self.sequence(nesting)?;
            let end = self.steps.len();
            self.append_inverse(start..middle)?;
            if commutator {
                self.append_inverse(middle..end)?;
            }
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

    /// Applies the suffix of a group to the steps from `start` on.
    fn repeat(&mut self, start: usize) -> Result<()> {
        if let [b'x' | b'X', b'0'..=b'9', ..] = self.rest.as_bytes() {
            let advice = "write (R U)3 to repeat, or leave a space before a rotation";
            return Err(self.syntax(format_args!("this x is ambiguous: {advice}")));
        }
        let mut inverted = self.eat(&PRIMES);
        let starred = self.eat(&['*', '×', '^']);
        let digits = self.take_while(|c| c.is_ascii_digit());
        let times = match digits {
            "" if starred => return Err(self.syntax("expected a repeat count")),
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

    fn append_inverse(&mut self, range: Range<usize>) -> Result<()> {
        self.make_room(range.len())?;
        let start = self.steps.len();
        self.steps.extend_from_within(range);
        invert(&mut self.steps[start..]);
        Ok(())
    }

    /// Whether all that is left is a tag like `(20f*)`, `(18f, 24q)` or `(20 HTM)`. A bare number
    /// could be a misplaced repeat count, so it is a tag only if it is the number of moves.
    fn is_length_tag(&self) -> bool {
        const UNITS: [&str; 9] = ["f", "q", "h", "s", "htm", "ftm", "qtm", "stm", "moves"];
        let Some(tag) = self.rest[1..].strip_suffix(')').filter(|tag| tag.len() < 40) else {
            return false;
        };
        tag.split(',').all(|part| {
            let part = words(part).collect::<String>().to_ascii_lowercase();
            let part = part.trim_end_matches('*');
            let unit = part.trim_start_matches(|c: char| c.is_ascii_digit());
            part.parse() == Ok(self.steps.len()) || (unit != part && UNITS.contains(&unit))
        })
    }

    fn make_room(&self, more: usize) -> Result<()> {
        if more > MAX_MOVES - self.steps.len() {
            return Err(self.too_large("this expands to more than a million moves"));
        }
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

    fn end(&self) -> &'a str {
        &self.rest[self.rest.len()..]
    }

    fn syntax(&self, problem: impl std::fmt::Display) -> Error {
        self.source.error(ErrorKind::Syntax, self.rest, problem)
    }

    fn too_large(&self, problem: &str) -> Error {
        self.source.error(ErrorKind::TooLarge, self.rest, problem)
    }
}

fn invert(steps: &mut [Step]) {
    steps.reverse();
    for step in steps {
        step.turn = step.turn.inverse();
    }
}
