//! A request for a solution, or for a SAT formula.

use std::time::Duration;

use crate::cube::Metric;
use crate::error::{Error, Result};
use crate::solve::{Axes, Encoding, Method, Options, Refinement, SatOptions};

/// The options of `solve`. Whatever a user leaves out keeps its default.
#[derive(Clone, Debug, Default)]
pub struct SolveRequest {
    pub method: Option<Method>,
    pub optimal: bool,
    pub all: bool,
    pub metric: Metric,
    pub max_length: Option<usize>,
    pub time: Option<Duration>,
    pub table_size: Option<u64>,
    pub axes: Option<Axes>,
    pub no_pre_moves: bool,
    pub formula: FormulaRequest,
    pub split_depth: Option<usize>,
    #[cfg(feature = "machines")]
    pub machine: super::MachineRequest,
}

impl SolveRequest {
    /// Settles the method, and refuses options that contradict each other.
    pub fn options(&self) -> Result<Options> {
        let Self { all, metric, max_length, time, table_size, .. } = *self;
        let mut options =
            Options { all, metric, max_length, time, table_size, ..Options::default() };
        options.method = match (self.method, self.optimal || options.needs_shortest()) {
            (Some(Method::TwoPhase), true) => {
                return Err(Error::usage(
                    "--optimal, --all and --metric qtm need --method optimal or korf",
                ));
            }
            (Some(method), _) => method,
            (None, true) => Method::Optimal,
            (None, false) => Method::TwoPhase,
        };
        let has_sat_options =
            self.formula != FormulaRequest::default() || self.split_depth.is_some();
        if has_sat_options && options.method != Method::Sat {
            return Err(Error::usage(
                "--phase1, --encoding, --without and --split-depth need --method sat",
            ));
        }
        options.sat = self.formula.for_search()?;
        (options.sat.shortest, options.sat.split_depth) = (self.optimal, self.split_depth);
        (options.axes, options.pre_moves) = (self.axes.unwrap_or(options.axes), !self.no_pre_moves);
        #[cfg(feature = "machines")]
        if let Some(machine) = self.machine.machine(metric)? {
            machine.plain_options(&options)?;
            options.machine = Some(machine);
        }
        Ok(options)
    }
}

/// What SAT formulas are to be like.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct FormulaRequest {
    pub phase_one: Option<usize>,
    pub encoding: Option<Encoding>,
    pub without: Vec<Refinement>,
}

impl FormulaRequest {
    /// The options for a formula that is written out, for another SAT solver.
    pub fn for_file(&self) -> Result<SatOptions> {
        let of_search = [Refinement::Probing, Refinement::Relay, Refinement::LastAxis];
        if self.without.iter().any(|refinement| of_search.contains(refinement)) {
            return Err(Error::usage(
                "probing, relay and last-axis are parts of a search, not of a formula",
            ));
        }
        self.for_search()
    }

    fn for_search(&self) -> Result<SatOptions> {
        let (encoding, without) = (self.encoding.unwrap_or_default(), self.without.clone());
        for refinement in &without {
            if let Some(needed) = refinement.encoding().filter(|&needed| needed != encoding) {
                return Err(Error::usage(format!(
                    "--without {refinement} needs --encoding {needed}"
                )));
            }
        }
        Ok(SatOptions { encoding, without, phase_one: self.phase_one, ..SatOptions::default() })
    }
}
