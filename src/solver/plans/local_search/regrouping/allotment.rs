//! Which finals are made on which line, and the loads that follow. A cost changes only when a bundle gets its
//! first user or loses its last, so adding or removing a final is quick.

use super::bill::{Bill, Catalogue, Offer};
use crate::problem::Time;

/// The bundles that one line makes for its own finals, or that the pool of all lines makes.
#[derive(Clone, PartialEq, Debug)]
pub struct Store {
    /// The targets that draw on it.
    pub members: Vec<usize>,
    /// For each bundle, how many of those need it, and the earliest of their levels.
    pub users: Vec<u32>,
    pub levels: Vec<u16>,
    /// For each target, the work that it would add.
    pub missing: Vec<Time>,
    /// The work that is due at each level.
    load: Vec<Time>,
}

impl Store {
    fn new(catalogue: &Catalogue, levels: usize) -> Self {
        let work_of = |bundles: &Vec<usize>| bundles.iter().map(|&bundle| catalogue.work[bundle]).sum();
        Self {
            members: Vec::new(),
            users: vec![0; catalogue.work.len()],
            levels: vec![0; catalogue.work.len()],
            missing: catalogue.bundles_of.iter().map(work_of).collect(),
            load: vec![0; levels],
        }
    }

    fn copy_from(&mut self, other: &Self) {
        self.members.clone_from(&other.members);
        self.users.copy_from_slice(&other.users);
        self.levels.copy_from_slice(&other.levels);
        self.missing.copy_from_slice(&other.missing);
        self.load.copy_from_slice(&other.load);
    }
}

#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Place {
    pub line: usize,
    pub level: usize,
}

#[derive(Clone)]
pub struct Allotment {
    /// For each target, if it is made.
    pub places: Vec<Option<Place>>,
    /// One for each line, and then the pool's.
    pub stores: Vec<Store>,
    /// The work of all stores that is due at each level.
    load: Vec<Time>,
    pub gain: f64,
    pub work: Time,
    /// What has not yet been charged to the run.
    pub effort: usize,
}

impl Allotment {
    pub fn empty(bill: &Bill) -> Self {
        Self {
            places: vec![None; bill.local.bundles_of.len()],
            stores: (0..=bill.lines).map(|store| Store::new(bill.catalogue(store), bill.times.len())).collect(),
            load: vec![0; bill.times.len()],
            gain: 0.0,
            work: 0,
            effort: 0,
        }
    }

    /// Unlike a clone, it keeps its memory.
    pub fn copy_from(&mut self, other: &Self) {
        self.places.copy_from_slice(&other.places);
        for (own, other) in self.stores.iter_mut().zip(&other.stores) {
            own.copy_from(other);
            self.effort += 10 + (own.users.len() + own.missing.len()) / 16;
        }
        self.load.copy_from_slice(&other.load);
        self.gain = other.gain;
        self.work = other.work;
    }

    /// The store whose members are all the targets that are made.
    pub fn pool(&self) -> &Store {
        &self.stores[self.stores.len() - 1]
    }

    /// The work that is due at each level: on one line, or for the pool's store, on all together.
    pub fn load(&self, store: usize) -> &[Time] {
        if store + 1 < self.stores.len() { &self.stores[store].load } else { &self.load }
    }

    pub fn add(&mut self, bill: &Bill, target: usize, line: usize, Offer { level, gain }: Offer) {
        self.places[target] = Some(Place { line, level });
        self.gain += gain;
        for store in [line, bill.lines] {
            self.stores[store].members.push(target);
            let bundles = &bill.catalogue(store).bundles_of[target];
            self.effort += 4 + bundles.len();
            for &bundle in bundles {
                let own = &mut self.stores[store];
                own.users[bundle] += 1;
                if own.users[bundle] == 1 {
                    own.levels[bundle] = level as u16;
                    self.stock(bill, store, bundle, 1);
                } else if level < usize::from(own.levels[bundle]) {
                    self.reschedule(bill, store, bundle, level);
                }
            }
        }
    }

    pub fn remove(&mut self, bill: &Bill, target: usize) {
        let Some(Place { line, level }) = self.places[target].take() else { return };
        self.gain -= bill.offers[line][target].map_or(0.0, |offer| offer.gain);
        for store in [line, bill.lines] {
            let members = &mut self.stores[store].members;
            members.swap_remove(members.iter().rposition(|&member| member == target).expect("it was added"));
            let bundles = &bill.catalogue(store).bundles_of[target];
            self.effort += 4 + bundles.len() + members.len() / 8;
            for &bundle in bundles {
                let own = &mut self.stores[store];
                own.users[bundle] -= 1;
                if own.users[bundle] == 0 {
                    self.stock(bill, store, bundle, -1);
                } else if level + 1 < bill.times.len() && level == usize::from(own.levels[bundle]) {
                    self.effort += bill.catalogue(store).targets_of[bundle].len();
                    let levels = self.users_of(bill, store, bundle).map(|(_, place)| place.level);
                    self.reschedule(bill, store, bundle, levels.min().unwrap_or(level));
                }
            }
        }
    }

    /// The store's members that need a bundle.
    pub fn users_of(&self, bill: &Bill, store: usize, bundle: usize) -> impl Iterator<Item = (usize, Place)> {
        let placed =
            bill.catalogue(store).targets_of[bundle].iter().filter_map(|&user| Some((user, self.places[user]?)));
        placed.filter(move |(_, place)| store == bill.lines || place.line == store)
    }

    /// The store begins to make a bundle, or with the sign −1, ceases to.
    fn stock(&mut self, bill: &Bill, store: usize, bundle: usize, sign: Time) {
        let catalogue = bill.catalogue(store);
        let work = sign * catalogue.work[bundle];
        let own = &mut self.stores[store];
        for &target in &catalogue.targets_of[bundle] {
            own.missing[target] -= work;
        }
        let level = usize::from(own.levels[bundle]);
        own.load[level] += work;
        self.load[level] += work;
        self.work += work;
        self.effort += 2 + catalogue.targets_of[bundle].len() / 3;
    }

    fn reschedule(&mut self, bill: &Bill, store: usize, bundle: usize, level: usize) {
        let work = bill.catalogue(store).work[bundle];
        let own = &mut self.stores[store];
        let former = std::mem::replace(&mut own.levels[bundle], level as u16);
        for load in [&mut own.load, &mut self.load] {
            load[usize::from(former)] -= work;
            load[level] += work;
        }
    }
}
