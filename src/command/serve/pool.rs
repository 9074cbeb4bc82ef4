//! The requests that wait for a thread, and the limit on how many may.
//!
//! They are fed to the work queue in order of arrival. One whose client leaves is taken out at once, so
//! it does not keep a place from another.

use std::collections::BTreeMap;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Condvar, Mutex, MutexGuard};
use std::time::Duration;
use std::{io, thread};

use crate::Control;
use crate::request::queue::{self, Threads};
use axum::http::StatusCode;
use tokio::sync::oneshot;
use tokio::time::timeout;

use super::reply::Reply;

type Job = Box<dyn FnOnce() + Send>;

#[derive(Default)]
struct Waiting {
    /// By order of arrival.
    jobs: BTreeMap<u64, Job>,
    arrivals: u64,
    running: usize,
}

pub struct Pool {
    waiting: Mutex<Waiting>,
    arrived: Condvar,
    most_jobs: usize,
}

impl Pool {
    pub fn start(threads: usize, most_waiting: usize) -> io::Result<&'static Self> {
        let (waiting, arrived) = Default::default();
        let most_jobs = threads.saturating_add(most_waiting);
        let pool: &Self = Box::leak(Box::new(Self { waiting, arrived, most_jobs }));
        let jobs = std::iter::repeat_with(|| pool.next_job());
        let work = move || {
            queue::run(Threads::up_to(threads), jobs, |jobs| jobs.for_each(|(_, job)| job()))
        };
        thread::Builder::new().spawn(work)?;
        Ok(pool)
    }

    fn waiting(&self) -> MutexGuard<'_, Waiting> {
        self.waiting.lock().expect("no panic")
    }

    fn next_job(&self) -> Job {
        let waited = self.arrived.wait_while(self.waiting(), |waiting| waiting.jobs.is_empty());
        let mut waiting = waited.expect("no panic");
        waiting.running += 1;
        waiting.jobs.pop_first().expect("a job has arrived").1
    }

    /// Queues the work, or refuses at once if too much is waiting.
    pub fn submit(
        &'static self,
        control: Control,
        work: impl FnOnce(&Control) -> Reply + Send + 'static,
    ) -> Result<Ticket, Reply> {
        let ((sender, reply), own) = (oneshot::channel(), control.clone());
        let job = move || {
            let reply = catch_unwind(AssertUnwindSafe(|| work(&own)));
            // The place is free before the client can hear of it, and ask again.
            self.waiting().running -= 1;
            let _ = sender.send(reply.unwrap_or_else(|_| Reply::failed()));
        };
        let mut waiting = self.waiting();
        if waiting.jobs.len() + waiting.running >= self.most_jobs {
            return Err(busy());
        }
        waiting.arrivals += 1;
        let number = waiting.arrivals;
        waiting.jobs.insert(number, Box::new(job));
        drop(waiting);
        self.arrived.notify_one();
        Ok(Ticket { pool: self, number, control, reply })
    }
}

fn busy() -> Reply {
    Reply::refusal(StatusCode::SERVICE_UNAVAILABLE, "the server is busy; try again later")
}

/// A job that is waiting or under way. A client that leaves drops it, which stops the job.
pub struct Ticket {
    pool: &'static Pool,
    number: u64,
    control: Control,
    reply: oneshot::Receiver<Reply>,
}

impl Ticket {
    /// The reply. After `most`, it is whatever the job has when it is stopped.
    pub async fn reply(mut self, most: Duration) -> Reply {
        let reply = match timeout(most, &mut self.reply).await {
            Ok(reply) => reply,
            Err(_) => {
                self.stop();
                (&mut self.reply).await
            }
        };
        reply.unwrap_or_else(|_| busy())
    }

    fn stop(&self) {
        self.control.cancel();
        self.pool.waiting().jobs.remove(&self.number);
    }
}

impl Drop for Ticket {
    fn drop(&mut self) {
        self.stop();
    }
}
