//! The default encoding: a state is facts about pieces, and only those that its phase needs.
//!
//! A short solution idles at the start of its phase. So the goal is always the last state, and each
//! state is a known number of steps from it, which is what the tables need.

use super::bits;
use super::cnf::{Cnf, Literal};
use super::state::State;
use super::steps::Step;
use super::tables::{Check, Table};
use super::{Formula, Refinement, SatOptions};
use crate::cube::{Cube, MoveSet};
use crate::error::Result;

/// A row of steps, with the states before, between and after them.
pub struct Chain {
    pub states: Vec<State>,
    pub steps: Vec<Step>,
}

/// What a chain is made of.
pub struct Links<'a> {
    pub length: usize,
    pub moves: MoveSet,
    pub may_idle: bool,
    pub tables: Vec<Table>,
    pub options: &'a SatOptions,
}

impl Chain {
    /// The tables hold only if the caller makes the last state their goal.
    pub fn new(first: State, links: &Links<'_>, cnf: &mut Cnf, check: Check<'_>) -> Result<Self> {
        let (mut states, mut steps) = (vec![first], Vec::<Step>::new());
        for made in 0..links.length {
            let step = Step::new(cnf, links.moves, true, links.may_idle);
            if let Some(before) = steps.last() {
                before.idle.zip(step.idle).inspect(|&(before, idle)| cnf.add([-idle, before]));
                if links.options.has(Refinement::Order) {
                    step.follow(before, None, cnf);
                }
            }
            states.push(states[made].after(&step, cnf));
            steps.push(step);
        }
        for table in links.tables.iter().filter(|_| links.options.has(Refinement::Tables)) {
            if let Some(at) = links.length.checked_sub(table.radius) {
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

/// The radius that repays its clauses in a phase of this length, if any does.
pub fn radius(length: usize, most: usize) -> Option<usize> {
    (length >= 7).then(|| most.min(length - 3))
}

/// The table of cosets has a radius of at most `most_radius`.
pub fn encode(
    formula: &mut Formula,
    options: &SatOptions,
    most_radius: usize,
    check: Check<'_>,
) -> Result<()> {
    let Formula { cube, length, phase_one, cnf, steps, .. } = formula;
    let first_length = phase_one.unwrap_or(*length);
    let links = |length, moves, tables| Links { length, moves, may_idle: true, tables, options };

    let start = State::new(bits::whole(), cnf);
    start.fix(cube, cnf);
    let tables = Vec::from_iter(radius(first_length, most_radius).map(Table::of_cosets));
    let one = Chain::new(start, &links(first_length, MoveSet::ALL, tables), cnf, check)?;
    one.last().part(bits::coset()).fix(&Cube::SOLVED, cnf);

    let (middle, second_length) = (one.last().part(bits::within_h()), *length - first_length);
    let tables = radius(second_length, RADII[1]).into_iter().flat_map(Table::within_h).collect();
    let two = Chain::new(middle, &links(second_length, MoveSet::H, tables), cnf, check)?;
    two.last().fix(&Cube::SOLVED, cnf);

    if let (Some(first), Some(last)) = (one.steps.first(), one.steps.last()) {
        let mut idle_before = None;
        for step in &two.steps {
            // Phase two starts only when phase one is full, so that a solution has one model.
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
