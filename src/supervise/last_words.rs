//! The end of what a program says, however much that is.

use std::io::{self, PipeReader, Read};
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use crate::lock::Lock;

const KEPT_BYTES: usize = 2048;
/// A process that has escaped may keep the pipe open for ever.
const PATIENCE: Duration = Duration::from_millis(500);

pub struct Listener {
    tail: Arc<Lock<Vec<u8>>>,
    ended: Receiver<()>,
}

impl Listener {
    pub fn start(mut pipe: PipeReader) -> io::Result<Self> {
        let tail = Arc::new(Lock::new(Vec::new()));
        let shared = tail.clone();
        let (sender, ended) = mpsc::channel();
        std::thread::Builder::new().spawn(move || {
            let mut buffer = vec![0; 1 << 16];
            while let Ok(count @ 1..) = pipe.read(&mut buffer) {
                let mut tail = shared.lock();
                tail.extend_from_slice(&buffer[..count]);
                let excess = tail.len().saturating_sub(KEPT_BYTES);
                tail.drain(..excess);
            }
            _ = sender.send(());
        })?;
        Ok(Self { tail, ended })
    }

    /// The program must have ended.
    pub fn last_words(self) -> String {
        _ = self.ended.recv_timeout(PATIENCE);
        String::from_utf8_lossy(&self.tail.lock()).into_owned()
    }
}
