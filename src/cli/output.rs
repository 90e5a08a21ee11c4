//! Writing results so that a reader never sees half a file.

use std::fs::{self, OpenOptions};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use crate::problem::Error;

/// Writes to standard output. A reader that has gone away is no error.
pub fn print(text: &str) -> Result<(), Error> {
    let mut output = io::stdout().lock();
    match output.write_all(text.as_bytes()).and_then(|()| output.flush()) {
        Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => {
            Err(unwritable(Path::new("standard output"), &cause))
        }
        _ => Ok(()),
    }
}

fn unwritable(path: &Path, cause: &io::Error) -> Error {
    // tempfile appends its own random path to the cause.
    let cause = cause.to_string();
    Error::input(format!("cannot be written: {}", cause.split(" at path ").next().unwrap_or(&cause)))
        .in_file(path.display())
}

/// `None` for `-`, which stands for standard output.
pub fn file_path(path: Option<&PathBuf>) -> Option<&Path> {
    path.map(PathBuf::as_path).filter(|&path| path != Path::new("-"))
}

/// The path with links followed, as far as it exists.
fn resolved(path: &Path) -> PathBuf {
    let in_folder = || Some(folder_of(path).canonicalize().ok()?.join(path.file_name()?));
    path.canonicalize().ok().or_else(in_folder).unwrap_or_else(|| path.to_owned())
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

pub fn is_same_file(first: &Path, second: &Path) -> bool {
    let second = if second == Path::new("-") { Path::new("/dev/stdin") } else { second };
    resolved(first) == resolved(second)
}

pub struct OutputFile {
    given: PathBuf,
    target: PathBuf,
}

impl OutputFile {
    /// Refuses a path that cannot be written, or that names one of the `protected` files.
    pub fn new<'path>(
        path: &Path,
        protected: impl IntoIterator<Item = (&'path str, &'path Path)>,
    ) -> Result<Self, Error> {
        let file = Self { given: path.to_owned(), target: resolved(path) };
        if let Some((role, _)) =
            protected.into_iter().find(|(_, other)| file.is_replaceable() && is_same_file(path, other))
        {
            return Err(Error::input(format!(
                "this is {role}, which would be overwritten; choose another output file"
            ))
            .in_file(path.display()));
        }
        file.probe().map_err(|cause| unwritable(path, &cause))?;
        Ok(file)
    }

    fn probe(&self) -> io::Result<()> {
        if self.target.is_dir() || self.given.to_string_lossy().ends_with(std::path::is_separator) {
            return Err(io::Error::other("it names a folder"));
        }
        if self.target.is_file() {
            OpenOptions::new().append(true).open(&self.target)?;
        }
        if self.is_replaceable() { self.temporary().map(drop) } else { Ok(()) }
    }

    /// A device or a pipe is not: it is written in place, once.
    pub fn is_replaceable(&self) -> bool {
        !self.given.starts_with("/dev/fd")
            && !self.given.starts_with("/dev/stdout")
            && fs::metadata(&self.given).map_or(true, |found| found.is_file())
    }

    fn temporary(&self) -> io::Result<NamedTempFile> {
        // Opened as any new file is, so that the result gets the usual permissions.
        let create = |path: &Path| OpenOptions::new().write(true).create_new(true).open(path);
        tempfile::Builder::new().prefix(".toliman-").make_in(folder_of(&self.target), create)
    }

    pub fn write(&self, text: &str) -> Result<(), Error> {
        let outcome = if self.is_replaceable() { self.replace(text) } else { fs::write(&self.given, text) };
        outcome.or_else(|cause| {
            if cause.kind() == io::ErrorKind::BrokenPipe { Ok(()) } else { Err(unwritable(&self.given, &cause)) }
        })
    }

    fn replace(&self, text: &str) -> io::Result<()> {
        let mut file = self.temporary()?;
        file.write_all(text.as_bytes())?;
        if let Ok(existing) = fs::metadata(&self.target) {
            file.as_file().set_permissions(existing.permissions())?;
        }
        file.persist(&self.target).map(drop).map_err(|failure| failure.error)
    }
}
