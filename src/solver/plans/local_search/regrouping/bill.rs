//! The work that each final needs, in a picture of the factory where a part either travels freely or not at all.

use rustc_hash::FxHashMap;

use super::parameters::MOST_LEVELS;
use crate::problem::{Lists, Time};
use crate::solver::presolve::Reduced;
use crate::units::{Count, Real};

/// Work in bundles. A bundle holds the objects that exactly the same targets need.
#[derive(Default)]
pub struct Catalogue {
    pub work: Vec<Time>,
    pub targets_of: Lists,
    pub bundles_of: Vec<Vec<usize>>,
}

/// A target on one line.
#[derive(Clone, Copy)]
pub struct Offer {
    /// The latest of the bill's times by which it is done if it is on time.
    pub level: usize,
    pub gain: f64,
}

pub struct Bill {
    /// The lines that are told apart. They are the last ones.
    pub lines: usize,
    /// What is made on a final's own line, and what may be made on any.
    pub local: Catalogue,
    pub pooled: Catalogue,
    /// The times at which loads are checked, rising.
    pub times: Vec<Time>,
    /// For each line and target, unless it cannot be on time there.
    pub offers: Vec<Vec<Option<Offer>>>,
}

/// Lists the ancestors of one target after another.
pub struct Walk<'run> {
    reduced: &'run Reduced,
    /// For each object, the latest walks that found it local, and pooled.
    found_in: Vec<[usize; 2]>,
    walks: usize,
    pub arcs: usize,
}

#[derive(Clone, Copy)]
pub struct Ancestor {
    pub object: usize,
    pub is_local: bool,
}

impl<'run> Walk<'run> {
    pub fn new(reduced: &'run Reduced) -> Self {
        Self { reduced, found_in: vec![[0; 2]; reduced.objects().len()], walks: 0, arcs: 0 }
    }

    /// With the final itself. One is local if no part on some way from it to the final travels; it may be pooled too.
    pub fn ancestors(&mut self, target: usize, longest_journey: Option<Time>) -> Vec<Ancestor> {
        let reduced = self.reduced;
        self.walks += 1;
        let mut found = vec![Ancestor { object: reduced.targets[target].object, is_local: longest_journey.is_some() }];
        let mut next = 0;
        while let Some(&user) = found.get(next) {
            next += 1;
            self.arcs += 1 + reduced.needs[user.object].len();
            for &object in &reduced.needs[user.object] {
                let is_local = user.is_local && Some(reduced.transport[object]) > longest_journey;
                let found_in = &mut self.found_in[object][usize::from(is_local)];
                if *found_in != self.walks {
                    *found_in = self.walks;
                    found.push(Ancestor { object, is_local });
                }
            }
        }
        found
    }
}

impl Bill {
    /// Parts with a longer transport than that stay on their line; without one, the lines are pooled altogether.
    /// `None` if the finals have too many ancestors in all.
    pub fn new(walk: &mut Walk, longest_journey: Option<Time>, most_arcs: usize) -> Option<Self> {
        let reduced = walk.reduced;
        let arcs_before = walk.arcs;
        if reduced.objects().len() > most_arcs {
            return None;
        }
        let mut local = vec![Vec::new(); reduced.objects().len()];
        let mut pooled = local.clone();
        for target in 0..reduced.targets.len() {
            for Ancestor { object, is_local } in walk.ancestors(target, longest_journey) {
                let targets_of = if is_local { &mut local } else { &mut pooled };
                targets_of[object].push(target);
            }
            if walk.arcs - arcs_before > most_arcs {
                return None;
            }
        }
        let lines = if longest_journey.is_some() { reduced.lines } else { 1 };
        let told_apart = reduced.lines - lines..reduced.lines;
        let targets = 0..reduced.targets.len();
        let ends = told_apart.clone().flat_map(|line| targets.clone().map(move |target| (target, line)));
        let times = levels(ends.filter_map(|(target, line)| latest_end(reduced, target, line)).collect());
        let offers_on = |line| targets.clone().map(|target| offer(reduced, &times, target, line)).collect();
        let offers = told_apart.map(offers_on).collect();
        let local = Catalogue::new(reduced, local);
        let pooled = Catalogue::new(reduced, pooled);
        Some(Self { lines, local, pooled, times, offers })
    }

    /// That of a line's store, or after those, of the pool's.
    #[inline]
    pub fn catalogue(&self, store: usize) -> &Catalogue {
        if store < self.lines { &self.local } else { &self.pooled }
    }

    /// All the work that some lines can do by each of the times.
    pub fn capacities(&self, lines: usize, fill: f64) -> Vec<Time> {
        self.times.iter().map(|time| (fill * (time * lines.signed()).real()) as Time).collect()
    }
}

impl Catalogue {
    fn new(reduced: &Reduced, targets_by_object: Vec<Vec<usize>>) -> Self {
        let mut catalogue = Self { bundles_of: vec![Vec::new(); reduced.targets.len()], ..Self::default() };
        let mut by_targets: FxHashMap<Vec<usize>, usize> = FxHashMap::default();
        for (targets, &work) in targets_by_object.into_iter().zip(&reduced.production) {
            if work > 0 && !targets.is_empty() {
                let bundle = *by_targets.entry(targets).or_insert_with_key(|targets| catalogue.add_bundle(targets));
                catalogue.work[bundle] += work;
            }
        }
        catalogue
    }

    fn add_bundle(&mut self, targets: &[usize]) -> usize {
        let bundle = self.work.len();
        self.work.push(0);
        self.targets_of.push(targets.iter().copied());
        for &target in targets {
            self.bundles_of[target].push(bundle);
        }
        bundle
    }
}

fn latest_end(reduced: &Reduced, target: usize, line: usize) -> Option<Time> {
    let object = reduced.targets[target].object;
    let end = reduced.targets[target].deadline - reduced.trip(object, line);
    (end >= reduced.earliest[object] + reduced.production[object]).then_some(end)
}

/// The distinct times, thinned evenly if there are too many, and always with the first.
fn levels(mut times: Vec<Time>) -> Vec<Time> {
    times.sort_unstable();
    times.dedup();
    let count = times.len().min(MOST_LEVELS);
    (0..count).map(|place| times[place * (times.len() - 1) / (count - 1).max(1)]).collect()
}

/// A final is credited with half the time that it could have to spare.
fn offer(reduced: &Reduced, times: &[Time], target: usize, line: usize) -> Option<Offer> {
    let end = latest_end(reduced, target, line)?;
    let object = reduced.targets[target].object;
    let spare = end - reduced.earliest[object] - reduced.production[object];
    let gain = reduced.targets[target].prize.real() + spare.real() / 2.0;
    Some(Offer { level: times.partition_point(|&time| time <= end) - 1, gain })
}
