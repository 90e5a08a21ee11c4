//! Annealing a long plan through a window that moves along it, so that a move costs the window, not the plan.

use super::Random;
use super::anneal::{Annealer, Cooling, Run};
use super::moves::Scope;
use super::sequence::Row;
use crate::gate::Gate;
use crate::schedule::Placed;

#[derive(Clone, Copy, Debug)]
pub struct Sweep {
    /// Rows that may move at once. Half as many again follow them, and the window advances by a third.
    pub width: usize,
    /// Whether steps choose their lines anew, which lets later rows adapt to a change.
    pub frees_lines: bool,
    pub temperature: f64,
    pub effort: u64,
}

/// Leaves the swept plan played in the annealer, and returns its gain.
pub fn sweep(
    annealer: &mut Annealer,
    schedule: &[Placed],
    sweep: Sweep,
    gate: &Gate,
    random: &mut Random,
) -> Option<i64> {
    let reduced = annealer.sequence.floor.reduced;
    let finals_in = |rows: &[Row]| rows.iter().filter(|row| reduced.target_of[row.object as usize].is_some()).count();
    let all: Vec<Row> = schedule.iter().map(Row::fixed).collect();
    let (stride, length) = (sweep.width.div_ceil(3), sweep.width * 3 / 2);
    let (mut rest, mut finals_after) = (&all[..], finals_in(&all));
    let (mut window, mut settled, mut is_freed) = (Vec::new(), 0, false);
    loop {
        let (entering, later) = rest.split_at(length.saturating_sub(window.len()).min(rest.len()));
        (rest, finals_after) = (later, finals_after - finals_in(entering));
        window.extend(entering.iter().map(|&row| if is_freed { Row { line: None, ..row } } else { row }));
        let frozen = if rest.is_empty() { 0 } else { length - sweep.width };
        let run = Run {
            settled,
            scope: Scope { frozen, reach: 2 * reduced.lines + 4, chooses_finals: false },
            cooling: Cooling::new(sweep.temperature, sweep.temperature / 20.0),
            effort: sweep.effort / (all.len().saturating_sub(length) / stride + 1) as u64,
            clock_price: finals_after as f64 / reduced.lines as f64,
        };
        let worth = playable_worth(annealer, &mut window, run)?;
        let mut trial: Vec<Row> = window
            .iter()
            .map(|&row| Row { line: row.line.filter(|_| is_freed || !sweep.frees_lines), ..row })
            .collect();
        if annealer.anneal(&mut trial, run, gate, random) > worth {
            (window, is_freed) = (trial, sweep.frees_lines);
        }
        let count = if rest.is_empty() { window.len() } else { stride.min(window.len()) };
        let tally = annealer.sequence.replay(settled, &window[..count])?;
        window.drain(..count);
        settled += count;
        if rest.is_empty() || gate.is_over() {
            return Some(tally.gain);
        }
    }
}

/// Drops the rows that earlier changes have made a second copy on their line.
fn playable_worth(annealer: &mut Annealer, window: &mut Vec<Row>, run: Run) -> Option<f64> {
    loop {
        if let Some((worth, _)) = annealer.worth(window, 0, run) {
            return Some(worth);
        }
        let floor = &annealer.sequence.floor;
        let repeated = window.remove(floor.len() - run.settled);
        floor.is_made(repeated.object as usize).then_some(())?;
    }
}
