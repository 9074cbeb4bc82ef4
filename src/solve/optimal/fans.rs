//! Products whose factors are the last moves of the front. A node that has only those left to spell
//! out is a fan.

use std::sync::OnceLock;

use arrayvec::ArrayVec;

use super::clash::Clash;
use super::cosets::CLASSES;
use super::node::Node;
use super::product::{Factor, Left, Lefts, Link, Rights};
use super::sweep::Product;
use super::tables::Table;
use crate::cube::simd::{Simd, prefetch};
use crate::cube::{Cube, Metric, Move, MoveSet, Symmetry};

/// The most moves that are left to a fan.
pub const REACH: usize = 2;

/// For each length up to the reach, every sequence as a factor. Each is made when first needed.
#[derive(Default)]
pub struct Steps([OnceLock<Step>; REACH + 1]);

pub struct Step {
    pub moves: Vec<ArrayVec<Move, REACH>>,
    pub rights: Rights,
    /// For each factor, its link from each class. Only single moves have these.
    pub departures: Vec<Vec<Link>>,
}

impl Step {
    pub fn of(simd: impl Simd, table: &Table, length: usize) -> &Self {
        table.steps.0[length].get_or_init(|| Self::new(simd, table, length))
    }

    fn new(simd: impl Simd, table: &Table, length: usize) -> Self {
        let metric = table.size.metric;
        let mut moves = vec![ArrayVec::<Move, REACH>::new()];
        for _ in 0..length {
            let longer = |moves: ArrayVec<Move, REACH>| {
                let turns = moves.last().map_or(metric.moves(), |&last| metric.after(last, false));
                turns.map(move |turn| moves.iter().copied().chain([turn]).collect())
            };
            moves = moves.into_iter().flat_map(longer).collect();
        }
        let factors: Vec<_> = moves.iter().map(|moves| factor(metric, moves)).collect();
        let classes: Vec<u16> = (0..CLASSES as u16).collect();
        let links = |(number, factor)| Link::all(simd, &table.cosets, &classes, factor, number);
        let links: Vec<_> = factors.iter().enumerate().map(links).collect();
        let rights = Rights::new(factors, &links);
        Self { moves, rights, departures: if length == 1 { links } else { Vec::new() } }
    }
}

/// The factor of at most two moves. A fan sees it through a symmetry, so nothing here may depend on
/// the order of commuting moves, nor on which way a move turns.
fn factor(metric: Metric, moves: &[Move]) -> Factor {
    let commuting_with = |other: Option<&Move>| {
        let axis = other.map_or(MoveSet::NONE, |other| MoveSet::axis(other.face()));
        Clash::of(moves.iter().copied().collect::<MoveSet>().and(axis))
    };
    // A face that could be turned last is not turned again, unless that makes up a half turn.
    let is_whole =
        metric == Metric::HalfTurn || matches!(moves, [first, second] if first == second);
    let barred = if is_whole { commuting_with(moves.last()) } else { Clash::NONE };
    let rivals = commuting_with(moves.first()).rivals();
    Factor { cube: Cube::SOLVED.after(moves), rivals, barred }
}

/// The fans of one length that some nodes split into.
#[derive(Default)]
pub struct Gathered {
    nodes: Vec<Node>,
    lefts: Vec<(usize, Left)>,
}

impl Gathered {
    pub fn len(&self) -> usize {
        self.nodes.len()
    }
}

/// Splits nodes into fans, by their length. It also returns how many nodes it made on the way.
pub fn gather(
    simd: impl Simd,
    table: &Table,
    nodes: &[Node],
    reach: usize,
) -> ([Gathered; REACH + 1], usize) {
    let (plan, cosets) = (table.plan(), &table.cosets);
    let (mut gathered, mut made) = (<[Gathered; REACH + 1]>::default(), 0);
    let mut stack = nodes.to_vec();
    simd.enable(
        #[inline(always)]
        || {
            while let Some(node) = stack.pop() {
                // A fan with no move to go is counted as a lookup.
                made += usize::from(plan.excess(&node) > 0);
                if plan.is_within(&node, reach) {
                    gathered[plan.excess(&node)].nodes.push(node);
                } else {
                    plan.split(
                        simd,
                        &node,
                        #[inline(always)]
                        |child| stack.push(child),
                    );
                }
            }
            for Gathered { nodes, lefts } in &mut gathered {
                lefts.resize(nodes.len(), Default::default());
                for (left, node) in lefts.iter_mut().zip(&*nodes) {
                    let cube = simd.load(&node.cube);
                    let member = cosets.member(simd, cube);
                    let barred = cosets.image(member.symmetry, Clash::barring(node.turns));
                    let edges = cosets.edges(simd, cube, member.symmetry);
                    *left = (Lefts::key(member.class, barred), Left::new(simd, edges, 0));
                }
            }
        },
    );
    (gathered, made)
}

pub struct Fans<'a> {
    table: &'a Table,
    step: &'a Step,
    nodes: Vec<&'a Node>,
    lefts: Lefts,
}

impl<'a> Fans<'a> {
    /// None if there is no fan of this `length`.
    pub fn new(
        simd: impl Simd,
        table: &'a Table,
        length: usize,
        parts: impl Iterator<Item = &'a Gathered> + Clone,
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
            Self { table, step: Step::of(simd, table, length), nodes, lefts }
        })
    }
}

impl Product for Fans<'_> {
    fn sides(&self) -> (&Lefts, &Rights) {
        (&self.lefts, &self.step.rights)
    }

    #[inline(always)]
    fn prepare(&self, left: usize) {
        prefetch(std::slice::from_ref(self.nodes[left]), 0);
    }

    #[inline(always)]
    fn node<S: Simd>(&self, simd: S, left: usize, factor: usize) -> (Node, Symmetry) {
        let (cosets, mut node) = (&self.table.cosets, *self.nodes[left]);
        let symmetry = cosets.member(simd, simd.load(&node.cube)).symmetry;
        let mut moves = self.step.moves[factor].clone();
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
