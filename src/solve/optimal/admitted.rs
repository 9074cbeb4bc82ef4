//! The nodes that one iteration admits, kept as guesses for the next.
//!
//! A lookup is the same however many half turns its node leaves open. So the lookups that rule out one length also
//! serve the solutions that have one more half turn there, by estimate three in ten of the next length's. Only the
//! search for the middle has to be made again, from the few nodes that both filters admitted.
//!
//! Nothing is proved by these, so it does no harm if some are missing.

use std::ops::ControlFlow;
use std::sync::{Mutex, PoisonError};

use super::middle::MiddleSearch;
use super::node::Node;
use super::table::Table;
use crate::search::depth_first::Tree;
use crate::search::{Iteration, Worker};
use crate::simd::Simd;

/// With more than so many nodes, none is used.
const MOST: usize = 1 << 19;
/// The most that a list takes while it grows, together with that of the iteration before.
pub const BYTES: u64 = 3 * (MOST * size_of::<Node>()) as u64;
const NODES_A_JOB: usize = 1024;

#[derive(Default)]
pub struct Admitted {
    /// The depth that they are guesses for.
    depth: usize,
    /// That of the table which admitted them.
    radius: usize,
    nodes: Mutex<Vec<Node>>,
}

impl Admitted {
    /// An empty list, for the iteration after the one at this `depth`.
    pub fn after(depth: usize, table: &Table) -> Self {
        let depth = depth + table.size.metric.half_turn();
        Self { depth, radius: table.size.radius, nodes: Mutex::default() }
    }

    /// Takes some nodes that both filters have admitted.
    pub fn extend(&self, admitted: &[Node]) {
        let mut nodes = self.nodes.lock().unwrap_or_else(PoisonError::into_inner);
        let room = MOST - nodes.len();
        nodes.extend(admitted.iter().filter_map(Node::with_another_half).take(room));
    }

    /// Searches on from the nodes, and tells whether it could: they must be meant for this iteration, and whole.
    pub fn search(
        self,
        simd: impl Simd,
        table: &Table,
        shifts: bool,
        iteration: &Iteration<'_>,
    ) -> bool {
        let nodes = self.nodes.into_inner().unwrap_or_else(PoisonError::into_inner);
        let is_usable =
            self.depth == iteration.depth && self.radius == table.size.radius && nodes.len() < MOST;
        if is_usable {
            let jobs = Vec::from_iter(nodes.chunks(NODES_A_JOB));
            iteration.run(&jobs, nodes.len() as f64, 0.0..0.0, || {
                Middles(MiddleSearch::new(simd, table, shifts, iteration), Tree::new())
            });
        }
        is_usable
    }
}

struct Middles<'a, S>(MiddleSearch<'a, S>, Tree);

impl<S: Simd> Worker<&[Node]> for Middles<'_, S> {
    fn work(&mut self, nodes: &&[Node]) -> ControlFlow<()> {
        let Self(search, tree) = self;
        nodes.iter().try_for_each(|&node| search.add(node, tree))
    }

    fn end(&mut self) -> ControlFlow<()> {
        let Self(search, tree) = self;
        search.flush(tree)
    }
}
