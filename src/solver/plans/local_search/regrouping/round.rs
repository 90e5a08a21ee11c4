//! One round of ruin and recreate: parts go with all the finals that need them, and the room is filled again.

use rand::RngExt;
use rand::seq::IndexedRandom;

use super::allotment::Allotment;
use super::bill::{Bill, Offer};
use super::parameters::{BUNDLES_DRAWN, FORCING_SHARE, MOST_RUINS};
use crate::problem::Time;
use crate::solver::plans::construction::Random;
use crate::units::Real;

/// A final and a line that may have room for it.
#[derive(Clone, Copy)]
struct Candidate {
    target: usize,
    line: usize,
    offer: Offer,
    /// Its gain, raised by chance.
    appeal: f64,
}

/// A bundle in a store.
#[derive(Clone, Copy)]
struct Stock {
    store: usize,
    bundle: usize,
}

pub struct Rounds {
    pub bill: Bill,
    /// The allotment that a round changes.
    pub trial: Allotment,
    noise: f64,
    /// For each store and level: the work that may be done by then, and the further work that could be due then.
    capacities: Vec<Vec<Time>>,
    room: Vec<Vec<Time>>,
    candidates: Vec<Candidate>,
    doomed: Vec<usize>,
}

impl Rounds {
    /// All lines together may be busy for the share `fill` of the time.
    pub fn new(bill: Bill, lines: usize, fill: f64, noise: f64) -> Self {
        let mut capacities = vec![bill.capacities(1, 1.0); bill.lines];
        capacities.push(bill.capacities(lines, fill));
        let trial = Allotment::empty(&bill);
        Self { bill, trial, noise, room: capacities.clone(), capacities, candidates: Vec::new(), doomed: Vec::new() }
    }

    /// All the work that there is time for.
    pub fn capacity(&self) -> Time {
        self.capacities[self.bill.lines].last().copied().unwrap_or(0)
    }

    /// Changes the trial to another allotment that fits.
    pub fn play(&mut self, random: &mut Random) {
        let forced = if random.random_bool(FORCING_SHARE) { self.force_final(random) } else { None };
        for _ in 0..random.random_range(usize::from(forced.is_none())..=MOST_RUINS) {
            self.ruin(self.bill.lines, usize::MAX, forced, random);
        }
        self.refill(random);
    }

    /// Adds a final if it fits.
    pub fn try_adding(&mut self, target: usize, line: usize) -> bool {
        let Some(offer) = self.bill.offers[line][target] else { return false };
        self.trial.add(&self.bill, target, line, offer);
        let fits = self.overload(line).is_none();
        if !fits {
            self.trial.remove(&self.bill, target);
        }
        fits
    }

    /// Puts a final on a line, and makes room for it. Returns the final.
    fn force_final(&mut self, random: &mut Random) -> Option<usize> {
        let targets = self.trial.places.len();
        let mut drawn = (0..4).map(|_| random.random_range(0..targets));
        let target = drawn
            .find(|&target| self.trial.places[target].is_none())
            .unwrap_or_else(|| random.random_range(0..targets));
        let line = random.random_range(0..self.bill.lines);
        let offer = self.bill.offers[line][target]?;
        self.trial.remove(&self.bill, target);
        self.trial.add(&self.bill, target, line, offer);
        while let Some((store, level)) = self.overload(line) {
            if !self.ruin(store, level, Some(target), random) {
                self.trial.remove(&self.bill, target);
            }
        }
        Some(target)
    }

    /// The line's store or the pool's, if it has too much work by some level, and the first such level.
    fn overload(&mut self, line: usize) -> Option<(usize, usize)> {
        self.trial.effort += 2 + self.bill.times.len() / 2;
        for store in [line, self.bill.lines] {
            let mut due = 0;
            for (level, (load, capacity)) in self.trial.load(store).iter().zip(&self.capacities[store]).enumerate() {
                due += load;
                if due > *capacity {
                    return Some((store, level));
                }
            }
        }
        None
    }

    /// Removes a bundle that the store's members need by this level, with all its users. Of a few bundles, the one
    /// with the fewest users goes. Returns false if there is no member to remove but the spared one.
    fn ruin(&mut self, store: usize, level: usize, spared: Option<usize>, random: &mut Random) -> bool {
        let mut doomed = std::mem::take(&mut self.doomed);
        let trial = &self.trial;
        let is_due = |target: usize| trial.places[target].is_some_and(|place| place.level <= level);
        doomed.clear();
        doomed.extend(trial.stores[store].members.iter().filter(|&&target| Some(target) != spared && is_due(target)));
        let effort = 10 * BUNDLES_DRAWN + doomed.len() / 2;
        let Some(&any) = doomed.choose(random) else { return false };
        let drawn = (0..BUNDLES_DRAWN).filter_map(|_| self.any_bundle(*doomed.choose(random)?, store, random));
        let unspared = drawn.filter(|&stock| spared.is_none_or(|spared| !self.draws_on(spared, stock)));
        let chosen = unspared.min_by_key(|stock| trial.stores[stock.store].users[stock.bundle]);
        doomed.clear();
        match chosen {
            Some(Stock { store, bundle }) => {
                doomed.extend(trial.users_of(&self.bill, store, bundle).map(|(user, _)| user))
            }
            None => doomed.push(any),
        }
        for &target in &doomed {
            self.trial.remove(&self.bill, target);
        }
        self.trial.effort += effort;
        self.doomed = doomed;
        true
    }

    /// One that a final needs and that loads the store. All lines together are loaded by every bundle.
    fn any_bundle(&self, target: usize, store: usize, random: &mut Random) -> Option<Stock> {
        let pool = self.bill.lines;
        let local = &self.bill.local.bundles_of[target];
        let pooled = if store == pool { &self.bill.pooled.bundles_of[target][..] } else { &[] };
        let place = random.random_range(0..(local.len() + pooled.len()).max(1));
        match local.get(place) {
            Some(&bundle) => Some(Stock { store: self.trial.places[target]?.line, bundle }),
            None => Some(Stock { store: pool, bundle: *pooled.get(place - local.len())? }),
        }
    }

    fn draws_on(&self, target: usize, Stock { store, bundle }: Stock) -> bool {
        let is_member = self.trial.places[target].is_some_and(|place| store == self.bill.lines || place.line == store);
        is_member && self.bill.catalogue(store).targets_of[bundle].binary_search(&target).is_ok()
    }

    /// Adds the final with the most gain for the work that it lacks, again and again. One that does not fit now will
    /// not fit later, since the others take at least as much room as they save it.
    pub fn refill(&mut self, random: &mut Random) {
        for store in 0..=self.bill.lines {
            self.measure_room(store);
        }
        self.list_candidates(random);
        while let Some(Candidate { target, line, .. }) = self.take_best_candidate() {
            if self.try_adding(target, line) {
                self.measure_room(line);
                self.measure_room(self.bill.lines);
            }
        }
    }

    fn measure_room(&mut self, store: usize) {
        let room = &mut self.room[store];
        let mut due = 0;
        for ((room, load), capacity) in room.iter_mut().zip(self.trial.load(store)).zip(&self.capacities[store]) {
            due += load;
            *room = capacity - due;
        }
        for level in (1..room.len()).rev() {
            room[level - 1] = room[level - 1].min(room[level]);
        }
        self.trial.effort += 2 + room.len() / 2;
    }

    /// The work that a final would add, unless there is no room for that. Its deadline may also hurry work that is there.
    #[inline]
    fn added_work(&self, target: usize, line: usize, level: usize) -> Option<Time> {
        let local = self.trial.stores[line].missing[target];
        let all = local + self.trial.pool().missing[target];
        (local <= self.room[line][level] && all <= self.room[self.bill.lines][level]).then_some(all)
    }

    fn list_candidates(&mut self, random: &mut Random) {
        self.candidates.clear();
        for target in 0..self.trial.places.len() {
            if self.trial.places[target].is_some() {
                continue;
            }
            self.trial.effort += self.bill.lines;
            for line in 0..self.bill.lines {
                let Some(offer) = self.bill.offers[line][target] else { continue };
                if self.added_work(target, line, offer.level).is_some() {
                    let appeal = offer.gain * (1.0 + self.noise * random.random::<f64>());
                    self.candidates.push(Candidate { target, line, offer, appeal });
                }
            }
        }
    }

    /// Also forgets those that are made or no longer fit.
    fn take_best_candidate(&mut self) -> Option<Candidate> {
        let mut best = None;
        let mut best_ratio = -1.0;
        let mut kept = 0;
        self.trial.effort += 2 + 2 * self.candidates.len();
        for index in 0..self.candidates.len() {
            let candidate = self.candidates[index];
            let Candidate { target, line, offer, appeal } = candidate;
            let work = self.added_work(target, line, offer.level).filter(|_| self.trial.places[target].is_none());
            let Some(work) = work else { continue };
            let ratio = appeal / (work.real() + 0.01);
            if ratio > best_ratio {
                best = Some(kept);
                best_ratio = ratio;
            }
            self.candidates[kept] = candidate;
            kept += 1;
        }
        self.candidates.truncate(kept);
        Some(self.candidates.swap_remove(best?))
    }
}
