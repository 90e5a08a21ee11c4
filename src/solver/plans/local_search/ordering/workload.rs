//! The work that a final lacks, given the finals before it.

use crate::problem::{Lists, Time};
use crate::solver::plans::local_search::parameters::MOST_WALKED;
use crate::solver::presolve::{Groups, Reduced};
use crate::units::Effort;

/// A graph of parcels of work, some of which are made.
pub struct Workload {
    work: Vec<Time>,
    needs: Lists,
    /// For each target, the parcels from which all others that it needs are reached.
    roots: Lists,
    is_made: Vec<bool>,
    made: Vec<usize>,
    pub effort: Effort,
}

impl Workload {
    /// Groups are the quicker parcels. But they forget some users of a part that has very many, and then objects serve.
    pub fn new(reduced: &Reduced, groups: &Groups) -> Self {
        let mut roots = Lists::default();
        let mut needs = Lists::default();
        let walked = reduced.targets.len() * (reduced.objects().len() + reduced.needs.total());
        let work = if groups.has_all_links || walked > MOST_WALKED {
            groups.groups_of.iter().for_each(|own| roots.push(own.iter().copied()));
            groups.all.iter().for_each(|_| needs.push([]));
            groups.all.iter().map(|group| group.work).collect()
        } else {
            reduced.targets.iter().for_each(|target| roots.push([target.object]));
            needs.clone_from(&reduced.needs);
            reduced.production.clone()
        };
        Self { is_made: vec![false; needs.len()], work, needs, roots, made: Vec::new(), effort: 0 }
    }

    pub fn total(&self) -> Time {
        self.work.iter().sum()
    }

    /// The number of parcels that are made.
    pub fn mark(&self) -> usize {
        self.made.len()
    }

    /// Makes what the target lacks, and returns that work.
    pub fn make(&mut self, target: usize) -> Time {
        let Self { work, needs, roots, is_made, made, effort } = self;
        let mut next = made.len();
        let mut wanted = &roots[target];
        let mut added = 0;
        loop {
            *effort += 3 + wanted.len();
            for &parcel in wanted {
                if !is_made[parcel] {
                    is_made[parcel] = true;
                    made.push(parcel);
                    added += work[parcel];
                }
            }
            let Some(&parcel) = made.get(next) else { return added };
            wanted = &needs[parcel];
            next += 1;
        }
    }

    pub fn undo_to(&mut self, mark: usize) {
        for parcel in self.made.drain(mark..) {
            self.is_made[parcel] = false;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::problem::{Instance, Rules};

    #[test]
    fn every_final_lacks_a_shared_part_until_one_has_made_it() {
        for finals in [3, 300] {
            let mut builder = Instance::builder(1);
            builder.object("raw", 40, 0, &[]).object("part", 60, 0, &["raw"]);
            for id in (0..finals).map(|index| format!("f{index}")) {
                builder.object(&id, 1, 0, &["part"]).final_object(&id, 1000, 0);
            }
            let reduced = Reduced::new(&builder.build().unwrap(), Rules::default());
            let mut workload = Workload::new(&reduced, &Groups::new(&reduced));
            for target in 1..finals {
                assert_eq!([workload.make(target), workload.make(target - 1)], [101, 1]);
                workload.undo_to(0);
            }
        }
    }
}
