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

struct Account {
    source: Source,
    /// Its best bound, and the number of the offer that brought it.
    bound: Option<(i64, usize)>,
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
        let position = self.accounts.iter().position(|account| account.source == source).unwrap_or_else(|| {
            let finds = Finds::default();
            self.accounts.push(Account { source, bound: None, premises: Vec::new(), is_dropped: false, finds });
            self.accounts.len() - 1
        });
        &mut self.accounts[position]
    }

    pub fn finds(&mut self, source: Source) -> &mut Finds {
        &mut self.of(source).finds
    }

    pub fn bound(&mut self, source: Source) -> Option<i64> {
        self.of(source).bound.map(|(bound, _)| bound)
    }

    pub fn record(&mut self, bound: i64, source: Source) {
        self.offers += 1;
        let (offer, account) = (self.offers, self.of(source));
        if !account.is_dropped && account.bound.is_none_or(|(best, _)| bound < best) {
            account.bound = Some((bound, offer));
        }
    }

    /// Among equal bounds, one that rests on no tolerance, and then the oldest.
    pub fn tightest(&self) -> Option<(i64, Source)> {
        let bounds = self.accounts.iter().filter_map(|account| Some((account.bound?, account.source)));
        let best = bounds.min_by_key(|&((bound, offer), source)| (bound, source.rests_on_tolerances(), offer));
        best.map(|((bound, _), source)| (bound, source))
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
        (account.bound, account.is_dropped) = (None, true);
        let is_heir = |account: &&Account| !account.is_dropped && account.premises.contains(&source);
        while let Some(heir) = self.accounts.iter().find(is_heir) {
            self.drop_source(heir.source);
        }
    }
}
