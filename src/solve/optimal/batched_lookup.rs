//! One thread's part in making the lookups of some products, a block of the table at a time.
//!
//! The outer filter admits about one lookup in sixty, mostly in error, and making a node for each of those
//! would cost as much as all the lookups. So they are first confirmed in bulk. If a position is within the
//! radius, one of its children is within one move less, and the inner filter admits that child. Only such a child is
//! made into a node, and goes on to the search for the middle.
//!
//! The children are not all looked up. If `X · R`, `X · R2` or `X · R'` is within one move less than the radius, then
//! `X · R2` is within the radius. So one more lookup in the outer filter rules out a whole face, and most faces fail it.
//! If a half turn is one move, the same holds for `X · R`, so a face that passes is tested once more.

use std::ops::ControlFlow::{self, Continue};
use std::ops::Range;

use super::admitted::Admitted;
use super::children::{Children, Step};
use super::family::SearchTables;
use super::join_rule::JoinFaces;
use super::middle::MiddleSearch;
use super::node::Node;
use super::pipeline::{Lookup, LookupPipeline};
use super::plan::Cuts;
use super::product::{Left, Lefts, Link, Product, Rights};
use super::table::{INNER, OUTER, Table};
use crate::coord::k_cosets::between;
use crate::cube::{Face, Metric, Move, MoveSet};
use crate::search::depth_first::Tree;
use crate::search::{Iteration, Worker};
use crate::simd::Simd;

/// So many admitted lookups are followed up at a time.
const ADMITTED: usize = 1024;
/// An outer lookup's link has the number `MOST_PRODUCTS * link + product`.
const MOST_PRODUCTS: usize = 16;
const FACES: usize = Face::ALL.len();

pub struct BatchedLookup<'a, S> {
    simd: S,
    table: &'a Table,
    products: &'a [Box<dyn Product<S> + 'a>],
    sides: Vec<(&'a Lefts, &'a Rights)>,
    children: &'a Children,
    face_tests: usize,
    outer: LookupPipeline<'a>,
    inner: LookupPipeline<'a>,
    /// What has passed the outer filter, then the test of a face, and then the inner filter.
    outer_admitted: Vec<Lookup>,
    faces_admitted: Vec<Lookup>,
    inner_admitted: Vec<Lookup>,
    /// The admitted lookups of one class, as the lefts of the next step, and the same sorted.
    turned: Vec<(usize, Left)>,
    lefts: Lefts,
    /// The lefts of one class that have passed the test of one face.
    of_face: Vec<Left>,
    /// The nodes that both filters have admitted, and the list that keeps them for the next iteration, if any.
    nodes: Vec<Node>,
    kept: Option<&'a Admitted>,
    middle_search: MiddleSearch<'a, S>,
    tree: Tree,
}

/// A job is the classes whose blocks are read.
impl<S: Simd> Worker<Range<usize>> for BatchedLookup<'_, S> {
    fn work(&mut self, classes: &Range<usize>) -> ControlFlow<()> {
        self.simd.enable(
            #[inline(always)]
            || {
                for class in classes.clone() {
                    for product in 0..self.products.len() {
                        self.ask_about_class(product, class)?;
                    }
                }
                Continue(())
            },
        )
    }

    fn end(&mut self) -> ControlFlow<()> {
        self.confirm()?;
        self.middle_search.flush(&mut self.tree)
    }
}

impl<'a, S: Simd> BatchedLookup<'a, S> {
    pub fn new(
        simd: S,
        tables: &'a SearchTables,
        products: &'a [Box<dyn Product<S> + 'a>],
        cuts: Cuts,
        iteration: &'a Iteration<'a>,
        kept: Option<&'a Admitted>,
    ) -> Self {
        let table = &tables.pruning;
        let children = tables.move_factors.children(simd, table);
        let [outer, inner] = [OUTER, INNER].map(|filter| LookupPipeline::new(table, filter));
        let (outer_admitted, faces_admitted, inner_admitted, turned, lefts, nodes) =
            Default::default();
        let (middle_search, tree) =
            (MiddleSearch::new(simd, table, cuts.shifts, iteration), Tree::new());
        assert!(products.len() <= MOST_PRODUCTS, "a link's number must tell its product");
        Self {
            simd,
            table,
            products,
            sides: products.iter().map(|product| product.sides()).collect(),
            children,
            face_tests: match table.size.metric {
                Metric::HalfTurn => cuts.face_tests,
                // `X · R` is two quarter turns from `X · R'`, so the second test would lose solutions.
                Metric::QuarterTurn => cuts.face_tests.min(1),
            },
            outer,
            inner,
            outer_admitted,
            faces_admitted,
            inner_admitted,
            turned,
            lefts,
            of_face: Vec::new(),
            nodes,
            kept,
            middle_search,
            tree,
        }
    }

    /// Makes those lookups of one product that fall in the block of a class.
    #[inline(always)]
    fn ask_about_class(&mut self, product: usize, class: usize) -> ControlFlow<()> {
        let (lefts, rights) = self.sides[product];
        let (links, lines) = (&rights.links.items, lefts.lines_a_class().min(8));
        for at in rights.links.range(class..class + 1) {
            if let Some([soon, .., later]) = links.get(at + 3..at + 9) {
                lefts.fetch_starts(later.from);
                lefts.fetch(soon.from, lines);
            }
            let factor = &rights.factors[usize::from(links[at].factor)];
            self.outer.ask(self.simd, lefts, factor, links[at], MOST_PRODUCTS * at + product);
            if self.outer.admitted() >= ADMITTED {
                self.confirm()?;
            }
        }
        Continue(())
    }

    /// Ends the reads of the outer filter, and follows up what it admits.
    #[inline(never)]
    fn confirm(&mut self) -> ControlFlow<()> {
        let mut lookups = self.outer.finish(&mut self.outer_admitted);
        self.ask_about_faces();
        lookups += self.outer.finish(&mut self.faces_admitted);
        if self.face_tests > 1 {
            self.ask_about_children(OUTER, MoveSet::CLOCKWISE);
            lookups += self.outer.finish(&mut self.faces_admitted);
        }
        self.ask_about_children(INNER, self.table.size.metric.moves());
        lookups += self.inner.finish(&mut self.inner_admitted);
        self.middle_search.tally.add(lookups, lookups)?;
        self.search_middles()
    }

    /// Looks up each admitted coset after each half turn that may follow it, in the outer filter. The number of such
    /// a lookup's link tells the class of the coset, and the face.
    fn ask_about_faces(&mut self) {
        let (simd, cosets) = (self.simd, &self.table.cosets);
        let link = |lookup: &Lookup| source(&self.sides, lookup).1;
        simd.enable(
            #[inline(always)]
            || {
                let mut first = 0;
                for of_class in
                    self.outer_admitted.chunk_by(|a, b| link(a).to.class == link(b).to.class)
                {
                    let turned = |(lookup, number): (&Lookup, usize)| {
                        let (product, Link { factor, to, .. }) = source(&self.sides, lookup);
                        let factor = &self.sides[product].1.factors[usize::from(factor)];
                        let [backward, right] = factor.motion(simd, cosets, to.symmetry);
                        let edges = lookup.left.edges(simd);
                        let left = Left::new(simd, between(simd, backward, edges, right), number);
                        (self.table.join_images.of(to.symmetry, factor.barred).index(), left)
                    };
                    self.turned.clear();
                    for numbered in of_class.iter().zip(first..) {
                        self.turned.push(turned(numbered));
                    }
                    first += of_class.len();
                    self.lefts.refill(JoinFaces::COUNT, self.turned.iter().copied());
                    let class = usize::from(link(&of_class[0]).to.class);
                    for face in Face::ALL {
                        // In either metric it is at most one move from each turn of its face.
                        let half = &self.children[Move::new(face, 2).index()];
                        let (link, number) =
                            (Link { from: 0, ..half.links[class] }, FACES * class + face as usize);
                        if self.face_tests > 0 {
                            self.outer.ask(simd, &self.lefts, &half.factor, link, number);
                        } else {
                            self.outer.admit_unread(&self.lefts, &half.factor, link, number);
                        }
                    }
                }
            },
        );
    }

    /// Looks up the children by some `moves` of each face that passed. A lookup in the outer filter keeps the number
    /// of its link, and one in the inner filter gets that of the move.
    fn ask_about_children(&mut self, filter: usize, moves: MoveSet) {
        let (simd, lefts) = (self.simd, &mut self.of_face);
        let pipeline = if filter == OUTER { &mut self.outer } else { &mut self.inner };
        simd.enable(
            #[inline(always)]
            || {
                for of_face in self.faces_admitted.chunk_by(|a, b| a.link == b.link) {
                    let number = of_face[0].link as usize;
                    lefts.clear();
                    lefts.extend(of_face.iter().map(|lookup| lookup.left));
                    for turn in moves.and(MoveSet::face(Face::ALL[number % FACES])) {
                        let Step { factor, links } = &self.children[turn.index()];
                        let link = links[number / FACES];
                        let number = if filter == OUTER { number } else { turn.index() };
                        pipeline.ask_about(simd, lefts, 0..0, factor, link, number);
                    }
                }
            },
        );
    }

    /// Hands the nodes that both filters admit to the search for the middle.
    #[inline(never)]
    fn search_middles(&mut self) -> ControlFlow<()> {
        let (simd, Table { cosets, size, .. }) = (self.simd, self.table);
        let outer_of = |inner: &Lookup| self.outer_admitted[inner.left.number as usize];
        simd.enable(
            #[inline(always)]
            || {
                for inner in &self.inner_admitted {
                    let Lookup { left, link } = outer_of(inner);
                    self.products[link as usize % MOST_PRODUCTS].prepare(left.number as usize);
                }
                for inner in &self.inner_admitted {
                    let outer = outer_of(inner);
                    let (product, Link { factor, to, .. }) = source(&self.sides, &outer);
                    let (node, symmetry) = self.products[product].node(
                        simd,
                        outer.left.number as usize,
                        factor.into(),
                    );
                    let turn = cosets.preimage(to.symmetry, Move::from_index(inner.link as usize));
                    let turn = cosets.preimage(symmetry, turn);
                    // A factor's followers include some in the wrong order, which another node covers.
                    if node.turns.contains(turn) {
                        self.nodes.push(node.then(simd, size.metric, turn));
                    }
                }
            },
        );
        self.kept.inspect(|kept| kept.extend(&self.nodes));
        self.nodes.drain(..).try_for_each(|node| self.middle_search.add(node, &mut self.tree))
    }
}

/// The index of the product that made an outer lookup, and its link.
#[inline(always)]
fn source(sides: &[(&Lefts, &Rights)], lookup: &Lookup) -> (usize, Link) {
    let (at, product) =
        (lookup.link as usize / MOST_PRODUCTS, lookup.link as usize % MOST_PRODUCTS);
    (product, sides[product].1.links.items[at])
}
