//! A request for lists of algorithms.

use std::time::Duration;

use super::sides::{BySides, Sides};
use crate::algs::{AlgFinder, AlgOptions, Algorithm};
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::names::named;
use crate::notation::{Reading, is_colour};
use crate::solve::Solver;

/// The options of `algs`. [`AlgOptions`] describes them.
#[derive(Clone, Debug)]
pub struct AlgsRequest<'a> {
    /// It may start with the colour of its side, as in `white cross`.
    pub goal: &'a str,
    pub moves: &'a str,
    /// As [`AlgOptions::sides`], or `each` for a list on every side.
    pub sides: Sides<'a>,
    pub extra: usize,
    pub limit: Option<usize>,
    pub auf: bool,
    pub past_goal: bool,
    pub order: Order,
    pub max_length: Option<usize>,
    pub time: Option<Duration>,
    pub niss: bool,
    pub distinct: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    Length,
    Ease,
}

named! { Order, "order":
    Length = "length", "Shortest first, as they are found";
    Ease = "ease", "Easiest first: R and U cost 2; r, M, L, F and D 3; any other 5; a half turn 1 more";
}

impl AlgsRequest<'_> {
    /// It fails if the goal, the sides or the moves cannot be read.
    pub fn lists<'s>(&self, solver: &'s Solver) -> Result<AlgLists<'s>> {
        let Self {
            mut goal,
            moves,
            mut sides,
            extra,
            limit,
            auf,
            past_goal,
            order,
            max_length,
            time,
            niss,
            distinct,
        } = *self;
        if let Some((colour, rest)) =
            goal.trim().split_once(' ').filter(|(first, _)| is_colour(first))
        {
            if !sides.side.is_empty() {
                return Err(Error::usage(
                    "the goal names its side by a colour, so it takes no other side",
                ));
            }
            (goal, sides.side) = (rest, colour);
        }
        let ([goal, moves], by_ease) = ([goal, moves].map(str::to_owned), order == Order::Ease);
        let options = AlgOptions {
            goal,
            sides: String::new(),
            moves,
            extra,
            limit,
            auf,
            past_goal,
            by_ease,
            max_length,
            time,
            niss,
            distinct,
        };
        let make = move |sides: &str| match sides {
            "each" => AlgFinder::new(solver, &options)?.on_each_side(),
            _ => Ok(vec![AlgFinder::new(
                solver,
                &AlgOptions { sides: sides.to_owned(), ..options.clone() },
            )?]),
        };
        Ok(AlgLists { finders: BySides::new(sides, make)?, has_max_length: max_length.is_some() })
    }
}

/// A finder for each list that was asked for.
pub struct AlgLists<'a> {
    finders: BySides<'a, Vec<AlgFinder<'a>>>,
    has_max_length: bool,
}

impl AlgLists<'_> {
    /// Gives the algorithms of each list in turn to `take`. A side that is impossible does not cost
    /// the others their lists: its error comes at the end. That one side has nothing within the length
    /// is only a note.
    pub fn find(
        &self,
        reading: &Reading,
        control: &Control,
        mut take: impl FnMut(Algorithm),
    ) -> Result<()> {
        let finders = self.finders.get(reading)?;
        let mut is_empty = true;
        let mut take = |algorithm| {
            is_empty = false;
            take(algorithm);
        };
        let failures = Vec::from_iter(
            finders
                .iter()
                .filter_map(|finder| finder.find(&reading.cube, control, &mut take).err()),
        );
        let is_only_too_long =
            |error: &Error| self.has_max_length && error.kind() == ErrorKind::NoSolution;
        if !is_empty && failures.iter().all(is_only_too_long) {
            failures.iter().for_each(|error| control.note(error.to_string()));
            return Ok(());
        }
        failures.into_iter().next().map_or(Ok(()), Err)
    }
}
