//! A file's next content, which is written beside it and then renamed into its place.
//!
//! Drafts also make writers take turns, without locks, which some cluster file systems keep to one node. A writer
//! first creates its draft, then looks for other drafts of the same file, and reads the file only if none is left.
//! Of two writers, the later to create its draft thus sees the other's. It waits, or else removes that draft,
//! whose rename then fails. So no file is replaced by a writer that has not read its latest content.

use std::fs::{self, File, OpenOptions};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use sha2::{Digest, Sha256};
use tempfile::NamedTempFile;

use super::paths::{file_name, folder_of};
use super::sharing;

/// The age at which a draft is taken for that of a writer that was killed.
const FIRST_PATIENCE: Duration = Duration::from_secs(1);
/// Each time that a writer is overtaken, its patience doubles, so that slow writers do not keep undoing each other.
const LONGEST_PATIENCE: Duration = Duration::from_secs(1 << 12);
const LONGEST_PAUSE: Duration = Duration::from_millis(250);

pub(super) struct Draft {
    file: NamedTempFile,
    target: PathBuf,
}

impl Draft {
    /// One that takes no turn.
    pub fn new(target: &Path) -> io::Result<Self> {
        Self::with_prefix(target, ".toliman-")
    }

    fn with_prefix(target: &Path, prefix: &str) -> io::Result<Self> {
        // Opened as any new file is, so that the result gets the usual permissions.
        let create = |path: &Path| OpenOptions::new().write(true).create_new(true).open(path);
        let file = tempfile::Builder::new().prefix(prefix).make_in(folder_of(target), create)?;
        Ok(Self { file, target: target.to_owned() })
    }

    pub fn commit(self, bytes: &[u8]) -> io::Result<()> {
        let folder = folder_of(&self.target).to_owned();
        self.fill_and_rename(bytes, sync)?;
        // A folder that cannot be opened for reading cannot be synced either.
        File::open(folder).map_or(Ok(()), |folder| sync(&folder))
    }

    pub fn commit_quickly(self, bytes: &[u8]) -> io::Result<()> {
        self.fill_and_rename(bytes, |_| Ok(()))
    }

    fn fill_and_rename(self, bytes: &[u8], settle: fn(&File) -> io::Result<()>) -> io::Result<()> {
        let (mut file, path) = self.file.into_parts();
        sharing::take_over_access(&file, &self.target)?;
        file.write_all(bytes)?;
        settle(&file)?;
        close(file)?;
        Ok(path.persist(&self.target)?)
    }
}

/// Some file systems have no way to sync, which is no reason to refuse them.
fn sync(file: &File) -> io::Result<()> {
    match file.sync_all() {
        Err(cause) if matches!(cause.kind(), ErrorKind::Unsupported | ErrorKind::InvalidInput) => Ok(()),
        outcome => outcome,
    }
}

/// A network file system may report a full disk only now. Dropping the file would hide that.
#[cfg(unix)]
fn close(file: File) -> io::Result<()> {
    Ok(nix::unistd::close(file)?)
}

#[cfg(not(unix))]
fn close(_file: File) -> io::Result<()> {
    Ok(())
}

/// One writer's attempts to be the only one with a draft of a file.
pub(super) struct Turns {
    target: PathBuf,
    /// How the names of all drafts of the target begin.
    prefix: String,
    patience: Duration,
}

impl Turns {
    pub fn new(target: PathBuf) -> Self {
        // A digest, because the name itself may be as long as a name can be.
        let digest = Sha256::digest(file_name(&target));
        let digits: String = digest[..8].iter().map(|byte| format!("{byte:02x}")).collect();
        Self { target, prefix: format!(".toliman-{digits}-"), patience: FIRST_PATIENCE }
    }

    pub fn next_draft(&self) -> io::Result<Draft> {
        let mut pause = Duration::from_millis(2);
        loop {
            let draft = Draft::with_prefix(&self.target, &self.prefix)?;
            if self.clear_the_way(&draft)? {
                return Ok(draft);
            }
            // The draft's random name sets the pause, so that two writers who met do not meet again.
            let luck = Sha256::digest(file_name(draft.file.path()))[0];
            drop(draft);
            std::thread::sleep(pause * u32::from(luck) / u32::from(u8::MAX));
            pause = LONGEST_PAUSE.min(2 * pause);
        }
    }

    /// Whether a commit failed because another writer removed the draft, and is worth trying again.
    pub fn was_overtaken(&mut self, cause: &io::Error) -> bool {
        self.patience *= 2;
        matches!(cause.kind(), ErrorKind::NotFound | ErrorKind::StaleNetworkFileHandle)
            && self.patience < LONGEST_PATIENCE
    }

    /// Removes the old drafts of others, and returns whether no young one is there.
    fn clear_the_way(&self, own: &Draft) -> io::Result<bool> {
        // The file system's clock, which all hosts share.
        let now = own.file.as_file().metadata()?.modified()?;
        let listing = match folder_of(&self.target).read_dir() {
            Err(cause) if cause.kind() == ErrorKind::PermissionDenied => return Ok(true),
            listing => listing?,
        };
        for entry in listing {
            let name = entry?.file_name();
            if !name.as_encoded_bytes().starts_with(self.prefix.as_bytes())
                || Some(name.as_os_str()) == own.file.path().file_name()
            {
                continue;
            }
            let other = self.target.with_file_name(name);
            if age(&other, now).is_some_and(|age| age < self.patience) {
                return Ok(false);
            }
            match fs::remove_file(&other) {
                // In a sticky folder another user's draft stays, but cannot replace a file of ours.
                Err(cause) if matches!(cause.kind(), ErrorKind::NotFound | ErrorKind::PermissionDenied) => {}
                outcome => outcome?,
            }
        }
        Ok(true)
    }
}

fn age(path: &Path, now: SystemTime) -> Option<Duration> {
    let modified = path.metadata().ok()?.modified().ok()?;
    Some(now.duration_since(modified).unwrap_or_else(|ahead| ahead.duration()))
}
