//! Work spread over threads, and printed in input order as soon as it can be.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::sync::{Condvar, Mutex};

use crate::request::queue::{self, Threads};
use crate::{Cube, Line, Reading};

use crate::command::context::Context;
use crate::command::input::{self, FileArgs, Source};
use crate::command::output::{Failure, Input, Output, Status};

/// Threads wait when this much output is held back behind one slow item, so memory stays bounded.
const MOST_HELD_BYTES: usize = 2 << 20;
const BYTES_AN_ENTRY: usize = 64;

struct Held {
    texts: BTreeMap<usize, String>,
    bytes: usize,
    next: usize,
    status: Status,
}

/// Prints the text that `work` makes of each item, and returns the greatest status. An item is read
/// only when a thread is free for it, so the input may be an open pipe.
pub fn run<T>(
    items: impl Iterator<Item = T> + Send,
    total: Option<u64>,
    context: &Context,
    work: impl Fn(T) -> (String, Status) + Sync,
) -> Status {
    stream(items, total, context, |item, _| work(item))
}

/// As [`run`], but `work` may print some of its text early, by a call that waits for the item's turn.
fn stream<T>(
    mut items: impl Iterator<Item = T> + Send,
    total: Option<u64>,
    context: &Context,
    work: impl Fn(T, &dyn Fn(&str)) -> (String, Status) + Sync,
) -> Status {
    let held = Mutex::new(Held { texts: BTreeMap::new(), bytes: 0, next: 0, status: Status::Done });
    let room = Condvar::new();

    context.progress.start_batch(total);
    let items =
        std::iter::from_fn(|| if context.control.is_cancelled() { None } else { items.next() });
    let threads = total.unwrap_or(u64::MAX).min(context.solver.threads() as u64);
    queue::run(Threads::up_to(threads as usize), items, |jobs| {
        for (number, item) in jobs {
            let (text, status) = work(item, &|early| {
                let _turn =
                    room.wait_while(held.lock().expect("no panic"), |held| held.next != number);
                context.output.print(early);
            });
            context.progress.advance_batch();
            let mut guard = held.lock().expect("no panic");
            let held = &mut *guard;
            held.status = held.status.max(status);
            held.bytes += text.len() + BYTES_AN_ENTRY;
            held.texts.insert(number, text);
            let was_full = held.bytes > MOST_HELD_BYTES;
            let mut ready = String::new();
            while let Some(text) = held.texts.remove(&held.next) {
                held.bytes -= text.len() + BYTES_AN_ENTRY;
                held.next += 1;
                ready += &text;
            }
            if !ready.is_empty() {
                Output { if_closed: Some(held.status), ..context.output.clone() }.print(&ready);
            }
            room.notify_all();
            if was_full {
                drop(room.wait_while(guard, |held| held.bytes > MOST_HELD_BYTES));
            }
        }
    });
    held.into_inner().expect("no panic").status
}

/// As [`stream`], for the cubes of a file. It fails if the file cannot be read to its end.
pub fn lines(
    source: Source,
    context: &Context,
    work: impl Fn(&Line, &dyn Fn(&str)) -> (String, Status) + Sync,
) -> Result<Status, Failure> {
    let mut broken = None;
    let lines = source.cubes.map_while(|line| line.map_err(|error| broken = Some(error)).ok());
    let status = stream(lines, source.total, context, |line, print_early| work(&line, print_early));
    broken.map_or(Ok(status), |error| Err(input::broken(error)))
}

/// Answers the cube of the arguments as the answer comes, or else each cube of a file or pipe. An
/// answer that `is_list` gets a heading there, since it has any number of lines. `other_form` reads
/// text that is not a cube in the usual forms.
pub fn cubes(
    words: &[OsString],
    file: &FileArgs,
    is_list: bool,
    context: &Context,
    other_form: fn(&str) -> Option<crate::Result<Cube>>,
    answer: impl Fn(Input<'_>, &Reading, &mut dyn FnMut(&str)) -> crate::Result<()> + Sync,
) -> Result<Status, Failure> {
    let output = &context.output;
    let respond = |input: Input<'_>, print: &mut dyn FnMut(&str)| {
        let reading = match (other_form(input.text()), input) {
            (Some(cube), _) => cube.map(Reading::from).map_err(Failure::from),
            (None, Input::Argument(text)) => file.each.read(text, context),
            (None, Input::Line(line)) => input::read(line, context),
        };
        reading.and_then(|reading| Ok(answer(input, &reading, print)?)).err()
    };
    if let Some(text) = file.argument(words)? {
        let input = Input::Argument(&text);
        let Some(error) = respond(input, &mut |text| output.print(text)) else {
            return Ok(Status::Done);
        };
        output.for_verdict().print(&output.refusal(input, &error));
        return Ok(error.status);
    }
    lines(file.open(context)?, context, |line, print_early| {
        let input = Input::Line(line);
        let mut text = if is_list && !output.json {
            format!("# {}\n", input.heading())
        } else {
            String::new()
        };
        let error = respond(input, &mut |more| {
            text += more;
            if text.len() > MOST_HELD_BYTES / 32 {
                print_early(&std::mem::take(&mut text));
            }
        });
        match error {
            Some(error) => (text + &output.refusal(input, &error), error.status),
            None => (text, Status::Done),
        }
    })
}
