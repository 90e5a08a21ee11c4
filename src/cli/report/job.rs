//! How a job or one of its parts stands, as text and as JSON.

use std::fmt::Write;
use std::path::Path;

use serde::Serialize;

use super::json::row;
use crate::report::{VERSION, percent, printable};
use crate::{JobStatus, PartReport, PartState};

#[derive(Serialize)]
struct Job {
    status: &'static str,
    score: i64,
    bound: i64,
    gap: i64,
    relative_gap: f64,
    parts: usize,
    open: Vec<Open>,
    needs_split: bool,
    processor_seconds: f64,
    version: &'static str,
}

#[derive(Serialize)]
struct Open {
    part: String,
    bound: i64,
    state: String,
    percent_done: u8,
}

#[derive(Serialize)]
struct Part {
    part: String,
    finished: bool,
    score: i64,
    seconds: f64,
    version: &'static str,
}

fn word_for(status: &JobStatus) -> &'static str {
    if status.is_optimal() { "optimal" } else { "feasible" }
}

pub fn job_json(status: &JobStatus) -> String {
    let open = status.open.iter().map(|part| Open {
        part: part.path.display().to_string(),
        bound: part.bound,
        state: part.state.to_string(),
        percent_done: part.percent_done,
    });
    row(&Job {
        status: word_for(status),
        score: status.score,
        bound: status.bound,
        gap: status.bound - status.score,
        relative_gap: status.relative_gap,
        parts: status.parts,
        open: open.collect(),
        needs_split: status.needs_split,
        processor_seconds: status.processor_time.as_secs_f64(),
        version: VERSION,
    })
}

pub fn job_text(status: &JobStatus) -> String {
    let JobStatus { score, bound, parts, .. } = status;
    let mut text = String::new();
    for part in &status.open {
        let name = printable(&part.path.display().to_string());
        let done = if part.state == PartState::Begun {
            format!(", roughly {}% done", part.percent_done)
        } else {
            String::new()
        };
        _ = writeln!(text, "{name}: {}, bound {}{done}", part.state, part.bound);
    }
    let gap = format!("{} ({})", bound - score, percent(status.relative_gap));
    let open = status.open.len();
    let seconds = status.processor_time.as_secs_f64();
    let word = word_for(status);
    _ = writeln!(
        text,
        "{word}: score {score}, bound {bound}, gap {gap}, {open} of {parts} parts open, {seconds:.1} s of processor time"
    );
    if status.needs_split && *parts == 0 {
        text += "the job has no parts that could close this gap; split it again\n";
    } else if status.needs_split {
        text +=
            "no plan reaches the best schedule of the relaxation; split again to search under the first-line scan\n";
    }
    text
}

pub fn job_open_parts(status: &JobStatus) -> String {
    status.open.iter().map(|part| format!("{}\n", part.path.display())).collect()
}

pub fn part_json(path: &Path, report: &PartReport) -> String {
    let part = path.display().to_string();
    row(&Part {
        part,
        finished: report.is_finished,
        score: report.score,
        seconds: report.elapsed.as_secs_f64(),
        version: VERSION,
    })
}

pub fn part_text(path: &Path, report: &PartReport) -> String {
    let state = if report.is_finished { "finished" } else { "stopped, and can be resumed" };
    let part = printable(&path.display().to_string());
    format!("{part}: {state}, best score {}, {:.2} s\n", report.score, report.elapsed.as_secs_f64())
}
