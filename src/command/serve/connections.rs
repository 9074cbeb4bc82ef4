//! Accepting connections, with a limit on all that a client can make the server hold: their number,
//! the bytes of each, and the time for which one may be silent or not read.

use crate::Solver;
use crate::request::{self, Reserved};
use axum::Router;
use axum::serve::Listener;
use hyper::server::conn::http1;
use hyper_util::rt::{TokioIo, TokioTimer};
use hyper_util::service::TowerToHyperService;
use tokio::net::TcpListener;
use tokio::sync::Semaphore;
use tokio_io_timeout::TimeoutStream;

use super::state::PATIENCE;

const MOST_HEAD_BYTES: usize = 32 << 10;
/// The most memory that a connection takes: a head, a body, a reply and their buffers.
const BYTES_A_CONNECTION: u64 = 128 << 10;
/// How many connections there may be, beyond those whose requests wait for a thread.
const SPARE: u64 = 1024;
const FEWEST: u64 = 16;

pub struct Connections {
    free: Semaphore,
    _memory: Reserved,
}

impl Connections {
    /// They get at most a third of the memory.
    pub fn new(solver: &Solver, most_waiting: usize) -> crate::Result<&'static Self> {
        let fitting = (request::room(solver) / 3 / BYTES_A_CONNECTION).max(FEWEST);
        let count = fitting.min(SPARE.saturating_add(most_waiting as u64));
        let _memory = request::reserve(solver, count * BYTES_A_CONNECTION, "the server")?;
        Ok(Box::leak(Box::new(Self { free: Semaphore::new(count as usize), _memory })))
    }

    pub async fn listen(&'static self, mut listener: TcpListener, routes: Router) -> ! {
        let mut http = http1::Builder::new();
        http.timer(TokioTimer::new()).header_read_timeout(PATIENCE).max_buf_size(MOST_HEAD_BYTES);
        loop {
            // Further clients wait in the system's queue.
            let place = self.free.acquire().await;
            let (stream, _) = Listener::accept(&mut listener).await;
            let _ = stream.set_nodelay(true);
            let mut stream = TimeoutStream::new(stream);
            stream.set_write_timeout(Some(PATIENCE));
            let service = TowerToHyperService::new(routes.clone());
            let connection = http.serve_connection(TokioIo::new(Box::pin(stream)), service);
            tokio::spawn(async move {
                let _ = connection.await;
                drop(place);
            });
        }
    }
}
