//! Progress and notes on standard error: a bar on a terminal, else a plain line now and then.

use std::collections::BTreeMap;
use std::io::{self, IsTerminal, Write};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use crate::{Control, Event, Reading};
use indicatif::{HumanDuration, ProgressBar, ProgressStyle};

use crate::command::output::Input;
use crate::command::text::harmless;

const BAR_STEPS: u64 = 1000;

#[derive(Clone)]
pub struct Progress {
    quiet: bool,
    state: Arc<Mutex<State>>,
}

#[derive(Default)]
struct State {
    /// The long work under way, by input line. A table build is line 0. The first is shown.
    tasks: BTreeMap<u64, Task>,
    /// How many times [`Progress::during`] has been called.
    started: u64,
    batch: Option<Batch>,
    /// Made only when there is something to show, so quick commands leave the terminal alone.
    bar: Option<ProgressBar>,
    finished: bool,
    /// The notes about readings that have been given.
    noted: Vec<&'static str>,
}

struct Task {
    label: String,
    share: f64,
    start: Instant,
}

struct Batch {
    done: u64,
    total: Option<u64>,
    start: Instant,
    changed: bool,
}

impl Progress {
    pub fn start(quiet: bool) -> Self {
        let progress = Self { quiet, state: Arc::default() };
        if !quiet {
            let shown = progress.clone();
            // Work goes on without progress if the thread cannot start.
            let _ = thread::Builder::new().spawn(move || shown.show_forever());
        }
        progress
    }

    /// A control that shares `control`'s cancellation, and reports as the work on `line`.
    pub fn watch(&self, control: &Control, line: u64) -> Control {
        let progress = self.clone();
        control.clone().watch(move |event| progress.show(event, line))
    }

    /// Shows the progress of `work` for as long as it runs. Each call counts as the next line.
    pub fn during<T>(&self, control: &Control, work: impl FnOnce(&Control) -> T) -> T {
        let line = {
            let mut state = self.state();
            state.started += 1;
            state.started
        };
        let result = work(&self.watch(control, line));
        self.end(line);
        result
    }

    /// Shows an event of the work on `line`.
    pub fn show(&self, event: &Event<'_>, line: u64) {
        match *event {
            Event::Building { share: 1.0.., .. } => self.end(0),
            Event::Building { table, share, .. } => self.set(0, format!("{table} table"), share),
            Event::Searching { depth, share, .. } => {
                self.set(line, format!("depth {depth}"), share)
            }
            Event::Leftovers { count, share, .. } => {
                self.set(line, format!("{count} leftovers"), share)
            }
            Event::Proving { stage, share, .. } => self.set(line, stage.to_owned(), share),
            Event::Note(note) => self.note(note),
            _ => {}
        }
    }

    fn set(&self, line: u64, label: String, share: f64) {
        let tasks = &mut self.state().tasks;
        match tasks.get_mut(&line) {
            Some(task) if task.label == label => task.share = share.max(task.share),
            _ => drop(tasks.insert(line, Task { label, share, start: Instant::now() })),
        }
    }

    /// Forgets the work on a line.
    pub fn end(&self, line: u64) {
        self.state().tasks.remove(&line);
    }

    pub fn start_batch(&self, total: Option<u64>) {
        self.state().batch = Some(Batch { done: 0, total, start: Instant::now(), changed: false });
    }

    pub fn advance_batch(&self, items: usize) {
        if let Some(batch) = &mut self.state().batch {
            (batch.done, batch.changed) = (batch.done + items as u64, true);
        }
    }

    pub fn note(&self, note: &str) {
        if !self.quiet {
            self.say(&format!("note: {note}"));
        }
    }

    /// Gives the note about a reading, unless an earlier one had the same. Doubt about a scan is told every
    /// time, and even with `--quiet`, since the cube may be the wrong one.
    pub fn note_reading(&self, input: Input<'_>, reading: &Reading) {
        let (Some(note), Some(warning)) = (reading.note, reading.warning()) else { return };
        if !reading.doubtful.is_empty() {
            return self.say(&format!("warning: {}", input.about(&warning)));
        }
        let mut state = self.state();
        if !state.noted.contains(&note) {
            state.noted.push(note);
            drop(state);
            self.note(&input.about(note));
        }
    }

    /// Writes a line even with `--quiet`. If standard error is closed, nobody is listening.
    pub fn say(&self, line: &str) {
        let line = harmless(line.to_owned());
        let _ = self.hidden_while(&io::stderr(), || writeln!(io::stderr(), "{line}"));
    }

    /// Takes the bar down while `write` prints to `stream`, if that is the terminal too.
    pub fn hidden_while<T>(&self, stream: &impl IsTerminal, write: impl FnOnce() -> T) -> T {
        let bar = self.state().bar.clone();
        match bar {
            Some(bar) if stream.is_terminal() => bar.suspend(write),
            _ => write(),
        }
    }

    pub fn finish(&self) {
        let mut state = self.state();
        state.finished = true;
        state.bar.take().inspect(|bar| bar.finish_and_clear());
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn show_forever(&self) {
        let is_terminal = io::stderr().is_terminal();
        thread::sleep(Duration::from_millis(if is_terminal { 500 } else { 2000 }));
        for tick in 0_u64.. {
            let mut state = self.state();
            match state.describe().filter(|_| !state.finished) {
                Some((text, share)) if is_terminal => {
                    let bar = state.bar.get_or_insert_with(new_bar);
                    bar.set_position((share * BAR_STEPS as f64) as u64);
                    bar.set_message(text);
                }
                Some((text, _)) => drop(writeln!(io::stderr(), "{text}")),
                None => drop(state.bar.take().inspect(|bar| bar.finish_and_clear())),
            }
            drop(state);
            // Plain lines grow rarer, so that a long run does not flood a log.
            let pause = if is_terminal { 200 } else { 3000 + 1000 * tick.min(57) };
            thread::sleep(Duration::from_millis(pause));
        }
    }
}

impl State {
    /// A line about the work under way, and the share for the bar.
    fn describe(&mut self) -> Option<(String, f64)> {
        let task = self.tasks.values().next().map(|task| {
            let percent = 100.0 * task.share;
            let left = time_left(task.start, task.share);
            (format!("{}: {percent:.0}%{left}", task.label), task.share)
        });
        let Some(batch) = &mut self.batch else { return task };
        // A pipe that waits for input is not work under way.
        if !std::mem::take(&mut batch.changed) && batch.total.is_none() {
            return task;
        }
        let done = batch.done;
        let (text, share) = match batch.total.map(|total| total.max(done).max(1)) {
            Some(total) => {
                let share = done as f64 / total as f64;
                (format!("{done} of {total} done{}", time_left(batch.start, share)), share)
            }
            None => (format!("{done} done"), 0.0),
        };
        Some(task.map_or((text.clone(), share), |(task, share)| (format!("{text}; {task}"), share)))
    }
}

fn time_left(start: Instant, share: f64) -> String {
    let left = Duration::try_from_secs_f64(start.elapsed().as_secs_f64() * (1.0 - share) / share);
    left.map_or_else(|_| String::new(), |left| format!(", {:#} left", HumanDuration(left)))
}

fn new_bar() -> ProgressBar {
    let style = ProgressStyle::with_template("{bar:24} {wide_msg}").expect("a valid template");
    ProgressBar::new(BAR_STEPS).with_style(style)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_search_is_shown_only_while_it_runs() {
        let progress = Progress::start(true);
        let shown = || progress.state().describe().map(|(text, _)| text);
        progress.during(&Control::new(), |control| {
            control.report(Event::Searching { depth: 12, share: 0.5 });
            assert!(shown().unwrap().starts_with("depth 12: 50%"));
        });
        assert_eq!(shown(), None);
    }
}
