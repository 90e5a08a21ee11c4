//! The table's file, which any number of processes on any number of hosts may share. Findings go into the table
//! in memory at once. Saving reads the file afresh, and enters them again if someone else has changed it.

use std::borrow::Cow;
use std::fs::{self, File, TryLockError};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant, SystemTime};

use super::csv::{read_table, write_table};
use super::finding::{Finding, Scope};
use super::folder::PlanFolder;
use super::shelf::hidden_folder;
use super::table::{Revision, Table};
use crate::problem::Error;
use crate::problem::format::read_text;
use crate::solver::Cancellation;
use crate::system::files::{self, file_name, folder_of};
use crate::system::lock::{Guard, Lock};

const REST_AFTER_FAILURE: Duration = Duration::from_secs(5);
const LOCK_POLL: Duration = Duration::from_millis(10);
/// How long the lock is still waited for once the run is stopped; and after how long the wait is reported.
const LOCK_PATIENCE: Duration = Duration::from_millis(700);

pub struct Store {
    path: Option<PathBuf>,
    /// Why the file cannot be written, if so.
    read_only: Option<Error>,
    scope: Scope,
    cancellation: Cancellation,
    state: Lock<State>,
}

struct State {
    /// The file as it was last read or written, and when it was changed.
    text: String,
    modified: Option<SystemTime>,
    /// That text with the unsaved findings entered.
    table: Table,
    unsaved: Vec<Finding>,
    next_save: Instant,
    /// Where the table went when it could not be saved in its place.
    rescue: Option<PathBuf>,
}

impl Store {
    /// Without a path, the table is only in memory.
    pub fn open(path: Option<&Path>, scope: Scope, cancellation: Cancellation) -> Result<Self, Error> {
        let mut state = State {
            text: String::new(),
            modified: None,
            table: Table::default(),
            unsaved: Vec::new(),
            next_save: Instant::now(),
            rescue: None,
        };
        let mut read_only = None;
        if let Some(path) = path {
            state.reload(path, &scope)?;
            read_only = files::probe(path).err().map(|cause| files::unwritable(path, &cause));
            if let Some(error) = read_only.as_ref().filter(|_| !path.exists()) {
                return Err(error.clone());
            }
            if let notes @ 1.. = state.table.notes.len() {
                log::info!("{}: rows that are about no instance stay as they are: {notes}", path.display());
            }
        }
        Ok(Self { path: path.map(Path::to_owned), read_only, scope, cancellation, state: Lock::new(state) })
    }

    /// Why nothing can be saved, if so.
    pub fn read_only(&self) -> Option<&Error> {
        self.read_only.as_ref()
    }

    /// The row as the finding would leave it.
    pub fn preview(&self, finding: &Finding) -> Revision {
        self.state().table.revise(finding, &self.scope)
    }

    pub fn record(&self, finding: Finding) -> Revision {
        let mut state = self.state();
        let revision = state.table.revise(&finding, &self.scope);
        if state.table.apply(&revision) {
            state.unsaved.push(finding);
        }
        revision
    }

    pub fn is_first_of_its_stem(&self, finding: &Finding) -> bool {
        self.state().table.is_first_of_its_stem(finding)
    }

    /// What the table calls this folder's columns.
    pub fn name_of(&self, folder: &PlanFolder) -> String {
        self.state().table.columns.name_for(&folder.name, &folder.place)
    }

    /// Whether the folder takes over columns whose own is not known.
    pub fn takes_old_columns(&self, folder: &PlanFolder) -> bool {
        let name = self.name_of(folder);
        self.state().table.columns.lacks_folder(&name)
    }

    pub fn has_folder_named(&self, name: &str) -> bool {
        self.state().table.columns.has_folder_named(name)
    }

    pub fn text(&self) -> Result<String, Error> {
        write_table(&self.state().table)
    }

    /// Takes in what other runs have saved. A file that cannot be read is left for the next save to report.
    pub fn refresh(&self) {
        let mut state = self.state();
        if let Some(path) = self.path.as_deref().filter(|path| modified(path) != state.modified) {
            _ = state.reload(path, &self.scope);
        }
    }

    pub fn has_unsaved(&self) -> bool {
        !self.state().unsaved.is_empty()
    }

    pub fn is_save_due(&self) -> bool {
        self.has_unsaved() && Instant::now() >= self.state().next_save
    }

    /// If the file cannot be replaced, the table is written beside it, and the error says where.
    pub fn save(&self) -> Result<(), Error> {
        let Some(path) = self.path.as_deref().filter(|_| self.read_only.is_none() && self.has_unsaved()) else {
            return Ok(());
        };
        let lock = self.lock(path);
        let began = Instant::now();
        let mut state = self.state();
        let saved = lock.and_then(|lock| {
            let saved = state.save(path, &self.scope);
            // Closing would not release it while a process that was forked meanwhile has it open.
            _ = lock.map(|file| file.unlock());
            saved
        });
        let rest = if saved.is_ok() { files::rest_after_save(began) } else { REST_AFTER_FAILURE };
        state.next_save = Instant::now() + rest;
        saved.map_err(|error| state.rescue(path, error))
    }

    /// The lock spares the runs on one host their retries, and is all that release 0.2.0 heeds. No row depends on
    /// it, so a file system without locks does no harm.
    fn lock(&self, table: &Path) -> Result<Option<File>, Error> {
        let path = hidden_folder(table).join("lock");
        let opened = File::options().append(true).create(true).open(&path).or_else(|_| File::open(&path));
        let Ok(file) = opened else { return Ok(None) };
        let began = Instant::now();
        let mut is_reported = false;
        while let Err(TryLockError::WouldBlock) = file.try_lock() {
            if began.elapsed() > LOCK_PATIENCE && self.cancellation.is_cancelled() {
                return Err(Error::input("stopped while another run held its lock").in_file(table.display()));
            }
            if began.elapsed() > LOCK_PATIENCE && !is_reported {
                log::info!("waiting for another run to release {}", path.display());
                is_reported = true;
            }
            std::thread::sleep(LOCK_POLL);
        }
        Ok(Some(file))
    }

    fn state(&self) -> Guard<'_, State> {
        self.state.lock()
    }
}

impl State {
    fn reload(&mut self, path: &Path, scope: &Scope) -> Result<(), Error> {
        let in_file = |error: Error| error.in_file(path.display());
        self.modified = modified(path);
        let is_missing = path.try_exists().is_ok_and(|exists| !exists);
        let text = if is_missing { String::new() } else { read_text(path).map_err(in_file)? };
        // A table that was moved or removed during the run is written again whole.
        if text == self.text || is_missing {
            return Ok(());
        }
        self.table = read_table(&text, &scope.spellings).map_err(in_file)?;
        self.text = text;
        for finding in &self.unsaved {
            self.table.apply(&self.table.revise(finding, scope));
        }
        Ok(())
    }

    fn save(&mut self, path: &Path, scope: &Scope) -> Result<(), Error> {
        let mut text = String::new();
        files::update(path, || {
            self.reload(path, scope)?;
            text = write_table(&self.table)?;
            Ok(Some(Cow::Owned(text.clone())))
        })?;
        self.text = text;
        self.unsaved.clear();
        if let Some(rescue) = self.rescue.take() {
            _ = fs::remove_file(rescue);
        }
        Ok(())
    }

    fn rescue(&mut self, path: &Path, error: Error) -> Error {
        let rescue = self.rescue.get_or_insert_with(|| {
            let moment = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_micros();
            folder_of(path).join(format!("{}.unsaved-{moment}.csv", file_name(path)))
        });
        match write_table(&self.table).and_then(|text| files::replace(rescue, &text)) {
            Ok(()) => error.followed_by(&format!("the table with this run's rows is in {}", rescue.display())),
            Err(_) => error,
        }
    }
}

fn modified(path: &Path) -> Option<SystemTime> {
    path.metadata().and_then(|file| file.modified()).ok()
}
