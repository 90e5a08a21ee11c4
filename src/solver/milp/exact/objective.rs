//! The true score, in the model's variables.

use good_lp::Expression;

use super::grid::Grid;
use super::variables::Variables;
use crate::units::Real;

/// The penalty for every final, won back by each one on time: its prize, its slack
/// at the latest start on its line, and a tick's worth for every tick that it starts sooner.
pub fn score(grid: &Grid, variables: &Variables) -> Expression {
    let reduced = grid.reduced;
    let mut score = Expression::from(reduced.base.real());
    for (index, target) in reduced.targets.iter().enumerate() {
        score.add_mul(target.prize.real(), variables.on_time[index]);
        for (line, series) in variables.shipped[index].iter().enumerate() {
            let mut latest_first = series.iter().rev();
            if let Some((tick, last)) = latest_first.next() {
                let delivery = tick * grid.unit + reduced.production[target.object] + reduced.trip(target.object, line);
                score.add_mul((target.deadline - delivery).real(), last);
            }
            for (_, sooner) in latest_first {
                score.add_mul(grid.unit.real(), sooner);
            }
        }
    }
    score
}
