//! The WebAssembly module. Each call takes a JSON object and gives one, so that a worker can pass it on.
//!
//! `js/types/index.d.ts` describes the fields.

#![cfg(target_family = "wasm")]

mod calls;
mod failure;
mod progress;

use js_sys::Function;
use superflip::{Resources, Solver, request};
use wasm_bindgen::prelude::wasm_bindgen;

use failure::Failure;

#[wasm_bindgen]
pub struct Core(Solver);

#[wasm_bindgen]
impl Core {
    /// `memory` is a size such as `512MiB`.
    #[wasm_bindgen(constructor)]
    pub fn new(memory: &str) -> Result<Core, Failure> {
        let mut resources = Resources::default();
        resources.memory = Some(request::size(memory)?);
        Ok(Self(Solver::with(resources)?))
    }

    /// `table` is the file of the last layer, for the calls that need it. `watch` is given the JSON of each report of progress.
    pub fn call(
        &self,
        name: &str,
        json: &str,
        table: String,
        watch: Option<Function>,
    ) -> Result<String, Failure> {
        let (solver, control) = (&self.0, &progress::control(watch));
        // A module has only the calls that are asked of it, which keeps it small.
        let (is_extras, is_steps) = (cfg!(feature = "extras"), cfg!(feature = "steps"));
        let is_core = !is_extras && !is_steps;
        match name {
            "solve" if !is_steps => calls::solve(json, solver, control),
            "algs" if is_extras => calls::algs(json, solver, control),
            "steps" if is_steps => calls::steps(json, table, solver, control),
            "scramble" if is_core => calls::scramble(json, table, solver, control),
            "randomPieces" if is_core => calls::random_pieces(),
            "read" if is_core => calls::read(json),
            "complete" if is_core => calls::complete(json),
            "lastLayer" if is_core => calls::last_layer(json, table),
            "prepare" if is_core => calls::prepare(json, solver, control),
            _ => Err(Failure::usage(format!("there is no call {name}"))),
        }
    }
}
