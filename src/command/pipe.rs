//! Input that can be asked whether it has more, without waiting for it.
//!
//! The standard library has no read with a timeout, so a thread does the reading. It starts only when the
//! question is first asked, so a program that sends one plain line at a time never pays for it.

use std::io::{self, BufRead, Read};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::Duration;
use std::{mem, thread};

const CHUNK_BYTES: usize = 64 << 10;
/// A new thread may take this long to make its first read.
const START_UP: Duration = Duration::from_millis(20);

type Chunk = io::Result<Vec<u8>>;

pub struct Pipe {
    input: Box<dyn Read + Send>,
    /// The chunks that the thread has read, once it owns the input.
    chunks: Option<Receiver<Chunk>>,
    /// What came during a wait, and is not yet in the buffer.
    arrived: Option<Chunk>,
    buffer: Vec<u8>,
    consumed: usize,
}

/// The next bytes of `input`. There are none at its end.
fn read_chunk(input: &mut dyn Read) -> Chunk {
    let mut chunk = vec![0; CHUNK_BYTES];
    let length = input.read(&mut chunk)?;
    chunk.truncate(length);
    Ok(chunk)
}

impl Pipe {
    pub fn new(input: impl Read + Send + 'static) -> Self {
        Self {
            input: Box::new(input),
            chunks: None,
            arrived: None,
            buffer: Vec::new(),
            consumed: 0,
        }
    }

    /// Whether a read would return at once, after waiting at most `patience` for that.
    pub fn has_input(&mut self, patience: Duration) -> bool {
        if self.consumed < self.buffer.len() || self.arrived.is_some() {
            return true;
        }
        let patience = if self.chunks.is_none() { patience.max(START_UP) } else { patience };
        let chunks = self.chunks.get_or_insert_with(|| {
            read_in_background(mem::replace(&mut self.input, Box::new(io::empty())))
        });
        match chunks.recv_timeout(patience) {
            Ok(chunk) => self.arrived = Some(chunk),
            Err(RecvTimeoutError::Disconnected) => {}
            Err(RecvTimeoutError::Timeout) => return false,
        }
        true
    }
}

fn read_in_background(mut input: Box<dyn Read + Send>) -> Receiver<Chunk> {
    let (sender, chunks) = mpsc::sync_channel(1);
    let on_failure = sender.clone();
    let started = thread::Builder::new().spawn(move || {
        loop {
            let chunk = read_chunk(&mut input);
            if chunk.as_ref().is_ok_and(Vec::is_empty) || sender.send(chunk).is_err() {
                return;
            }
        }
    });
    if let Err(error) = started {
        let _ = on_failure.send(Err(error));
    }
    chunks
}

impl BufRead for Pipe {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        if self.consumed == self.buffer.len() {
            self.buffer = match (self.arrived.take(), &self.chunks) {
                (Some(chunk), _) => chunk?,
                (None, Some(chunks)) => chunks.recv().unwrap_or(Ok(Vec::new()))?,
                (None, None) => read_chunk(&mut self.input)?,
            };
            self.consumed = 0;
        }
        Ok(&self.buffer[self.consumed..])
    }

    fn consume(&mut self, bytes: usize) {
        self.consumed += bytes;
    }
}

impl Read for Pipe {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        let length = self.fill_buf()?.read(into)?;
        self.consume(length);
        Ok(length)
    }
}
