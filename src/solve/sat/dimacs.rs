//! Formulas for outside solvers, and their answers.
//!
//! A model is only a list of numbers, and is read back by another process. So the DIMACS file starts
//! with comments that say all that is needed to turn it into moves:
//!
//! ```text
//! c superflip sat 1        the version of these comments
//! c cube UUFUUF...         the stickers
//! c length 20
//! c phase1 10              if there is one
//! c step U=145 U2=146 ...  a line for each step: the variable of each move
//! c stops 3025 3026 ...    if there are any: for 0 moves, for 1, and so on
//! ```

use std::fmt;
use std::io::BufRead;

use super::Formula;
use super::cnf::Literal;
use super::formula::{MOST_MOVES, moves, refuted};
use crate::control::Control;
use crate::cube::{Cube, Move, MoveSet, Sequence};
use crate::error::{Error, ErrorKind, Result};
use crate::notation::Picture;
use crate::platform::BoundedLines;
use crate::solve::Solution;

const MARK: &str = "c superflip sat";
const VERSION: &str = "1";
/// The most bytes in a line of a formula, in a line of an answer, and in either file. MiniSat puts a whole
/// model on one line.
const MOST_IN_FORMULA_LINE: u64 = 64 << 10;
const MOST_IN_ANSWER_LINE: u64 = 2 << 20;
const MOST_IN_FILE: u64 = 1 << 30;
/// Several times as many as the longest formula has.
const MOST_VARIABLES: usize = 500_000;

impl fmt::Display for Formula {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{MARK} {VERSION}\nc cube {}", self.cube.picture(Picture::Facelets))?;
        writeln!(f, "c length {}", self.length)?;
        self.phase_one.iter().try_for_each(|moves| writeln!(f, "c phase1 {moves}"))?;
        for step in &self.steps {
            let moves = step.moves.iter().map(|(turn, literal)| format!(" {turn}={literal}"));
            writeln!(f, "c step{}", String::from_iter(moves))?;
        }
        if !self.stops.is_empty() {
            let stops = self.stops.iter().map(|stop| format!(" {stop}"));
            writeln!(f, "c stops{}", String::from_iter(stops))?;
        }
        writeln!(f, "p cnf {} {}", self.cnf.variables, self.cnf.clause_count)?;
        for clause in self.cnf.clauses() {
            clause.iter().try_for_each(|literal| write!(f, "{literal} "))?;
            f.write_str("0\n")?;
        }
        Ok(())
    }
}

/// What [`Formula::decode`] reads.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Decoded {
    /// The cube that the formula is about.
    pub cube: Cube,
    /// The solution in the solver's answer.
    pub solution: Solution,
}

impl Formula {
    /// Reads a formula's file, and a solver's `answer` to it. That may be in the form of the SAT
    /// competition, or MiniSat's. The model is checked against every clause, and its moves are
    /// replayed.
    pub fn decode(file: impl BufRead, answer: impl BufRead, control: &Control) -> Result<Decoded> {
        let mut lines = numbered(file, "the formula", MOST_IN_FORMULA_LINE)
            .map(|line| control.check().and(line));
        let header = Header::read(&mut lines)?;
        let Some(model) = Model::read(answer, header.variables)? else {
            let refuted = refuted(header.length, header.phase_one);
            // Unlike a model, this answer cannot be checked against the formula.
            let message = format!("the solver says unsatisfiable; if of this formula, {refuted}");
            return Err(Error::new(refuted.kind(), message));
        };
        model.check(lines, header.clauses)?;
        let steps = header.steps.iter().map(Vec::as_slice);
        let moves = Sequence::from_iter(moves(steps, &header.stops, |literal| model.has(literal)));
        if header.cube.after(&moves) != Cube::SOLVED || moves.len() > header.length {
            return Err(bad_formula(format!(
                "the model's moves, {moves:?}, do not solve the cube: the formula was changed"
            )));
        }
        Ok(Decoded { cube: header.cube, solution: Solution::unproved(&header.cube, moves) })
    }
}

fn bad_formula(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::BadFormula, message)
}

fn bad_model(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::BadModel, message)
}

type Line = Result<(usize, String)>;

fn numbered(file: impl BufRead, name: &str, most_in_line: u64) -> impl Iterator<Item = Line> {
    (1..).zip(BoundedLines::new(file, name.to_owned(), most_in_line, MOST_IN_FILE)).map(
        |(number, line)| {
            let text = String::from_utf8_lossy(&line?).into_owned();
            Ok((number, text.trim_start_matches('\u{feff}').trim().to_owned()))
        },
    )
}

struct Header {
    cube: Cube,
    length: usize,
    phase_one: Option<usize>,
    steps: Vec<Vec<(Move, Literal)>>,
    stops: Vec<Literal>,
    variables: usize,
    clauses: usize,
}

impl Header {
    fn read(lines: &mut impl Iterator<Item = Line>) -> Result<Self> {
        let (mut is_ours, mut cube, mut length, mut phase_one) = (false, None, None, None);
        let (mut steps, mut stops) = (Vec::new(), Vec::new());
        for line in lines {
            let (number, line) = line?;
            let damaged = || bad_formula(format!("line {number} of the formula is damaged"));
            let count = |word: &str| word.parse::<u32>().map_err(|_| damaged());
            let literal = |word: &str| word.parse::<Literal>().map_err(|_| damaged());
            let choice = |word: &&str| {
                let (name, variable) = word.split_once('=').ok_or_else(damaged)?;
                let turn = MoveSet::ALL.into_iter().find(|turn| turn.to_string() == name);
                Ok((turn.ok_or_else(damaged)?, literal(variable)?))
            };
            match Vec::from_iter(line.split_whitespace())[..] {
                ["c", "superflip", "sat", VERSION] => is_ours = true,
                ["c", "superflip", "sat", other] => {
                    let message = format!("the formula is in format {other}, not {VERSION}");
                    return Err(bad_formula(message));
                }
                ["c", ..] | [] if !is_ours => {}
                _ if !is_ours => break,
                ["c", "cube", stickers] => cube = Some(stickers.parse().map_err(|_| damaged())?),
                ["c", "length", moves] => length = Some(count(moves)? as usize),
                ["c", "phase1", moves] => phase_one = Some(count(moves)? as usize),
                ["c", "step", ref all @ ..]
                    if steps.len() == MOST_MOVES || all.len() > Move::COUNT =>
                {
                    return Err(damaged());
                }
                ["c", "step", ref all @ ..] => {
                    steps.push(all.iter().map(choice).collect::<Result<_>>()?)
                }
                ["c", "stops", ref all @ ..] => {
                    stops = all.iter().copied().map(literal).collect::<Result<_>>()?
                }
                ["c", "cube" | "length" | "phase1", ..] => return Err(damaged()),
                ["c", ..] | [] => {}
                ["p", "cnf", variables, clauses] => {
                    let (Some(cube), Some(length)) = (cube, length) else { break };
                    let (variables, clauses) =
                        (count(variables)? as usize, count(clauses)? as usize);
                    if variables > MOST_VARIABLES {
                        return Err(damaged());
                    }
                    return Self { cube, length, phase_one, steps, stops, variables, clauses }
                        .checked();
                }
                _ => return Err(damaged()),
            }
        }
        Err(bad_formula("the formula does not start with the comments that `sat encode` writes"))
    }

    /// Checks that the steps agree with the length and the phase one, since those two say what a
    /// refutation proves.
    fn checked(self) -> Result<Self> {
        let first = self.phase_one.unwrap_or(self.length);
        let moves = |step| if step < first { MoveSet::ALL.count() } else { MoveSet::H.count() };
        match self.steps.iter().map(Vec::len).eq((0..self.length).map(moves)) {
            true => Ok(self),
            false => Err(bad_formula("the formula's steps do not fit its length and phase one")),
        }
    }
}

/// The literals that are true, in order.
struct Model(Vec<Literal>);

impl Model {
    /// None if the solver says that there is none.
    fn read(answer: impl BufRead, variables: usize) -> Result<Option<Self>> {
        let (mut verdicts, mut literals, mut has_given_up) = (Vec::new(), Vec::new(), false);
        for line in numbered(answer, "the model", MOST_IN_ANSWER_LINE) {
            let (number, line) = line?;
            let (words, start) =
                (line.split_whitespace(), Vec::from_iter(line.split_whitespace().take(3)));
            let values = match start[..] {
                // This is all that CaDiCaL says when its time runs out.
                ["c", "UNKNOWN"] => {
                    has_given_up = true;
                    continue;
                }
                ["c", ..] | [] => continue,
                _ if verdicts.len() > 1 => break,
                ["s", word @ ("SATISFIABLE" | "UNSATISFIABLE" | "UNKNOWN")]
                | [word @ ("SAT" | "UNSAT" | "INDET")] => {
                    verdicts.push(word.contains("SAT").then(|| word.starts_with("SAT")));
                    continue;
                }
                [first, ..] => words.skip(usize::from(first == "v")),
            };
            for value in values {
                if literals.len() > MOST_VARIABLES {
                    return Err(bad_model(
                        "the model has more values than any formula has variables",
                    ));
                }
                literals.push(value.parse::<Literal>().map_err(|_| match value {
                    "-" => bad_model("the model is cut off inside a number"),
                    _ => bad_model(format!("line {number} of the model is no solver's answer")),
                })?);
            }
        }
        match (&verdicts[..], literals.is_empty()) {
            ([], true) if !has_given_up => {
                return Err(bad_model("the model holds no answer: was the solver stopped?"));
            }
            ([] | [None], true) => {
                return Err(Error::new(ErrorKind::Timeout, "the solver stopped without an answer"));
            }
            ([Some(false)], true) => return Ok(None),
            ([] | [Some(true)], _) => {}
            _ => return Err(bad_model("the model holds more than one answer")),
        }
        if literals.pop() != Some(0) {
            return Err(bad_model("the model is cut off: it does not end with 0"));
        }
        literals.sort_unstable();
        let model = Self(literals);
        for &literal in &model.0 {
            let variable = literal.unsigned_abs() as usize;
            if variable > variables {
                return Err(bad_model(format!(
                    "the model is of another formula: it sets variable {variable} of {variables}"
                )));
            } else if model.has(literal.wrapping_neg()) {
                return Err(bad_model("the model sets a variable both ways, or is two models"));
            }
        }
        Ok(Some(model))
    }

    fn has(&self, literal: Literal) -> bool {
        self.0.binary_search(&literal).is_ok()
    }

    fn check(&self, lines: impl Iterator<Item = Line>, clauses: usize) -> Result<()> {
        let (mut seen, mut is_met) = (0, false);
        for line in lines {
            let (number, line) = line?;
            for word in line.split_whitespace().take_while(|&word| word != "c") {
                let damaged = |_| bad_formula(format!("line {number} of the formula is damaged"));
                match word.parse().map_err(damaged)? {
                    0 if is_met => (seen, is_met) = (seen + 1, false),
                    0 => {
                        return Err(bad_model(format!(
                            "the model is of another formula: it breaks the clause on line {number}"
                        )));
                    }
                    literal => is_met = is_met || self.has(literal),
                }
            }
        }
        if seen < clauses {
            let message = format!("the formula is cut off after {seen} of its {clauses} clauses");
            return Err(bad_formula(message));
        }
        Ok(())
    }
}
