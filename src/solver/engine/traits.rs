//! What an instance is like, as far as that tells which engines will suit it.

use crate::solver::presolve::Reduced;
use crate::units::Real;

/// Objects, after presolve, at which the exact searches have half the share that they have on small instances.
const PROVABLE_OBJECTS: f64 = 85.0;
/// Finals for each line up to which lines have time to spare, where learning does about as well as the tree.
const FEW_FINALS_PER_LINE: f64 = 2.5;
/// The share of finals among the objects above which their graphs are shallow.
const MANY_FINALS_SHARE: f64 = 0.12;

/// Each is from 0, for not at all, to 1.
#[derive(Clone, Copy, Debug)]
pub struct Traits {
    /// An exact search may finish. Its work grows by a factor with every few objects.
    pub provable: f64,
    /// There are few finals for each line, so that lines have time to spare.
    pub roomy: f64,
    /// Many of the objects are finals, so that each has a shallow graph.
    pub shallow: f64,
    /// There is more work than the lines can do by the deadlines.
    pub overloaded: f64,
    /// Transport is long against production.
    pub hauling: f64,
}

impl Traits {
    pub fn of(reduced: &Reduced) -> Self {
        let objects = reduced.objects().len().real();
        let finals = reduced.targets.len().real();
        Self {
            provable: 1.0 - beyond(objects, PROVABLE_OBJECTS),
            roomy: 1.0 - beyond(finals / reduced.lines.real(), FEW_FINALS_PER_LINE),
            shallow: beyond(finals / objects.max(1.0), MANY_FINALS_SHARE),
            overloaded: beyond(load(reduced), 0.6),
            hauling: reduced.haul().min(1.0),
        }
    }
}

/// A smooth step, which is a half at the threshold.
fn beyond(value: f64, threshold: f64) -> f64 {
    1.0 - 1.0 / (1.0 + (value / threshold).powi(4))
}

/// All the work, against what the lines can do by the mean deadline.
fn load(reduced: &Reduced) -> f64 {
    let work: f64 = reduced.production.iter().map(|production| production.real()).sum();
    let deadlines: f64 = reduced.targets.iter().map(|target| target.deadline.real()).sum();
    work * reduced.targets.len().real() / (reduced.lines.real() * deadlines).max(1.0)
}
