//! The greedy start: finals added one by one, in a few plain orders.

use super::construct::Constructor;
use crate::gate::{Gate, Source};
use crate::presolve::Reduced;

/// Further orders are tried only while the effort spent is below this.
const EFFORT: u64 = 60_000_000;
/// A long construction offers its plan so far at this many steps, and at every fourfold of that.
const FIRST_CHECKPOINT: usize = 16_384;
const COPY_PRICES: [f64; 2] = [0.0, 1.5];

pub fn greedy(reduced: &Reduced, gate: &Gate) {
    let mut constructor = Constructor::new(reduced);
    let (orders, mut best) = (plain_orders(reduced), gate.score());
    for (copy_price, order) in COPY_PRICES.into_iter().flat_map(|price| orders.iter().map(move |order| (price, order)))
    {
        let is_first = constructor.placer.effort == 0;
        constructor.restart(copy_price);
        let mut checkpoint = if is_first { FIRST_CHECKPOINT } else { usize::MAX };
        for &target in order.iter().take_while(|_| !gate.is_over()) {
            constructor.add(target);
            if constructor.placer.floor.len() >= checkpoint {
                checkpoint = 4 * constructor.placer.floor.len();
                offer(&constructor, reduced, gate, &mut best);
            }
        }
        offer(&constructor, reduced, gate, &mut best);
        if gate.is_over() || constructor.placer.effort > EFFORT {
            return;
        }
    }
}

fn offer(constructor: &Constructor, reduced: &Reduced, gate: &Gate, best: &mut i64) {
    if constructor.value() > *best {
        gate.offer_schedule(reduced, &constructor.schedule(), Source::Greedy);
        *best = gate.score();
    }
}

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
        |index: usize| reduced.targets[index].gain(reduced.earliest_delivery(&reduced.targets[index])) as f64;
    [
        sorted_by(&|index| -best_gain(index) / (1.0 + work_of(index))),
        sorted_by(&work_of),
        sorted_by(&|index| reduced.targets[index].deadline as f64),
    ]
}

/// Each object's work with its ancestors', where an ancestor's is split evenly among its users.
fn shared_work(reduced: &Reduced) -> Vec<f64> {
    let mut work: Vec<f64> = Vec::with_capacity(reduced.objects().len());
    for object in reduced.objects() {
        let inherited: f64 =
            reduced.needs[object].iter().map(|&need| work[need] / reduced.users[need].len() as f64).sum();
        work.push(reduced.production[object] as f64 + inherited);
    }
    work
}
