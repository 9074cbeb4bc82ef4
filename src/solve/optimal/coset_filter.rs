//! The Bloom pruning table of the cosets of K: one filter of the cosets that lie within a radius.
//!
//! An exact table of K's cosets would take tens of gigabytes. A filter holds only the one coset in two
//! hundred or so that is within the radius, at a few bits each. It never rejects a coset that is near
//! enough, so a search that it prunes misses nothing.
//!
//! Each class of corners has a block of its own, and each coset sets a few bits of one word in it. So a
//! lookup is one read, lookups of one class fall close together, and a build fills one block at a time, in
//! the cache. A filter starts with a directory: for each class, the cache line at which its block starts.

use crate::coord::k_cosets::{CLASSES, KCosets, between, edge_key, key_edges};
use crate::cube::{Cube, Metric};
use crate::error::Result;
use crate::platform::parallel::*;
use crate::pruning::Progress;
use crate::pruning::bloom::{hash, word};
use crate::simd::Simd;

pub const WORDS_A_LINE: usize = 8;
pub const PATTERN_BITS: u32 = 14;

type Directory = [u32; 4096];
const DIRECTORY_LINES: usize = size_of::<Directory>() / 64;
/// The directory, and a line for each block.
pub const FEWEST_LINES: usize = DIRECTORY_LINES + CLASSES;

/// Where a filter lies in its table, in cache lines, and how it is filled.
#[derive(Clone, Copy, Debug)]
pub struct FilterLayout {
    pub radius: usize,
    pub start: usize,
    pub end: usize,
    /// The bits that each coset sets.
    pub bits: u32,
}

/// What it takes to find a coset in a filter.
pub struct FilterIndex {
    directory: Directory,
    /// The bits that a coset may set: each of these, in each of 64 rotations.
    patterns: [u64; 256],
}

impl FilterIndex {
    fn new(directory: Directory, bits: u32) -> Self {
        let mut draws = (1..).map(|count| 1 << (hash(count) >> 58));
        let patterns = std::array::from_fn(|_| {
            let mut pattern = 0_u64;
            while pattern.count_ones() < bits {
                pattern |= draws.next().expect("endless");
            }
            pattern
        });
        Self { directory, patterns }
    }

    pub fn read(table: &[u64], layout: FilterLayout) -> Self {
        let directory = &table[layout.start * WORDS_A_LINE..][..DIRECTORY_LINES * WORDS_A_LINE];
        Self::new(bytemuck::pod_read_unaligned(bytemuck::cast_slice(directory)), layout.bits)
    }

    /// The first word of a class's block, and how many it has.
    #[inline(always)]
    pub fn block(&self, class: usize) -> (usize, usize) {
        let [start, end] = [class, class + 1].map(|at| self.directory[at % 4096] as usize);
        (start * WORDS_A_LINE, (end - start) * WORDS_A_LINE)
    }

    /// Where to look for a coset: the index of its word, followed by [`PATTERN_BITS`] bits that pick its
    /// pattern.
    #[inline(always)]
    pub fn probe(&self, (class, key): (usize, u64)) -> u64 {
        let ((start, words), hash) = (self.block(class), hash(key));
        ((start + word(hash, words)) as u64) << PATTERN_BITS | choice(hash)
    }

    #[inline(always)]
    pub fn pattern(&self, probe: u64) -> u64 {
        self.patterns[(probe >> 6) as usize % 256].rotate_left(probe as u32 % 64)
    }

    #[inline(always)]
    pub fn admits(&self, table: &[u64], probe: u64) -> bool {
        self.pattern(probe) & !table[(probe >> PATTERN_BITS) as usize] == 0
    }
}

/// The bits of a hash that pick its pattern. The high half picks the word, so these are the highest of
/// the low half, which are the best mixed.
#[inline(always)]
pub fn choice(hash: u64) -> u64 {
    u64::from(hash as u32 >> (32 - PATTERN_BITS))
}

/// Fills two filters, whose radii are one apart, in a zeroed table.
///
/// A coset is within a radius when at most two moves take it to one that is two nearer. So only
/// those nearer ones are listed, which are a hundredth of them. Each block gathers from the lists,
/// which fills every symmetric copy of a coset, since each copy looks at its own neighbours.
pub fn build(
    simd: impl Simd,
    cosets: &KCosets,
    metric: Metric,
    [outer, inner]: [FilterLayout; 2],
    table: &mut [u64],
    progress: Progress<'_>,
) -> Result<()> {
    let [one_move, two_moves] =
        [1, 2].map(|moves| FilterBuilder { simd, cosets, steps: steps(metric, moves) });
    let mut lists = vec![Vec::new(); CLASSES];
    lists[0].push(edge_key(simd, simd.load(&Cube::SOLVED)));
    for radius in 1..=outer.radius - 2 {
        let step =
            progress.part(0.0, if radius == outer.radius - 2 { 0.05 } else { 0.0 }).steps(CLASSES);
        let list = |keys: &mut Vec<u64>, class| {
            keys.clear();
            one_move.gather(&lists, class, |key| keys.push(key));
            keys.sort_unstable();
            keys.dedup();
            step().map(|()| keys.clone())
        };
        lists = (0..CLASSES).into_par_iter().map_init(Vec::new, list).collect::<Result<_>>()?;
    }
    one_move.fill(&lists, inner, table, progress.part(0.05, 0.12))?;
    two_moves.fill(&lists, outer, table, progress.part(0.12, 1.0))
}

/// The positions within so many moves.
fn steps(metric: Metric, moves: usize) -> Vec<Cube> {
    let mut steps = vec![Cube::SOLVED];
    for _ in 0..moves {
        let next =
            steps.iter().flat_map(|&step| metric.moves().map(move |turn| step * *turn.cube()));
        steps.extend(next.collect::<Vec<_>>());
        steps.sort_unstable_by_key(|step| (step.edges, step.corners));
        steps.dedup();
    }
    steps
}

/// For each class, the keys of its cosets within some radius.
type Lists = [Vec<u64>];

struct FilterBuilder<'a, S> {
    simd: S,
    cosets: &'a KCosets,
    steps: Vec<Cube>,
}

impl<S: Simd> FilterBuilder<'_, S> {
    fn fill(
        &self,
        lists: &Lists,
        layout: FilterLayout,
        table: &mut [u64],
        progress: Progress<'_>,
    ) -> Result<()> {
        let index = FilterIndex::new(self.directory(lists, layout), layout.bits);
        let filter = &mut table[layout.start * WORDS_A_LINE..layout.end * WORDS_A_LINE];
        let (directory, mut rest) = filter.split_at_mut(DIRECTORY_LINES * WORDS_A_LINE);
        directory.copy_from_slice(&bytemuck::pod_collect_to_vec(&index.directory));
        let blocks: Vec<_> =
            (0..CLASSES).filter_map(|class| rest.split_off_mut(..index.block(class).1)).collect();
        let step = progress.steps(CLASSES);
        // In order, because the first classes have the most cosets.
        blocks.into_iter().enumerate().par_bridge().try_for_each(|(class, block)| {
            // Writing in order brings the block into the cache faster than random writes would.
            block.fill(0);
            let (index, words) = (&index, block.len());
            self.gather(
                lists,
                class,
                #[inline(always)]
                move |key| {
                    let hash = hash(key);
                    block[word(hash, words)] |= index.pattern(choice(hash));
                },
            );
            step()
        })
    }

    /// Shares out the lines. A class with more cosets gets more, though not in full proportion,
    /// since it is looked up no more often.
    fn directory(&self, lists: &Lists, layout: FilterLayout) -> Directory {
        let weight = |class| {
            let corners = self.cosets.corners.examples[class];
            let there =
                |step: &Cube| self.cosets.member(self.simd, self.simd.load(&(corners * *step)));
            let keys: usize =
                self.steps.iter().map(|step| lists[usize::from(there(step).class)].len()).sum();
            // These products pass 32 bits.
            1 + (keys as u64 * keys.isqrt() as u64).isqrt()
        };
        let weights: Vec<u64> = (0..CLASSES).into_par_iter().map(weight).collect();
        let (spare, total) =
            ((layout.end - layout.start - FEWEST_LINES) as u64, weights.iter().sum::<u64>());
        let mut directory = [0; 4096];
        directory[0] = (layout.start + DIRECTORY_LINES) as u32;
        for (class, weight) in weights.iter().enumerate() {
            directory[class + 1] = directory[class] + 1 + (spare * weight / total) as u32;
        }
        directory
    }

    /// Gives `take` the key of each coset of a class that one of the steps takes into `lists`.
    fn gather(&self, lists: &Lists, class: usize, mut take: impl FnMut(u64)) {
        let (simd, corners) = (self.simd, self.cosets.corners.examples[class]);
        simd.enable(
            #[inline(always)]
            move || {
                for step in &self.steps {
                    let there = self.cosets.member(simd, simd.load(&simd.times(&corners, step)));
                    let list = &lists[usize::from(there.class)];
                    if list.is_empty() {
                        continue;
                    }
                    // Undo the symmetry that led to the listed coset, and then the step.
                    let action = there.symmetry.action();
                    let left = simd.load(&action.forward);
                    let right = simd.load(&simd.times(&action.backward, &step.inverse()));
                    for &key in list {
                        take(edge_key(simd, between(simd, left, key_edges(simd, key), right)));
                    }
                }
            },
        );
    }
}
