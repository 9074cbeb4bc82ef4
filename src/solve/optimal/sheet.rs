//! Products for the solutions whose excess moves are all in the back, and so have no fans.
//!
//! Their lookups are `back · C`, where the backs are the same for every C. A sheet lists their cosets
//! once, up to symmetry, and the factors are the 48 images of C: every solution has an image whose back is
//! on the sheet, and a symmetry does not change how far a coset is. Where the back ends between
//! commuting moves, either may be left to the middle.

use std::ops::RangeInclusive;
use std::sync::OnceLock;

use arrayvec::ArrayVec;

use super::clash::Clash;
use super::cosets::CLASSES;
use super::node::{Node, Stage};
use super::plan::Endings;
use super::product::{Factor, Left, Lefts, Link, Rights};
use super::sweep::Product;
use super::tables::Table;
use crate::cube::simd::Simd;
use crate::cube::{Cube, Move, MoveSet, Symmetry};
use crate::solve::iteration::Iteration;

const LONGEST: usize = 7;
/// The excess moves that a sheet is kept for. A shorter one has too few backs in each class, and a
/// longer one takes long to make.
pub const LENGTHS: RangeInclusive<usize> = 6..=LONGEST;

/// By length. Each is made when first needed.
#[derive(Default)]
pub struct Sheets([OnceLock<Sheet>; LONGEST + 1]);

struct Sheet {
    backs: Vec<Back>,
    /// A back clashes on the faces that can end it.
    lefts: Lefts,
    /// Those that have a back.
    classes: Vec<u16>,
}

/// Quarter turns from the end inwards, the last in both directions, and then the open half turns.
struct Back {
    moves: ArrayVec<Move, LONGEST>,
    halves: u8,
}

impl Sheet {
    fn new<S: Simd>(simd: S, table: &Table, length: usize) -> Self {
        let (plan, cosets) = (table.plan(), &table.cosets);
        let root = Node::root(Cube::SOLVED, plan.radius + length, false).at(Stage::Quarters);
        // With this many excess moves, no back closes within the two that an axis can take.
        let least_excess = 3 + plan.metric.half_turn();
        let endings = Endings { moves: MoveSet::QUARTER_TURNS, least_excess };
        let symmetries: Vec<_> = Symmetry::first(Symmetry::COUNT).collect();
        let mut stack = plan.distinct_ends(simd, root, &symmetries, endings);
        let (mut backs, mut lefts) = (Vec::new(), Vec::new());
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
                    let moves: ArrayVec<_, LONGEST> = node.back_moves().map(turned).collect();
                    let axis = MoveSet::axis(moves[0].face());
                    let ends = moves.iter().copied().take_while(|&turn| axis.contains(turn));
                    let edges = cosets.edges(simd, cube, member.symmetry);
                    let key = Lefts::key(member.class, Clash::of(ends.collect()));
                    lefts.push((key, Left::new(simd, edges, backs.len())));
                    backs.push(Back { moves, halves: node.halves });
                }
            },
        );
        let lefts = Lefts::new(Lefts::KEYS, lefts.iter().copied());
        let classes = (0..CLASSES as u16).filter(|&class| !lefts.of_class(class).is_empty());
        Self { backs, classes: classes.collect(), lefts }
    }
}

/// A sheet, times the images of some nodes.
pub struct Backs<'a> {
    table: &'a Table,
    sheet: &'a Sheet,
    nodes: &'a [Node],
    rights: Rights,
}

impl<'a> Backs<'a> {
    /// For nodes of the stage of quarters that have `length` excess moves.
    pub fn new(
        simd: impl Simd,
        table: &'a Table,
        length: usize,
        nodes: &'a [Node],
        iteration: &Iteration<'_>,
    ) -> Self {
        let sheet = table.sheets.0[length].get_or_init(|| Sheet::new(simd, table, length));
        let images = |node: &'a Node| {
            let barred = Clash::barring(node.turns.and(MoveSet::QUARTER_TURNS));
            Symmetry::first(Symmetry::COUNT).map(move |symmetry| Factor {
                cube: symmetry.cube(&node.cube),
                rivals: table.cosets.image(symmetry, barred).rivals(),
                barred: Clash::NONE,
            })
        };
        let factors: Vec<_> = nodes.iter().flat_map(images).collect();
        let numbered: Vec<_> = factors.iter().enumerate().collect();
        let count = (factors.len() * sheet.classes.len()) as f64;
        let links = iteration.map(&numbered, count, |&(number, factor)| {
            Link::all(simd, &table.cosets, &sheet.classes, factor, number)
        });
        Self { table, sheet, nodes, rights: Rights::new(factors, &links) }
    }
}

impl Product for Backs<'_> {
    fn sides(&self) -> (&Lefts, &Rights) {
        (&self.sheet.lefts, &self.rights)
    }

    #[inline(always)]
    fn prepare(&self, left: usize) {
        crate::cube::simd::prefetch(&self.sheet.backs, left);
    }

    #[inline(always)]
    fn node<S: Simd>(&self, simd: S, left: usize, factor: usize) -> (Node, Symmetry) {
        let (Back { moves, halves }, metric) = (&self.sheet.backs[left], self.table.size.metric);
        let symmetry = Symmetry::from_index(factor % Symmetry::COUNT);
        let mut node = self.nodes[factor / Symmetry::COUNT];
        for &turn in moves {
            node = node.before(simd, metric, self.table.cosets.preimage(symmetry, turn));
        }
        (node.closed(metric, true, *halves), symmetry)
    }
}
