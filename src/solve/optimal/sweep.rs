//! The hot loop: it makes a plan's lookups, a batch at a time.
//!
//! While one batch is on its way from memory, the addresses of the next are worked out. The reads
//! of a batch are started in one tight loop: a read that misses the TLB holds its place in the
//! processor's window, so with other work between them only a few would overlap.

use std::ops::ControlFlow::{self, Continue};

use super::filter::PATTERN_BITS;
use super::finish::Finisher;
use super::plan::{Node, Plan, Stage};
use super::tables::{INNER, OUTER, Table};
use crate::cube::simd::{Simd, prefetch, prefetch_once};
use crate::cube::{Move, MoveSet};
use crate::solve::iteration::Tally;
use crate::solve::tree::Tree;

const ROOM: usize = 128;
/// A batch is sent once it has so many lookups. The last node to join may bring 18.
const FULL: usize = 64;
/// The lines of a larger table would only push the small tables out of the cache.
const CACHEABLE_BYTES: usize = 64 << 20;

/// A lookup that waits for its word.
///
/// ```text
/// bit   63 ... 13             | 12    | 11 ... 5 | 4 ... 0
///       spot in the filter    | inner | asker    | move
/// ```
type Question = u64;
const SPOT_SHIFT: u32 = 13;

struct Batch {
    askers: Vec<Node>,
    questions: [Question; ROOM],
    len: usize,
}

impl Batch {
    /// Adds a question for each of `turns`, about the spot that it leads to in a filter.
    #[inline(always)]
    fn ask(&mut self, asker: &Node, filter: usize, turns: MoveSet, spot: impl Fn(Move) -> u64) {
        let (tag, mut len) = (filter << 12 | self.askers.len() << 5, self.len);
        self.askers.push(*asker);
        for turn in turns {
            self.questions[len % ROOM] = spot(turn) << SPOT_SHIFT | (tag | turn.index()) as u64;
            len += 1;
        }
        self.len = len;
    }
}

pub struct Sweeper<'a, S> {
    simd: S,
    table: &'a Table,
    plan: Plan,
    stack: Vec<Node>,
    open: Box<Batch>,
    sent: Box<Batch>,
    finisher: Finisher<'a, S>,
    tree: Tree,
}

impl<'a, S: Simd> Sweeper<'a, S> {
    pub fn new(simd: S, table: &'a Table, plan: Plan, tally: Tally<'a>) -> Self {
        let [open, sent] = [(); 2].map(|()| {
            Box::new(Batch { askers: Vec::with_capacity(ROOM), questions: [0; ROOM], len: 0 })
        });
        let (stack, finisher) = (Vec::with_capacity(512), Finisher::new(simd, table, tally));
        Self { simd, table, plan, stack, open, sent, finisher, tree: Tree::new() }
    }

    /// Asks all the lookups of a node. Some are still unanswered when it returns.
    pub fn sweep(&mut self, node: Node) -> ControlFlow<()> {
        self.stack.push(node);
        self.work()
    }

    /// Answers all that was asked, and follows it up.
    pub fn settle(&mut self) -> ControlFlow<()> {
        while self.open.len + self.sent.len > 0 {
            self.exchange()?;
            self.work()?;
        }
        self.finisher.flush(&mut self.tree)
    }

    fn work(&mut self) -> ControlFlow<()> {
        let (simd, plan) = (self.simd, self.plan);
        simd.enable(
            #[inline(always)]
            || {
                while let Some(node) = self.stack.pop() {
                    match (node.stage, plan.excess(&node)) {
                        (Stage::Confirmed, _) => self.finisher.add(node, &mut self.tree)?,
                        (Stage::Admitted, _) => self.ask_fronts(&node, INNER),
                        (Stage::Front, 1) => self.ask_fronts(&node, OUTER),
                        (Stage::Back, 1) => self.ask_backs(&node),
                        (Stage::Front, 0) => self.ask_itself(&node),
                        _ => {
                            let before = self.stack.len();
                            plan.split(simd, &node, &mut self.stack);
                            self.finisher.tally.add(self.stack.len() - before, 0)?;
                        }
                    }
                    if self.open.len >= FULL {
                        self.exchange()?;
                    }
                }
                Continue(())
            },
        )
    }

    /// Looks up the node after each move that may come next in its front.
    #[inline(always)]
    fn ask_fronts(&mut self, node: &Node, filter: usize) {
        let (simd, cosets, index) = (self.simd, &self.table.cosets, &self.table.indexes[filter]);
        let coset = cosets.of(simd, simd.load(&node.cube));
        self.open.ask(
            node,
            filter,
            node.turns,
            #[inline(always)]
            |turn| index.spot(cosets.key_after(simd, coset, turn)),
        );
    }

    /// Looks up the node with each pair of quarter turns that may come next in its back.
    #[inline(always)]
    fn ask_backs(&mut self, node: &Node) {
        let (simd, cosets, index) = (self.simd, &self.table.cosets, &self.table.indexes[OUTER]);
        let (cube, turns) = (simd.load(&node.cube), Move::cubes());
        self.open.ask(
            node,
            OUTER,
            node.turns.and(MoveSet::CLOCKWISE),
            #[inline(always)]
            |turn| {
                let moved = simd.product(simd.load(&turns[turn.index()]), cube);
                index.spot(cosets.of(simd, moved).key(simd))
            },
        );
    }

    #[inline(always)]
    fn ask_itself(&mut self, node: &Node) {
        let simd = self.simd;
        let spot = self.table.indexes[OUTER]
            .spot(self.table.cosets.of(simd, simd.load(&node.cube)).key(simd));
        self.open.ask(node, OUTER, MoveSet(1), |_| spot);
    }

    /// Answers the batch that was sent, and sends the open one.
    fn exchange(&mut self) -> ControlFlow<()> {
        let (simd, words, plan) = (self.simd, self.table.words(), self.plan);
        let Self { open, sent, stack, table, .. } = self;
        simd.enable(
            #[inline(always)]
            || {
                let (mut admitted, mut count) = ([0_u16; ROOM], 0);
                for &question in &sent.questions[..sent.len] {
                    let index = &table.indexes[(question >> 12) as usize % 2];
                    admitted[count % ROOM] = question as u16;
                    count += usize::from(index.admits(words, question >> SPOT_SHIFT));
                }
                let places = open.questions[..open.len]
                    .iter()
                    .map(|question| (question >> (SPOT_SHIFT + PATTERN_BITS)) as usize);
                if size_of_val(words) > CACHEABLE_BYTES {
                    places.for_each(|place| prefetch_once(words, place));
                } else {
                    places.for_each(|place| prefetch(words, place));
                }
                for tag in admitted[..count].iter().map(|&tag| usize::from(tag)) {
                    let asker = &sent.askers[tag / 32 % ROOM];
                    let turn = Move::from_index(tag % 32);
                    stack.push(match (asker.stage, plan.excess(asker)) {
                        (Stage::Admitted, _) => {
                            asker.then(simd, plan.metric, turn).at(Stage::Confirmed)
                        }
                        (Stage::Back, _) => plan.last_back(simd, asker, turn).at(Stage::Admitted),
                        (_, 0) => asker.at(Stage::Admitted),
                        _ => asker.then(simd, plan.metric, turn).at(Stage::Admitted),
                    });
                }
            },
        );
        sent.askers.clear();
        sent.len = 0;
        std::mem::swap(open, sent);
        self.finisher.tally.add(self.sent.len, self.sent.len)
    }
}
