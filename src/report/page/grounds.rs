//! What a run's bound rests on.

use super::Document;
use crate::engines::{energy, learning, milp, pooled, tree, unfolded};
use crate::gate::Source;
use crate::report::Table;
use crate::solve::{EngineReport, Solution};

struct Argument {
    source: Source,
    /// Its file in `models/`, without the extension.
    page: &'static str,
    summary: &'static str,
}

const fn argument(source: Source, page: &'static str, summary: &'static str) -> Argument {
    Argument { source, page, summary }
}

const ARGUMENTS: [Argument; 11] = [
    argument(Source::Start, "presolve", "every final has at least its own production and trip before it"),
    argument(Source::EarliestDelivery, "presolve", "no final arrives sooner than if it had all lines to itself"),
    argument(tree::SOURCE, "tree", "a branch and bound over the order of the steps has ruled out anything higher"),
    argument(learning::SOURCE, "learning", "a search that learns from its dead ends has refuted anything higher"),
    argument(pooled::SOURCE, "pooled", "a relaxation pools the lines' time, and charges for its use"),
    argument(
        unfolded::SOURCE,
        "forest",
        "a relaxation gives each final its own tree of ancestors, and charges for the lines' time",
    ),
    argument(energy::SOURCE, "energy", "the work that must fall into some interval would not fit on the lines"),
    argument(milp::LINEAR, "time-indexed", "a linear relaxation on a coarse grid of time allows no more"),
    argument(
        milp::BRANCHED,
        "time-indexed",
        "a relaxation on a coarse grid of time, with whole finals, allows no more",
    ),
    argument(milp::RELAXATION, "time-indexed", "linear relaxations of the time-indexed model allow no more"),
    argument(milp::SOURCE, "time-indexed", "HiGHS's branch and bound on the time-indexed model has found no more"),
];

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
