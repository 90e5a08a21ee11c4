//! How much of a group's work must be done how long before one of its finals starts.

use std::collections::BTreeMap;

use super::Facts;
use super::meter::{Meter, Refusal};
use crate::certificate::evidence::Group;
use crate::problem::{NEVER, Time};

/// A group, as one of its finals needs it.
pub struct Link {
    pub group: usize,
    pub target: usize,
    /// The final's own production, if it is in the group.
    pub own: Time,
    /// The group's other objects.
    pub ancestors: Vec<Ancestor>,
}

pub struct Ancestor {
    production: Time,
    path: Path,
}

/// The longest way from an ancestor to a final. Paths compare by their tails first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Path {
    /// The production between the ancestor's end and the final's start.
    tail: Time,
    /// The least travel along it. An ancestor that is not on the final's line ends that much sooner again.
    travel: Time,
}

impl Link {
    /// The ancestor ends `tail` before the final starts, and `travel` sooner again if it is on another line.
    pub fn add_ancestor(&mut self, production: Time, tail: Time, travel: Time) {
        self.ancestors.push(Ancestor { production, path: Path { tail, travel } });
    }

    /// All the work of its group.
    pub fn work(&self) -> Time {
        self.own + self.ancestors.iter().map(|ancestor| ancestor.production).sum::<Time>()
    }

    /// The work that is certainly done `lead` before the final starts. It never rises with the lead.
    ///
    /// It is all the work, less the most that can still come. That is limited in two ways: each ancestor has only
    /// the time until its tail; and the final's line has `lead`, while the other lines must stop sooner.
    pub fn done_by(&self, lead: Time, lines: i64) -> Time {
        let mut work = 0;
        let mut fits_anywhere = 0;
        let mut fits_elsewhere = 0;
        let mut time_elsewhere = 0;
        for &Ancestor { production, path } in &self.ancestors {
            work += production;
            fits_anywhere += (lead - path.tail).clamp(0, production);
            fits_elsewhere += (lead - path.tail - path.travel).clamp(0, production);
            time_elsewhere = time_elsewhere.max(lead - path.tail - path.travel);
        }
        let on_other_lines = fits_elsewhere.min(time_elsewhere.saturating_mul(lines - 1));
        let to_come = fits_anywhere.min(lead.max(0) + on_other_lines);
        let of_the_final = (-lead).clamp(0, self.own);
        work - to_come + of_the_final
    }
}

/// The links in the order of their groups. No object may be in two groups.
pub fn links(facts: &Facts, groups: &[Group], meter: &mut Meter) -> Result<Vec<Link>, Refusal> {
    let instance = facts.instance;
    let mut links = empty_links(facts, groups)?;
    let mut links_of: Vec<Vec<&mut Link>> = instance.finals().iter().map(|_| Vec::new()).collect();
    for link in &mut links {
        links_of[link.target].push(link);
    }
    let mut ranks = vec![0; instance.object_count()];
    for (rank, &object) in instance.order().iter().enumerate() {
        ranks[object] = rank;
    }
    for (target, own_links) in instance.finals().iter().zip(links_of) {
        if own_links.is_empty() {
            continue;
        }
        let paths = longest_paths(facts, &ranks, target.object, meter)?;
        for link in own_links {
            let objects = &groups[link.group].objects;
            meter.spend(256 * objects.len())?;
            for &object in objects {
                let Some(&path) = paths.get(&ranks[object]) else {
                    return Err(format!("group {}: final {} does not need object {object}", link.group, link.target));
                };
                let production = facts.production(object);
                if object == target.object {
                    link.own = production;
                } else {
                    link.ancestors.push(Ancestor { production, path });
                }
            }
        }
    }
    Ok(links)
}

fn empty_links(facts: &Facts, groups: &[Group]) -> Result<Vec<Link>, Refusal> {
    let mut is_grouped = vec![false; facts.instance.object_count()];
    let mut links = Vec::new();
    for (index, group) in groups.iter().enumerate() {
        for &object in &group.objects {
            if object >= is_grouped.len() || is_grouped[object] {
                return Err(format!("group {index}: an object does not exist, or is listed twice"));
            }
            is_grouped[object] = true;
        }
        for &target in &group.finals {
            if target >= facts.instance.final_count() {
                return Err(format!("group {index}: there is no final {target}"));
            }
            links.push(Link { group: index, target, own: 0, ancestors: Vec::new() });
        }
    }
    Ok(links)
}

/// For the object `last` and each of its ancestors, by rank in the dependency order.
/// Users have higher ranks, so going down the ranks finishes each path before it is extended.
fn longest_paths(
    facts: &Facts,
    ranks: &[usize],
    last: usize,
    meter: &mut Meter,
) -> Result<BTreeMap<usize, Path>, Refusal> {
    // This tail gives the final's own dependencies a tail of 0.
    let own_path = Path { tail: -facts.production(last), travel: NEVER };
    let mut paths = BTreeMap::from([(ranks[last], own_path)]);
    let mut below = ranks[last] + 1;
    while let Some((&rank, &onward)) = paths.range(..below).next_back() {
        let user = facts.instance.order()[rank];
        let needs = facts.instance.dependencies(user);
        meter.spend(8 * (1 + needs.len()))?;
        for &need in needs {
            let path = Path {
                tail: onward.tail + facts.production(user),
                travel: onward.travel.min(facts.least_travel(need)),
            };
            let known = paths.entry(ranks[need]).or_insert(path);
            *known = path.max(*known);
        }
        below = rank;
    }
    Ok(paths)
}
