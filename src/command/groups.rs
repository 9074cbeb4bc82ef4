//! The lines of a file in groups, for work that is quicker on many cubes at once.
//!
//! From an open pipe, a group waits only for its first line, and has those that have come by then.

use std::sync::{Arc, Condvar, Mutex};
use std::{iter, mem, thread};

use crate::{Line, Result};

use crate::command::input::Source;

/// A group takes no more lines once it has so much text.
const MOST_BYTES: usize = 64 << 10;

pub type Groups = Box<dyn Iterator<Item = Vec<Result<Line>>> + Send>;

#[derive(Default)]
struct Group {
    lines: Vec<Result<Line>>,
    bytes: usize,
}

impl Group {
    fn add(&mut self, line: Result<Line>) {
        self.bytes += line.as_ref().map_or(0, |line| line.text().len());
        self.lines.push(line);
    }

    fn has_room(&self, size: usize) -> bool {
        self.lines.len() < size && self.bytes < MOST_BYTES
    }

    fn take(&mut self) -> Option<Vec<Result<Line>>> {
        Some(mem::take(self).lines).filter(|lines| !lines.is_empty())
    }
}

/// The lines of a source, in groups of at most `size`.
pub fn of(Source { cubes, total }: Source, size: usize) -> Groups {
    match total {
        None if size > 1 => as_they_come(Box::new(cubes), size),
        _ => in_full(Box::new(cubes), size),
    }
}

type Lines = Box<dyn Iterator<Item = Result<Line>> + Send>;

fn in_full(mut lines: Lines, size: usize) -> Groups {
    Box::new(iter::from_fn(move || {
        let mut group = Group::default();
        while group.has_room(size)
            && let Some(line) = lines.next()
        {
            group.add(line);
        }
        group.take()
    }))
}

/// A thread fills the next group while the others work, and they take it as it is.
fn as_they_come(lines: Lines, size: usize) -> Groups {
    #[derive(Default)]
    struct Next {
        group: Group,
        is_last: bool,
    }

    let shared = Arc::new((Mutex::new(Next::default()), Condvar::new()));
    let (filled, (sender, receiver)) = (shared.clone(), std::sync::mpsc::channel::<Lines>());
    let fill = move || {
        let (next, changed) = &*filled;
        for line in receiver.recv().into_iter().flatten() {
            let next = next.lock().expect("no panic");
            let mut next =
                changed.wait_while(next, |next| !next.group.has_room(size)).expect("no panic");
            next.group.add(line);
            if next.group.lines.len() == 1 {
                changed.notify_all();
            }
        }
        next.lock().expect("no panic").is_last = true;
        changed.notify_all();
    };
    // The thread gets the lines only once it exists, so that they are not lost if the system refuses it.
    if thread::Builder::new().spawn(fill).is_err() {
        return in_full(lines, 1);
    }
    sender.send(lines).expect("the thread waits for them");
    Box::new(iter::from_fn(move || {
        let (next, changed) = &*shared;
        let is_awaited = |next: &mut Next| next.group.lines.is_empty() && !next.is_last;
        let next = changed.wait_while(next.lock().expect("no panic"), is_awaited);
        let lines = next.expect("no panic").group.take();
        changed.notify_all();
        lines
    }))
}
