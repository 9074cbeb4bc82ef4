//! A solution in steps, as competitors write it.

use std::fmt;
use std::time::Duration;

use super::chain::Rule;
use super::progress::{Origin, Progress, length};
use crate::algs::{AlgGoal, subsets};
use crate::cube::Face;
use crate::cube::geometry::{CORNERS, EDGES, locate};
use crate::last_layer::CaseNames;
use crate::notation::{with_inverse, written};

/// A solution that has been replayed on its cube. It displays as a line for each step, and one for the whole:
///
/// ```text
/// F2 L (B)            // eo F-B (3/3)
/// (B2 U' R2 D L)      // dr U-D, 4b2 2e (5-1/7)
/// ```
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct StepSolution {
    /// The steps, in order. Before those of the chain come any `start`, and any rotation, as `inspection`.
    pub steps: Vec<NamedStep>,
    /// All the moves, after cancellation. If the chain leaves the cube unsolved, those on the inverse stay in brackets.
    pub solution: String,
    /// The number of those. A slice or wide turn counts as one, and a rotation as none.
    pub length: usize,
    /// The positions that the search made.
    pub nodes: u64,
    /// How long it took, with the building of tables.
    pub time: Duration,
}

/// One step of a [`StepSolution`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct NamedStep {
    /// Its name in the chain or the method, such as `eo` or `pair`.
    pub name: String,
    /// Its axis, side, subset, slot or case, for people. It may be empty.
    pub detail: String,
    /// The moves on the cube.
    pub normal: String,
    /// The moves on its inverse.
    pub inverse: String,
    /// The number of both.
    pub length: usize,
    /// How many moves are saved where it meets the other steps.
    pub cancelled: usize,
    /// The length of the solution up to here, after cancellation.
    pub total: usize,
}

impl StepSolution {
    pub(super) fn new(last: &Progress<'_, '_>, rules: &[Rule], nodes: u64, time: Duration) -> Self {
        let states = std::iter::successors(Some(last), |state| state.earlier.as_deref());
        let mut steps = Vec::from_iter(states.filter_map(|state| NamedStep::new(state, rules)));
        steps.reverse();
        let solution = with_inverse(&written(&last.parts[0]), &written(&last.parts[1]));
        Self { steps, solution, length: last.total, nodes, time }
    }
}

impl NamedStep {
    fn new(state: &Progress<'_, '_>, rules: &[Rule]) -> Option<Self> {
        let (name, detail) = match state.by {
            Origin::Given(_) if state.made.iter().all(Vec::is_empty) => return None,
            Origin::Given(name) => (name, None),
            Origin::Found(stage, _) => {
                (&*rules[stage.number].name, detail(state, &rules[stage.number]))
            }
        };
        let (before, length, total) = (
            state.earlier.as_ref().map_or(0, |earlier| earlier.total),
            length(&state.made),
            state.total,
        );
        let [normal, inverse] = state.made.each_ref().map(|steps| written(steps));
        let (name, detail, cancelled) =
            (name.to_owned(), detail.unwrap_or_default(), before + length - total);
        Some(Self { name, detail, normal, inverse, length, cancelled, total })
    }
}

fn detail(state: &Progress<'_, '_>, rule: &Rule) -> Option<String> {
    let reached = |state: &Progress<'_, '_>| match state.by {
        Origin::Found(stage, variant) => Some(stage.finder.goal.variants[variant].clone()),
        Origin::Given(_) => None,
    };
    let (variant, earlier) = (reached(state)?, state.earlier.as_ref()?);
    if rule.is_looked_up {
        let names = CaseNames::of(&earlier.cube.0).ok()?;
        let number =
            names.oll.filter(|_| rule.goal == AlgGoal::Oll).map(|number| match names.nickname {
                Some(nickname) => format!("{number}, {nickname}"),
                None => number.to_string(),
            });
        return if rule.goal == AlgGoal::Oll { number } else { names.pll.map(str::to_owned) };
    }
    let side = variant.side?;
    let axis = format!("{}-{}", Face::ALL[side.axis()], Face::ALL[side.axis()].opposite());
    Some(match rule.goal {
        AlgGoal::Eo | AlgGoal::Fr => axis,
        AlgGoal::Dr => format!("{axis}, {}", subsets::name(state.cube, &variant)),
        AlgGoal::Pair => {
            let is_solved = |slot: usize| variant.pattern.allows(slot, earlier.cube.at(slot));
            let is_new = |&slot: &usize| {
                let [first, second] = EDGES[slot];
                let corner =
                    locate(&CORNERS, [side, first, second]).map(|(corner, _)| EDGES.len() + corner);
                let was_solved = is_solved(slot) && corner.is_some_and(is_solved);
                !EDGES[slot].contains(&side) && !was_solved
            };
            let edges =
                variant.pattern.fixed_slots().filter(|&slot| slot < EDGES.len()).filter(is_new);
            Vec::from_iter(edges.map(|slot| format!("{}{}", EDGES[slot][0], EDGES[slot][1])))
                .join(" ")
        }
        // A later step is on the side of the first.
        _ => reached(earlier).is_none().then(|| format!("on {side}"))?,
    })
}

impl fmt::Display for StepSolution {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let moves =
            Vec::from_iter(self.steps.iter().map(|step| with_inverse(&step.normal, &step.inverse)));
        let width = moves.iter().map(String::len).max().unwrap_or(0);
        for (NamedStep { name, detail, length, cancelled, total, .. }, moves) in
            self.steps.iter().zip(&moves)
        {
            let label = format!("{name} {detail}");
            let saved = if *cancelled > 0 { format!("-{cancelled}") } else { String::new() };
            writeln!(f, "{moves:width$}  // {} ({length}{saved}/{total})", label.trim_end())?;
        }
        f.write_str(format!("Solution ({}): {}", self.length, self.solution).trim_end())
    }
}
