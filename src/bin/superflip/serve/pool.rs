//! The threads that do the work of requests, and the short queue in front of them.

use std::collections::BTreeMap;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Condvar, Mutex, MutexGuard};
use std::time::Duration;
use std::{io, thread};

use axum::http::StatusCode;
use superflip::Control;
use tokio::sync::oneshot;
use tokio::time::timeout;

use super::Reply;

type Job = Box<dyn FnOnce() + Send>;

#[derive(Default)]
struct Queue {
    /// By order of arrival.
    jobs: BTreeMap<u64, Job>,
    arrivals: u64,
    running: usize,
}

pub struct Pool {
    queue: Mutex<Queue>,
    arrived: Condvar,
    most_jobs: usize,
}

impl Pool {
    pub fn start(threads: usize, most_waiting: usize) -> io::Result<&'static Self> {
        let (queue, arrived) = Default::default();
        let most_jobs = threads.saturating_add(most_waiting);
        let pool: &Self = Box::leak(Box::new(Self { queue, arrived, most_jobs }));
        (0..threads).try_for_each(|_| thread::Builder::new().spawn(|| pool.work()).map(drop))?;
        Ok(pool)
    }

    fn queue(&self) -> MutexGuard<'_, Queue> {
        self.queue.lock().expect("no panic")
    }

    fn work(&self) {
        loop {
            let waited = self.arrived.wait_while(self.queue(), |queue| queue.jobs.is_empty());
            let mut queue = waited.expect("no panic");
            let (_, job) = queue.jobs.pop_first().expect("a job has arrived");
            queue.running += 1;
            drop(queue);
            job();
        }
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
            self.queue().running -= 1;
            let _ = sender.send(reply.unwrap_or_else(|_| Reply::failed()));
        };
        let mut queue = self.queue();
        if queue.jobs.len() + queue.running >= self.most_jobs {
            return Err(busy());
        }
        queue.arrivals += 1;
        let number = queue.arrivals;
        queue.jobs.insert(number, Box::new(job));
        drop(queue);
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
        self.pool.queue().jobs.remove(&self.number);
    }
}

impl Drop for Ticket {
    fn drop(&mut self) {
        self.stop();
    }
}
