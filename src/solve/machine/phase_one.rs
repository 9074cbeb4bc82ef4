//! Phase one: the paths of one cost into H, whose ends are the *candidates* for phase two.

use std::ops::ControlFlow::{self, Break, Continue};

use super::phase_one_table::{PhaseOnePruner, PhaseOneTable};
use super::phase_two::{PhaseTwo, key};
use super::roots::{LONGEST_PATH, Root, RootSink, Roots};
use super::search::{Round, SharedState};
use super::steps::StepTables;
use crate::coord::h_cosets::HCosets;
use crate::cube::{AxisMove, Cube};
use crate::pruning::bloom::hash;
use crate::search::depth_first::{Leaves, Tree, Visitor};
use crate::search::step_set::{StepSet, Steps};
use crate::simd::{Simd, bits};

#[derive(Clone, Copy)]
struct Candidate {
    cube: Cube,
    hash: u64,
    leaf: u8,
    /// The last step of the pre-moves' path.
    twin: u8,
}

/// One thread's part in a round.
pub struct Worker<'a, S> {
    simd: S,
    state: &'a SharedState<'a>,
    round: Round,
    step_tables: &'static StepTables,
    table: &'a PhaseOneTable,
    phase_two: PhaseTwo<'a>,
    /// Those of the tree's present batch.
    roots: Vec<Root>,
    candidates: Vec<Candidate>,
}

impl<'a, S: Simd> Worker<'a, S> {
    pub fn new(simd: S, state: &'a SharedState<'a>, round: Round) -> Self {
        let (step_tables, tables) = (state.step_tables, &state.tables);
        let phase_two =
            PhaseTwo { step_tables, filters: tables.two.filters(), tally: state.limits.tally() };
        Self {
            simd,
            state,
            round,
            step_tables,
            table: &tables.one,
            phase_two,
            roots: Vec::new(),
            candidates: Vec::new(),
        }
    }

    /// Searches the round's view. The outermost step, of the pre-moves if there are any, is among `openings`.
    pub fn search(mut self, tree: &mut Tree<Steps>, cube: &Cube, openings: Steps) {
        let Self { simd, step_tables, table, round: Round { length, pre_moves, .. }, .. } = self;
        let first_steps = (length - pre_moves).saturating_sub(table.radius()).min(LONGEST_PATH);
        let depth = length - pre_moves - first_steps;
        tree.reset(depth, if depth == length { openings } else { Steps::ALL }, usize::MAX);
        let (sink, pruner) = (&mut (&mut self, &mut *tree), table.within(depth));
        let roots = Roots { simd, step_tables, pruner, first_steps, sink, waiting: Vec::new() };
        // A break means that the search is stopped or the round is of no more use: the state has both.
        if roots.make(cube, pre_moves, openings).is_continue() {
            let _ = tree.search_roots(simd, &mut self);
        }
    }

    /// Offers the solution through a candidate, if phase two finds one within what is now the budget.
    #[inline(never)]
    fn finish(
        &mut self,
        leaves: Leaves<'_, Steps>,
        Candidate { cube, leaf, twin, .. }: Candidate,
    ) -> ControlFlow<()> {
        let Self { state, round, step_tables, .. } = *self;
        let Some(second) = self.phase_two.solve(self.simd, &cube, state.budget(round)?)? else {
            return Continue(());
        };
        let (root, in_tree) =
            (self.roots[leaves.root(leaf.into())], leaves.steps_back(leaf.into()));
        let back =
            in_tree.map(|step| step_tables.moves[step]).chain(root.first.moves_back(step_tables));
        let pre_moves =
            root.before.with_last(twin.into()).moves_back(step_tables).map(AxisMove::inverse);
        state.offer(round, Vec::from_iter(back).into_iter().rev().chain(second).chain(pre_moves));
        // A robot's translation takes time, but makes no nodes.
        state.limits.check(0)
    }
}

impl<S: Simd> RootSink for (&mut Worker<'_, S>, &mut Tree<Steps>) {
    #[inline(always)]
    fn count_sifted(&mut self, count: usize) -> ControlFlow<()> {
        self.0.count(count)
    }

    #[inline(always)]
    fn add_root(&mut self, cube: &Cube, root: Root) -> ControlFlow<()> {
        let (worker, tree) = self;
        worker.roots.push(root);
        // The tree makes the last step again, so that it knows which may follow.
        let last = root.first.last();
        if tree.add_root_after(worker.simd.times(cube, &worker.step_tables.inverses[last]), last) {
            tree.search_roots(worker.simd, *worker)?;
            worker.roots.clear();
        }
        Continue(())
    }
}

impl<'a, S: Simd> Visitor<S, Steps> for Worker<'a, S> {
    type Pruner = PhaseOnePruner<'a>;

    #[inline(always)]
    fn pruner(&self, togo: usize) -> (PhaseOnePruner<'a>, &'static [Steps; 64]) {
        let StepTables { followers, last_followers, .. } = self.step_tables;
        (self.table.within(togo), if togo == 1 { last_followers } else { followers })
    }

    #[inline(always)]
    fn count(&mut self, nodes: usize) -> ControlFlow<()> {
        self.phase_two.tally.add(nodes, nodes)
    }

    #[inline(always)]
    fn leaves(&mut self, leaves: Leaves<'_, Steps>) -> ControlFlow<()> {
        let Self { simd, state, step_tables, .. } = *self;
        let (budget, filters) = (state.budget(self.round)?, self.phase_two.filters);
        self.candidates.clear();
        for (leaf, cube) in leaves.cubes().iter().enumerate() {
            // The table lets through some paths that miss H.
            if HCosets::coordinates(simd, simd.load(cube)) != 0 {
                continue;
            }
            let Root { before, twins, .. } = self.roots[leaves.root(leaf)];
            let without_last =
                simd.product(simd.load(&step_tables.cubes[before.last()]), simd.load(cube));
            for twin in bits(twins) {
                let cube = simd.product(simd.load(&step_tables.inverses[twin % 64]), without_last);
                let (hash, leaf, twin) = (hash(key(simd, cube)), leaf as u8, twin as u8);
                self.candidates.push(Candidate { cube: simd.store(cube), hash, leaf, twin });
            }
        }
        let filter = (budget <= filters.radius).then(|| filters.within(budget));
        filter.inspect(|filter| self.candidates.iter().for_each(|it| filter.fetch(it.hash)));
        // Exactly so many are tried, whatever the batches, so that every size of table gives the same answer.
        let allowed = state.take_candidates(self.candidates.len());
        for at in 0..self.candidates.len() {
            if at >= allowed && state.has_solution() {
                state.limits.set_stopped(true);
                return Break(());
            }
            if filter.is_none_or(|filter| filter.admits(self.candidates[at].hash)) {
                self.finish(leaves, self.candidates[at])?;
            }
        }
        Continue(())
    }
}
