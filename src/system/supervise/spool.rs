//! All the plans that a run hands in, kept in one file with their times. They are played only after the run, which
//! so has the processor to itself.

use std::fs::File;
use std::io::{self, Write};
use std::ops::Range;
use std::os::unix::fs::FileExt;
use std::path::Path;
use std::time::{Duration, Instant};

use serde::{Deserialize, Serialize};

use crate::problem::limits;

/// The row that ends a plan. It may have more dashes.
pub const SEPARATOR: &str = "---";
const LONGEST_SEPARATOR: usize = 200;

/// A whole plan.
#[derive(Clone, Serialize, Deserialize)]
pub struct Offer {
    /// Since the run began.
    pub time: Duration,
    bytes: Range<u64>,
    /// Whether a separator ends it.
    pub is_marked: bool,
}

impl Offer {
    pub fn read(&self, spool: &File) -> io::Result<Vec<u8>> {
        let mut bytes = vec![0; crate::units::bytes(self.bytes.end - self.bytes.start)];
        spool.read_exact_at(&mut bytes, self.bytes.start).map(|()| bytes)
    }
}

#[derive(Default, Serialize, Deserialize)]
pub struct Harvest {
    pub offers: Vec<Offer>,
    /// Whether something follows them that may be only a part of a plan.
    pub has_rest: bool,
}

impl Harvest {
    /// The plans in a file that is known to be whole, all handed in at one time.
    pub fn of_file(plan: &Path, time: Duration, spool: &Path) -> io::Result<Self> {
        let mut spool = Spool::create(spool)?;
        spool.append(&read_within_limit(plan)?);
        let mut harvest = spool.harvest(true)?;
        for offer in &mut harvest.offers {
            offer.time = time;
        }
        Ok(harvest)
    }
}

pub fn read_within_limit(path: &Path) -> io::Result<Vec<u8>> {
    if path.metadata()?.len() > limits::FILE_BYTES { Err(too_large()) } else { std::fs::read(path) }
}

fn too_large() -> io::Error {
    let cause = format!("its plans are larger than the limit of {} bytes", limits::FILE_BYTES);
    io::Error::new(io::ErrorKind::FileTooLarge, cause)
}

pub struct Spool {
    file: File,
    length: u64,
    /// When the run's clock started.
    pub began: Instant,
    offers: Vec<Offer>,
    /// Where the text begins that no separator has ended yet, and when its first and its last bytes came.
    rest_start: u64,
    rest_times: Option<Range<Instant>>,
    /// The row that is under way, as far as it could be a separator.
    row: Vec<u8>,
    row_start: u64,
    /// Nothing is taken after this.
    pub failure: Option<io::Error>,
}

impl Spool {
    pub fn create(path: &Path) -> io::Result<Self> {
        Ok(Self {
            file: File::options().read(true).write(true).create(true).truncate(true).open(path)?,
            length: 0,
            began: Instant::now(),
            offers: Vec::new(),
            rest_start: 0,
            rest_times: None,
            row: Vec::new(),
            row_start: 0,
            failure: None,
        })
    }

    pub fn append(&mut self, bytes: &[u8]) {
        if self.failure.is_none() {
            let is_too_much = self.length + bytes.len() as u64 > limits::FILE_BYTES;
            self.failure = if is_too_much { Some(too_large()) } else { self.file.write_all(bytes).err() };
        }
        if self.failure.is_some() {
            return;
        }
        let now = Instant::now();
        for piece in bytes.split_inclusive(|&byte| byte == b'\n') {
            self.length += piece.len() as u64;
            self.rest_times.get_or_insert(now..now).end = now;
            self.row.extend(piece.iter().take(LONGEST_SEPARATOR - self.row.len()));
            if piece.ends_with(b"\n") {
                self.end_row();
            }
        }
    }

    /// Says that the text since the last separator is a whole plan. If it grows, the longer plan takes its place.
    pub fn vouch(&mut self) {
        if is_separator(&self.row) {
            self.end_row();
        } else {
            self.offer(self.length, false);
        }
    }

    /// What comes next does not continue the text so far.
    pub fn start_afresh(&mut self) {
        self.rest_start = self.length;
        self.rest_times = None;
        self.row.clear();
        self.row_start = self.length;
    }

    pub fn has_rest_begun_after(&self, moment: Instant) -> bool {
        self.rest_times.as_ref().is_some_and(|times| times.start > moment)
    }

    /// Takes the first text that a separator has ended as a message.
    pub fn take_greeting(&mut self) -> Option<String> {
        let greeting = self.offers.first()?.clone();
        self.offers.remove(0);
        Some(String::from_utf8_lossy(&greeting.read(&self.file).unwrap_or_default()).into_owned())
    }

    /// Counts all times from this moment on.
    pub fn restart_clock(&mut self, moment: Instant) {
        let shift = moment.saturating_duration_since(self.began);
        self.began += shift;
        for offer in &mut self.offers {
            offer.time = offer.time.saturating_sub(shift);
        }
    }

    /// Fails if the spool could not be written, which is not the run's fault.
    pub fn harvest(&mut self, is_rest_whole: bool) -> io::Result<Harvest> {
        if let Some(cause) = self.failure.take_if(|cause| cause.kind() != io::ErrorKind::FileTooLarge) {
            return Err(cause);
        }
        if self.failure.is_none() && (is_rest_whole || is_separator(&self.row)) {
            self.vouch();
        }
        let taken = self.offers.last().map_or(0, |offer| offer.bytes.end).max(self.rest_start);
        Ok(Harvest { offers: std::mem::take(&mut self.offers), has_rest: taken < self.length })
    }

    fn end_row(&mut self) {
        if is_separator(&self.row) {
            self.offer(self.row_start, true);
            self.start_afresh();
        }
        self.row.clear();
        self.row_start = self.length;
    }

    fn offer(&mut self, end: u64, is_marked: bool) {
        let Some(times) = &self.rest_times else { return };
        let time = times.end.saturating_duration_since(self.began);
        self.offers.pop_if(|shorter| shorter.bytes.start == self.rest_start);
        self.offers.push(Offer { time, bytes: self.rest_start..end, is_marked });
    }
}

fn is_separator(row: &[u8]) -> bool {
    let dashes = row.trim_ascii();
    row.len() < LONGEST_SEPARATOR && dashes.len() >= SEPARATOR.len() && dashes.iter().all(|&byte| byte == b'-')
}

#[cfg(test)]
mod tests {
    use super::*;

    fn plans(pieces: &[&str], is_rest_whole: bool) -> (Vec<String>, bool) {
        let folder = tempfile::tempdir().unwrap();
        let mut spool = Spool::create(&folder.path().join("spool")).unwrap();
        for piece in pieces {
            spool.append(piece.as_bytes());
        }
        let harvest = spool.harvest(is_rest_whole).unwrap();
        let text = |offer: &Offer| String::from_utf8(offer.read(&spool.file).unwrap()).unwrap();
        (harvest.offers.iter().map(text).collect(), harvest.has_rest)
    }

    #[test]
    fn plans_end_at_separators_wherever_the_text_is_cut() {
        let text = "a 0\n\nb 1\n---\nb 0\r\n ----- \r\n--\n--- 1\nc";
        for cut in 0..text.len() {
            let pieces = [&text[..cut], &text[cut..]];
            assert_eq!(plans(&pieces, false), (vec!["a 0\n\nb 1\n".into(), "b 0\r\n".into()], true));
            assert_eq!(plans(&pieces, true).0[2], "--\n--- 1\nc");
        }
        assert_eq!(plans(&["a 0\n---"], false), (vec!["a 0\n".into()], false));
    }
}
