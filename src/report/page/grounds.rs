//! What a run's bound rests on.

use super::Document;
use crate::report::Table;
use crate::solver::{ARGUMENTS, Argument, EngineReport, Solution};

pub fn describe_grounds(document: &mut Document, solution: &Solution) {
    let Solution { bound, bound_source, .. } = solution;
    let conditions = &solution.conditions;
    let among = if conditions.is_empty() { String::new() } else { format!(" in which {conditions}") };
    let mut grounds = format!("No plan{among} scores more than {bound}. That bound is from {bound_source}");
    if let Some(Argument { page, summary, .. }) = ARGUMENTS.iter().find(|argument| argument.source == *bound_source) {
        grounds += &format!(": {summary}. The argument is in toliman's models/{page}.md");
    }
    document.paragraph(&format!("{grounds}."));
    document.paragraph(if bound_source.rests_on_tolerances() {
        "It rests on HiGHS's floating-point tolerances, and so may be too low where the numbers differ greatly in size."
    } else if !conditions.is_empty() {
        "It rests on presolve, that method and the argument in models/questions.md."
    } else {
        "It rests on presolve and that method, whose arithmetic is on integers or rounded outward. \
         For evidence that can be checked without them, run toliman certify."
    });
    for fault in &solution.faults {
        document.paragraph(&format!("A fault has shown during the run; please report it: {fault}"));
    }
    let cells = |engine: &EngineReport| {
        vec![
            engine.name.to_owned(),
            engine.stood_down.clone().unwrap_or_default(),
            format!("{:.2}", engine.time.as_secs_f64()),
            engine.plans.to_string(),
            engine.bounds.to_string(),
        ]
    };
    let heading = ["engine", "why it stood down", "seconds", "better plans", "better bounds"];
    document.table("engines", &Table::new(&heading, 2, solution.engines.iter().map(cells)));
}
