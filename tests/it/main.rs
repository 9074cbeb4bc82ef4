//! Tests of the library and the command from outside. One binary links once, which is faster.

mod algs;
mod census;
mod command;
mod coset;
mod faults;
mod files;
mod forms;
mod last_layer;
mod layers;
mod library;
mod model;
mod notation;
mod optimal;
mod prove;
mod released;
mod robots;
mod run;
mod sat;
mod scan;
mod scramble;
#[cfg(feature = "serve")]
mod serve;
mod steps;
mod tables;
