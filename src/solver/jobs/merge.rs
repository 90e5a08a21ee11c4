//! What the parts of a job have shown together.

use std::fmt;
use std::path::{Path, PathBuf};
use std::time::Duration;

use super::folder::Folder;
use crate::problem::{Error, Instance, Plan, Played, Rules};
use crate::solver::gate::relative_gap;
use crate::solver::proofs::tree::Remainder;

/// How a job stands.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct JobStatus {
    /// The best plan that the split or any part has found.
    pub plan: Plan,
    /// What playing it scores.
    pub score: i64,
    /// No plan scores more.
    pub bound: i64,
    /// As [`Solution::relative_gap`](crate::Solution::relative_gap).
    pub relative_gap: f64,
    /// How many parts the latest split has made.
    pub parts: usize,
    /// Those that may still hold a better plan.
    pub open: Vec<OpenPart>,
    /// Whether the proof goes on only after another [`split`](crate::split), although no part is open.
    /// That happens if the first split was cut short, and where the first-line scan keeps every plan from the best schedule.
    pub needs_split: bool,
    /// On all threads together, in the splits and the parts.
    pub processor_time: Duration,
}

impl JobStatus {
    /// Whether the score equals the bound.
    pub fn is_optimal(&self) -> bool {
        self.score == self.bound
    }
}

/// A part that may still hold a better plan.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct OpenPart {
    /// Its file.
    pub path: PathBuf,
    /// It keeps the job's bound from falling below this.
    pub bound: i64,
    /// Why it is open.
    pub state: PartState,
    /// A rough estimate of how much of its work is done, from 0 to 99.
    pub percent_done: u8,
}

/// Why a part is open.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PartState {
    /// It has no result.
    Waiting,
    /// It is running or was stopped. Solving it again goes on from there.
    Begun,
    /// Its result is damaged or belongs elsewhere, and is ignored.
    Unreadable,
}

impl fmt::Display for PartState {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(match self {
            Self::Waiting => "waiting",
            Self::Begun => "begun",
            Self::Unreadable => "unreadable",
        })
    }
}

/// Gives a job's best plan and a valid bound, at any moment. A part with no result counts at the bound that it was given.
///
/// # Errors
/// If the folder holds no job for this instance and these rules, or if a plan beats the job's bound.
pub fn merge(instance: &Instance, job: impl AsRef<Path>, rules: Rules) -> Result<JobStatus, Error> {
    Ok(Tally::new(&Folder::open(job.as_ref(), instance, rules)?)?.status)
}

pub(super) struct Tally {
    pub status: JobStatus,
    /// What is left of each part, and of the split.
    pub remainders: Vec<Remainder>,
}

impl Tally {
    pub fn new(folder: &Folder) -> Result<Self, Error> {
        let manifest = &folder.manifest;
        let mut best = manifest.plan.play(folder.instance, folder.rules)?;
        let mut remainders = vec![Remainder { pieces: Vec::new(), unattained: manifest.unattained }];
        let mut known_bound = manifest.bound;
        let mut seconds = manifest.seconds;
        let mut open = Vec::new();
        for part in &manifest.parts {
            let mut left = part.remainder.clone();
            let mut state = PartState::Waiting;
            let mut done = 0.0;
            match folder.progress(part) {
                Ok(None) => {}
                Ok(Some(progress)) => {
                    best = best.or_better(Some(progress.best));
                    left = progress.remainder;
                    done = part.remainder.share_done(&part.landmarks, &left);
                    known_bound = known_bound.min(progress.bound);
                    seconds += progress.seconds;
                    state = PartState::Begun;
                }
                Err(error) => {
                    log::warn!("{error}; the part counts as open");
                    state = PartState::Unreadable;
                }
            }
            let percent_done = (100.0 * done).min(99.0) as u8;
            open.push(OpenPart {
                path: folder.file(&part.name, "part"),
                bound: left.open_bound(),
                state,
                percent_done,
            });
            remainders.push(left);
        }
        // What has been searched holds nothing above the plan that its search knew, or above an unattained schedule.
        let bound_of = |left: &Remainder| left.unattained.unwrap_or(i64::MIN).max(left.open_bound());
        let bound = remainders.iter().map(bound_of).fold(best.score, i64::max).min(known_bound);
        let Played { plan, score } = best.or_better(folder.kept_plan().play());
        if score > bound {
            let cause =
                format!("a plan scores {score}, more than the job's bound of {bound}; please report this defect");
            return Err(Error::refuted("bound", cause).in_file(folder.path.display()));
        }
        for part in &mut open {
            part.bound = part.bound.min(bound);
        }
        open.retain(|part| part.bound > score);
        let status = JobStatus {
            plan,
            score,
            bound,
            relative_gap: relative_gap(score, bound, folder.rules.empty_score(folder.instance.final_count())),
            parts: manifest.parts.len(),
            needs_split: score < bound && open.is_empty() && !manifest.model.has_scan,
            open,
            processor_time: Duration::try_from_secs_f64(seconds).unwrap_or_default(),
        };
        Ok(Self { status, remainders })
    }
}
