//! Reading a run's pipes on threads of their own, and keeping the beginning and the end of what it says.

use std::collections::VecDeque;
use std::io::{self, Read};
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};

/// Of each end of a log.
const KEPT_BYTES: usize = 1 << 16;
/// A process that has escaped may keep the pipe open for ever.
const PATIENCE: Duration = Duration::from_millis(500);

pub struct Listener {
    closed: Receiver<Instant>,
}

impl Listener {
    pub fn start(
        mut pipe: impl Read + Send + 'static,
        mut hear: impl FnMut(&[u8]) + Send + 'static,
    ) -> io::Result<Self> {
        let (sender, closed) = mpsc::channel();
        std::thread::Builder::new().spawn(move || {
            let mut buffer = vec![0; 1 << 16];
            while let Ok(count @ 1..) = pipe.read(&mut buffer) {
                hear(&buffer[..count]);
            }
            _ = sender.send(Instant::now());
        })?;
        Ok(Self { closed })
    }

    /// Waits until all is heard, and returns when the pipe was closed. The program must have ended.
    pub fn finish(self) -> Option<Instant> {
        self.closed.recv_timeout(PATIENCE).ok()
    }
}

#[derive(Default)]
pub struct Log {
    beginning: Vec<u8>,
    left_out: usize,
    end: VecDeque<u8>,
}

impl Log {
    pub fn add(&mut self, bytes: &[u8]) {
        let (first, rest) = bytes.split_at(bytes.len().min(KEPT_BYTES - self.beginning.len()));
        self.beginning.extend(first);
        self.end.extend(rest);
        let excess = self.end.len().saturating_sub(KEPT_BYTES);
        self.end.drain(..excess);
        self.left_out += excess;
    }

    pub fn text(&self) -> String {
        let mut bytes = self.beginning.clone();
        if self.left_out > 0 {
            bytes.extend(format!("\n[{} bytes are left out here]\n", self.left_out).bytes());
        }
        bytes.extend(&self.end);
        String::from_utf8_lossy(&bytes).into_owned()
    }
}
