//! From a conflict to a clause that prevents it: resolution up to the first unique implication point.

use super::activity::Activity;
use super::clauses::Clauses;
use super::edges::Edges;
use super::trail::{Conflict, Literal, Reason, Trail};
use crate::solver::proofs::learning::parameters::REDUNDANCY_DEPTH;

const UNNEEDED: i32 = i32::MIN;

pub struct Sources<'solver> {
    pub trail: &'solver Trail,
    pub edges: &'solver Edges,
    pub clauses: &'solver mut Clauses,
}

impl Sources<'_> {
    /// Appends true literals that together imply `literal`.
    #[inline]
    fn explain(&self, literal: Literal, reason: Reason, causes: &mut Vec<Literal>) {
        match reason {
            Reason::Decision => {}
            Reason::Implied(cause) => causes.push(cause),
            Reason::Clause(clause) => causes.extend(self.clauses.literals(clause)[1..].iter().map(|&other| !other)),
            Reason::Edge(edge) => causes.extend(self.edges.causes(edge, literal.value)),
            Reason::BrokenEdge(edge, tail) => causes.extend(self.edges.causes_of_break(edge, tail)),
            Reason::Listed(first, end) => causes.extend(self.trail.listed(first..end)),
        }
    }
}

/// The first literal of `clause` becomes true after undoing to `level`, where the second was falsified.
pub struct Nogood {
    pub level: usize,
    pub levels_spanned: u32,
}

#[derive(Default)]
pub struct Analysis {
    pub clause: Vec<Literal>,
    /// For each event, the bound of it that the conflict depends on.
    needed: Vec<i32>,
    touched: Vec<usize>,
    causes: Vec<Literal>,
    /// For each event, whether it is known not to follow from the clause.
    is_independent: Vec<bool>,
    independent: Vec<usize>,
}

impl Analysis {
    /// `None` if the conflict depends on no decision.
    pub fn learn(
        &mut self,
        conflict: Conflict,
        sources: &mut Sources,
        activity: &mut Activity,
        now: u32,
    ) -> Option<Nogood> {
        let events = &sources.trail.events;
        self.needed.resize(events.len().max(self.needed.len()), UNNEEDED);
        self.causes.clear();
        self.causes.push(!conflict.literal);
        sources.explain(conflict.literal, conflict.reason, &mut self.causes);
        let mut index = self.causes.iter().filter_map(|&cause| sources.trail.event_of(cause)).max()?;
        let level = events[index].level;
        let mut open = self.note_causes(sources.trail, level, activity);
        while open > 1 {
            if let Reason::Clause(clause) = events[index].reason {
                sources.clauses.note_use(clause, now);
            }
            let literal = self.literal_of(sources.trail, index);
            sources.explain(literal, events[index].reason, &mut self.causes);
            self.needed[index] = UNNEEDED;
            open += self.note_causes(sources.trail, level, activity);
            open -= 1;
            index = (0..index).rfind(|&earlier| self.needed[earlier] != UNNEEDED)?;
        }
        Some(self.write_clause(sources))
    }

    fn literal_of(&self, trail: &Trail, event: usize) -> Literal {
        Literal { value: self.needed[event], ..trail.events[event].literal }
    }

    /// Returns how many events of the level were newly needed.
    fn note_causes(&mut self, trail: &Trail, level: u32, activity: &mut Activity) -> usize {
        let mut opened = 0;
        for cause in self.causes.drain(..) {
            let Some(event) = trail.event_of(cause) else { continue };
            if self.needed[event] == UNNEEDED {
                self.touched.push(event);
                activity.reward(cause);
                opened += usize::from(trail.events[event].level == level);
            }
            self.needed[event] = self.needed[event].max(cause.value);
        }
        opened
    }

    fn write_clause(&mut self, sources: &Sources) -> Nogood {
        let trail = sources.trail;
        let mut kept = std::mem::take(&mut self.touched);
        kept.retain(|&event| self.needed[event] != UNNEEDED);
        kept.sort_unstable_by(|first, second| second.cmp(first));
        self.is_independent.resize(self.needed.len(), false);
        let mut levels_spanned = 0;
        let mut last_level = 0;
        let mut level = 0;
        self.clause.clear();
        for &event in &kept {
            let literal = self.literal_of(trail, event);
            let event_level = trail.events[event].level;
            let is_weaker = self.clause.iter().any(|held| held.integer == -literal.integer);
            if self.clause.is_empty() || !(is_weaker || self.follows(sources, literal, event, REDUNDANCY_DEPTH)) {
                levels_spanned += u32::from(event_level != last_level);
                last_level = event_level;
                if self.clause.len() == 1 {
                    level = event_level as usize;
                }
                self.clause.push(!literal);
            }
        }
        for event in kept.drain(..).chain(self.touched.drain(..)) {
            self.needed[event] = UNNEEDED;
        }
        for event in self.independent.drain(..) {
            self.is_independent[event] = false;
        }
        Nogood { level, levels_spanned }
    }

    /// Whether a literal follows from earlier needed events. Those found to follow count as needed from then on.
    fn follows(&mut self, sources: &Sources, literal: Literal, event: usize, depth: usize) -> bool {
        let reason = sources.trail.events[event].reason;
        if depth == 0 || matches!(reason, Reason::Decision) || self.is_independent[event] {
            return false;
        }
        let first = self.causes.len();
        sources.explain(literal, reason, &mut self.causes);
        let follows = (first..self.causes.len()).all(|position| {
            let cause = self.causes[position];
            sources.trail.event_of(cause).is_none_or(|earlier| {
                self.needed[earlier] >= cause.value || self.follows(sources, cause, earlier, depth - 1)
            })
        });
        self.causes.truncate(first);
        if follows {
            self.needed[event] = self.needed[event].max(literal.value);
            self.touched.push(event);
        } else {
            self.is_independent[event] = true;
            self.independent.push(event);
        }
        follows
    }
}
