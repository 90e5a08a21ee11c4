//! Plain orders in which to add the finals.

use crate::solver::presolve::Reduced;
use crate::units::Real;

/// The targets by gain for their work, by least work, and by deadline.
pub fn plain_orders(reduced: &Reduced) -> [Vec<usize>; 3] {
    let work = shared_work(reduced);
    let sorted_by = |key: &dyn Fn(usize) -> f64| {
        let mut order: Vec<usize> = (0..reduced.targets.len()).collect();
        order.sort_by(|&first, &second| key(first).total_cmp(&key(second)));
        order
    };
    let work_of = |index: usize| work[reduced.targets[index].object];
    let best_gain =
        |index: usize| reduced.targets[index].gain(reduced.earliest_delivery(&reduced.targets[index])).real();
    [
        sorted_by(&|index| -best_gain(index) / (1.0 + work_of(index))),
        sorted_by(&work_of),
        sorted_by(&|index| reduced.targets[index].deadline.real()),
    ]
}

/// Each object's work with its ancestors', where an ancestor's is split evenly among its users.
fn shared_work(reduced: &Reduced) -> Vec<f64> {
    let mut work: Vec<f64> = Vec::with_capacity(reduced.objects().len());
    for object in reduced.objects() {
        let inherited: f64 =
            reduced.needs[object].iter().map(|&need| work[need] / reduced.users[need].len().real()).sum();
        work.push(reduced.production[object].real() + inherited);
    }
    work
}
