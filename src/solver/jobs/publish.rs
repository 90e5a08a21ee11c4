//! Writing a job's files in such an order that its folder is a valid job at every moment.

use std::borrow::Cow;
use std::collections::HashSet;
use std::fs::{self, File};
use std::io::Read;
use std::path::Path;

use super::folder::{BEST_PLAN, Folder, MANIFEST};
use super::records::{Manifest, Start, Ticket};
use super::seal::Sealed;
use crate::problem::Error;
use crate::solver::proofs::tree::HeadStart;
use crate::system::files::{self, create_shared_folder, unwritable};

/// How all files of a job begin, but for its plan.
const MARK: &[u8; 8] = b"toliman-";

/// Makes the folder a job that has yet to be split, unless it is a job already.
pub fn claim(folder: &Path, unsplit: &Sealed<Manifest>) -> Result<(), Error> {
    let path = folder.join(MANIFEST);
    create_shared_folder(folder).and_then(|()| files::probe(&path)).map_err(|cause| unwritable(folder, &cause))?;
    files::update(&path, || {
        if path.exists() {
            return Ok(None);
        }
        if let Some(name) = file_names(folder).find(|name| name == BEST_PLAN || round_of(name).is_some()) {
            let cause = format!("this is no job's folder, and a job would replace its {name}; choose another folder");
            return Err(Error::input(cause).in_file(folder.display()));
        }
        Ok(Some(Cow::Owned(unsplit.text())))
    })
}

pub fn start_name(round: usize, number: impl std::fmt::Display) -> String {
    format!("{round}-{number}")
}

/// The manifest comes last, since that one step makes the new parts count instead of the old.
pub fn publish(earlier: &Folder, manifest: &Sealed<Manifest>, head_starts: Vec<HeadStart>) -> Result<(), Error> {
    let round = manifest.content.round;
    require_latest(earlier)?;
    let mut names: HashSet<String> = HashSet::new();
    for (number, head_start) in head_starts.into_iter().enumerate() {
        let name = start_name(round, number);
        names.insert(format!("{name}.start"));
        let path = earlier.file(&name, "start");
        files::replace(&path, &Sealed::new(Start { job: manifest.digest.clone(), name, head_start }).text())?;
    }
    for part in &manifest.content.parts {
        names.extend(["part", "result"].map(|extension| format!("{}.{extension}", part.name)));
        let ticket = Ticket { job: manifest.digest.clone(), part: part.name.clone() };
        // A part can do without its file, so it is not worth the wait for the disk.
        files::replace_quickly(&earlier.file(&part.name, "part"), &Sealed::new(ticket).text())?;
    }
    let revise = || require_latest(earlier).map(|()| Some(Cow::Owned(manifest.text())));
    files::update(&earlier.path.join(MANIFEST), revise).inspect_err(|_| withdraw_tickets(earlier, manifest))?;
    remove_outdated_files(earlier.path, round, &names);
    Ok(())
}

/// They may have replaced those of a split that has ended first, whose parts they would block.
fn withdraw_tickets(folder: &Folder, manifest: &Sealed<Manifest>) {
    for path in manifest.content.parts.iter().map(|part| folder.file(&part.name, "part")) {
        if Sealed::<Ticket>::read(&path).is_ok_and(|ticket| ticket.content.job == manifest.digest) {
            _ = fs::remove_file(path);
        }
    }
}

fn require_latest(earlier: &Folder) -> Result<(), Error> {
    if Sealed::<Manifest>::read(&earlier.path.join(MANIFEST))?.digest == earlier.digest {
        return Ok(());
    }
    Err(Error::input("another split of this job has ended first").in_file(earlier.path.display()))
}

/// Those of earlier rounds, and of a split that was cut short. A file that stays is refused or ignored.
fn remove_outdated_files(folder: &Path, round: usize, present: &HashSet<String>) {
    for name in file_names(folder) {
        let is_outdated = round_of(&name).is_some_and(|own| own <= round) && !present.contains(&name);
        if is_outdated && has_mark(&folder.join(&name)) {
            _ = fs::remove_file(folder.join(name));
        }
    }
}

fn has_mark(path: &Path) -> bool {
    let mut beginning = [0; MARK.len()];
    path.is_file()
        && File::open(path).and_then(|mut file| file.read_exact(&mut beginning)).is_ok()
        && beginning == *MARK
}

fn file_names(folder: &Path) -> impl Iterator<Item = String> {
    folder.read_dir().into_iter().flatten().flatten().map(|entry| entry.file_name().to_string_lossy().into_owned())
}

/// `None` unless a split or a part could have given the file its name.
fn round_of(file_name: &str) -> Option<usize> {
    let (name, extension) = file_name.split_once('.')?;
    let (round, number) = name.split_once('-')?;
    if number.parse::<usize>().is_err() || !["part", "result", "start"].contains(&extension) {
        return None;
    }
    round.parse().ok()
}
