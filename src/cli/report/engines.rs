//! The closing table of a verbose run.

use crate::EngineReport;
use crate::report::Table;

const MEGABYTE: usize = 1 << 20;

pub fn engine_table(engines: &[EngineReport]) -> String {
    let row = |engine: &EngineReport| {
        let EngineReport { name, time, plans, bounds, nodes, conflicts, memory, stood_down } = engine;
        let state = if stood_down.is_some() {
            "stood down"
        } else if time.is_zero() {
            "not reached"
        } else {
            "ran"
        };
        let counts = [*plans, *bounds, *nodes, *conflicts, memory.div_ceil(MEGABYTE)];
        let words = [name.to_string(), state.to_owned(), format!("{:.2}", time.as_secs_f64())];
        words.into_iter().chain(counts.map(|count| count.to_string())).collect()
    };
    Table::new(
        &["engine", "state", "seconds", "plans", "bounds", "nodes", "conflicts", "MB"],
        2,
        engines.iter().map(row),
    )
    .plain()
}
