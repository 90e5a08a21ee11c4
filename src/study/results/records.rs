//! One folder for each run that was ever made, with what is known of it, its best plan and its log. None is removed.

use std::fs;
use std::io;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::execution::Execution;
use super::plan_result::PlanResult;
use super::plan_status::PlanStatus;
use super::shelf::{Shelf, content_name};
use super::subject::Subject;
use crate::problem::{Error, Played};
use crate::system::files::{self, folder_of, plain_name, relative_to, resolved, unwritable};

const FORMAT: u32 = 1;
const FACTS: &str = "run.json";
const PLAN: &str = "best.plan";
const LOG: &str = "log.txt";
/// Of a heuristic's name, in that of a folder.
const LONGEST_NAME: usize = 60;

/// The content of [`FACTS`].
#[derive(Serialize, Deserialize)]
struct Facts {
    format: u32,
    instance: String,
    checksum: String,
    rules: String,
    transport: String,
    /// The heuristic and the seed, as in `tabu#1`.
    run: String,
    status: String,
    score: Option<i64>,
    #[serde(flatten)]
    execution: Execution,
}

#[derive(Default)]
pub struct Records {
    /// The table's folder.
    home: PathBuf,
    /// `None` if no record can be kept.
    folder: Option<PathBuf>,
}

impl Records {
    pub fn new(table: Option<&Path>, shelf: &Shelf) -> Self {
        let Some(table) = table else { return Self::default() };
        let folder = shelf.lasting_folder().map(|folder| folder.join("runs"));
        Self { home: folder_of(&resolved(table)).to_owned(), folder }
    }

    /// Also notes in the result where its record is.
    pub fn write(
        &self,
        subject: &Subject,
        result: &mut PlanResult,
        best: Option<&Played>,
        log: &str,
    ) -> Result<(), Error> {
        let (Some(parent), Some(execution)) = (self.folder_for(subject), &mut result.execution) else { return Ok(()) };
        let [rules, transport] = subject.rules.names().map(str::to_owned);
        let facts = Facts {
            format: FORMAT,
            instance: subject.entry.name.clone(),
            checksum: subject.checksum().to_owned(),
            rules,
            transport,
            run: result.heuristic.clone(),
            status: result.status.name().to_owned(),
            score: result.score,
            execution: execution.clone(),
        };
        let plan = best.map(|best| best.plan.to_text(&subject.instance, subject.rules));
        let folder = fill_new_folder(&parent, &facts, plan, log).map_err(|cause| unwritable(&parent, &cause))?;
        execution.record = relative_to(&self.home, &folder).display().to_string();
        Ok(())
    }

    /// Adds the details, if the record is there and is that of this very result.
    pub fn complete(&self, result: &mut PlanResult) {
        let Some(run) = result.execution.as_mut().filter(|run| run.details.is_none() && !run.record.is_empty()) else {
            return;
        };
        let is_own =
            |facts: &Facts| facts.score == result.score && facts.execution.variant.command == run.variant.command;
        run.details = read_facts(&self.home.join(&run.record)).filter(is_own).and_then(|facts| facts.execution.details);
    }

    /// All runs on this instance, the latest first. One whose plan does not give its score is left out.
    pub fn all(&self, subject: &Subject) -> Vec<PlanResult> {
        let entries = self.folder_for(subject).and_then(|folder| folder.read_dir().ok()).into_iter().flatten();
        let mut folders: Vec<PathBuf> = entries.flatten().map(|entry| entry.path()).collect();
        folders.sort();
        folders.iter().rev().filter_map(|folder| self.read(subject, folder)).collect()
    }

    fn read(&self, subject: &Subject, folder: &Path) -> Option<PlanResult> {
        let Facts { run, status, score, mut execution, .. } =
            read_facts(folder).filter(|facts| facts.checksum == subject.checksum())?;
        // A run that came from a table of format 3 has neither details nor a plan.
        if execution.details.is_some() && subject.kept(&folder.join(PLAN)).play().map(|best| best.score) != score {
            return None;
        }
        execution.record = relative_to(&self.home, folder).display().to_string();
        let status = PlanStatus::named(&status)?;
        Some(PlanResult { status, score, execution: Some(execution), ..PlanResult::missing(run) })
    }

    fn folder_for(&self, subject: &Subject) -> Option<PathBuf> {
        Some(self.folder.as_ref()?.join(content_name(subject)))
    }
}

/// The names sort by time. The facts are written last, so a folder that has them is whole.
fn fill_new_folder(parent: &Path, facts: &Facts, plan: Option<String>, log: &str) -> io::Result<PathBuf> {
    files::create_shared_folder(folder_of(parent))?;
    files::create_shared_folder(parent)?;
    let began = facts.execution.details.as_ref().map_or("0", |details| &details.began).replace([':', '-'], "");
    let run: String = plain_name(&facts.run).chars().take(LONGEST_NAME).collect();
    let folder = tempfile::Builder::new().prefix(&format!("{began}-{run}-")).tempdir_in(parent)?;
    if let Some(plan) = plan {
        fs::write(folder.path().join(PLAN), plan)?;
    }
    fs::write(folder.path().join(LOG), log)?;
    fs::write(folder.path().join(FACTS), serde_json::to_string(facts)? + "\n")?;
    files::share(folder.path());
    Ok(folder.keep())
}

fn read_facts(folder: &Path) -> Option<Facts> {
    let path = Some(folder.join(FACTS)).filter(|path| path.is_file())?;
    serde_json::from_slice(&fs::read(path).ok()?).ok().filter(|facts: &Facts| facts.format == FORMAT)
}
