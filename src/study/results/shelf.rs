//! The best plan of each instance, in a hidden folder beside the table.

use std::io;
use std::path::{Path, PathBuf};

use tempfile::TempDir;

use super::subject::Subject;
use crate::problem::{Error, Played};
use crate::system::files::{self, file_name, folder_of, resolved};

const ENDING: &str = ".toliman";
/// Further folders that are tried where the first belongs to someone who does not share it.
const MOST_FOLDERS: usize = 100;

pub struct Shelf {
    folder: PathBuf,
    /// The hidden folders of all tables beside this one. One of them may be its own under an earlier name.
    neighbours: Vec<PathBuf>,
    temporary: Option<TempDir>,
}

/// The hidden folder of a table, which also holds its lock.
pub(super) fn hidden_folder(table: &Path) -> PathBuf {
    let table = resolved(table);
    table.with_file_name(format!(".{}{ENDING}", file_name(&table)))
}

impl Shelf {
    /// Without a table that can be written, the plans last only as long as the run.
    pub fn open(table: Option<&Path>, is_writable: bool) -> Result<Self, Error> {
        let first = table.map(hidden_folder);
        let neighbours = first.as_deref().map(hidden_folders_beside).unwrap_or_default();
        if let Some(first) = first.filter(|_| is_writable) {
            let folder = writable_folder(&first).map_err(|cause| files::unwritable(&first, &cause))?;
            return Ok(Self { folder, neighbours, temporary: None });
        }
        let temporary = tempfile::tempdir().map_err(|cause| files::unwritable(&std::env::temp_dir(), &cause))?;
        Ok(Self { folder: temporary.path().to_owned(), neighbours, temporary: Some(temporary) })
    }

    /// `None` if it lasts only as long as the run.
    pub(super) fn lasting_folder(&self) -> Option<&Path> {
        self.temporary.is_none().then_some(&self.folder)
    }

    /// Where the best plan for this content under these rules is kept.
    pub fn path(&self, subject: &Subject) -> PathBuf {
        self.folder.join(plan_name(subject))
    }

    pub fn plan(&self, subject: &Subject) -> Option<Played> {
        subject.kept(&self.path(subject)).play()
    }

    /// A plan with this very score, from the folder of any table beside this one.
    pub fn recover(&self, subject: &Subject, score: i64) -> Option<Played> {
        let mut plans =
            self.neighbours.iter().filter_map(|folder| subject.kept(&folder.join(plan_name(subject))).play());
        plans.find(|played| played.score == score)
    }
}

fn plan_name(subject: &Subject) -> String {
    format!("{}.plan", content_name(subject))
}

/// It tells the instance's content and the rules from all others.
pub(super) fn content_name(subject: &Subject) -> String {
    let [rules, transport] = subject.rules.names();
    format!("{}-{rules}-{transport}", subject.checksum().replace(':', "-"))
}

fn hidden_folders_beside(own: &Path) -> Vec<PathBuf> {
    let paths = folder_of(own).read_dir().into_iter().flatten().flatten().map(|entry| entry.path());
    paths.filter(|path| file_name(path).starts_with('.') && file_name(path).ends_with(ENDING)).collect()
}

fn writable_folder(first: &Path) -> io::Result<PathBuf> {
    let mut folder = first.to_owned();
    for number in 2..MOST_FOLDERS {
        std::fs::create_dir_all(&folder)?;
        files::share(&folder);
        match files::probe(&folder.join("plan")) {
            Err(cause) if cause.kind() == io::ErrorKind::PermissionDenied => {}
            outcome => return outcome.map(|()| folder),
        }
        folder = first.with_extension(format!("{number}{ENDING}"));
    }
    Err(io::ErrorKind::PermissionDenied.into())
}
