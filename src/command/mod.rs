//! The `superflip` command. It has one module for each subcommand, and no cube logic.
//!
//! It is in the library only so that the Python package can install it too. It is hidden from the
//! documentation, and is not part of the stable interface.

mod algs;
mod arguments;
mod batch;
mod bench;
mod census;
mod context;
mod coset;
mod groups;
mod help;
mod input;
mod last_layer;
mod output;
mod output_file;
mod pipe;
mod progress;
mod prove;
mod sat;
mod scramble;
#[cfg(feature = "serve")]
mod serve;
mod show;
mod solve;
mod square_bound;
mod steps;
mod tables;
mod text;

use std::ffi::OsString;
use std::io::{self, Write};
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Duration;
use std::{process, thread};

use crate::{Control, Resources, Solver, request};
use clap::{ArgMatches, Args, CommandFactory, FromArgMatches, Parser, Subcommand};

use context::Context;
use output::{Failure, Output, Status};
use progress::Progress;

/// A fast, trustworthy solver for the 3x3x3 Rubik's Cube.
#[derive(Parser)]
#[command(version, max_term_width = 100, after_help = EXIT_STATUS)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    #[command(flatten, next_help_heading = "Common options")]
    common: Common,
}

const EXIT_STATUS: &str = "Exit status: 0 done; 1 no answer within the limits, or a check failed; \
                           2 bad input or usage; 130 stopped by Ctrl-C.";

#[derive(Subcommand)]
enum Command {
    /// Solve one cube, or a file of them
    Solve(solve::Args),
    /// Print scrambles for uniformly random positions
    Scramble(scramble::Args),
    /// Show a cube as a net, stickers, a piece list, an image or a link
    Show(show::Args),
    /// List algorithms for any goal, in any moves
    Algs(algs::Args),
    /// Solve in steps that a person can follow: for fewest moves, or by CFOP, Roux or ZZ
    Steps(steps::Args),
    /// Shortest solutions for the last layer: all of them, one, or by case
    LastLayer(last_layer::Args),
    /// Solve all 19.5 billion positions of a coset of H at once
    Coset(coset::Args),
    /// Prove that so many moves solve every cube, or check such a proof
    #[command(subcommand)]
    Prove(prove::Args),
    /// Count positions by their distance from solved
    Census(census::Args),
    /// Bound the positions that are so many moves from the square subgroup
    SquareBound(square_bound::Args),
    /// Write a cube as a SAT formula, or read a solver's answer
    #[command(subcommand)]
    Sat(sat::Args),
    /// List, build, verify or remove the stored tables
    #[command(subcommand)]
    Tables(tables::Args),
    /// Serve a web page that solves cubes, and a JSON API
    #[cfg(feature = "serve")]
    Serve(serve::Args),
    /// Time a fixed workload, and print its rate and node count
    Bench(bench::Args),
    /// Print a completion script for a shell
    Completions { shell: clap_complete::Shell },
}

#[derive(clap::Args)]
struct Common {
    /// Print one JSON object a line
    #[arg(long, global = true)]
    json: bool,
    /// Threads to use [default: all cores]
    #[arg(long, global = true, value_name = "N")]
    threads: Option<NonZeroUsize>,
    /// A ceiling on the memory of the process, such as 2.5GiB
    #[arg(long, global = true, value_name = "SIZE", value_parser = request::size)]
    memory: Option<u64>,
    /// Print no progress and no notes
    #[arg(long, short, global = true)]
    quiet: bool,
    /// The folder of stored tables [default: SUPERFLIP_TABLES, else the cache folder]
    #[arg(long, global = true, value_name = "DIR")]
    tables: Option<PathBuf>,
}

/// Runs the command, and ends the process. The first of the `arguments` is the program's name.
pub fn main(arguments: Vec<OsString>) -> ! {
    let matches = parse_solve(&arguments)
        .map_or_else(|| parse(&arguments), Ok)
        .unwrap_or_else(|error| refuse(&error, &arguments));
    let Cli { command, common } =
        Cli::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
    let progress = Progress::start(common.quiet);
    let output =
        Output { json: common.json, if_closed: Some(Status::Done), progress: progress.clone() };
    let control = progress.watch(&Control::new(), 0);
    stop_on_interrupt(&control, &output);

    let mut resources = Resources::default();
    (resources.threads, resources.memory) = (common.threads, common.memory);
    resources.tables = common.tables;
    #[cfg(feature = "serve")]
    if matches!(command, Command::Serve(_)) {
        resources.largest_build = Some(serve::LARGEST_BUILD);
    }
    let outcome = Solver::with(resources).map_err(Failure::from).and_then(|solver| {
        solver.simd_note().inspect(|note| progress.note(note));
        let context =
            Context { solver, control: control.clone(), progress, output: output.clone() };
        // The system frees the tables faster than dropping them would.
        run(command, Box::leak(Box::new(context)))
    });
    let status = outcome.unwrap_or_else(|failure| output.fail(&failure));
    output.exit(if control.is_cancelled() { Status::Interrupted } else { status });
}

fn parse(arguments: &[OsString]) -> Result<ArgMatches, clap::Error> {
    arguments::in_any_case(help::with_examples(Cli::command())).try_get_matches_from(arguments)
}

/// Parses `solve` alone, since describing the other commands takes a tenth of a first solve. Help and errors are
/// left to [`parse`].
fn parse_solve(arguments: &[OsString]) -> Option<ArgMatches> {
    if !arguments.iter().any(|argument| argument == "solve") {
        return None;
    }
    let solve = solve::Args::augment_args(clap::Command::new("solve"));
    let command = clap::Command::new("superflip").subcommand(solve).subcommand_required(true);
    arguments::in_any_case(Common::augment_args(command)).try_get_matches_from(arguments).ok()
}

/// Ends with the help, or with a usage error. That may quote an argument, so it is made harmless.
fn refuse(error: &clap::Error, arguments: &[OsString]) -> ! {
    let has_commands = |argument: String| text::harmless(argument.clone()) != argument;
    if error.use_stderr()
        && arguments.iter().any(|argument| has_commands(argument.to_string_lossy().into()))
    {
        let _ = write!(io::stderr(), "{}", text::harmless(error.render().to_string()));
        process::exit(Status::BadInput as i32);
    }
    error.exit()
}

fn run(command: Command, context: &'static Context) -> Result<Status, Failure> {
    match command {
        Command::Solve(args) => solve::run(&args, context),
        Command::Scramble(args) => scramble::run(&args, context),
        Command::Show(args) => show::run(&args, context),
        Command::Algs(args) => algs::run(&args, context),
        Command::Steps(args) => steps::run(&args, context),
        Command::LastLayer(args) => last_layer::run(&args, context),
        Command::Coset(args) => coset::run(&args, context),
        Command::Prove(args) => prove::run(&args, context),
        Command::Census(args) => census::run(&args, context),
        Command::SquareBound(args) => square_bound::run(&args, context),
        Command::Sat(args) => sat::run(&args, context),
        Command::Tables(args) => tables::run(&args, context),
        #[cfg(feature = "serve")]
        Command::Serve(args) => serve::run(&args, context),
        Command::Bench(args) => bench::run(&args, context),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "superflip", &mut script);
            context.output.print(&String::from_utf8_lossy(&script));
            Ok(Status::Done)
        }
    }
}

/// Ctrl-C cancels the work, which then prints what it has. A thread that waits for input, or for a
/// full pipe, cannot be cancelled, so the process ends soon after in any case.
fn stop_on_interrupt(control: &Control, output: &Output) {
    let (control, progress) = (control.clone(), output.progress.clone());
    // Without a handler, Ctrl-C still stops the process.
    let _ = ctrlc::set_handler(move || {
        control.cancel();
        thread::sleep(Duration::from_millis(700));
        // Standard error may be a full pipe, which must not keep the process alive.
        let teller = progress.clone();
        thread::spawn(move || teller.note("stopped on request"));
        thread::sleep(Duration::from_millis(100));
        progress.finish();
        process::exit(Status::Interrupted as i32);
    });
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_parser_of_solve_alone_agrees_with_the_whole_one() {
        let read = |matches: ArgMatches| {
            let solve = matches.subcommand_matches("solve").unwrap();
            let values = |id: &clap::Id| {
                let values = Vec::from_iter(solve.get_raw(id.as_str()).into_iter().flatten());
                format!("{id}={values:?}")
            };
            std::collections::BTreeSet::from_iter(solve.ids().map(values))
        };
        let words =
            |line| Vec::from_iter(format!("superflip {line}").split_whitespace().map(Into::into));
        for line in
            ["solve", "solve R U --json", "-q --threads 1 solve --metric QTM --all -f cubes"]
        {
            assert_eq!(
                read(parse_solve(&words(line)).unwrap()),
                read(parse(&words(line)).unwrap())
            );
        }
        for line in ["", "--version", "help solve", "solve --help", "solve --nothing", "show solve"]
        {
            assert!(parse_solve(&words(line)).is_none(), "{line}");
        }
    }
}
