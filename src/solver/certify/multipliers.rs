//! Evidence from the relaxations, which take turns, on the checker's earliest starts instead of presolve's.

use std::time::Instant;

use super::cases::CaseProver;
use super::goal::{Backed, Goal, Prover};
use super::parameters::{LEADER_FACTOR, MULTIPLIER_BYTES};
use crate::certificate::check::{Facts, Meter, proved_bound};
use crate::certificate::{Evidence, Forest, Group, Leaf, Node, Tree};
use crate::solver::bounds::descent::{self, Relaxation, Search};
use crate::solver::bounds::forest::Unfolding;
use crate::solver::bounds::forest::parameters::{BYTES_PER_VERTEX, MOST_VERTICES};
use crate::solver::bounds::pooled::parameters::BYTES_PER_LINK;
use crate::solver::bounds::pooled::{self, Pooling, SCALE};
use crate::solver::engine::require_memory;
use crate::solver::presolve::{Groups, Reduced, Windows};
use crate::units::{Bytes, Effort};

pub(super) fn prove(goal: &Goal, facts: &Facts, until: Instant) {
    let memory = goal.multiplier_memory;
    let should_stop = || goal.should_stop(until);
    let fits = |links: usize| match require_memory(BYTES_PER_LINK * links, memory) {
        Ok(()) => true,
        Err(reason) => {
            log::warn!("no multipliers are sought: {reason}; raise --memory-limit");
            false
        }
    };
    if should_stop() || !fits(facts.instance.object_count()) {
        return;
    }
    let reduced = Reduced::with_earliest(facts.instance, facts.rules, &facts.earliest);
    let groups = Groups::new(&reduced);
    let groups = Some(&groups).filter(|groups| fits(groups.link_count()));
    let mut provers = provers(facts, &reduced, groups, MULTIPLIER_BYTES.min(memory / 2));
    if let Some(prover) = CaseProver::new(&reduced, &goal.wishes, memory / 2, &should_stop) {
        provers.insert(0, Box::new(prover));
    }
    take_turns(&mut provers, goal.score, &should_stop);
    provers.sort_by_key(|prover| (prover.bound(), prover.root_bound()));
    if let Some(backed) = provers.iter().find_map(|prover| checked_evidence(facts, prover.as_ref())) {
        goal.keep(backed);
    }
}

/// Those that fit, with this much memory each. The pooled relaxation needs the groups.
pub(super) fn provers<'run>(
    facts: &Facts<'run>,
    reduced: &'run Reduced,
    groups: Option<&'run Groups>,
    memory: Bytes,
) -> Vec<Box<dyn Prover + 'run>> {
    let mut provers: Vec<Box<dyn Prover>> = Vec::new();
    let windows = Windows::new(reduced, reduced.base);
    if let Some(groups) = groups {
        let setting = pooled::Setting::new(reduced, groups, &windows);
        provers.extend(fitting(Search::new(Pooling::new(setting), memory)));
    }
    let most_vertices = MOST_VERTICES.min(memory / BYTES_PER_VERTEX);
    if let Some(unfolding) = Unfolding::new(reduced, facts.clone(), &windows, most_vertices) {
        provers.extend(fitting(Search::new(unfolding, memory)));
    }
    provers
}

fn fitting<'run, Kind: Relaxation + 'run>(search: Search<Kind>) -> Option<Box<dyn Prover + 'run>>
where
    Search<Kind>: Prover,
{
    if search.least_bytes() <= search.memory { Some(Box::new(search)) } else { None }
}

/// The prover with the lowest bound gets the most effort.
fn take_turns(provers: &mut [Box<dyn Prover + '_>], score: i64, should_stop: &dyn Fn() -> bool) {
    let mut charges: Vec<Option<Effort>> = vec![Some(0); provers.len()];
    loop {
        let lowest = provers.iter().map(|prover| prover.bound()).fold(i64::MAX, i64::min);
        let factors: Vec<usize> =
            provers.iter().map(|prover| if prover.bound() == lowest { 1 } else { LEADER_FACTOR }).collect();
        let end_of_turn =
            |index: usize| Some((charges[index]? + factors[index] * provers[index].next_effort(score), index));
        let Some((_, next)) = (0..provers.len()).filter_map(end_of_turn).min() else { return };
        if lowest <= score || should_stop() {
            return;
        }
        let effort = provers[next].step(score);
        charges[next] = charges[next].zip(effort).map(|(charge, effort)| charge + factors[next] * effort);
    }
}

/// A tree may cost the checker more than its size allows, so shallower ones stand by.
pub(super) fn checked_evidence(facts: &Facts, prover: &dyn Prover) -> Option<Backed> {
    let lowest = prover.bound();
    let root = prover.root_bound();
    let mut aims = [0, 1, 4].map(|eighths| lowest + (root - lowest) / 8 * eighths).to_vec();
    aims.push(root);
    aims.dedup();
    aims.into_iter().filter(|&aim| aim < facts.first_bound()).find_map(|aim| {
        let evidence = prover.evidence(aim)?;
        let checked = proved_bound(facts, &evidence, aim, &mut Meter::new(evidence.size()));
        let bound =
            checked.inspect_err(|refusal| log::debug!("the checker refuses the multipliers: {refusal}")).ok()?;
        Some(Backed { bound, evidence })
    })
}

/// Depth first, down to the nodes that prove the aim.
fn nodes<Kind: Relaxation, Leaf>(
    search: &Search<Kind>,
    aim: i64,
    position: impl Fn(usize) -> usize,
    leaf: impl Fn(&Kind::Multipliers, u32) -> Leaf,
) -> Option<Vec<Node<Leaf>>> {
    let mut nodes = Vec::new();
    let mut pending: Vec<&descent::Node<_>> = vec![&search.nodes[0]];
    while let Some(node) = pending.pop() {
        if let Some(([first, second], split)) = node.children.zip(node.split).filter(|_| node.bound > aim) {
            pending.extend([&search.nodes[second], &search.nodes[first]]);
            nodes.push(Node::Split { target: position(split.target), time: split.time });
        } else {
            let proof = node.proof.as_ref()?;
            nodes.push(Node::Leaf(leaf(&proof.multipliers, proof.halvings)));
        }
    }
    Some(nodes)
}

/// A relaxation whose multipliers the checker knows.
trait Provable: Relaxation + Sized {
    fn evidence(search: &Search<Self>, aim: i64) -> Option<Evidence>;
}

impl<Kind: Provable> Prover for Search<Kind> {
    fn step(&mut self, score: i64) -> Option<Effort> {
        Search::step(self, score)
    }

    fn bound(&self) -> i64 {
        Search::bound(self)
    }

    fn root_bound(&self) -> i64 {
        self.nodes[0].bound
    }

    fn evidence(&self, aim: i64) -> Option<Evidence> {
        Kind::evidence(self, aim)
    }
}

impl Provable for Unfolding<'_> {
    fn evidence(search: &Search<Self>, aim: i64) -> Option<Evidence> {
        let mirror = &search.relaxation.mirror;
        let leaf = |multipliers: &_, halvings: u32| search.relaxation.leaf(multipliers, halvings);
        let nodes = nodes(search, aim, |target| mirror.positions[target], leaf)?;
        Some(Evidence::Forest(Forest { nodes, ..mirror.outline.clone() }))
    }
}

impl Provable for Pooling<'_> {
    fn evidence(search: &Search<Self>, aim: i64) -> Option<Evidence> {
        let setting = &search.relaxation.setting;
        let pooled::Setting { reduced, groups, links, by_group, .. } = setting;
        let positions = reduced.final_positions();
        let group = |own: &std::ops::Range<usize>| Group {
            objects: groups.all[links[own.start].group]
                .objects
                .iter()
                .map(|&object| reduced.original[object])
                .collect(),
            finals: links[own.clone()].iter().map(|link| positions[link.target]).collect(),
        };
        let leaf = |multipliers: &pooled::Multipliers, halvings: u32| Leaf {
            scale: SCALE,
            step: multipliers.cell >> halvings,
            parts: 1 << halvings,
            cells: multipliers.pooled.len(),
            charges: (0..links.len()).map(|link| multipliers.charges(link).collect()).collect(),
            rates: (0..setting.own_lines).map(|distance| multipliers.of_line(distance).collect()).collect(),
        };
        let nodes = nodes(search, aim, |target| positions[target], leaf)?;
        Some(Evidence::Multipliers(Tree { groups: by_group.iter().map(group).collect(), nodes }))
    }
}
