//! Parallel iterators, for the builders of pruning tables. They are rayon's.
//!
//! In WebAssembly rayon would run on the one thread anyway, and its machinery would be a twentieth of the
//! download. So there the same names stand for plain iterators.

#[cfg(target_family = "wasm")]
pub use plain::*;
#[cfg(not(target_family = "wasm"))]
pub use rayon::{join, prelude::*};

#[cfg(target_family = "wasm")]
mod plain {
    use std::slice::{Chunks, ChunksMut, Iter};

    pub fn join<A, B>(first: impl FnOnce() -> A, second: impl FnOnce() -> B) -> (A, B) {
        (first(), second())
    }

    pub trait Slices<T> {
        fn par_iter(&self) -> Iter<'_, T>;

        fn par_chunks(&self, size: usize) -> Chunks<'_, T>;
        fn par_chunks_mut(&mut self, size: usize) -> ChunksMut<'_, T>;
    }

    impl<T> Slices<T> for [T] {
        fn par_iter(&self) -> Iter<'_, T> {
            self.iter()
        }

        fn par_chunks(&self, size: usize) -> Chunks<'_, T> {
            self.chunks(size)
        }

        fn par_chunks_mut(&mut self, size: usize) -> ChunksMut<'_, T> {
            self.chunks_mut(size)
        }
    }

    pub trait Items: Iterator + Sized {
        fn into_par_iter(self) -> Self {
            self
        }

        fn par_bridge(self) -> Self {
            self
        }

        fn map_init<S, T>(
            self,
            init: impl Fn() -> S,
            map: impl Fn(&mut S, Self::Item) -> T,
        ) -> impl Iterator<Item = T> {
            let mut scratch = init();
            self.map(move |item| map(&mut scratch, item))
        }
    }

    impl<I: Iterator> Items for I {}
}
