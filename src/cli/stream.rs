//! Writing to what cannot be replaced: standard output, other descriptors, devices and pipes.

use std::fs::{File, OpenOptions};
use std::io::{self, IsTerminal, Write};
use std::path::Path;
use std::sync::mpsc;

use super::signals;
use crate::report::printable;

/// A write of this much that takes long means that nobody is reading.
const CHUNK: usize = 1 << 14;

/// A reader that has gone away is no error. On a terminal, control characters are spelled out.
pub fn write(mut stream: impl Write + IsTerminal, bytes: &[u8]) -> io::Result<()> {
    let spelled_out = || String::from_utf8_lossy(bytes).split('\n').map(printable).collect::<Vec<_>>().join("\n");
    let safe = stream.is_terminal().then(spelled_out);
    let mut chunks = safe.as_ref().map_or(bytes, String::as_bytes).chunks(CHUNK);
    let mut write = |chunk| stream.write_all(chunk).and_then(|()| stream.flush());
    match chunks.try_for_each(|chunk| signals::interruptible("waiting for the output to be read", || write(chunk))) {
        Err(cause) if cause.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        outcome => outcome,
    }
}

/// Appends, so that a log behind a descriptor keeps its rows. A pipe opens only once it has a reader,
/// so that is waited for on another thread, until a signal comes.
pub fn open(path: &Path) -> io::Result<File> {
    let (sender, opened) = mpsc::channel();
    let path = path.to_owned();
    std::thread::Builder::new().spawn(move || sender.send(OpenOptions::new().append(true).open(path)))?;
    loop {
        let is_last_try = signals::exit_code().is_some();
        match opened.recv_timeout(10 * signals::POLL) {
            Ok(file) => return file,
            Err(_) if is_last_try => return Err(io::Error::other("interrupted while waiting for a reader")),
            Err(_) => {}
        }
    }
}
