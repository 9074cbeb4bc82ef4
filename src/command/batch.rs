//! Work spread over threads, and printed in input order as soon as it can be.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Condvar, Mutex};
use std::thread;
use std::time::Duration;

use crate::request::queue::{self, Threads};
use crate::{Cube, Line, Reading};

use crate::command::context::Context;
use crate::command::groups;
use crate::command::input::{self, FileArgs, Source};
use crate::command::output::{Failure, Input, Output, Status};

/// Threads wait when this much output is held back behind one slow item, so memory stays bounded.
const MOST_HELD_BYTES: usize = 2 << 20;
const BYTES_AN_ENTRY: usize = 64;
/// A write to a pipe takes a third as long as a solve. So unless somebody may wait for one answer before sending the
/// next question, answers are gathered for so long, or up to so many bytes.
const GATHERING_TIME: Duration = Duration::from_millis(20);
const GATHERED_BYTES: usize = 64 << 10;

#[derive(Default)]
struct Held {
    /// The texts that wait for an earlier one, and their size.
    texts: BTreeMap<usize, String>,
    bytes: usize,
    /// What is not yet printed of the texts before the `next`.
    ready: String,
    next: usize,
    status: Status,
}

impl Held {
    fn add(&mut self, number: usize, text: String, status: Status) {
        self.status = self.status.max(status);
        self.bytes += text.len() + BYTES_AN_ENTRY;
        self.texts.insert(number, text);
        while let Some(text) = self.texts.remove(&self.next) {
            self.bytes -= text.len() + BYTES_AN_ENTRY;
            self.next += 1;
            self.ready += &text;
        }
    }

    fn print(&mut self, output: &Output) {
        if !self.ready.is_empty() {
            let output = Output { if_closed: Some(self.status), ..output.clone() };
            output.print(&std::mem::take(&mut self.ready));
        }
    }
}

/// Prints the text that `work` makes of each item, and returns the greatest status. An item is read
/// only when a thread is free for it, so the input may be an open pipe, which has no `total`.
pub fn run<T>(
    items: impl Iterator<Item = T> + Send,
    total: Option<u64>,
    context: &Context,
    work: impl Fn(T) -> (String, Status) + Sync,
) -> Status {
    stream(items.map(|item| [item]), total, context, |[item], _| work(item))
}

/// As [`run`], but `work` takes a group of items. It may print some of its text early, by a call that waits for the
/// group's turn.
pub fn stream<T, Group: AsRef<[T]>>(
    mut groups: impl Iterator<Item = Group> + Send,
    total: Option<u64>,
    context: &Context,
    work: impl Fn(Group, &dyn Fn(&str)) -> (String, Status) + Sync,
) -> Status {
    let (held, room, output) = (Mutex::new(Held::default()), Condvar::new(), &context.output);
    let lock = || held.lock().expect("no panic");

    context.progress.start_batch(total);
    let groups =
        std::iter::from_fn(|| if context.control.is_cancelled() { None } else { groups.next() });
    let threads = total.unwrap_or(u64::MAX).min(context.solver.threads() as u64);
    thread::scope(|scope| {
        let (_until_done, done) = mpsc::channel::<()>();
        let print_on_time = move || {
            while done.recv_timeout(GATHERING_TIME) == Err(RecvTimeoutError::Timeout) {
                lock().print(output);
            }
        };
        let gathers =
            total > Some(1) && thread::Builder::new().spawn_scoped(scope, print_on_time).is_ok();
        queue::run(Threads::up_to(threads as usize), groups, |jobs| {
            for (number, group) in jobs {
                let items = group.as_ref().len();
                let (text, status) = work(group, &|early| {
                    let turn = room.wait_while(lock(), |held| held.next != number);
                    let mut held = turn.expect("no panic");
                    held.ready += early;
                    held.print(output);
                });
                context.progress.advance_batch(items);
                let mut held = lock();
                held.add(number, text, status);
                if !gathers || held.ready.len() >= GATHERED_BYTES {
                    held.print(output);
                }
                // This is a system call even when nobody waits.
                if threads > 1 {
                    room.notify_all();
                }
                drop(room.wait_while(held, |held| held.bytes > MOST_HELD_BYTES));
            }
        });
    });
    let mut held = lock();
    held.print(output);
    held.status
}

/// As [`stream`], for the cubes of a file, in groups of at most `size`. It fails if the file cannot be read to its end.
pub fn lines(
    source: Source,
    size: usize,
    context: &Context,
    work: impl Fn(&[Line], &dyn Fn(&str)) -> (String, Status) + Sync,
) -> Result<Status, Failure> {
    let (total, mut groups, mut broken) = (source.total, groups::of(source, size), None);
    let sound = std::iter::from_fn(|| {
        let lines = groups.next()?.into_iter();
        let lines = lines.map_while(|line| line.map_err(|error| broken = Some(error)).ok());
        Some(Vec::from_iter(lines)).filter(|lines| !lines.is_empty())
    });
    let status = stream(sound, total, context, |lines, print_early| work(&lines, print_early));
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
    lines(file.open(context)?, 1, context, |lines, print_early| {
        let input = Input::Line(&lines[0]);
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
