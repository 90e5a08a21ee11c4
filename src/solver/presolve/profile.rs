//! How much of a group's work must be done how long before a final starts.

use super::{Group, Groups, Reduced};
use crate::problem::{NEVER, Time};

struct Piece {
    production: Time,
    /// How long before the final's start it ends at the latest: on the final's line, and on another.
    tail: Time,
    remote_tail: Time,
}

/// One group's work, as one of its finals needs it.
pub struct Profile {
    ancestors: Vec<Piece>,
    ancestor_work: Time,
    /// The final's own production, if it belongs to the group.
    own: Time,
    least_remote_tail: Time,
    lines: Time,
}

impl Profile {
    /// For the final at `position` among the group's targets.
    pub fn new(reduced: &Reduced, groups: &Groups, group: &Group, position: usize) -> Self {
        let target = reduced.targets[group.targets[position]].object;
        let piece = |&object: &usize| {
            let link = groups.links[object][position];
            Piece { production: reduced.production[object], tail: link.tail, remote_tail: link.tail + link.transport }
        };
        let ancestors: Vec<Piece> = group.objects.iter().filter(|&&object| object != target).map(piece).collect();
        let ancestor_work = ancestors.iter().map(|piece| piece.production).sum();
        let least_remote_tail = ancestors.iter().map(|piece| piece.remote_tail).min().unwrap_or(NEVER);
        Self {
            ancestors,
            ancestor_work,
            own: group.work - ancestor_work,
            least_remote_tail,
            lines: reduced.lines as Time,
        }
    }

    /// The work certainly done `lead` before the final starts; a negative lead is after its start.
    /// It never rises with the lead.
    pub fn done_by(&self, lead: Time) -> Time {
        if lead <= 0 {
            return self.ancestor_work + self.own.min(-lead);
        }
        let fitting = |tail: fn(&Piece) -> Time| {
            self.ancestors.iter().map(|piece| (lead - tail(piece)).clamp(0, piece.production)).sum::<Time>()
        };
        let on_other_lines =
            fitting(|piece| piece.remote_tail).min((self.lines - 1) * (lead - self.least_remote_tail).max(0));
        self.ancestor_work - fitting(|piece| piece.tail).min(lead + on_other_lines)
    }

    /// No lead below this changes anything.
    pub fn least_lead(&self) -> Time {
        -self.own
    }
}
