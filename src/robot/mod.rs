//! Robots: what one can do, and its quickest way to make some face turns.
//!
//! A robot is a small automaton. Each of its actions has an effect on the cube, takes some time, and leads
//! from some of the robot's states to others. An action may also turn the whole cube, so that later ones
//! meet other faces. `docs/robots.md` has the format of its file.
//!
//! | file | job |
//! | --- | --- |
//! | `file` | reading and checking a description |
//! | `holds` | the 24 ways to hold the cube |
//! | `translation` | the quickest actions for some face turns |
//! | `abilities` | which faces a robot can turn, and which cost is most like its times |

mod abilities;
mod file;
mod holds;
#[cfg(test)]
mod tests;
mod translation;

use std::fmt;
use std::path::Path;
use std::str::FromStr;
use std::sync::{Arc, LazyLock};

use crate::cube::{Cost, Cube, Face, Sequence};
use crate::error::{Error, ErrorKind, Result};
use crate::names::serde_as_text;
use crate::notation::{self, perform};
use crate::platform::files;
use file::Automaton;
use translation::Translator;

static CUBOTINO: LazyLock<Result<Robot>> =
    LazyLock::new(|| Robot::described(include_str!("cubotino.toml")));

/// A robot, by its description. It parses from, and displays as, the text of its file. The text `cubotino`
/// stands for the description of that robot.
#[derive(Clone)]
pub struct Robot(Arc<Parts>);

struct Parts {
    text: String,
    automaton: Automaton,
    translator: Translator,
    /// What a search for it counts in, and the face that it cannot turn.
    search: (Cost, Option<Face>),
}

/// One thing that a [`Robot`] does.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Action {
    /// Its name in the robot's description.
    pub name: String,
    /// What it does to the cube, in the notation of moves. It is empty if it does nothing.
    pub effect: String,
    /// The time that it takes.
    pub time: f64,
}

impl Robot {
    /// Reads a robot's file, unless the path is just `cubotino`.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        if path == Path::new("cubotino") {
            return CUBOTINO.clone();
        }
        let text = files::read_text(path, file::MOST_BYTES)?.ok_or_else(|| {
            let message =
                format!("there is no file {}; give a robot's file, or cubotino", path.display());
            Error::new(ErrorKind::Usage, message)
        })?;
        Self::described(text.trim_start_matches('\u{feff}'))
            .map_err(|error| error.at(&path.display().to_string()))
    }

    /// The quickest actions that make these turns, from the robot's start to an end. They have been replayed.
    /// It is an error if the robot cannot turn one of the faces.
    pub fn actions(&self, moves: &Sequence) -> Result<Vec<Action>> {
        let Parts { automaton, translator, .. } = &*self.0;
        let cannot = || Error::usage(format!("this robot cannot make the moves {moves}"));
        let numbers = translator.actions(moves).ok_or_else(cannot)?;
        let (mut state, mut steps) = (Some(automaton.start), Vec::new());
        for rule in numbers.iter().map(|&number| &automaton.rules[number]) {
            state = state.and_then(|state| rule.next[state]);
            steps.extend(notation::steps(&rule.action.effect)?);
        }
        let has_ended = state.is_some_and(|state| automaton.ends[state]);
        if !has_ended || perform(moves.inverse().cube(), &steps) != Cube::SOLVED {
            return Err(Error::failed_check(moves));
        }
        Ok(numbers.iter().map(|&number| automaton.rules[number].action.clone()).collect())
    }

    /// The time of the [`actions`](Self::actions) for these turns, or infinity if it is not below `limit`.
    pub(crate) fn time(&self, moves: &Sequence, limit: f64) -> f64 {
        self.0.translator.time(moves, limit)
    }

    pub(crate) fn cost_and_missing_face(&self) -> (Cost, Option<Face>) {
        self.0.search
    }

    fn described(text: &str) -> Result<Self> {
        let automaton = Automaton::read(text)?;
        let translator = Translator::new(&automaton)?;
        let search = abilities::cost_and_missing_face(&automaton, &translator)?;
        Ok(Self(Arc::new(Parts { text: text.to_owned(), automaton, translator, search })))
    }
}

impl FromStr for Robot {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        if text == "cubotino" { CUBOTINO.clone() } else { Self::described(text) }
    }
}

impl fmt::Display for Robot {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.text)
    }
}

impl fmt::Debug for Robot {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Robot")
            .field("actions", &self.0.automaton.rules.len())
            .finish_non_exhaustive()
    }
}

serde_as_text!(Robot);
