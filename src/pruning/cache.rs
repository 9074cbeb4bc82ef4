//! The table that a solver is using, shared by all its threads.
//!
//! A larger table makes a search faster, but takes longer to build or load, and nobody knows at the
//! start how much work will come. So a solver asks its cache before each piece of work, and the cache
//! moves to another size when the solver's [`Family`] says that the work now repays it. Every size is a
//! true lower bound, so the choice changes only the time.

use std::sync::{Arc, Mutex};

use super::Declaration;
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::platform::Buffer;
use crate::runtime::Runtime;

/// Tables that serve one purpose, and the rule for choosing among them.
pub trait Family {
    type Size: Copy + PartialEq;
    type Table;
    /// What a caller knows of the work that it is about to do.
    type Demand;
    /// What the rule remembers from one call to the next.
    type History: Default;

    /// Whether the old table stays in memory until the new one is ready, so that it can go on being used
    /// if the new one does not fit.
    const KEEPS_OLD_TABLE: bool = false;

    /// The sizes to try, best first. Each is tried only if those before it lack memory. With none, the
    /// `held` table stays.
    fn choose(
        &self,
        history: &mut Self::History,
        demand: Self::Demand,
        held: Option<&Self::Table>,
        runtime: &Runtime,
    ) -> Result<Vec<Self::Size>>;

    fn make(
        &self,
        history: &mut Self::History,
        size: Self::Size,
        runtime: &Runtime,
        control: &Control,
    ) -> Result<Self::Table>;

    /// Whether this size must wait until other threads are done with the old table, to have its memory.
    fn needs_old_memory(&self, _size: Self::Size, _runtime: &Runtime) -> bool {
        false
    }

    /// Hears that a size lacked memory, and that the next will be tried.
    fn pass_over(
        &self,
        _history: &mut Self::History,
        _size: Self::Size,
        _why: &Error,
        _control: &Control,
    ) {
    }
}

pub struct TableCache<F: Family> {
    pub family: F,
    /// It stays locked during a build, so that only one thread builds and the others wait.
    state: Mutex<State<F>>,
}

struct State<F: Family> {
    held: Option<(F::Size, Arc<F::Table>)>,
    history: F::History,
}

impl<F: Family + Default> Default for TableCache<F> {
    fn default() -> Self {
        Self::new(F::default())
    }
}

impl<F: Family> TableCache<F> {
    pub fn new(family: F) -> Self {
        Self { family, state: Mutex::new(State { held: None, history: F::History::default() }) }
    }

    /// A cache that starts with this table.
    #[cfg(test)]
    pub fn holding(family: F, size: F::Size, table: Arc<F::Table>, history: F::History) -> Self {
        Self { family, state: Mutex::new(State { held: Some((size, table)), history }) }
    }

    /// The size of the table that is in memory, if there is one.
    pub fn size(&self, control: &Control) -> Result<Option<F::Size>> {
        Ok(control.lock(&self.state)?.held.as_ref().map(|held| held.0))
    }

    /// The table that suits the `demand`. It may have to be loaded or built first.
    pub fn get(
        &self,
        demand: F::Demand,
        runtime: &Runtime,
        control: &Control,
    ) -> Result<Arc<F::Table>> {
        let State { held, history } = &mut *control.lock(&self.state)?;
        let sizes =
            self.family.choose(history, demand, held.as_ref().map(|held| &*held.1), runtime)?;
        for (tried, &size) in (1..).zip(&sizes) {
            if held.as_ref().is_some_and(|held| held.0 == size) {
                break;
            }
            if !F::KEEPS_OLD_TABLE {
                let must_wait = self.family.needs_old_memory(size, runtime);
                while must_wait && held.as_ref().is_some_and(|held| Arc::strong_count(&held.1) > 1)
                {
                    control.wait()?;
                }
                *held = None;
            }
            match self.family.make(history, size, runtime, control) {
                Err(error) if error.kind() == ErrorKind::Memory && tried < sizes.len() => {
                    self.family.pass_over(history, size, &error, control);
                }
                table => return Ok(held.insert((size, Arc::new(table?))).1.clone()),
            }
        }
        Ok(held.as_ref().expect("a family names a size while none is held").1.clone())
    }
}

/// The family of a table that comes in one size.
#[derive(Default)]
pub struct OneSize<D>(D);

impl<D: Declaration> Family for OneSize<D> {
    type Size = ();
    type Table = Buffer;
    type Demand = ();
    type History = ();

    fn choose(&self, (): &mut (), (): (), _: Option<&Buffer>, _: &Runtime) -> Result<Vec<()>> {
        Ok(vec![()])
    }

    fn make(&self, (): &mut (), (): (), runtime: &Runtime, control: &Control) -> Result<Buffer> {
        self.0.obtain(runtime, control)
    }
}
