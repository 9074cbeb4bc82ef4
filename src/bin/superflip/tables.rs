//! `superflip tables`

use clap::{Subcommand, ValueEnum};
use indicatif::HumanBytes;
use serde::Serialize;
use superflip::{ErrorKind, StoredTable, TableKind};

use crate::output::{Failure, Status};
use crate::{Context, arguments};

#[derive(Subcommand)]
pub enum Args {
    /// List the stored tables
    List { name: Option<Name> },
    /// Build a table and store it
    Build {
        name: Name,
        /// Build the largest table of the family that fits this size, such as 2GiB
        #[arg(long, value_parser = arguments::size)]
        size: Option<u64>,
    },
    /// Check every byte of the stored tables
    Verify { name: Option<Name> },
    /// Delete the stored tables of a family
    Remove { name: Name },
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Name {
    TwoPhase,
}

impl From<Name> for TableKind {
    fn from(name: Name) -> Self {
        match name {
            Name::TwoPhase => Self::TwoPhase,
        }
    }
}

#[derive(Serialize)]
struct Row<'a> {
    name: &'a str,
    bytes: u64,
    path: String,
    status: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    error: Option<Failure>,
}

pub fn run(args: &Args, context: &Context) -> Result<Status, Failure> {
    let Context { solver, control, .. } = context;
    match *args {
        Args::List { name } => {
            stored(name, context).iter().for_each(|table| print(table, "stored", None, context));
        }
        Args::Build { name, size } => {
            print(&solver.build_table(name.into(), size, control)?, "ok", None, context);
        }
        Args::Verify { name } => return verify(name, context),
        Args::Remove { name } => {
            let tables = stored(Some(name), context);
            solver.remove_tables(name.into(), control)?;
            tables.iter().for_each(|table| print(table, "removed", None, context));
        }
    }
    Ok(Status::Done)
}

fn verify(name: Option<Name>, context: &Context) -> Result<Status, Failure> {
    let tables = stored(name, context);
    // A table that was asked for by name and is not there has not passed.
    let mut status =
        if tables.is_empty() && name.is_some() { Status::NoAnswer } else { Status::Done };
    for table in &tables {
        match context.solver.verify_table(table, &context.control) {
            Ok(()) => print(table, "ok", None, context),
            Err(fault) if fault.kind() == ErrorKind::BadTable => {
                print(table, "bad", Some(fault.into()), context);
                status = Status::NoAnswer;
            }
            Err(error) => return Err(error.into()),
        }
    }
    Ok(status)
}

fn stored(name: Option<Name>, context: &Context) -> Vec<StoredTable> {
    let mut tables = context.solver.stored_tables();
    tables.retain(|table| name.is_none_or(|name| table.kind == name.into()));
    if let (true, Some(folder)) = (tables.is_empty(), context.solver.table_folder()) {
        let which = if name.is_some() { "such " } else { "" };
        context.progress.note(&format!("no {which}table is stored in {}", folder.display()));
    }
    tables
}

fn print(table: &StoredTable, status: &str, error: Option<Failure>, context: &Context) {
    let path = table.path.display().to_string();
    let detail = error.as_ref().map_or(&path, |error| &error.message);
    let size = HumanBytes(table.bytes).to_string();
    let text = format!("{:<16} {size:>11}  {status:<7}  {detail}", table.name);
    let row = Row { name: &table.name, bytes: table.bytes, path, status, error };
    context.output.print(&context.output.line(&row, || text));
}
