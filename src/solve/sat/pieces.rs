//! The default encoding: a state is facts about pieces, and pruning tables are clauses.
//!
//! A pruning table can constrain a state only if it is known how many moves are left. But a formula
//! asks for *at most* n moves, so a solution might end at any step.
//!
//! So a step may *idle*, making no move, and all idle steps come at the start of their phase. A
//! solution of 5 moves in a formula of 7 steps is two idle steps and then the moves. The goal is then
//! always the last state, and the state r steps before it must be within r moves of the goal. Any
//! shorter solution can be padded in this way, so none is lost.
//!
//! Phase two has variables only for the facts that can change inside H.

use super::bits;
use super::cnf::{Cnf, Literal};
use super::state::State;
use super::steps::Step;
use super::tables::{Check, Table};
use super::{Formula, Refinement, SatOptions};
use crate::cube::{Cube, MoveSet};
use crate::error::Result;

/// One phase, unrolled: a row of steps, with the states before, between and after them.
pub struct Unrolling {
    pub states: Vec<State>,
    pub steps: Vec<Step>,
}

/// How to unroll a phase: its number of steps, their moves, and the pruning tables of its goal.
pub struct UnrollingSpec<'a> {
    pub length: usize,
    pub moves: MoveSet,
    pub may_idle: bool,
    pub tables: Vec<Table>,
    pub options: &'a SatOptions,
}

impl Unrolling {
    /// Adds the steps that follow `first`. The caller must make the last state the goal of the tables,
    /// or their clauses would cut off solutions.
    pub fn new(
        first: State,
        spec: &UnrollingSpec<'_>,
        cnf: &mut Cnf,
        check: Check<'_>,
    ) -> Result<Self> {
        let (mut states, mut steps) = (vec![first], Vec::<Step>::new());
        for made in 0..spec.length {
            let step = Step::new(cnf, spec.moves, true, spec.may_idle);
            if let Some(before) = steps.last() {
                // A step idles only if the one before it does.
                before.idle.zip(step.idle).inspect(|&(before, idle)| cnf.add([-idle, before]));
                if spec.options.has(Refinement::Order) {
                    step.follow(before, None, cnf);
                }
            }
            states.push(states[made].after(&step, cnf));
            steps.push(step);
        }
        for table in spec.tables.iter().filter(|_| spec.options.has(Refinement::Tables)) {
            if let Some(at) = spec.length.checked_sub(table.radius) {
                table.impose(&states[at], cnf, check)?;
            }
        }
        Ok(Self { states, steps })
    }

    pub fn last(&self) -> &State {
        &self.states[self.steps.len()]
    }
}

/// The usual radius of the table of cosets, and of the one within H.
pub const RADII: [usize; 2] = [6, 7];

/// The radius of the table for a phase of this length. None if the phase is so short that no table
/// would repay its clauses.
pub fn radius(length: usize, most: usize) -> Option<usize> {
    (length >= 7).then(|| most.min(length - 3))
}

/// Writes both phases into the formula. With no phase one given, phase two has no steps. The table of
/// cosets has a radius of at most `most_radius`.
pub fn encode(
    formula: &mut Formula,
    options: &SatOptions,
    most_radius: usize,
    check: Check<'_>,
) -> Result<()> {
    let Formula { cube, length, phase_one, cnf, steps, .. } = formula;
    let first_length = phase_one.unwrap_or(*length);
    let spec =
        |length, moves, tables| UnrollingSpec { length, moves, may_idle: true, tables, options };

    let start = State::new(bits::whole(), cnf);
    start.fix(cube, cnf);
    let tables = Vec::from_iter(radius(first_length, most_radius).map(Table::of_cosets));
    let one = Unrolling::new(start, &spec(first_length, MoveSet::ALL, tables), cnf, check)?;
    one.last().part(bits::coset()).fix(&Cube::SOLVED, cnf);

    let (middle, second_length) = (one.last().part(bits::within_h()), *length - first_length);
    let tables = radius(second_length, RADII[1]).into_iter().flat_map(Table::within_h).collect();
    let two = Unrolling::new(middle, &spec(second_length, MoveSet::H, tables), cnf, check)?;
    two.last().fix(&Cube::SOLVED, cnf);

    if let (Some(first), Some(last)) = (one.steps.first(), one.steps.last()) {
        let mut idle_before = None;
        for step in &two.steps {
            // Phase two makes a move only if phase one has no idle step, so that each solution has just
            // one model.
            cnf.add(first.idle.map(|idle| -idle).into_iter().chain(step.idle));
            if options.has(Refinement::Order) {
                step.follow(last, idle_before.map(|idle: Literal| -idle), cnf);
            }
            idle_before = step.idle;
        }
    }
    steps.extend(one.steps.into_iter().chain(two.steps));
    Ok(())
}
