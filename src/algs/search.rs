//! One iteration of IDA*: every canonical sequence of one length that the pruning table admits.
//!
//! The table prunes nothing until the moves to go are within its radius, so nearly all lookups are made
//! at just that depth, and each waits for memory. To overlap those waits, the last few moves before it
//! are not made one by one. Their products are worked out once, as a [`MoveBatch`], and the lookups of
//! a whole batch are started before any is read. In face turns, for example, a batch has up to 243
//! sequences of two moves.
//!
//! A batch holds just the canonical sequences that may follow, in the usual order, so the search finds
//! what a plain one would.

use std::sync::{Arc, OnceLock};

use super::centres::CubeWithCentres;
use super::labels::Labels;
use super::reduction::SymmetryReduction;
use super::turns::{State, Turns};
use crate::cube::{Cube, Symmetry};
use crate::pruning::bloom::{BloomFilter, BloomTable, folded_product, hash};
use crate::search::Tally;
use crate::simd::{Portable, Simd};

/// The most sequences in a batch, and the most moves in each.
const WIDEST_BATCH: f64 = 400.0;
const LONGEST_BATCH: usize = 7;

/// The moves of a search, and how it turns a state into a key of the pruning table.
pub struct Frame {
    pub turns: Arc<Turns>,
    /// The moves, conjugated by the rotation of one variant of the goal. So every variant is searched
    /// as if it were the goal's own pattern.
    pub effects: Vec<CubeWithCentres>,
    pub labels: Labels,
    pub reduction: Option<Arc<SymmetryReduction>>,
    pub batch_length: usize,
    batches: Vec<OnceLock<MoveBatch>>,
}

/// The canonical sequences of `batch_length` moves that may follow one [`State`]. Their `products` are
/// kept apart from the rest, since the hot loop reads nothing else.
struct MoveBatch {
    products: Vec<Cube>,
    ends: Vec<Node>,
}

/// A labelled state, and how it was reached.
#[derive(Clone)]
pub struct Node {
    pub cube: CubeWithCentres,
    pub state: State,
    pub path: Vec<u8>,
}

impl Frame {
    pub fn new(
        turns: Arc<Turns>,
        effects: Vec<CubeWithCentres>,
        labels: Labels,
        reduction: Option<Arc<SymmetryReduction>>,
    ) -> Self {
        let fits = |&length: &usize| turns.counts[length] <= WIDEST_BATCH;
        let batch_length = (1..=LONGEST_BATCH).take_while(fits).count();
        let batches = turns.followers.iter().map(|_| OnceLock::new()).collect();
        Self { turns, effects, labels, reduction, batch_length, batches }
    }

    /// The nodes that are `length` moves below these, in the order of the search.
    pub fn descendants(&self, nodes: Vec<Node>, length: usize) -> Vec<Node> {
        let children = |Node { cube, state, path }: Node| {
            self.turns.after(state).iter().map(move |&(turn, state)| {
                let path = [&path[..], &[turn]].concat();
                Node { cube: cube * self.effects[usize::from(turn)], state, path }
            })
        };
        (0..length).fold(nodes, |nodes, _| nodes.into_iter().flat_map(children).collect())
    }

    fn batch(&self, state: State) -> &MoveBatch {
        self.batches[usize::from(state)].get_or_init(|| {
            let start = Node { cube: CubeWithCentres::SOLVED, state, path: Vec::new() };
            let ends = self.descendants(vec![start], self.batch_length);
            MoveBatch { products: ends.iter().map(|end| end.cube.0).collect(), ends }
        })
    }

    /// The key by which a state is looked up.
    #[inline(always)]
    fn key<S: Simd>(&self, simd: S, labelled: S::Vector) -> u64 {
        let Some(reduction) = &self.reduction else {
            return digest(simd, self.labels.tidy(simd, labelled));
        };
        digest(simd, reduction.image(simd, labelled, reduction.first_symmetry(simd, labelled)))
    }

    pub fn is_admitted<S: Simd>(&self, simd: S, filter: BloomFilter<'_>, node: &Node) -> bool {
        simd.enable(
            #[inline(always)]
            || filter.admits(hash(self.key(simd, simd.load(&node.cube.0)))),
        )
    }

    /// Adds every key by which the state, or an image of it, can be looked up.
    #[inline(always)]
    fn push_keys<S: Simd>(&self, simd: S, labelled: S::Vector, keys: &mut Vec<u64>) {
        let Some(reduction) = &self.reduction else { return keys.push(self.key(simd, labelled)) };
        for symmetry in reduction.symmetries(simd, labelled) {
            keys.push(digest(simd, reduction.image(simd, labelled, symmetry)));
        }
    }

    /// The representative of all the states that the pruning table does not tell apart.
    pub fn canonical(&self, labelled: CubeWithCentres) -> CubeWithCentres {
        let Some(reduction) = &self.reduction else { return self.labels.tidied(labelled) };
        let vector = Portable.load(&labelled.0);
        let least = reduction
            .symmetries(Portable, vector)
            .map(|symmetry| reduction.image(Portable, vector, symmetry))
            .min();
        CubeWithCentres(Portable.store(least.unwrap_or(vector)))
    }

    /// Adds to `keys` those of all the states that are `length` moves on, to fill a table. It calls
    /// `take` after each batch, and may leave keys for the caller to take.
    pub fn keys<S: Simd>(
        &self,
        simd: S,
        (cube, state): (&Cube, State),
        length: usize,
        keys: &mut Vec<u64>,
        take: &mut dyn FnMut(&mut Vec<u64>),
    ) {
        simd.enable(
            #[inline(always)]
            || {
                let vector = simd.load(cube);
                if length == self.batch_length {
                    // A local vector keeps its length in a register.
                    let mut local = std::mem::take(keys);
                    for product in &self.batch(state).products {
                        self.push_keys(simd, simd.product(vector, simd.load(product)), &mut local);
                    }
                    *keys = local;
                    return take(keys);
                } else if length == 0 {
                    return self.push_keys(simd, vector, keys);
                }
                for &(turn, next) in self.turns.after(state) {
                    let moved = simd.times(cube, &self.effects[usize::from(turn)].0);
                    self.keys(simd, (&moved, next), length - 1, keys, take);
                }
            },
        );
    }
}

/// Hashes a state to 64 bits. A collision only makes the table admit a state in error, so it loses no
/// solution.
#[inline(always)]
fn digest<S: Simd>(simd: S, state: S::Vector) -> u64 {
    let mix = |a, b| folded_product(a ^ 0xa076_1d64_78bd_642f, b ^ 0xe703_7ed1_a0b4_28db);
    let [edges, more_edges, corners, centres] = simd.words(state);
    mix(edges, more_edges) ^ mix(centres, corners).rotate_left(32)
}

pub struct DepthFirst<'a, 't, S> {
    simd: S,
    frame: &'a Frame,
    bloom: &'a BloomTable<'a>,
    tally: &'a mut Tally<'t>,
    path: Vec<u8>,
    take: Take<'a>,
    is_wanted: bool,
    nodes: u64,
}

/// Gets a sequence and the nodes so far, and tells whether more are wanted.
type Take<'a> = &'a mut dyn FnMut(&[u8], u64) -> bool;

impl<'a, 't, S: Simd> DepthFirst<'a, 't, S> {
    /// Gives `take` each admitted way to go on from `node` by `togo` moves. Returns how many nodes it
    /// made.
    pub fn run(
        simd: S,
        (frame, bloom): (&'a Frame, &'a BloomTable<'a>),
        node: &Node,
        togo: usize,
        tally: &'a mut Tally<'t>,
        take: Take<'a>,
    ) -> u64 {
        let path = node.path.clone();
        let mut search = Self { simd, frame, bloom, tally, path, take, is_wanted: true, nodes: 1 };
        if frame.is_admitted(simd, bloom.within(togo), node) {
            search.walk(&node.cube.0, node.state, togo);
        }
        search.nodes
    }

    fn count(&mut self, nodes: usize) {
        self.nodes += nodes as u64;
        self.is_wanted &= self.tally.add(nodes, nodes).is_continue();
    }

    /// Searches below a state that the pruning table has admitted.
    fn walk(&mut self, cube: &Cube, state: State, togo: usize) {
        let Self { simd, frame, .. } = *self;
        if !self.is_wanted {
            return;
        } else if togo == 0 {
            self.is_wanted = (self.take)(&self.path, self.nodes);
            return;
        } else if togo == self.bloom.radius + frame.batch_length {
            return self.look_up_batch(cube, state);
        }
        let (filter, followers) = (self.bloom.within(togo - 1), frame.turns.after(state));
        self.count(followers.len());
        simd.enable(
            #[inline(always)]
            || {
                let mut hashes = [0; 54];
                for (probe, &(turn, _)) in hashes.iter_mut().zip(followers) {
                    let turn = simd.load(&frame.effects[usize::from(turn)].0);
                    *probe = hash(frame.key(simd, simd.product(simd.load(cube), turn)));
                    filter.fetch(*probe);
                }
                for (&probe, &(turn, next)) in hashes.iter().zip(followers) {
                    // A filter admits every state that is near enough, so this loses no solution.
                    if filter.admits(probe) {
                        self.path.push(turn);
                        self.walk(
                            &simd.times(cube, &frame.effects[usize::from(turn)].0),
                            next,
                            togo - 1,
                        );
                        self.path.pop();
                    }
                }
            },
        );
    }

    /// Makes the last `batch_length` moves before the radius all at once, and searches below the states
    /// that are admitted.
    #[inline(never)]
    fn look_up_batch(&mut self, cube: &Cube, state: State) {
        let Self { simd, frame, .. } = *self;
        let (filter, MoveBatch { products, ends }) =
            (self.bloom.within(self.bloom.radius), frame.batch(state));
        self.count(products.len());
        simd.enable(
            #[inline(always)]
            || {
                let (mut hashes, vector) = ([0; WIDEST_BATCH as usize], simd.load(cube));
                let hashes = &mut hashes[..products.len()];
                if let Some(reduction) = &frame.reduction {
                    // Finding the symmetry and applying it are dependent reads. In two short loops,
                    // more of them overlap than in one long one.
                    let mut symmetries = [Symmetry::IDENTITY; WIDEST_BATCH as usize];
                    for (symmetry, product) in symmetries.iter_mut().zip(products) {
                        *symmetry = reduction
                            .first_symmetry(simd, simd.product(vector, simd.load(product)));
                    }
                    for ((probe, product), symmetry) in
                        hashes.iter_mut().zip(products).zip(symmetries)
                    {
                        let image = reduction.image(
                            simd,
                            simd.product(vector, simd.load(product)),
                            symmetry,
                        );
                        *probe = hash(digest(simd, image));
                        filter.fetch(*probe);
                    }
                } else {
                    for (probe, product) in hashes.iter_mut().zip(products) {
                        *probe = hash(frame.key(simd, simd.product(vector, simd.load(product))));
                        filter.fetch(*probe);
                    }
                }
                for (&probe, end) in hashes.iter().zip(ends) {
                    if filter.admits(probe) {
                        self.path.extend(&end.path);
                        self.walk(&simd.times(cube, &end.cube.0), end.state, self.bloom.radius);
                        self.path.truncate(self.path.len() - end.path.len());
                    }
                }
            },
        );
    }
}
