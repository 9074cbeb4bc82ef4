//! Two kinds of set that find the new columns of a row: those that were added and not removed.
//!
//! A [`Bitmap`] is fastest for a row that gets many products. A sorted [`List`] suits a row that gets
//! few, or that has too many columns for a bitmap.

use crate::error::Result;
use crate::platform::Buffer;
use crate::simd::{bits, prefetch};

/// A callback that takes columns in rising order.
pub type Emit<'a> = &'a mut dyn FnMut(&[u64]) -> Result<()>;

pub trait Set {
    fn add(&mut self, columns: &[u64]);

    /// Nothing is added after this, until the set is drained.
    fn remove(&mut self, columns: &[u64]);

    /// Empties the set into `emit`, and tells whether the row is done. If not, the set had no room
    /// for the higher columns, and the caller must add and remove everything again for another round.
    fn drain(&mut self, emit: Emit<'_>) -> Result<bool>;
}

const BATCH: usize = 1024;

/// A bit for each column, and a bit for each word of those, so that a sparse row drains quickly.
pub struct Bitmap {
    words: Buffer<u64>,
    touched: Vec<u64>,
}

impl Bitmap {
    pub fn new(columns: u64) -> Result<Self> {
        let words = columns.div_ceil(64) as usize;
        Ok(Self { words: Buffer::zeroed(words)?, touched: vec![0; words.div_ceil(64)] })
    }
}

impl Set for Bitmap {
    fn add(&mut self, columns: &[u64]) {
        let (words, touched) = (&mut self.words[..], &mut self.touched[..]);
        for &column in columns {
            let at = column as usize / 64;
            words[at] |= 1 << (column % 64);
            touched[at / 64] |= 1 << (at % 64);
        }
    }

    fn remove(&mut self, columns: &[u64]) {
        let words = &mut self.words[..];
        columns.iter().for_each(|&column| words[column as usize / 64] &= !(1 << (column % 64)));
    }

    fn drain(&mut self, emit: Emit<'_>) -> Result<bool> {
        let (words, mut places, mut columns) = (&mut self.words[..], Vec::new(), Vec::new());
        let last = self.touched.len() - 1;
        for (at, touched) in self.touched.iter_mut().enumerate() {
            for place in bits(std::mem::take(touched)).map(|bit| 64 * at + bit) {
                prefetch(words, place);
                places.push(place);
            }
            if places.len() >= BATCH || at == last {
                for place in places.drain(..) {
                    let word = std::mem::take(&mut words[place]);
                    columns.extend(bits(word).map(|bit| (64 * place + bit) as u64));
                }
                emit(&columns)?;
                columns.clear();
            }
        }
        Ok(true)
    }
}

/// A list that is sorted, for rows that are sparse or too wide for a bitmap. When it is full, it gives
/// up the higher columns until a later round.
pub struct List {
    /// Twice a column, plus 1 if it was added. So a removal sorts first.
    entries: Vec<u64>,
    spare: Vec<u64>,
    pub capacity: usize,
    /// The columns of this round.
    window: std::ops::Range<u64>,
}

impl List {
    /// The capacity must be at least 2.
    pub fn new(capacity: usize) -> Self {
        let [entries, spare] = [(); 2].map(|()| Vec::with_capacity(capacity));
        Self { entries, spare, capacity, window: 0..u64::MAX }
    }

    fn note(&mut self, columns: &[u64], is_added: bool) {
        let entry = |column: &u64| 2 * column + u64::from(is_added);
        if self.window == (0..u64::MAX) && self.entries.len() + columns.len() <= self.capacity {
            return self.entries.extend(columns.iter().map(entry));
        }
        for column in columns {
            if self.entries.len() == self.capacity {
                self.sort();
                if let Some(&middle) = self.entries.get(self.capacity / 2) {
                    self.window.end = middle / 2;
                    self.entries.truncate(self.capacity / 2);
                }
            }
            if self.window.contains(column) {
                self.entries.push(entry(column));
            }
        }
    }

    fn sort(&mut self) {
        if self.entries.len() >= DIGITS
            && self.entries.iter().fold(0, |all, entry| all | entry) < 1 << 30
        {
            radix_sort(&mut self.entries, &mut self.spare);
        } else {
            self.entries.sort_unstable();
        }
        self.entries.dedup_by_key(|entry| *entry / 2);
    }
}

const DIGITS: usize = 1024;

/// For numbers of 30 bits. It is three times as fast as a comparison sort.
fn radix_sort(numbers: &mut Vec<u64>, spare: &mut Vec<u64>) {
    let digit = |number: u64, place: usize| (number >> (10 * place)) as usize % DIGITS;
    let mut counts = [[0_u32; DIGITS]; 3];
    for &number in &*numbers {
        (0..3).for_each(|place| counts[place][digit(number, place)] += 1);
    }
    spare.resize(numbers.len(), 0);
    for (place, starts) in counts.iter_mut().enumerate() {
        starts.iter_mut().fold(0, |sum, count| sum + std::mem::replace(count, sum));
        for &number in &*numbers {
            let start = &mut starts[digit(number, place)];
            (spare[*start as usize], *start) = (number, *start + 1);
        }
        std::mem::swap(numbers, spare);
    }
}

impl Set for List {
    fn add(&mut self, columns: &[u64]) {
        self.note(columns, true);
    }

    fn remove(&mut self, columns: &[u64]) {
        self.note(columns, false);
    }

    fn drain(&mut self, emit: Emit<'_>) -> Result<bool> {
        self.sort();
        self.entries.retain(|entry| entry % 2 == 1);
        self.entries.iter_mut().for_each(|entry| *entry /= 2);
        emit(&self.entries)?;
        self.entries.clear();
        let is_done = self.window.end == u64::MAX;
        self.window = if is_done { 0 } else { self.window.end }..u64::MAX;
        Ok(is_done)
    }
}
