//! Work spread over threads, and printed in input order as soon as it can be.

use std::collections::BTreeMap;
use std::sync::{Condvar, Mutex};
use std::thread;

use crate::Context;
use crate::output::Status;

/// Threads wait when this much output is held back behind one slow item, so memory stays bounded.
const MOST_HELD_BYTES: usize = 2 << 20;
const BYTES_AN_ENTRY: usize = 64;

struct Held {
    texts: BTreeMap<u64, String>,
    bytes: usize,
    next: u64,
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
    let items = Mutex::new((0..).zip(items.fuse()));
    let held = Mutex::new(Held { texts: BTreeMap::new(), bytes: 0, next: 0, status: Status::Done });
    let room = Condvar::new();
    let take = || {
        let mut items = items.lock().expect("no panic");
        if context.control.is_cancelled() { None } else { items.next() }
    };
    let worker = || {
        while let Some((number, item)) = take() {
            let (text, status) = work(item);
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
            if was_full {
                room.notify_all();
                drop(room.wait_while(guard, |held| held.bytes > MOST_HELD_BYTES));
            }
        }
    };
    context.progress.start_batch(total);
    let threads = total.unwrap_or(u64::MAX).min(context.solver.threads() as u64);
    thread::scope(|scope| {
        for _ in 1..threads {
            // The other threads do the share of one that cannot start.
            let _ = thread::Builder::new().spawn_scoped(scope, worker);
        }
        worker();
    });
    held.into_inner().expect("no panic").status
}
