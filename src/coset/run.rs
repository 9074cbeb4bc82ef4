//! One run over a coset: Algorithm 2 of Rokicki (2008). Each depth is a prepass and then a search.
//!
//! A pass over the bitmap costs the same however few bits it changes, which is wasteful at both ends
//! of a run. So the set of positions reached takes three forms in turn: lists while it is small, then
//! the bitmap, and for the last two depths a list of what is missing.

use super::context::Context;
use super::dense::{Dense, Setter};
use super::layout::{BitIndex, POSITIONS};
use super::page::Page;
use super::search::search;
use super::seeds::Seeds;
use super::sparse::Sparse;
use super::subtrees::is_in_h;
use super::{Level, strategy};
use crate::cube::Cube;
use crate::error::Result;
use crate::simd::{Portable, Simd, with_simd};

/// The positions that a run has reached.
pub enum Reached<'m> {
    /// Lists, and the memory for the bitmap that is to replace them. If that is empty, the run keeps
    /// to lists.
    Sparse(Sparse, &'m mut [Page]),
    Dense(Dense<'m>),
    /// Every position but these. No further depth can follow.
    AllBut(Vec<BitIndex>),
}

pub struct Run<'m> {
    context: Context<'m>,
    pub reached: Reached<'m>,
    pub levels: Vec<Level>,
    /// How many paths were searched.
    pub paths: u64,
    /// For tests: the depth at which to change from lists to the bitmap. If None, the counts decide.
    pub first_dense: Option<usize>,
}

impl<'m> Run<'m> {
    /// A run that has done depth 0.
    pub fn new(context: Context<'m>, memory: &'m mut [Page]) -> Self {
        let solved = Some(context.coset).filter(|cube| is_in_h(cube));
        let index = solved.map(|cube| context.layout.index_of(Portable, Portable.load(cube)));
        let levels = vec![Level { depth: 0, count: index.is_some().into(), exact: true }];
        Self {
            context,
            reached: Reached::Sparse(Sparse::new(index), memory),
            levels,
            paths: 0,
            first_dense: None,
        }
    }

    pub fn last(&self) -> Level {
        self.levels[self.levels.len() - 1]
    }

    pub fn count(&self) -> u64 {
        self.levels.iter().map(|level| level.count).sum()
    }

    pub fn missing_count(&self) -> u64 {
        POSITIONS - self.count()
    }

    /// Does the next depth, with a search that stops after about so many `paths`. If the run has only two depths
    /// `togo`, and no search is wanted, it may do both.
    pub fn step(&mut self, paths: u64, togo: usize) -> Result<()> {
        let Context { options, simd, .. } = self.context;
        if let Reached::Dense(dense) = &self.reached
            && options.skips
            && (paths, togo) == (0, 2)
            && strategy::is_nearly_done(self.count())
            && let Some((count, missing)) =
                with_simd!(simd, simd => dense.after_two_passes(simd, &self.context))?
        {
            self.push(count, false);
            if count < POSITIONS {
                self.push(POSITIONS - missing.len() as u64, false);
            }
            self.reached = Reached::AllBut(missing);
            return Ok(());
        }
        let (count, is_whole) = with_simd!(simd, simd => self.advance(simd, paths))?;
        self.push(count, is_whole);
        Ok(())
    }

    /// Records a depth after which so many positions are reached.
    fn push(&mut self, count: u64, is_whole: bool) {
        // If nothing is left, no search could have added anything.
        let exact = self.last().exact && (is_whole || count == POSITIONS);
        self.levels.push(Level { depth: self.levels.len(), count: count - self.count(), exact });
    }

    /// Returns how many positions are now reached, and whether every path was searched.
    fn advance<S: Simd>(&mut self, simd: S, paths: u64) -> Result<(u64, bool)> {
        let (context, work) = (&self.context, (self.levels.len(), paths));
        let skips = context.options.skips;
        let stays_sparse = match self.first_dense {
            Some(first) => work.0 < first,
            None => skips && strategy::is_sparse(self.last().count),
        };
        let mut dense = match std::mem::replace(&mut self.reached, Reached::AllBut(Vec::new())) {
            Reached::Sparse(sparse, memory) if skips || stays_sparse => {
                let mut seeds = Vec::from_iter((0..context.threads).map(|_| Seeds::default()));
                let (paths, is_whole) = search(simd, context, work, &mut seeds)?;
                self.paths += paths;
                let count;
                if stays_sparse || memory.is_empty() {
                    let sparse = sparse.pass(simd, context, seeds)?;
                    (count, self.reached) = (sparse.count(), Reached::Sparse(sparse, memory));
                } else {
                    let dense;
                    (dense, count) = Dense::new(simd, context, memory, &sparse, Some(seeds))?;
                    self.reached = Reached::Dense(dense);
                }
                return Ok((count, is_whole));
            }
            Reached::Sparse(sparse, memory) => Dense::new(simd, context, memory, &sparse, None)?.0,
            Reached::Dense(dense) => dense,
            Reached::AllBut(_) => unreachable!("a step after the last"),
        };
        let count = dense.pass(simd, context)?;
        let pages = &dense.shared()[..];
        let mut setters = Vec::from_iter((0..context.threads).map(|_| Setter::new(pages)));
        let work = (work.0, if count < POSITIONS { paths } else { 0 });
        let (paths, is_whole) = search(simd, context, work, &mut setters)?;
        self.paths += paths;
        let count = count + setters.into_iter().map(Setter::finish).sum::<u64>();
        self.reached = Reached::Dense(dense);
        Ok((count, is_whole))
    }

    /// The positions that are not reached, in the order of their bits.
    pub fn missing(&self) -> impl Iterator<Item = Cube> {
        let indexes: Box<dyn Iterator<Item = BitIndex>> = match &self.reached {
            Reached::Sparse(sparse, _) => Box::new(sparse.missing()),
            Reached::Dense(dense) => {
                with_simd!(self.context.simd, simd => Box::new(dense.missing(simd)))
            }
            Reached::AllBut(indexes) => Box::new(indexes.iter().copied()),
        };
        indexes.map(|index| self.context.position(index))
    }
}
