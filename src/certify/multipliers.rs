//! Evidence from the pooled relaxation, on the checker's earliest starts instead of presolve's.

use std::time::Instant;

use super::Goal;
use crate::certificate::check::{Facts, Meter, tree_bound};
use crate::certificate::{Evidence, Group, Leaf, Node, Tree};
use crate::engines::require_memory;
use crate::parameters::certify::MULTIPLIER_BYTES;
use crate::parameters::pooled::{BYTES_PER_LINK, MOST_CELLS, MOST_ZOOM};
use crate::pooled::{Multipliers, SCALE, Search, Setting, sample_step};
use crate::presolve::{Groups, Reduced, Windows};
use crate::units::Bytes;

// The finest grid, which may pass its limit by half, must fit the format.
const _: () = assert!(2 * MOST_ZOOM * MOST_CELLS <= crate::certificate::MOST_CELLS);

pub(super) fn prove(goal: &Goal, facts: &Facts, until: Instant) {
    let should_stop = |bound: i64| bound <= goal.score || goal.should_stop(until);
    if let Some((bound, evidence)) = pooled_evidence(facts, goal.multiplier_memory, &should_stop) {
        goal.keep(bound, evidence);
    }
}

/// Checked evidence and its bound. `should_stop` hears the bound so far.
pub fn pooled_evidence(facts: &Facts, memory: Bytes, should_stop: &dyn Fn(i64) -> bool) -> Option<(i64, Evidence)> {
    let fits = |links: usize| {
        let shortage = require_memory(BYTES_PER_LINK * links, memory).err();
        shortage.inspect(|reason| log::warn!("no multipliers are sought: {reason}; raise --memory-limit")).is_none()
    };
    if should_stop(i64::MAX) || !fits(facts.instance.object_count()) {
        return None;
    }
    let reduced = Reduced::with_earliest(facts.instance, facts.rules, &facts.earliest);
    let groups = Groups::new(&reduced);
    if !fits(groups.link_count()) {
        return None;
    }
    let setting = Setting::new(&reduced, &groups, &Windows::new(&reduced, reduced.base));
    let mut search = Search::new(setting, memory.min(MULTIPLIER_BYTES));
    while !should_stop(search.bound()) && search.step().is_some() {}
    let (lowest, root) = (search.bound(), search.nodes[0].bound);
    // A tree may cost the checker more than its size allows, so shallower ones stand by.
    let mut aims = [0, 1, 4].map(|eighths| lowest + (root - lowest) / 8 * eighths).to_vec();
    aims.push(root);
    aims.dedup();
    aims.into_iter().filter(|&aim| aim < facts.first_bound()).find_map(|aim| {
        let tree = tree(&search, aim);
        let checked = tree_bound(facts, &tree, &mut Meter::new(tree.size()));
        let bound =
            checked.inspect_err(|refusal| log::debug!("the checker refuses the multipliers: {refusal}")).ok()?;
        Some((bound, Evidence::Multipliers(tree)))
    })
}

/// The part of the search that proves this bound.
fn tree(search: &Search, aim: i64) -> Tree {
    let Setting { reduced, groups, links, by_group, .. } = &search.setting;
    let mut final_of = vec![0; reduced.instance.object_count()];
    reduced.instance.finals().iter().enumerate().for_each(|(index, target)| final_of[target.object] = index);
    let position = |target: usize| final_of[reduced.original[reduced.targets[target].object]];
    let group = |own: &std::ops::Range<usize>| Group {
        objects: groups.all[links[own.start].group].objects.iter().map(|&object| reduced.original[object]).collect(),
        finals: links[own.clone()].iter().map(|link| position(link.target)).collect(),
    };
    let (mut nodes, mut pending) = (Vec::new(), vec![&search.nodes[0]]);
    while let Some(node) = pending.pop() {
        nodes.push(match node.children.zip(node.split).filter(|_| node.bound > aim) {
            Some(([first, second], split)) => {
                pending.extend([&search.nodes[second], &search.nodes[first]]);
                Node::Split { target: position(split.target), time: split.time }
            }
            None => Node::Leaf(leaf(&search.setting, &node.proof)),
        });
    }
    Tree { groups: by_group.iter().map(group).collect(), nodes }
}

fn leaf(setting: &Setting, multipliers: &Multipliers) -> Leaf {
    let step = sample_step(setting, multipliers.cell);
    Leaf {
        scale: SCALE,
        step,
        parts: usize::try_from(multipliers.cell / step).unwrap_or(1),
        cells: multipliers.pooled.len(),
        charges: (0..setting.links.len()).map(|link| multipliers.charges(link).collect()).collect(),
        rates: (0..setting.own_lines).map(|distance| multipliers.line_rates(distance).collect()).collect(),
    }
}
