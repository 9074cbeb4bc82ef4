//! A prefix batch: the product for nodes that lack only the last moves of their prefix.
//!
//! Most nodes of a search are on its last level or two. So the plan stops that many moves short, and
//! those moves become the factors: 243 pairs of moves, or 18 single ones in a small search. The nodes of
//! the last two levels are then never made, unless the table admits them.

use super::join_rule::JoinFaces;
use super::move_factors::{MOST_BATCHED, MoveFactors};
use super::node::Node;
use super::product::{Left, Lefts, Product, Rights};
use super::table::Table;
use crate::cube::Symmetry;
use crate::simd::{Simd, prefetch};

/// Nodes whose prefixes lack the same number of moves, each with its left and the key to sort that by.
#[derive(Default)]
pub struct Prefixes {
    nodes: Vec<Node>,
    lefts: Vec<(usize, Left)>,
}

impl Prefixes {
    pub fn len(&self) -> usize {
        self.nodes.len()
    }
}

/// Splits nodes until their prefixes lack at most `batched` moves, and groups them by how many they lack.
/// It also returns how many nodes it made on the way.
pub fn gather(
    simd: impl Simd,
    table: &Table,
    nodes: &[Node],
    batched: usize,
) -> ([Prefixes; MOST_BATCHED + 1], usize) {
    let (plan, cosets) = (table.plan(), &table.cosets);
    let (mut prefixes, mut made) = (<[Prefixes; MOST_BATCHED + 1]>::default(), 0);
    let mut stack = nodes.to_vec();
    simd.enable(
        #[inline(always)]
        || {
            while let Some(node) = stack.pop() {
                // A node that lacks no move is counted later, as a lookup.
                made += usize::from(plan.excess(&node) > 0);
                if plan.is_within(&node, batched) {
                    prefixes[plan.excess(&node)].nodes.push(node);
                } else {
                    plan.split(
                        simd,
                        &node,
                        #[inline(always)]
                        |child| stack.push(child),
                    );
                }
            }
            for Prefixes { nodes, lefts } in &mut prefixes {
                lefts.resize(nodes.len(), Default::default());
                for (left, node) in lefts.iter_mut().zip(&*nodes) {
                    let cube = simd.load(&node.cube);
                    let member = cosets.member(simd, cube);
                    let barred =
                        table.join_images.of(member.symmetry, JoinFaces::barring(node.turns));
                    let edges = cosets.edges(simd, cube, member.symmetry);
                    *left = (Lefts::key(member.class, barred), Left::new(simd, edges, 0));
                }
            }
        },
    );
    (prefixes, made)
}

pub struct PrefixBatch<'a> {
    table: &'a Table,
    factors: &'a MoveFactors,
    nodes: Vec<&'a Node>,
    lefts: Lefts,
}

impl<'a> PrefixBatch<'a> {
    /// The nodes of all `parts`, times the factors of the length that they lack. None if there is no node.
    pub fn new(
        table: &'a Table,
        factors: impl FnOnce() -> &'a MoveFactors,
        parts: impl Iterator<Item = &'a Prefixes> + Clone,
    ) -> Option<Self> {
        let nodes: Vec<_> = parts.clone().flat_map(|part| &part.nodes).collect();
        let numbered = |(number, &(key, mut left)): (usize, &(usize, Left))| {
            left.number = number as u32;
            (key, left)
        };
        (!nodes.is_empty()).then(|| {
            let lefts = Lefts::new(
                Lefts::KEYS,
                parts.flat_map(|part| &part.lefts).enumerate().map(numbered),
            );
            Self { table, factors: factors(), nodes, lefts }
        })
    }
}

impl Product for PrefixBatch<'_> {
    fn sides(&self) -> (&Lefts, &Rights) {
        (&self.lefts, &self.factors.rights)
    }

    #[inline(always)]
    fn prepare(&self, left: usize) {
        prefetch(std::slice::from_ref(self.nodes[left]), 0);
    }

    #[inline(always)]
    fn node<S: Simd>(&self, simd: S, left: usize, factor: usize) -> (Node, Symmetry) {
        let (cosets, mut node) = (&self.table.cosets, *self.nodes[left]);
        let symmetry = cosets.member(simd, simd.load(&node.cube)).symmetry;
        let mut moves = self.factors.moves[factor].clone();
        moves.iter_mut().for_each(|turn| *turn = cosets.preimage(symmetry, *turn));
        // In the usual order, so that the node's next moves leave out those that another node covers.
        // A mirror may also give `U' U'` for `U U`, and the same moves follow both.
        if let [first, second] = &mut moves[..]
            && first.index() / 3 == second.index() / 3 + 3
        {
            std::mem::swap(first, second);
        }
        for &turn in &moves {
            node = node.then(simd, self.table.size.metric, turn);
        }
        (node, symmetry)
    }
}
