//! Objects merged into groups by the finals that they feed.

use rustc_hash::FxHashMap;

use super::Reduced;
use super::parameters::{LINK_BUDGET, MOST_LINKS};
use crate::problem::{NEVER, Time};

/// How an object feeds a final, along its longest path there.
#[derive(Clone, Copy, Debug)]
pub struct Link {
    pub target: usize,
    /// The least time from the object's end to the final's start; minus its production for the final itself.
    pub tail: Time,
    /// The least transport on the path, paid if the two are on different lines.
    pub transport: Time,
}

#[derive(Debug, Default)]
pub struct Group {
    pub targets: Vec<usize>,
    pub objects: Vec<usize>,
    pub work: Time,
}

#[derive(Debug)]
pub struct Groups {
    pub all: Vec<Group>,
    /// For each target, the groups that feed it.
    pub groups_of: Vec<Vec<usize>>,
    /// For each object, in the order of its group's targets.
    pub links: Vec<Vec<Link>>,
    /// Whether it is certain that no link was left out.
    pub has_all_links: bool,
}

impl Groups {
    pub fn new(reduced: &Reduced) -> Self {
        Self::with_links(reduced, (LINK_BUDGET / (reduced.needs.total() + 1)).clamp(1, MOST_LINKS))
    }

    /// The links between groups and finals.
    pub fn link_count(&self) -> usize {
        self.groups_of.iter().map(Vec::len).sum()
    }

    /// Each object keeps at most this many links.
    pub fn with_links(reduced: &Reduced, most: usize) -> Self {
        let links = links(reduced, most, usize::MAX).unwrap_or_default();
        let has_all_links = links.iter().all(|own| own.len() < most);
        Self { has_all_links, ..Self::of_links(reduced, links) }
    }

    /// `None` if finding them all would take more than this many steps along arcs.
    pub fn with_all_links(reduced: &Reduced, steps: usize) -> Option<Self> {
        links(reduced, usize::MAX, steps).map(|links| Self::of_links(reduced, links))
    }

    fn of_links(reduced: &Reduced, links: Vec<Vec<Link>>) -> Self {
        let mut groups: Vec<Group> = Vec::new();
        let mut groups_of = vec![Vec::new(); reduced.targets.len()];
        let mut by_targets: FxHashMap<Vec<usize>, usize> = FxHashMap::default();
        for object in reduced.objects() {
            let targets: Vec<usize> = links[object].iter().map(|link| link.target).collect();
            let group = *by_targets.entry(targets).or_insert_with_key(|targets| {
                for &target in targets {
                    groups_of[target].push(groups.len());
                }
                groups.push(Group { targets: targets.clone(), ..Group::default() });
                groups.len() - 1
            });
            groups[group].objects.push(object);
            groups[group].work += reduced.production[object];
        }
        Self { all: groups, groups_of, links, has_all_links: true }
    }
}

fn links(reduced: &Reduced, most: usize, mut steps: usize) -> Option<Vec<Vec<Link>>> {
    let mut links: Vec<Vec<Link>> = vec![Vec::new(); reduced.objects().len()];
    let mut found = Vec::new();
    for object in reduced.objects().rev() {
        let own = |target| Link { target, tail: -reduced.production[object], transport: NEVER };
        found.clear();
        found.extend(reduced.target_of[object].map(own));
        for &user in &reduced.users[object] {
            found.extend(links[user].iter().map(|link| Link {
                target: link.target,
                tail: link.tail + reduced.production[user],
                transport: link.transport.min(reduced.rules.least_travel(reduced.transport[object])),
            }));
        }
        steps = steps.checked_sub(found.len())?;
        found.sort_unstable_by_key(|link| {
            (reduced.targets[link.target].deadline, link.target, -link.tail, -link.transport)
        });
        found.dedup_by_key(|link| link.target);
        links[object] = found[..found.len().min(most)].to_vec();
    }
    Some(links)
}
