//! `superflip last-layer`

use std::ffi::OsString;
use std::path::PathBuf;
use std::time::Instant;

use crate::request::AlgAnswer;
use crate::{CaseNames, CaseSet, Cube, LastLayer, Metric, Picture, Reading};
use clap::{Subcommand, ValueEnum};
use serde::Serialize;
use serde_json::json;

use crate::command::arguments::choice;
use crate::command::batch;
use crate::command::context::Context;
use crate::command::input::FileArgs;
use crate::command::output::{Failure, Input, Status};
use crate::command::output_file::OutputFile;

#[derive(clap::Args)]
pub struct Args {
    #[command(subcommand)]
    command: Command,
    /// How moves are counted
    #[arg(long, global = true, default_value = "htm", value_parser = choice::<Metric>())]
    metric: Metric,
}

#[derive(Subcommand)]
enum Command {
    /// Print a shortest solution for each of the 62,208 positions
    Table {
        /// Find them anew, in place of reading the table that comes with the program
        #[arg(long)]
        compute: bool,
        /// Print only the first position of each class under symmetry and inversion
        #[arg(long)]
        symmetry: bool,
        #[arg(long, default_value = "text")]
        format: Format,
    },
    /// Print a shortest solution for one position
    Lookup {
        /// A cube whose first two layers are solved, or a number from 0 to 62207
        #[arg(conflicts_with = "file")]
        cube: Vec<OsString>,
        #[command(flatten)]
        file: FileArgs,
        #[arg(long, default_value = "text")]
        format: Format,
    },
    /// Print a shortest algorithm for each case of a set
    Cases {
        #[arg(value_parser = choice::<CaseSet>())]
        set: CaseSet,
        /// Write a printable sheet, with a diagram for each case
        #[arg(long, value_name = "FILE")]
        html: Option<PathBuf>,
    },
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    /// The moves that solve a position
    Text,
    /// The lines of the upper-face paper, whose moves make a position
    UpperFace,
}

#[derive(Serialize)]
struct Row<'a> {
    number: usize,
    solution: &'a str,
    length: usize,
}

#[derive(Serialize)]
struct CaseRow<'a> {
    name: Option<&'a str>,
    number: usize,
    facelets: String,
    #[serde(flatten)]
    names: CaseNames,
    #[serde(flatten)]
    entry: AlgAnswer<'a>,
}

pub fn run(args: &Args, context: &Context) -> Result<Status, Failure> {
    let (metric, Context { solver, control, output, .. }) = (args.metric, context);
    let mut table = LastLayer::new(metric);
    match args.command {
        Command::Table { compute, symmetry, format } => {
            if compute {
                table = LastLayer::compute(solver, metric, control)?;
                context.progress.end(0);
            }
            let mut lines = String::new();
            for number in (0..LastLayer::POSITIONS)
                .filter(|&at| !symmetry || LastLayer::is_first_of_class(at))
            {
                let cube = LastLayer::position(number)?;
                let moves = table.solution(&cube)?;
                let row =
                    Row { number, solution: &moves.to_string(), length: metric.length(&moves) };
                let text = match format {
                    Format::Text => format!("{number:>5} {}", row.solution).trim_end().to_owned(),
                    Format::UpperFace => table.upper_face(&cube)?,
                };
                lines += &output.line(&row, || text);
            }
            output.print(&lines);
        }
        Command::Lookup { ref cube, ref file, format } => {
            let look_up = |input: Input<'_>, reading: &Reading, print: &mut dyn FnMut(&str)| {
                look_up(&table, metric, format, input, &reading.cube, context)
                    .map(|text| print(&text))
            };
            return batch::cubes(cube, file, false, context, by_number, look_up);
        }
        Command::Cases { set, html: Some(ref path) } => {
            let mut file = OutputFile::create(path)?;
            file.write(&table.sheet(set)?)?;
            file.finish()?;
        }
        Command::Cases { set, html: None } => {
            for case in table.cases(set)? {
                let (name, number, algorithm) = (case.name, case.number, &case.algorithm);
                let row = CaseRow {
                    name,
                    number,
                    facelets: case.cube.picture(Picture::Facelets),
                    names: CaseNames::of(&case.cube)?,
                    entry: algorithm.into(),
                };
                let label = name.map_or_else(|| number.to_string(), str::to_owned);
                let width = if set == CaseSet::Oll { 6 } else { 5 };
                let nickname = row.names.nickname.filter(|_| set == CaseSet::Oll);
                let comment = nickname.map(|name| format!("  # {name}")).unwrap_or_default();
                let text =
                    || format!("{label:>width$} {:>2}  {algorithm}{comment}", algorithm.length);
                output.print(&output.line(&row, text));
            }
        }
    }
    Ok(Status::Done)
}

/// The position with this number, if the text is one. Stickers may be digits too, but there are 54 of them.
fn by_number(text: &str) -> Option<crate::Result<Cube>> {
    let digits = text.trim();
    let is_number =
        (1..20).contains(&digits.len()) && digits.bytes().all(|byte| byte.is_ascii_digit());
    is_number.then(|| LastLayer::position(digits.parse().unwrap_or(usize::MAX)))
}

fn look_up(
    table: &LastLayer,
    metric: Metric,
    format: Format,
    input: Input<'_>,
    cube: &Cube,
    context: &Context,
) -> crate::Result<String> {
    let start = Instant::now();
    let moves = table.solution(cube)?;
    let text = match format {
        Format::Text => moves.to_string(),
        Format::UpperFace => table.upper_face(cube)?,
    };
    let names = CaseNames::of(cube)?;
    let name = names.name();
    // Programs read the moves, so the name goes apart from them.
    if let (Some(name), Input::Argument(_), false) = (&name, input, context.output.json) {
        context.progress.note(&format!("this is {name}"));
    }
    let answer = json!({
        "line": input.number(), "input": input.text(), "number": LastLayer::number(cube)?,
        "solution": moves.to_string(), "length": metric.length(&moves), "optimal": true, "nodes": 0,
        "seconds": start.elapsed().as_secs_f64(),
        "name": name, "oll": names.oll, "nickname": names.nickname, "pll": names.pll,
    });
    Ok(context.output.line(&answer, || text))
}
