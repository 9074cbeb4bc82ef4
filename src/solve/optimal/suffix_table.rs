//! The suffix table: the product for the solutions that have no prefix.
//!
//! When a solution ends in so many quarter turns that all its excess moves are in the suffix, its lookup
//! is `suffix · C`. There is no prefix to use as a factor, so a prefix batch cannot make these lookups.
//!
//! But the suffixes are the same for every cube. So their cosets are listed once, sorted, as the lefts,
//! and the cube C is the factor. The list is cut 48-fold by keeping one suffix of each symmetry class,
//! and taking all 48 images of C as factors instead. That loses nothing: every solution has an image
//! whose suffix is listed, that image solves the same image of C, and a symmetry keeps the distance to K.
//!
//! If the suffix starts in the midst of two commuting moves, it does not matter which of them it takes,
//! since the search for the middle tries both orders.

use std::ops::RangeInclusive;
use std::sync::OnceLock;

use arrayvec::ArrayVec;

use super::join_rule::JoinFaces;
use super::node::{Node, Stage};
use super::plan::Endings;
use super::product::{Factor, Left, Lefts, Link, Product, Rights};
use super::table::Table;
use crate::coord::k_cosets::CLASSES;
use crate::cube::{Cube, Move, MoveSet, Symmetry};
use crate::search::{Iteration, queue};
use crate::simd::{Simd, prefetch};

const LONGEST: usize = 7;
/// The numbers of excess moves for which a table is kept. A shorter one has too few suffixes in each
/// class to repay its links, and a longer one takes long to make.
pub const LENGTHS: RangeInclusive<usize> = 5..=LONGEST;

/// By length. Each is made when first needed.
#[derive(Default)]
pub struct SuffixTables([OnceLock<SuffixTable>; LONGEST + 1]);

impl SuffixTables {
    pub fn get(&self, simd: impl Simd, table: &Table, length: usize) -> &SuffixTable {
        self.0[length].get_or_init(|| SuffixTable::new(simd, table, length))
    }
}

pub struct SuffixTable {
    suffixes: Vec<Suffix>,
    /// The faces of a suffix at the join are those that can be turned last.
    lefts: Lefts,
    /// The classes of corners that some suffix has.
    classes: Vec<u16>,
}

/// Quarter turns from the end inwards, the last in both directions, and then the open half turns.
struct Suffix {
    moves: ArrayVec<Move, LONGEST>,
    halves: u8,
}

impl SuffixTable {
    fn new<S: Simd>(simd: S, table: &Table, length: usize) -> Self {
        let (plan, cosets) = (table.plan(), &table.cosets);
        let root = Node::root(Cube::SOLVED, plan.radius + length, false).at(Stage::Quarters);
        // With this many excess moves, no suffix closes within the two that an axis can take.
        let least_excess = 3 + plan.metric.half_turn();
        let endings = Endings { moves: MoveSet::QUARTER_TURNS, least_excess };
        let symmetries: Vec<_> = Symmetry::first(Symmetry::COUNT).collect();
        let mut stack = plan.distinct_ends(simd, root, &symmetries, endings);
        let (mut suffixes, mut lefts) = (Vec::new(), Vec::new());
        simd.enable(
            #[inline(always)]
            || {
                while let Some(node) = stack.pop() {
                    if node.stage == Stage::Quarters {
                        plan.split(simd, &node, |child| stack.push(child));
                        continue;
                    }
                    let cube = simd.load(&node.cube);
                    let member = cosets.member(simd, cube);
                    let turned = |turn| member.symmetry.turn(turn);
                    let moves: ArrayVec<_, LONGEST> = node.suffix_moves().map(turned).collect();
                    let axis = MoveSet::axis(moves[0].face());
                    let ends = moves.iter().copied().take_while(|&turn| axis.contains(turn));
                    let edges = cosets.edges(simd, cube, member.symmetry);
                    let key = Lefts::key(member.class, JoinFaces::of(ends.collect()));
                    lefts.push((key, Left::new(simd, edges, suffixes.len())));
                    suffixes.push(Suffix { moves, halves: node.halves });
                }
            },
        );
        let lefts = Lefts::new(Lefts::KEYS, lefts.iter().copied());
        let classes = (0..CLASSES as u16).filter(|&class| !lefts.of_class(class).is_empty());
        Self { suffixes, classes: classes.collect(), lefts }
    }
}

/// A suffix table, times the 48 images of each of some nodes.
pub struct SuffixProduct<'a> {
    table: &'a Table,
    suffix_table: &'a SuffixTable,
    nodes: &'a [Node],
    rights: Rights,
}

impl<'a> SuffixProduct<'a> {
    /// The nodes must be at [`Stage::Quarters`], with as many excess moves as the table's length.
    pub fn new(
        simd: impl Simd,
        table: &'a Table,
        suffix_table: &'a SuffixTable,
        nodes: &'a [Node],
        iteration: &Iteration<'_>,
    ) -> Self {
        let images = |node: &'a Node| {
            let barred = JoinFaces::barring(node.turns.and(MoveSet::QUARTER_TURNS));
            Symmetry::first(Symmetry::COUNT).map(move |symmetry| Factor {
                cube: symmetry.cube(&node.cube),
                conflicts: table.join_images.of(symmetry, barred).conflicts(),
                barred: JoinFaces::NONE,
            })
        };
        let factors: Vec<_> = nodes.iter().flat_map(images).collect();

        let count = (factors.len() * suffix_table.classes.len()) as f64;
        let links =
            queue::map(iteration.threads(count), factors.iter().enumerate(), |(number, factor)| {
                Link::all(simd, &table.cosets, &suffix_table.classes, factor, number)
            });
        Self { table, suffix_table, nodes, rights: Rights::new(factors, &links) }
    }
}

impl<S: Simd> Product<S> for SuffixProduct<'_> {
    fn sides(&self) -> (&Lefts, &Rights) {
        (&self.suffix_table.lefts, &self.rights)
    }

    fn prepare(&self, left: usize) {
        prefetch(&self.suffix_table.suffixes, left);
    }

    fn node(&self, simd: S, left: usize, factor: usize) -> (Node, Symmetry) {
        let (Suffix { moves, halves }, metric) =
            (&self.suffix_table.suffixes[left], self.table.size.metric);
        let symmetry = Symmetry::from_index(factor % Symmetry::COUNT);
        let mut node = self.nodes[factor / Symmetry::COUNT];
        simd.enable(
            #[inline(always)]
            || {
                for &turn in moves {
                    node = node.before(simd, metric, self.table.cosets.preimage(symmetry, turn));
                }
            },
        );
        (node.closed(metric, true, *halves), symmetry)
    }
}
