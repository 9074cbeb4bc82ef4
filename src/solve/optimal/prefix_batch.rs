//! A prefix batch: the product for nodes that lack only the last moves of their prefix.
//!
//! Most nodes of a search are on its last level or two. So the plan stops that many moves short, and
//! those moves become the factors: 243 pairs of moves, or 18 single ones in a small search. The nodes of
//! the last two levels are then never made, unless the table admits them.

use super::family::SearchTables;
use super::join_rule::JoinFaces;
use super::move_factors::{MOST_BATCHED, MoveFactors};
use super::node::Node;
use super::product::{Left, Lefts, Product, Rights};
use super::table::Table;
use crate::cube::{MoveSet, Symmetry};
use crate::simd::{Simd, prefetch};

/// Which factors complete a node: how many moves they have, and whether they leave out runs of half turns.
#[derive(Clone, Copy)]
pub struct Kind {
    pub length: usize,
    pub skips_runs: bool,
}

impl Kind {
    pub const COUNT: usize = 2 * (MOST_BATCHED + 1);

    pub fn all() -> impl Iterator<Item = Self> {
        (0..Self::COUNT).map(|index| Self { length: index / 2, skips_runs: index % 2 == 1 })
    }

    #[inline(always)]
    pub fn index(self) -> usize {
        2 * self.length + usize::from(self.skips_runs)
    }
}

/// Nodes of one [`Kind`], and their lefts with the keys to sort those by.
#[derive(Default)]
pub struct Prefixes {
    nodes: Vec<Node>,
    lefts: Vec<(usize, Left)>,
}

/// Splits nodes until their prefixes lack at most `batched` moves, and groups them by kind.
/// It also returns how many nodes it made on the way.
pub fn gather(
    simd: impl Simd,
    table: &Table,
    nodes: &[Node],
    batched: usize,
) -> ([Prefixes; Kind::COUNT], usize) {
    let (plan, cosets) = (table.plan(), &table.cosets);
    let (mut prefixes, mut made) = (<[Prefixes; Kind::COUNT]>::default(), 0);
    let mut stack = nodes.to_vec();
    simd.enable(
        #[inline(always)]
        || {
            while let Some(node) = stack.pop() {
                let length = plan.excess(&node);
                // A node that lacks no move is counted later, as a lookup.
                made += usize::from(length > 0);
                if plan.is_within(&node, batched) {
                    let skips_runs = node.skips_runs && length > 0;
                    prefixes[Kind { length, skips_runs }.index()].nodes.push(node);
                } else {
                    plan.split(
                        simd,
                        &node,
                        #[inline(always)]
                        |child| stack.push(child),
                    );
                }
            }
            for (kind, Prefixes { nodes, lefts }) in Kind::all().zip(&mut prefixes) {
                lefts.reserve(nodes.len() << usize::from(kind.skips_runs));
                for (number, node) in nodes.iter().enumerate() {
                    let cube = simd.load(&node.cube);
                    let member = cosets.member(simd, cube);
                    let barred =
                        table.join_images.of(member.symmetry, JoinFaces::barring(node.turns));
                    let left = Left::new(simd, cosets.edges(simd, cube, member.symmetry), number);
                    lefts.push((Lefts::key(member.class, barred), left));
                    if kind.skips_runs && node.turns.and(MoveSet::HALF_TURNS) != MoveSet::NONE {
                        lefts.push((Lefts::key(member.class + Lefts::BEFORE_HALVES, barred), left));
                    }
                }
            }
        },
    );
    (prefixes, made)
}

pub struct PrefixBatch<'a> {
    table: &'a Table,
    factors: &'a MoveFactors,
    /// The nodes of each part. The number of a left tells its part and its place there.
    parts: Vec<&'a [Node]>,
    lefts: Lefts,
}

impl<'a> PrefixBatch<'a> {
    /// The nodes of one kind in all `parts`, times their factors. None if there is no such node.
    pub fn new(
        simd: impl Simd,
        SearchTables { pruning: table, move_factors, .. }: &'a SearchTables,
        parts: impl Iterator<Item = &'a [Prefixes; Kind::COUNT]>,
        kind: Kind,
    ) -> Option<Self> {
        let parts = parts.map(|part| &part[kind.index()]).filter(|part| !part.nodes.is_empty());
        let parts = Some(Vec::from_iter(parts)).filter(|parts| !parts.is_empty())?;
        let count = parts.len() as u32;
        let lefts = parts.iter().zip(0..).flat_map(|(part, at)| {
            part.lefts.iter().map(move |&(key, mut left)| {
                left.number = count * left.number + at;
                (key, left)
            })
        });
        Some(Self {
            table,
            factors: move_factors.get(simd, table, kind),
            lefts: Lefts::new(Lefts::KEYS << usize::from(kind.skips_runs), lefts),
            parts: parts.iter().map(|part| &part.nodes[..]).collect(),
        })
    }

    #[inline(always)]
    fn node_of(&self, left: usize) -> &Node {
        &self.parts[left % self.parts.len()][left / self.parts.len()]
    }
}

impl<S: Simd> Product<S> for PrefixBatch<'_> {
    fn sides(&self) -> (&Lefts, &Rights) {
        (&self.lefts, &self.factors.rights)
    }

    fn prepare(&self, left: usize) {
        prefetch(std::slice::from_ref(self.node_of(left)), 0);
    }

    fn node(&self, simd: S, left: usize, factor: usize) -> (Node, Symmetry) {
        simd.enable(
            #[inline(always)]
            || {
                let (cosets, mut node) = (&self.table.cosets, *self.node_of(left));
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
            },
        )
    }
}
