//! Replacing files so that a reader never sees half of one, a crash loses none, and no writer undoes another's work.

mod draft;
mod kept_plan;
mod paths;
mod sharing;
#[cfg(test)]
mod tests;

use std::borrow::Cow;
use std::fs::OpenOptions;
use std::io::{self, Write};
use std::path::Path;
use std::time::{Duration, Instant};

use flate2::Compression;
use flate2::write::GzEncoder;

use self::draft::{Draft, Turns};
pub use self::kept_plan::KeptPlan;
pub use self::paths::{
    descriptor, file_name, folder_of, is_same_file, plain_name, relative_to, resolved, without_gzip,
};
pub use self::sharing::{create_shared_folder, share};
use crate::problem::Error;

pub fn unwritable(path: &Path, cause: &io::Error) -> Error {
    // tempfile appends its own random path to the cause.
    let cause = cause.to_string();
    let cause = cause.split(" at path ").next().unwrap_or(&cause);
    Error::input(format!("cannot be written: {cause}")).in_file(path.display())
}

/// How long to wait before saving again, so that saving takes a tenth of the time. Syncing can outlast a small proof.
pub fn rest_after_save(began: Instant) -> Duration {
    9 * began.elapsed()
}

/// Whether the file may be replaced. One that is marked read-only may not.
pub fn probe(path: &Path) -> io::Result<()> {
    let target = resolved(path);
    if target.is_file() && !sharing::is_common_property(&target) {
        OpenOptions::new().append(true).open(&target)?;
    }
    Draft::new(&target).map(drop)
}

/// Whether the path names a regular file or nothing yet. A descriptor, a device or a pipe is written in place.
pub fn is_replaceable(path: &Path) -> bool {
    descriptor(path).is_none() && std::fs::metadata(path).map_or(true, |found| found.is_file())
}

/// Writes a file as the commands do: whole or not at all, through links, and compressed if its name ends in `.gz`.
///
/// # Errors
/// If it cannot be written, or is marked read-only.
pub fn write_file(path: impl AsRef<Path>, text: &str) -> Result<(), Error> {
    let path = path.as_ref();
    if is_replaceable(path) {
        probe(path).map_err(|cause| unwritable(path, &cause))?;
        return replace(path, text);
    }
    let written = encoded(path, text).and_then(|bytes| OpenOptions::new().append(true).open(path)?.write_all(&bytes));
    written.map_err(|cause| unwritable(path, &cause))
}

/// Replaces the file, or the one that its links lead to.
pub fn replace(path: &Path, text: &str) -> Result<(), Error> {
    let written = encoded(path, text).and_then(|bytes| Draft::new(&resolved(path))?.commit(&bytes));
    written.map_err(|cause| unwritable(path, &cause))
}

/// The same without waiting for the disk. After a crash of the machine, the file may be missing or empty.
pub fn replace_quickly(path: &Path, text: &str) -> Result<(), Error> {
    let written = Draft::new(&resolved(path)).and_then(|draft| draft.commit_quickly(text.as_bytes()));
    written.map_err(|cause| unwritable(path, &cause))
}

/// Replaces the file by what `revise` makes of it, or leaves it if that is `None`. No other update comes between
/// the call and the replacement, on any host: if one does, `revise` is called again.
pub fn update<'text>(
    path: &Path,
    mut revise: impl FnMut() -> Result<Option<Cow<'text, str>>, Error>,
) -> Result<(), Error> {
    let failure = |cause: io::Error| unwritable(path, &cause);
    let mut turns = Turns::new(resolved(path));
    loop {
        let draft = turns.next_draft().map_err(failure)?;
        let Some(text) = revise()? else { return Ok(()) };
        match draft.commit(&encoded(path, &text).map_err(failure)?) {
            Err(cause) if turns.was_overtaken(&cause) => {}
            outcome => return outcome.map_err(failure),
        }
    }
}

/// The bytes of a file with this name.
pub fn encoded<'text>(path: &Path, text: &'text str) -> io::Result<Cow<'text, [u8]>> {
    let extension = path.extension().unwrap_or_default();
    if !extension.eq_ignore_ascii_case("gz") && !extension.eq_ignore_ascii_case("svgz") {
        return Ok(Cow::Borrowed(text.as_bytes()));
    }
    // Certificates reach hundreds of megabytes, and are written within the time limit.
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(text.as_bytes())?;
    encoder.finish().map(Cow::Owned)
}
