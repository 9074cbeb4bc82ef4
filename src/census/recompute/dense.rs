//! A row as a bitmap, and moving all its columns at once.
//!
//! A move permutes the lines of a row, and the flips within each line. Lines are whole words, so they are easy
//! to move, but flips are single bits. So 64 lines at a time, a *tile*, are transposed. Then each flip has a word,
//! with a bit for each of those lines, and the words are permuted.

use super::maps::{FLIPS, Map};
use crate::simd::{Path, Simd, bits, prefetch, with_simd};

const LINE_WORDS: usize = FLIPS / 64;
/// So many columns are mapped before their bits are used.
const BATCH: usize = 256;

type Line = [u64; LINE_WORDS];
type Tile = [Line; 64];

#[repr(align(64))]
struct Aligned(Tile);

/// Exchanges each bit of a tile with the one in the same word of another line: bit `i` of line `j` with bit `j`
/// of line `i`. Each round exchanges one binary digit of those two numbers.
#[inline(always)]
fn transpose(tile: &mut Tile) {
    #[inline(always)]
    fn round<const DIGIT: usize>(tile: &mut Tile) {
        let mask = u64::MAX / ((1 << DIGIT) + 1);
        for lines in tile.chunks_exact_mut(2 * DIGIT) {
            let (lows, highs) = lines.as_flattened_mut().split_at_mut(DIGIT * LINE_WORDS);
            for (low, high) in lows.iter_mut().zip(highs) {
                let change = (*low >> DIGIT ^ *high) & mask;
                *low ^= change << DIGIT;
                *high ^= change;
            }
        }
    }
    round::<1>(tile);
    round::<2>(tile);
    round::<4>(tile);
    round::<8>(tile);
    round::<16>(tile);
    round::<32>(tile);
}

/// Which word of a transposed tile has these flips.
fn place(flips: usize) -> usize {
    flips % 64 * LINE_WORDS + flips / 64
}

/// A bit for each column, in their order. The lines that fill up the last tile stay empty.
pub struct Dense<'a> {
    words: &'a mut [u64],
    lines: usize,
    simd: Path,
}

/// The same with every tile transposed.
pub struct Transposed<'a>(Dense<'a>);

impl<'a> Dense<'a> {
    /// The words that it takes.
    pub fn size(lines: usize) -> usize {
        lines.div_ceil(64) * FLIPS
    }

    pub fn empty(words: &'a mut [u64], lines: usize, simd: Path) -> Self {
        words.fill(0);
        Self { words, lines, simd }
    }

    pub fn words(&self) -> &[u64] {
        &self.words[..self.lines * LINE_WORDS]
    }

    #[inline(always)]
    pub fn contains(&self, column: u32) -> bool {
        self.words[column as usize / 64] >> (column % 64) & 1 == 1
    }

    pub fn count(&self) -> u64 {
        with_simd!(self.simd, simd => simd.enable(
            #[inline(always)]
            || self.words.iter().map(|word| u64::from(word.count_ones())).sum()
        ))
    }

    /// The columns that it lacks, in order.
    pub fn missing(&self) -> Vec<u32> {
        let mut columns = Vec::with_capacity(self.lines * FLIPS - self.count() as usize);
        for (first, word) in (0..).step_by(64).zip(self.words()) {
            columns.extend(bits(!word).map(|bit| first + bit as u32));
        }
        columns
    }

    /// The images of a batch of columns. It asks for their bits, so that those reads overlap.
    #[inline(always)]
    fn images<'b>(&self, batch: &[u32], map: &Map<'_>, images: &'b mut [u32; BATCH]) -> &'b [u32] {
        for (image, &column) in images.iter_mut().zip(batch) {
            *image = map.of(column);
            prefetch(self.words, *image as usize / 64);
        }
        &images[..batch.len()]
    }

    /// Adds the images of some columns.
    pub fn insert(&mut self, columns: &[u32], map: &Map<'_>) {
        let mut images = [0; BATCH];
        with_simd!(self.simd, simd => simd.enable(
            #[inline(always)]
            || for batch in columns.chunks(BATCH) {
                let (images, words) = (self.images(batch, map, &mut images), &mut *self.words);
                for &image in images {
                    words[image as usize / 64] |= 1 << (image % 64);
                }
            }
        ));
    }

    /// Keeps the columns whose images it lacks.
    pub fn keep_outside(&self, columns: &mut Vec<u32>, map: &Map<'_>) {
        let (all, mut images, mut kept) = (&mut columns[..], [0; BATCH], 0);
        with_simd!(self.simd, simd => simd.enable(
            #[inline(always)]
            || for start in (0..all.len()).step_by(BATCH) {
                let batch = start..all.len().min(start + BATCH);
                for (at, &image) in batch.clone().zip(self.images(&all[batch], map, &mut images)) {
                    all[kept] = all[at];
                    kept += usize::from(!self.contains(image));
                }
            }
        ));
        columns.truncate(kept);
    }
}

impl<'a> Transposed<'a> {
    pub fn empty(words: &'a mut [u64], lines: usize, simd: Path) -> Self {
        Self(Dense::empty(words, lines, simd))
    }

    /// Adds the columns whose images `source` has.
    pub fn gather(&mut self, source: &Dense<'_>, map: &Map<'_>) {
        let Dense { words, lines, simd } = &mut self.0;
        let (sources, mut places) = (source.words.as_chunks::<LINE_WORDS>().0, [0; FLIPS]);
        for (flips, &image) in map.flips.iter().enumerate() {
            places[place(flips)] = place(image.into()) as u16;
        }
        let Aligned(tile) = &mut Aligned([[0; _]; _]);
        with_simd!(*simd, simd => simd.enable(
            #[inline(always)]
            || for (number, target) in words.as_chunks_mut::<FLIPS>().0.iter_mut().enumerate() {
                for (line, copy) in (64 * number..).zip(&mut *tile) {
                    *copy = if line < *lines { sources[map.line(line)] } else { [0; _] };
                }
                transpose(tile);
                let parts = target.chunks_exact_mut(LINE_WORDS).zip(places.chunks_exact(LINE_WORDS));
                for ((part, places), next) in parts.zip(64 * (number + 1)..) {
                    // Meanwhile it asks for the lines of the next tile, and for the words that lie ahead.
                    let next = LINE_WORDS * map.line(next);
                    for at in (0..LINE_WORDS).step_by(8) {
                        prefetch(source.words, next + at);
                        prefetch(part, FLIPS / 4 + at);
                    }
                    for (word, &place) in part.iter_mut().zip(places) {
                        *word |= tile.as_flattened()[usize::from(place) % FLIPS];
                    }
                }
            }
        ));
    }

    pub fn finish(self) -> Dense<'a> {
        let tiles = self.0.words.as_chunks_mut().0.as_chunks_mut().0;
        with_simd!(self.0.simd, simd => simd.enable(
            #[inline(always)]
            || for tile in tiles {
                transpose(tile);
            }
        ));
        self.0
    }
}
