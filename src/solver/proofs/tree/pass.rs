//! A search through a case for schedules worth more than a threshold. Its threads each hold a stretch, their *share*.

use std::collections::VecDeque;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};

use super::bound::Dual;
use super::cover::{Cover, Position, Stretch};
use super::domain::Domain;
use super::memo::Memo;
use super::pace::Aim;
use super::parameters::MEMO_SHARDS;
use super::path::Path;
use crate::system::lock::Lock;
use crate::units::{Bytes, Effort};

pub struct Pass {
    pub domain: Domain,
    pub dual: Arc<Dual>,
    pub aim: Aim,
    pub memo: Memo,
    /// For each share, what has been searched: from its beginning up to where its thread last paused.
    searched: Lock<Vec<Stretch>>,
    offers: Lock<VecDeque<Share>>,
    has_offer: AtomicBool,
    marks: Lock<Vec<Mark>>,
    effort: AtomicUsize,
    is_abandoned: AtomicBool,
}

pub struct Share {
    pub number: u32,
    pub stretch: Stretch,
    /// The nodes that lead to its beginning, if the thread that gave it away had them.
    pub path: Option<Path>,
}

/// Where a dive stood, and the effort since its last mark.
#[derive(Clone)]
pub struct Mark {
    pub position: Position,
    pub effort: Effort,
}

impl Pass {
    /// Its first shares are the stretches whose bounds it can lower.
    pub fn new(domain: Domain, cover: &Cover, dual: Arc<Dual>, aim: Aim, memo_bytes: Bytes) -> Self {
        let pass = Self {
            domain,
            dual,
            aim,
            memo: Memo::new(memo_bytes, MEMO_SHARDS),
            searched: Lock::default(),
            offers: Lock::default(),
            marks: Lock::default(),
            has_offer: false.into(),
            effort: 0.into(),
            is_abandoned: false.into(),
        };
        for stretch in cover.stretches_above(aim.threshold) {
            pass.offer(stretch, None);
        }
        pass
    }

    /// The stretch must be part of no other share.
    pub fn offer(&self, stretch: Stretch, path: Option<Path>) {
        let mut searched = self.searched.lock();
        let number = u32::try_from(searched.len()).expect("no pass lives to make four billion shares");
        searched.push(Stretch { from: stretch.from.clone(), to: stretch.from.clone() });
        let mut offers = self.offers.lock();
        offers.push_back(Share { number, stretch, path });
        self.has_offer.store(true, Relaxed);
    }

    pub fn has_offer(&self) -> bool {
        self.has_offer.load(Relaxed)
    }

    pub fn take_share(&self) -> Option<Share> {
        if self.is_abandoned() {
            return None;
        }
        let mut offers = self.offers.lock();
        let share = offers.pop_front();
        self.has_offer.store(!offers.is_empty(), Relaxed);
        share
    }

    /// Whether all of one share comes before all of another.
    pub fn is_before(&self, first: u32, second: u32) -> bool {
        let searched = self.searched.lock();
        searched[first as usize].from < searched[second as usize].from
    }

    /// A thread has searched its share up to this position, with this much more effort.
    pub fn note_progress(&self, share: u32, reached: Position, effort: Effort) {
        self.searched.lock()[share as usize].to = reached;
        self.effort.fetch_add(effort, Relaxed);
    }

    pub fn mark(&self, mark: Mark) {
        self.marks.lock().push(mark);
    }

    /// In the order of the search.
    pub fn marks(&self) -> Vec<Mark> {
        let mut marks = self.marks.lock().clone();
        marks.sort_by(|first, second| first.position.cmp(&second.position));
        marks
    }

    pub fn effort(&self) -> Effort {
        self.effort.load(Relaxed)
    }

    pub fn abandon(&self) {
        self.is_abandoned.store(true, Relaxed);
    }

    pub fn is_abandoned(&self) -> bool {
        self.is_abandoned.load(Relaxed)
    }

    /// Lowers the bounds of what has been searched so far.
    pub fn lower(&self, cover: &mut Cover) {
        let mut searched = self.searched.lock().clone();
        // In this order the stretches join as they come, so the cover stays short.
        searched.sort_by(|first, second| first.from.cmp(&second.from));
        for stretch in &searched {
            cover.lower(stretch, self.aim.threshold);
        }
    }
}
