//! What all coarse forms of one instance have in common: the finals' windows, and the groups of work that they need.

use crate::certificate;
use crate::certificate::check::{Candidate, Case, Link, Workload};
use crate::problem::Time;
use crate::solver::milp::parameters::{BYTES_PER_LINKED_ARC, LINKED_ARCS, MOST_LINKS};
use crate::solver::presolve::{Group, Groups, Reduced, Target};
use crate::units::{Bytes, Count};

pub struct Setting {
    /// It has a candidate for each target.
    pub workload: Workload,
    /// Those that take any time, in the order of the links.
    pub groups: Vec<Group>,
    /// For each target, the moments at which capacity tells most about it.
    pub moments: Vec<[Time; 2]>,
    /// No start after this is worth telling apart.
    pub horizon: Time,
    /// The case that holds every schedule.
    pub whole: Case,
}

impl Setting {
    /// `due` has each target's latest delivery that counts.
    pub fn new(reduced: &Reduced, due: &[Time], horizon: Time, memory: Bytes) -> Self {
        let candidate = |(target, due): (&Target, &Time)| Candidate {
            first: reduced.earliest[target.object],
            last: due - reduced.lead(target),
            gain_at_zero: target.gain(reduced.lead(target)),
        };
        let candidates: Vec<Candidate> = reduced.targets.iter().zip(due).map(candidate).collect();
        let moments =
            reduced.targets.iter().zip(&candidates).map(|(target, own)| moments(reduced, target, own)).collect();
        let mut all = groups_that_fit(reduced, LINKED_ARCS.min(memory / BYTES_PER_LINKED_ARC));
        all.all.retain(|group| group.work > 0);
        let mut links = Vec::new();
        for (index, group) in all.all.iter().enumerate() {
            links.extend((0..group.targets.len()).map(|position| link(reduced, &all, index, position)));
        }
        let whole = Case { most: reduced.instance.final_count(), ..Case::whole(candidates.len()) };
        let workload = Workload::new(reduced.lines.signed(), reduced.base, candidates, links);
        Self { workload, groups: all.all, moments, horizon, whole }
    }

    pub fn target_count(&self) -> usize {
        self.moments.len()
    }

    /// What a target gains at its earliest start.
    pub fn best_gain(&self, target: usize) -> i64 {
        let candidate = self.workload.candidates[target];
        candidate.gain_at_zero - candidate.first
    }

    /// With the instance's own numbers for objects and finals.
    pub fn certificate_groups(&self, reduced: &Reduced) -> Vec<certificate::Group> {
        let positions = reduced.final_positions();
        let group = |group: &Group| certificate::Group {
            objects: group.objects.iter().map(|&object| reduced.original[object]).collect(),
            finals: group.targets.iter().map(|&target| positions[target]).collect(),
        };
        self.groups.iter().map(group).collect()
    }

    pub fn bytes(&self) -> Bytes {
        let of_link = |link: &Link| size_of::<Link>() + size_of::<usize>() + size_of_val(link.ancestors.as_slice());
        self.workload.links.iter().map(of_link).sum()
    }
}

/// The end of its latest copy, and on several lines also the start, since the other lines cannot help with the final itself.
fn moments(reduced: &Reduced, target: &Target, candidate: &Candidate) -> [Time; 2] {
    let end = candidate.last + reduced.production[target.object];
    let waits_for_others = reduced.lines > 1 && !reduced.needs[target.object].is_empty();
    [if waits_for_others { candidate.last } else { end }, end]
}

/// Every link, if there are not too many. Otherwise each object keeps those to its most urgent finals.
fn groups_that_fit(reduced: &Reduced, steps: usize) -> Groups {
    let fits = |groups: &Groups| groups.link_count() <= MOST_LINKS;
    if let Some(groups) = Groups::with_all_links(reduced, steps).filter(fits) {
        return groups;
    }
    let objects = reduced.objects().len();
    let links_for_each = (MOST_LINKS / objects).min(steps / (reduced.needs.total() + objects));
    Groups::with_links(reduced, links_for_each.max(1))
}

fn link(reduced: &Reduced, groups: &Groups, group: usize, position: usize) -> Link {
    let Group { targets, objects, .. } = &groups.all[group];
    let target = targets[position];
    let mut link = Link { group, target, own: 0, ancestors: Vec::with_capacity(objects.len()) };
    for &object in objects {
        let path = groups.links[object][position];
        if object == reduced.targets[target].object {
            link.own = reduced.production[object];
        } else {
            link.add_ancestor(reduced.production[object], path.tail, path.transport);
        }
    }
    link
}
