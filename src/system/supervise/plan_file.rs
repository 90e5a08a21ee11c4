//! Following the file to which a run saves one plan after another, without taking half a plan for a whole one.

use std::fs::Metadata;
use std::io;
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use super::family::Family;
use super::processes::IS_INSPECTABLE;
use super::spool::{Spool, read_within_limit};
use crate::system::files::{resolved, rest_after_save};

/// After a whole plan, the next is read only when the run is older by this fraction. That limits their number.
const LEAST_AGEING: u32 = 200;
/// Where open files cannot be seen, one that has not changed for this long is taken to be closed.
const QUIET: Duration = Duration::from_millis(250);

/// It changes when the file does.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Stamp {
    inode: u64,
    length: u64,
    modified: (i64, i64),
}

pub struct PlanFile {
    path: PathBuf,
    /// As it was last read.
    text: Vec<u8>,
    /// Of the last whole plan.
    taken: Option<Stamp>,
    next_look: Instant,
}

impl PlanFile {
    pub fn new(path: &Path) -> Self {
        Self { path: resolved(path), text: Vec::new(), taken: None, next_look: Instant::now() }
    }

    pub fn is_due(&self) -> bool {
        Instant::now() >= self.next_look
    }

    /// Passes on what is new. It is a whole plan if the run has closed the file, and left it alone while it was read.
    pub fn look(&mut self, family: &Family, spool: &mut Spool) {
        let began = Instant::now();
        let Some(stamp) = self.stamp().filter(|&stamp| self.taken != Some(stamp)) else { return };
        let Some(text) = self.read(spool) else { return };
        let is_closed = family.has_closed(&self.path) && (IS_INSPECTABLE || self.is_quiet());
        if self.stamp() != Some(stamp) {
            return;
        }
        self.pass_on(text, spool);
        self.next_look = Instant::now() + rest_after_save(began);
        if is_closed {
            spool.vouch();
            self.taken = Some(stamp);
            self.next_look += spool.began.elapsed() / LEAST_AGEING;
        }
    }

    /// After the run has ended.
    pub fn last_look(&mut self, spool: &mut Spool) {
        if let Some(text) = self.read(spool) {
            self.pass_on(text, spool);
        }
    }

    fn pass_on(&mut self, text: Vec<u8>, spool: &mut Spool) {
        if let Some(addition) = text.strip_prefix(&self.text[..]) {
            spool.append(addition);
        } else {
            spool.start_afresh();
            spool.append(&text);
        }
        self.text = text;
    }

    fn read(&self, spool: &mut Spool) -> Option<Vec<u8>> {
        self.metadata()?;
        match read_within_limit(&self.path) {
            Err(cause) if cause.kind() == io::ErrorKind::FileTooLarge => spool.failure = Some(cause),
            outcome => return outcome.ok(),
        }
        None
    }

    /// Opening anything but a regular file could block.
    fn metadata(&self) -> Option<Metadata> {
        self.path.metadata().ok().filter(Metadata::is_file)
    }

    fn stamp(&self) -> Option<Stamp> {
        let file = self.metadata()?;
        Some(Stamp { inode: file.ino(), length: file.len(), modified: (file.mtime(), file.mtime_nsec()) })
    }

    fn is_quiet(&self) -> bool {
        self.metadata().and_then(|file| file.modified().ok()?.elapsed().ok()).is_some_and(|age| age >= QUIET)
    }
}
