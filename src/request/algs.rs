//! A request for lists of algorithms.

use crate::algs::{AlgFinder, AlgOptions, Algorithm};
use crate::control::Control;
use crate::cube::Cube;
use crate::error::Result;
use crate::names::named;
use crate::solve::Solver;

/// The options of `algs`. [`AlgOptions`] describes them.
#[derive(Clone, Debug)]
pub struct AlgsRequest<'a> {
    pub goal: &'a str,
    pub moves: &'a str,
    /// As [`AlgOptions::sides`], or `each` for a list on every side.
    pub side: &'a str,
    pub extra: usize,
    pub limit: Option<usize>,
    pub auf: bool,
    pub past_goal: bool,
    pub order: Order,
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
        let Self { goal, moves, side, extra, limit, auf, past_goal, order } = *self;
        let (is_each, by_ease) = (side == "each", order == Order::Ease);
        let [goal, moves, sides] =
            [goal, moves, if is_each { "" } else { side }].map(str::to_owned);
        let options = AlgOptions { goal, sides, moves, extra, limit, auf, past_goal, by_ease };
        let finder = AlgFinder::new(solver, &options)?;
        Ok(AlgLists(if is_each { finder.on_each_side()? } else { vec![finder] }))
    }
}

/// A finder for each list that was asked for.
#[derive(Debug)]
pub struct AlgLists<'a>(Vec<AlgFinder<'a>>);

impl AlgLists<'_> {
    /// Gives the algorithms of each list in turn to `take`. A side that is impossible does not cost
    /// the others their lists: its error comes at the end.
    pub fn find(
        &self,
        cube: &Cube,
        control: &Control,
        mut take: impl FnMut(Algorithm),
    ) -> Result<()> {
        self.0.iter().map(|finder| finder.find(cube, control, &mut take)).fold(Ok(()), Result::and)
    }
}
