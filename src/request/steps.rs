//! A request for solutions in steps.

use std::time::Duration;

use super::sides::{BySides, Sides};
use crate::control::Control;
use crate::error::Result;
use crate::last_layer::LastLayer;
use crate::notation::Reading;
use crate::solve::Solver;
use crate::steps::{StepFinder, StepMethod, StepOptions, StepSolution};

/// The options of `steps`. [`StepOptions`] describes them.
#[derive(Clone, Debug)]
pub struct StepsRequest<'a> {
    pub chain: Option<&'a str>,
    pub method: Option<StepMethod>,
    pub niss: bool,
    pub time: Option<Duration>,
    pub start: &'a str,
    pub sides: Sides<'a>,
}

impl StepsRequest<'_> {
    /// `table` is that of the last layer in face turns, which a web page must fetch.
    pub fn finders<'s>(&self, solver: &'s Solver, table: LastLayer) -> Result<StepFinders<'s>> {
        let Self { chain, method, niss, time, start, sides } = *self;
        // To the library an empty chain is the usual one, but a user who gives one has made a slip.
        let chain = chain.map(|chain| format!("{chain} ")).unwrap_or_default();
        let options = StepOptions {
            chain,
            method,
            niss,
            time,
            start: start.to_owned(),
            sides: String::new(),
        };
        let make = move |sides: &str| {
            StepFinder::with_table(
                solver,
                &StepOptions { sides: sides.to_owned(), ..options.clone() },
                table.clone(),
            )
        };
        BySides::new(sides, make).map(StepFinders)
    }
}

pub struct StepFinders<'a>(BySides<'a, StepFinder<'a>>);

impl StepFinders<'_> {
    pub fn find(&self, reading: &Reading, control: &Control) -> Result<StepSolution> {
        self.0.get(reading)?.find(&reading.cube, control)
    }
}
