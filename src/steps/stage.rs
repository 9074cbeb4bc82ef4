//! A step, as it follows one way to meet the step before.
//!
//! What a step may do depends on where the one before ended: after EO on the F-B axis, DR can be on either other
//! axis, and may not turn F or B by a quarter. So a chain unfolds into a tree of stages, with a branch for each
//! variant of a goal. A branch is made when a cube first takes it, and all share their pruning tables.

use std::sync::OnceLock;

use super::chain::{FACE_TURNS, Rule};
use crate::algs::{AlgFinder, AlgGoal, AlgOptions};
use crate::error::Result;
use crate::solve::Solver;

/// A step is not searched to a length that has more sequences than this, which would take minutes.
const MOST_SEQUENCES: f64 = 1e16;

pub struct Stage<'a> {
    /// The place of its rule in the chain.
    pub number: usize,
    pub finder: AlgFinder<'a>,
    /// The most moves that it may take.
    pub most_moves: usize,
    /// Whether its goal can be reached on the inverse too.
    pub is_reversible: bool,
    /// If it and all later steps stay in a small subgroup and solve the cube, a finder that does all of that at once.
    pub rest: Option<AlgFinder<'a>>,
    next: Vec<OnceLock<Result<Self>>>,
}

impl<'a> Stage<'a> {
    pub fn first(solver: &'a Solver, rules: &[Rule], sides: String) -> Result<Self> {
        let moves = rules[0].moves.unwrap_or(FACE_TURNS).to_owned();
        let options = AlgOptions { sides, moves, ..AlgOptions::default() }.with_goal(rules[0].goal);
        Ok(Self::new(rules, 0, AlgFinder::new(solver, &options)?, None))
    }

    fn new(
        rules: &[Rule],
        number: usize,
        finder: AlgFinder<'a>,
        rest: Option<AlgFinder<'a>>,
    ) -> Self {
        let feasible =
            finder.turns.counts.iter().take_while(|&&count| count <= MOST_SEQUENCES).count() - 1;
        let most_moves = rules[number].most_moves.unwrap_or(feasible).min(feasible);
        let variants = &finder.goal.variants;
        let is_reversible = variants.iter().all(|variant| variant.pattern.is_reversible());
        let next = variants.iter().map(|_| OnceLock::new()).collect();
        Self { number, finder, most_moves, is_reversible, rest, next }
    }

    /// The stage that follows this variant of the goal, unless the chain ends here.
    pub fn after(&self, variant: usize, rules: &[Rule]) -> Result<Option<&Self>> {
        let (own, Some(rule)) = (&rules[self.number], rules.get(self.number + 1)) else {
            return Ok(None);
        };
        let make = || {
            let moves = rule.moves.map_or_else(
                || self.finder.moves(own.is_reduction().then_some(variant)),
                str::to_owned,
            );
            let has_rest = (own.leaves_few_positions() || self.rest.is_some())
                && rules[rules.len() - 1].goal == AlgGoal::Solved;
            let rest = has_rest
                .then(|| self.finder.followed_by(variant, AlgGoal::Solved, "", moves.clone()));
            let finder = self.finder.followed_by(variant, rule.goal, rule.sides, moves)?;
            Ok(Self::new(rules, self.number + 1, finder, rest.transpose()?))
        };
        self.next[variant].get_or_init(make).as_ref().map(Some).map_err(Clone::clone)
    }
}
