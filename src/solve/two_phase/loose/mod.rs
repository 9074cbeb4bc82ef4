//! The two-phase search for many cubes at once, when the bound is loose.
//!
//! With 22 moves or more allowed, the search of one cube makes only a few nodes on each level, and waits for each
//! level in turn. So here hundreds of cubes go through each round together, and their reads overlap. Each cube still
//! tries its candidates in the order of the [whole search](super::search), and so gets the same solution.
//!
//! Only the first rounds are made, which have no pre-moves and give phase two all its twelve moves. A cube that needs
//! more, or that may be near enough to be owed a shortest solution, is left to the whole search.

mod descent;
mod phase_one;
mod phase_two;

use std::ops::Range;
use std::time::Duration;

use self::phase_one::{LooseCandidate, LoosePhaseOne, LooseRoot};
use self::phase_two::LoosePhaseTwo;
use super::shared::{ALWAYS_SHORTEST, loose_from};
use super::tables::Phases;
use super::{Demand, TwoPhaseTables};
use crate::control::Control;
use crate::cube::{Cube, MoveSet, Sequence};
use crate::platform::clock::Instant;
use crate::pruning::TableCache;
use crate::runtime::Runtime;
use crate::search::depth_first::Tree;
use crate::simd::{Simd, with_simd};
use crate::solve::solution::Outcome;
use crate::solve::view::View;

/// The last move of a solution is in H for its own axis. So a solution of ten moves has a phase one of at most nine, in
/// a view that is not inverted. The paths that far show whether a cube is owed a shortest solution.
const PROVING: usize = ALWAYS_SHORTEST - 1;
/// The least `max_length`, 22, under which those paths have no pre-moves.
pub const LOOSE: usize = loose_from(PROVING);

/// The shortest and the longest phase one that are tried here. A view that is nearer to H has too many paths to keep.
const SHORTEST: usize = 7;
const LONGEST: usize = 10;

/// The paths of one length, in some views, that start with some moves.
struct LooseRound {
    length: usize,
    views: Range<usize>,
    openings: MoveSet,
}

/// Those of the whole search, in its order. The long ones are split, since most cubes need only their start.
fn rounds() -> impl Iterator<Item = LooseRound> {
    let whole = |length, views| LooseRound { length, views, openings: MoveSet::ALL };
    let thirds = move |view| {
        [0, 6, 12].map(|first| LooseRound {
            openings: MoveSet(0b11_1111 << first),
            ..whole(LONGEST, view..view + 1)
        })
    };
    let short = (SHORTEST..PROVING).map(move |length| whole(length, 0..6));
    // Every cube needs the first three views, for its proof.
    let middling = [0..3, 3..4, 4..6].map(|views| whole(PROVING, views));
    short.chain(middling).chain((0..6).flat_map(thirds))
}

/// For each cube, what the whole search would find within a `max_length` of at least [`LOOSE`], or no solution if it is left
/// to that search. Without the large table all are. The time is shared out by nodes.
pub fn run(
    cubes: &[Cube],
    max_length: usize,
    cache: &TableCache<TwoPhaseTables>,
    runtime: &Runtime,
    control: &Control,
) -> Vec<Outcome> {
    // The whole search reports why there are no tables.
    let tables = cache.get(Demand::default(), runtime, control).ok();
    let Some(tables) = tables.filter(|tables| tables.size.is_large()) else {
        return cubes.iter().map(|_| Outcome::default()).collect();
    };
    let (start, phases) = (Instant::now(), &tables.phases());
    let (states, nodes) = with_simd!(runtime.simd, simd => {
        let mut search = LooseSearch::new(simd, phases, cubes);
        let is_loose = |round: &LooseRound| max_length >= loose_from(round.length);
        rounds().take_while(is_loose).for_each(|round| search.round(&round));
        (search.states, search.nodes)
    });
    let time_a_node = start.elapsed().as_secs_f64() / nodes.iter().sum::<u64>().max(1) as f64;
    let outcome = |(state, nodes): (State, u64)| Outcome {
        solutions: if let State::Solved(solution) = state { vec![solution] } else { Vec::new() },
        lower_bound: ALWAYS_SHORTEST + 1,
        complete: true,
        nodes,
        lookups: nodes,
        time: Duration::from_secs_f64(time_a_node * nodes as f64),
        table_bytes: tables.total_bytes(),
    };
    states.into_iter().zip(nodes).map(outcome).collect()
}

/// How far the search of one cube is.
enum State {
    Open,
    Solved(Sequence),
    /// It is near H or may be near solved, and is left to the whole search.
    Near,
}

struct LooseSearch<'a, S> {
    simd: S,
    phases: &'a Phases<'a>,
    tree: Tree,
    /// Those of the present round.
    candidates: Vec<LooseCandidate>,
    /// These are by cube.
    views: Vec<[View; 6]>,
    distances: Vec<[usize; 6]>,
    states: Vec<State>,
    nodes: Vec<u64>,
}

impl<'a, S: Simd> LooseSearch<'a, S> {
    fn new(simd: S, phases: &'a Phases<'a>, cubes: &[Cube]) -> Self {
        let views = Vec::from_iter(cubes.iter().map(|cube| View::all(simd, cube)));
        let mut distances = vec![[0; 6]; cubes.len()];
        phases.distances(simd, views.as_flattened(), distances.as_flattened_mut());
        let state = |distances: &[usize; 6]| match distances.iter().all(|&it| it >= SHORTEST) {
            true => State::Open,
            false => State::Near,
        };
        let (states, nodes) = (distances.iter().map(state).collect(), vec![0; cubes.len()]);
        Self {
            simd,
            phases,
            tree: Tree::new(),
            candidates: Vec::with_capacity(24 * cubes.len()),
            views,
            distances,
            states,
            nodes,
        }
    }

    fn round(&mut self, round: &LooseRound) {
        let (simd, phases, length, roots) =
            (self.simd, self.phases, round.length, self.roots(round));
        let (nodes, candidates) = (&mut self.nodes[..], &mut self.candidates);
        LoosePhaseOne { simd, phases, length, roots: &[], nodes, candidates }.search(
            &mut self.tree,
            &roots,
            round.openings,
        );
        let (phase_two, candidates) = (LoosePhaseTwo { simd, phases }, &self.candidates);
        for LooseCandidate { cube, root, .. } in candidates {
            if is_proving(length, root.view)
                && phase_two.may_be_within(cube, ALWAYS_SHORTEST - length)
            {
                self.states[root.owner()] = State::Near;
            }
        }
        let is_open =
            |list: &&[LooseCandidate]| matches!(self.states[list[0].root.owner()], State::Open);
        let lists = candidates.chunk_by(|a, b| a.root.owner() == b.root.owner()).filter(is_open);
        phase_two.first_solved(lists.collect(), &mut self.nodes, |candidate, second| {
            let moves = candidate.path[..length].iter().copied().chain(second);
            self.states[candidate.root.owner()] =
                State::Solved(View::translate(candidate.root.view, moves));
        });
    }

    /// The views that have paths in a round. A cube that has its solution keeps only those that its proof needs.
    fn roots(&self, &LooseRound { length, ref views, .. }: &LooseRound) -> Vec<(Cube, LooseRoot)> {
        let mut roots = Vec::with_capacity(self.states.len());
        for (owner, state) in self.states.iter().enumerate() {
            for &View { number, cube } in &self.views[owner][views.clone()] {
                let is_wanted = match state {
                    State::Open => true,
                    State::Solved(_) => is_proving(length, number),
                    State::Near => false,
                };
                if is_wanted && self.distances[owner][usize::from(number)] <= length {
                    roots.push((cube, LooseRoot::new(owner, number)));
                }
            }
        }
        roots
    }
}

/// Whether the paths of this length and view are among those that show a cube not to be near solved. The first three
/// views are not inverted.
fn is_proving(length: usize, view: u8) -> bool {
    length <= PROVING && view < 3
}
