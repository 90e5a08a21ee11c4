//! Each source's own best bound, kept apart so that a wrong one can be dropped without losing the others.

use super::Source;

/// How often a source improved the run's plan and bound.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Finds {
    pub plans: usize,
    pub bounds: usize,
    /// What its plans added to the score.
    pub points: i64,
}

/// A bound, and when it came among all that were offered.
#[derive(Clone, Copy)]
pub struct Offer {
    pub bound: i64,
    pub source: Source,
    pub number: usize,
}

struct Account {
    source: Source,
    best: Option<Offer>,
    /// The sources whose deductions it has taken over.
    premises: Vec<Source>,
    is_dropped: bool,
    finds: Finds,
}

#[derive(Default)]
pub struct Accounts {
    accounts: Vec<Account>,
    offers: usize,
}

impl Accounts {
    fn of(&mut self, source: Source) -> &mut Account {
        let position = self.accounts.iter().position(|account| account.source == source).unwrap_or(self.accounts.len());
        if position == self.accounts.len() {
            let finds = Finds::default();
            self.accounts.push(Account { source, best: None, premises: Vec::new(), is_dropped: false, finds });
        }
        &mut self.accounts[position]
    }

    pub fn finds(&mut self, source: Source) -> &mut Finds {
        &mut self.of(source).finds
    }

    pub fn bound(&mut self, source: Source) -> Option<i64> {
        self.of(source).best.map(|offer| offer.bound)
    }

    pub fn record(&mut self, bound: i64, source: Source) {
        self.offers += 1;
        let number = self.offers;
        let account = self.of(source);
        if !account.is_dropped && account.best.is_none_or(|best| bound < best.bound) {
            account.best = Some(Offer { bound, source, number });
        }
    }

    /// Among equal bounds, one that rests on no tolerance, and then the oldest.
    pub fn tightest(&self) -> Option<Offer> {
        let offers = self.accounts.iter().filter_map(|account| account.best);
        offers.min_by_key(|offer| (offer.bound, offer.source.rests_on_tolerances(), offer.number))
    }

    /// Returns false, and records nothing, if the premise has been dropped.
    pub fn add_premise(&mut self, source: Source, premise: Source) -> bool {
        let is_sound = !self.of(premise).is_dropped;
        if is_sound && !self.of(source).premises.contains(&premise) {
            self.of(source).premises.push(premise);
        }
        is_sound
    }

    /// Ignores the source for the rest of the run, and with it every source that relied on it.
    pub fn drop_source(&mut self, source: Source) {
        let account = self.of(source);
        account.best = None;
        account.is_dropped = true;
        let is_heir = |account: &&Account| !account.is_dropped && account.premises.contains(&source);
        while let Some(heir) = self.accounts.iter().find(is_heir) {
            self.drop_source(heir.source);
        }
    }
}
