//! Makes the lookups of a product, and passes on what the filters admit.
//!
//! What the outer filter admits is looked up in the inner one after each further move of the front.
//! Only what passes both is made into a node again.

use std::ops::ControlFlow::{self, Continue};
use std::ops::Range;

use super::clash::Clash;
use super::cosets::between;
use super::fans::Step;
use super::finish::Finisher;
use super::node::Node;
use super::product::{Left, Lefts, Link, Rights};
use super::reader::{Question, Reader};
use super::tables::{INNER, OUTER, Table};
use crate::cube::Symmetry;
use crate::cube::simd::{Simd, prefetch};
use crate::solve::iteration::{Tally, Worker};
use crate::solve::tree::Tree;

/// So many admitted lookups are followed up at a time.
const ADMITTED: usize = 1024;

pub trait Product: Sync {
    fn sides(&self) -> (&Lefts, &Rights);

    /// Tells that a [`node`](Self::node) of this left will soon be wanted.
    fn prepare(&self, left: usize);

    /// The node whose coset, turned by the symmetry, is the left times the factor with these numbers.
    fn node<S: Simd>(&self, simd: S, left: usize, factor: usize) -> (Node, Symmetry);
}

pub struct Sweeper<'a, S, P> {
    simd: S,
    table: &'a Table,
    product: &'a P,
    outer: Reader<'a>,
    inner: Reader<'a>,
    /// What each filter has admitted.
    near: Vec<Question>,
    nearer: Vec<Question>,
    /// The admitted lookups of one class, as the lefts of the inner ones, and the same sorted.
    turned: Vec<(usize, Left)>,
    lefts: Lefts,
    finisher: Finisher<'a, S>,
    tree: Tree,
}

/// A job is the classes whose blocks are read.
impl<S: Simd, P: Product> Worker<Range<usize>> for Sweeper<'_, S, P> {
    fn work(&mut self, classes: &Range<usize>) -> ControlFlow<()> {
        let (simd, (lefts, rights)) = (self.simd, self.product.sides());
        simd.enable(
            #[inline(always)]
            || {
                for class in classes.clone() {
                    let links = &rights.links.items;
                    for at in rights.links.range(class..class + 1) {
                        if let Some([soon, _, later]) = links.get(at + 2..at + 5) {
                            prefetch(&lefts.starts, Lefts::key(later.from, Clash::NONE));
                            let soon = lefts.of_class(soon.from).start;
                            (0..8).for_each(|line| prefetch(&lefts.items, soon + 4 * line));
                        }
                        let factor = &rights.factors[usize::from(links[at].factor)];
                        self.outer.ask(simd, lefts, factor, links[at], at);
                        if self.outer.admitted() >= ADMITTED {
                            self.confirm()?;
                        }
                    }
                }
                Continue(())
            },
        )
    }

    fn end(&mut self) -> ControlFlow<()> {
        self.confirm()?;
        self.finisher.flush(&mut self.tree)
    }
}

impl<'a, S: Simd, P: Product> Sweeper<'a, S, P> {
    pub fn new(simd: S, table: &'a Table, product: &'a P, tally: Tally<'a>) -> Self {
        let [outer, inner] = [OUTER, INNER].map(|filter| Reader::new(table, filter));
        let (near, nearer, turned, lefts) = Default::default();
        let (finisher, tree) = (Finisher::new(simd, table, tally), Tree::new());
        Self { simd, table, product, outer, inner, near, nearer, turned, lefts, finisher, tree }
    }

    /// Ends the reads of the outer filter, and follows up what it admits.
    #[inline(never)]
    fn confirm(&mut self) -> ControlFlow<()> {
        let (simd, cosets, (_, rights)) = (self.simd, &self.table.cosets, self.product.sides());
        let mut lookups = self.outer.finish(&mut self.near);
        let link = |question: &Question| rights.links.items[question.link as usize];
        let step = Step::of(simd, self.table, 1);
        simd.enable(
            #[inline(always)]
            || {
                let mut first = 0;
                for near in self.near.chunk_by(|a, b| link(a).to.class == link(b).to.class) {
                    let turned = |(question, number): (&Question, usize)| {
                        let Link { factor, to, .. } = link(question);
                        let factor = &rights.factors[usize::from(factor)];
                        let [backward, right] = factor.motion(simd, cosets, to.symmetry);
                        let edges = question.left.edges(simd);
                        let left = Left::new(simd, between(simd, backward, edges, right), number);
                        (cosets.image(to.symmetry, factor.barred).index(), left)
                    };
                    self.turned.clear();
                    for numbered in near.iter().zip(first..) {
                        self.turned.push(turned(numbered));
                    }
                    first += near.len();
                    self.lefts.refill(Clash::COUNT, self.turned.iter().copied());
                    let class = usize::from(link(&near[0]).to.class);
                    for (factor, links) in step.rights.factors.iter().zip(&step.departures) {
                        let link = Link { from: 0, ..links[class] };
                        self.inner.ask(simd, &self.lefts, factor, link, link.factor.into());
                    }
                }
            },
        );
        lookups += self.inner.finish(&mut self.nearer);
        self.finisher.tally.add(lookups, lookups)?;
        self.revive()
    }

    /// Hands the nodes that both filters admit to the finisher.
    #[inline(never)]
    fn revive(&mut self) -> ControlFlow<()> {
        let (simd, product, Table { cosets, size, .. }) = (self.simd, self.product, self.table);
        let step = Step::of(simd, self.table, 1);
        let asker = |nearer: &Question| self.near[nearer.left.number as usize];
        simd.enable(
            #[inline(always)]
            || {
                for nearer in &self.nearer {
                    product.prepare(asker(nearer).left.number as usize);
                }
                for nearer in &self.nearer {
                    let Question { left, link, .. } = asker(nearer);
                    let Link { factor, to, .. } = product.sides().1.links.items[link as usize];
                    let (node, symmetry) = product.node(simd, left.number as usize, factor.into());
                    let turn = cosets.preimage(to.symmetry, step.moves[nearer.link as usize][0]);
                    let turn = cosets.preimage(symmetry, turn);
                    // A factor's followers include some in the wrong order, which another node covers.
                    if node.turns.contains(turn) {
                        self.finisher.add(node.then(simd, size.metric, turn), &mut self.tree)?;
                    }
                }
                Continue(())
            },
        )
    }
}
