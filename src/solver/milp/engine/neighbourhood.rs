//! Which finals HiGHS may choose among. The others keep their fates.

use rand::RngExt;
use rand::seq::IndexedRandom;

use crate::solver::milp::coarse::Setting;
use crate::solver::milp::parameters::MARGIN_NOISE;
use crate::solver::plans::construction::Random;
use crate::units::Real;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Those on which the relaxation differs from the incumbent, and then those at the margin.
    Disputed,
    /// Those that are cheapest to add or to drop.
    Marginal,
    /// Some that share work, and those at the margin to make room or to fill it.
    Sharing,
}

pub const KINDS: [Kind; 3] = [Kind::Disputed, Kind::Marginal, Kind::Sharing];

/// What the finals are drawn by. Each list has the share of every target that is on time.
pub struct Outlook<'round> {
    pub setting: &'round Setting,
    pub incumbent: &'round [f64],
    pub relaxation: &'round [f64],
}

impl Outlook<'_> {
    /// For each target, whether it is free. About `size` are.
    pub fn free(&self, kind: Kind, size: usize, random: &mut Random) -> Vec<bool> {
        let leading = match kind {
            Kind::Disputed => self.disputed(3 * size / 4, random),
            Kind::Marginal => Vec::new(),
            Kind::Sharing => self.sharing(size / 2, random),
        };
        let mut is_free = vec![false; self.incumbent.len()];
        let mut count = 0;
        for target in leading.into_iter().chain(self.marginal(random)) {
            if count < size && !is_free[target] {
                is_free[target] = true;
                count += 1;
            }
        }
        is_free
    }

    fn is_made(&self, target: usize) -> bool {
        self.incumbent[target] > 0.5
    }

    fn disputed(&self, most: usize, random: &mut Random) -> Vec<usize> {
        let difference = |target: usize| (self.incumbent[target] - self.relaxation[target]).abs();
        let disputed = (0..self.incumbent.len()).filter(|&target| difference(target) > 0.01);
        let mut disputed = descending(disputed.map(|target| (difference(target) + random.random::<f64>(), target)));
        disputed.truncate(most);
        disputed
    }

    /// In turn a missed final with much gain for the work that it lacks, and a made one with little for the work that
    /// dropping it would free. Work that a few finals share counts in part, since they may come or go together.
    fn marginal(&self, random: &mut Random) -> Vec<usize> {
        let mut work = vec![0.0; self.incumbent.len()];
        let patience: f64 = random.random();
        for group in &self.setting.groups {
            let users = group.targets.iter().filter(|&&target| self.is_made(target)).count();
            for &target in &group.targets {
                let sharers =
                    if users == 0 { group.targets.len().real().powf(patience / 2.0) } else { users.pow(2).real() };
                if self.is_made(target) || users == 0 {
                    work[target] += group.work.real() / sharers;
                }
            }
        }
        let mut worth = |target: usize| {
            let noise = 1.0 + MARGIN_NOISE * random.random::<f64>();
            noise * self.setting.best_gain(target).real() / (work[target] + 0.1)
        };
        let (made, missed): (Vec<usize>, Vec<usize>) =
            (0..self.incumbent.len()).partition(|&target| self.is_made(target));
        let to_add = descending(missed.into_iter().map(|target| (worth(target), target)));
        let to_drop = descending(made.into_iter().map(|target| (-worth(target), target)));
        let pairs = (0..to_add.len().max(to_drop.len())).flat_map(|place| [to_add.get(place), to_drop.get(place)]);
        pairs.flatten().copied().collect()
    }

    /// All the finals of one group after another, each group being needed by a final that is already among them.
    fn sharing(&self, most: usize, random: &mut Random) -> Vec<usize> {
        let workload = &self.setting.workload;
        let mut chosen = vec![random.random_range(0..self.incumbent.len())];
        for _ in 0..4 * most {
            let links = chosen.choose(random).map_or(&[][..], |&target| &workload.links_of[target]);
            let Some(&link) = links.choose(random).filter(|_| chosen.len() < most) else { continue };
            for target in &self.setting.groups[workload.links[link].group].targets {
                if chosen.len() < most && !chosen.contains(target) {
                    chosen.push(*target);
                }
            }
        }
        chosen
    }
}

fn descending(keyed: impl Iterator<Item = (f64, usize)>) -> Vec<usize> {
    let mut keyed: Vec<(f64, usize)> = keyed.collect();
    keyed.sort_by(|first, second| second.0.total_cmp(&first.0));
    keyed.into_iter().map(|(_, target)| target).collect()
}
