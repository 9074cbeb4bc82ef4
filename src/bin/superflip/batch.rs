//! Work spread over threads, and printed in input order as soon as it can be.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::path::Path;
use std::sync::{Condvar, Mutex, Once};

use superflip::request::queue::{self, Threads};
use superflip::{Cube, ErrorKind, Reading};

use crate::context::Context;
use crate::input;
use crate::output::{Failure, Status};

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
                context.output.print(&ready);
            }
            room.notify_all();
            if was_full {
                drop(room.wait_while(guard, |held| held.bytes > MOST_HELD_BYTES));
            }
        }
    });
    held.into_inner().expect("no panic").status
}

/// Answers the cube of the arguments as the answer comes, or else each cube of a file or pipe. An
/// answer that `is_list` gets a heading there, since it has any number of lines.
pub fn cubes(
    words: &[OsString],
    file: Option<&Path>,
    is_list: bool,
    context: &Context,
    read: impl Fn(&str) -> superflip::Result<Reading> + Sync,
    answer: impl Fn(u64, &str, &Cube, &mut dyn FnMut(&str)) -> superflip::Result<()> + Sync,
) -> Result<Status, Failure> {
    let (output, first_note) = (&context.output, Once::new());
    let is_file = words.is_empty() || words == ["-"];
    let respond =
        |line, input: &str, reading: superflip::Result<Reading>, print: &mut dyn FnMut(&str)| {
            let answered = reading.and_then(|reading| {
                reading.note.inspect(|note| first_note.call_once(|| context.progress.note(note)));
                answer(line, input, &reading.cube, print)
            });
            let Err(error) = answered.map_err(Failure::from) else { return Status::Done };
            print(&output.refusal(line, input, &error, is_file));
            error.status
        };
    if !is_file {
        let text = input::joined(words);
        return Ok(respond(1, &text, read(&text), &mut |text| output.print(text)));
    }
    let (source, mut unreadable) = (input::open(file.unwrap_or(Path::new("-")), context)?, None);
    let lines = source.lines.map_while(|line| line.map_err(|error| unreadable = Some(error)).ok());
    let status = stream(lines, source.total, context, |line, print_early| {
        let mut text =
            if is_list && !output.json { format!("# {}\n", line.text()) } else { String::new() };
        // Only the line knows if it was too long to keep, so it is read first.
        let reading = line.read().or_else(|error| match error.kind() {
            ErrorKind::Syntax => read(line.text()),
            _ => Err(error),
        });
        let status = respond(line.number(), line.text(), reading, &mut |more| {
            text += more;
            if text.len() > MOST_HELD_BYTES / 32 {
                print_early(&std::mem::take(&mut text));
            }
        });
        (text, status)
    });
    unreadable.map_or(Ok(status), |error| Err(Failure::bad_input(ErrorKind::Io, error.to_string())))
}
