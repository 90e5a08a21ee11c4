//! Facts about the instance that every node of the tree uses.

use std::sync::Arc;

use crate::solver::presolve::Reduced;

/// A set of objects.
pub type Set = u128;

pub const MOST_OBJECTS: usize = Set::BITS as usize;
pub const MOST_LINES: usize = 64;

#[inline]
pub fn only(object: usize) -> Set {
    1 << object
}

#[inline]
pub fn has(set: Set, object: usize) -> bool {
    set & only(object) != 0
}

/// The members, ascending.
#[inline]
pub fn members(mut set: Set) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        if set == 0 {
            return None;
        }
        let object = set.trailing_zeros() as usize;
        set &= set - 1;
        Some(object)
    })
}

pub struct Shape {
    pub reduced: Arc<Reduced>,
    /// Whether the search is over real plans under the first-line scan, where no dominance rule
    /// holds, rather than over the any-source model.
    pub has_scan: bool,
    pub needs: Vec<Set>,
    /// Each object with its ancestors.
    pub lineage: Vec<Set>,
    /// For each object, the earlier ones that differ from it in nothing.
    pub twins: Vec<Set>,
    /// Whether no final cares on which line it is made.
    pub has_equal_trips: bool,
}

impl Shape {
    /// Says why not, if the sets cannot hold an instance of this size.
    pub fn admits(objects: usize, lines: usize) -> Result<(), String> {
        let refusal =
            || format!("it takes at most {MOST_OBJECTS} objects on {MOST_LINES} lines, not {objects} on {lines}");
        if objects <= MOST_OBJECTS && lines <= MOST_LINES { Ok(()) } else { Err(refusal()) }
    }

    /// For an instance that it admits.
    pub fn new(reduced: Arc<Reduced>, has_scan: bool) -> Self {
        let needs =
            reduced.objects().map(|object| reduced.needs[object].iter().map(|&need| only(need)).sum()).collect();
        let mut lineage: Vec<Set> = Vec::new();
        for object in reduced.objects() {
            lineage.push(reduced.needs[object].iter().fold(only(object), |set, &need| set | lineage[need]));
        }
        let twins_of = |object| (0..object).filter(|&other| are_twins(&reduced, object, other)).map(only).sum();
        let twins = reduced.objects().map(twins_of).collect();
        let has_equal_trips = reduced.targets.iter().all(|target| reduced.trip(target.object, 0) == 0);
        Self { reduced, has_scan, needs, lineage, twins, has_equal_trips }
    }
}

fn are_twins(reduced: &Reduced, first: usize, second: usize) -> bool {
    let traits = |object: usize| {
        (
            reduced.production[object],
            reduced.transport[object],
            &reduced.needs[object],
            &reduced.users[object],
            reduced.target_of[object],
        )
    };
    traits(first) == traits(second)
}
