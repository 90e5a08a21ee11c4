//! A study as one page.

use super::comparison::Comparison;
use super::study::Study;
use crate::report::{Document, Table};

const GAPS: &str = "A relative gap is (bound − score) / (bound − score of the empty plan). Best, mean and spread are \
    the least, the mean and the standard deviation of that over the seeds, averaged over the instances; points is the mean \
    gap in points. Of the mean, the part up to the best plan known is certain. The rest is open, and may be the bound's. \
    A star marks the least mean gap here, and the highest score on each instance below.";
const COUNTS: &str = "Optima are the instances on which some seed reaches the bound, and wins those on which no other \
    heuristic has a higher mean. A run without a valid plan counts as the empty plan, whose gap is 100%.";
const TIMES: &str = "CPU is the mean processor time of a run. The primal integral is the area below the convergence \
    curve, in seconds. The other columns give the seconds after which half of the runs were within that gap, and in \
    brackets the number of runs that ever were.";
const PAIRS: &str = "The samples are the instances, each with its mean gap over the seeds. Better and worse count \
    instances, and a negative difference favours the first heuristic. The intervals are Student's. The p-value is that \
    of Wilcoxon's signed-rank test, with Holm's correction for all pairs.";

pub fn page(study: &Study, comparison: &Comparison) -> String {
    let mut document = Document::new(&title(comparison));
    document.figures(&figures(comparison));
    if !study.is_complete {
        document.paragraph("The study was stopped early. These are the instances that it had finished.");
    }
    if !comparison.contenders.is_empty() {
        describe_heuristics(&mut document, comparison);
    }
    document.heading("The instances, with the best plan known and the bound");
    document.table("instances", &comparison.instances_table());
    document.note(&comparison.summary().join("; "));
    if !study.errors.is_empty() {
        document.heading("Errors");
        document.table("errors", &Table::new(&["error"], 1, study.errors.iter().map(|error| vec![error.to_string()])));
    }
    document.html()
}

fn title(comparison: &Comparison) -> String {
    let counted = |count: usize, noun: &str| format!("{count} {noun}{}", if count == 1 { "" } else { "s" });
    let instances = counted(comparison.rows.len(), "instance");
    match comparison.contenders.len() {
        0 => format!("Bounds for {instances}"),
        count => format!("{} on {instances}", counted(count, "heuristic")),
    }
}

fn figures(comparison: &Comparison) -> Vec<(&'static str, String)> {
    let proved = comparison.instances.iter().filter(|instance| instance.outcome.is_proved()).count();
    let mut figures = vec![("optima proved", format!("{proved} of {}", comparison.rows.len()))];
    let runs: usize = comparison.standings.iter().map(|standing| standing.runs).sum();
    let valid: usize = comparison.standings.iter().map(|standing| standing.gaps.len()).sum();
    if runs > 0 {
        figures.push(("valid plans", format!("{valid} of {runs}")));
    }
    match comparison.best_heuristics()[..] {
        [] => {}
        [best] => figures.push(("least mean gap", comparison.standings[best].label.clone())),
        ref tied => figures.push(("least mean gap", format!("a tie of {}", tied.len()))),
    }
    if let Some(row) = comparison.rows.first() {
        figures.push(("rules", format!("{}, {}", row.rules, row.transport)));
    }
    figures
}

fn describe_heuristics(document: &mut Document, comparison: &Comparison) {
    document.heading("Gaps");
    document.table("gaps", &comparison.gaps_table());
    document.note(GAPS);
    if comparison.unchecked_bounds() > 0 {
        document
            .note("Some of these gaps rest on imported bounds, which are unchecked. The table of instances has them.");
    }
    let plots = [Some(comparison.profile()), comparison.quality_against_time()];
    document.side_by_side(&plots.into_iter().flatten().collect::<Vec<_>>());
    if let Some(times) = comparison.times_table() {
        document.heading("Convergence");
        document.side_by_side(&[comparison.convergence()]);
        document.table("times", &times);
        document.note(TIMES);
    }
    if let Some(intervals) = comparison.intervals_table() {
        document.heading("Confidence");
        document.table("intervals", &intervals);
    }
    if let Some(pairs) = comparison.pairs_table() {
        document.heading("Paired tests");
        document.table("pairs", &pairs);
        document.note(PAIRS);
    }
    document.heading("Optima, wins and failures");
    document.table("standings", &comparison.standings_table());
    document.note(COUNTS);
    if comparison.has_families() {
        document.heading("Gaps by family");
        document.table("families", &comparison.families_table());
    }
    document.heading("Scores on each instance");
    document.table("plans", &comparison.plans_table());
    if let Some(note) = comparison.failure_note() {
        document.note(&note);
    }
    if let Some(failures) = comparison.failures_table() {
        document.heading("Failed runs, and runs with a flaw");
        document.table("failures", &failures);
    }
    if comparison.has_commands() {
        document.heading("What was run");
        document.table("commands", &comparison.commands_table());
    }
}
