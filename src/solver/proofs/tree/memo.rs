//! The table of partial schedules already seen, which prunes those that are no better in any respect.

use std::hash::BuildHasher;

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::node::Node;
use super::parameters::LONGEST_LIST;
use super::shape::{Set, members};
use super::state::State;
use crate::problem::Time;
use crate::system::lock::Lock;
use crate::units::Bytes;

const BYTES_PER_LIST: Bytes = 160;
/// A record is its length, its worth in two halves and its share; then the clocks, then each late object with its arrivals.
const HEADER: usize = 4;

/// It is in shards, so that threads seldom wait for each other.
pub struct Memo {
    shards: Vec<Lock<Shard>>,
    bytes_per_shard: Bytes,
}

#[derive(Default)]
struct Shard {
    /// By the objects made and shipped.
    lists: FxHashMap<(Set, Set), Vec<u32>>,
    bytes: Bytes,
}

/// Where a state stands in the one order of `models/tree.md`, as far as it is known.
#[derive(Clone, Copy)]
struct Rank {
    /// More gain, or as much in fewer steps.
    worth: u64,
    /// One thread searches each share in order, so within it the older is the earlier.
    share: u32,
}

impl Rank {
    fn of(record: &[u32]) -> Self {
        Self { worth: u64::from(record[1]) << 32 | u64::from(record[2]), share: record[3] }
    }
}

/// Anything this late is past every deadline.
fn stored(time: Time) -> u32 {
    time.min(u32::MAX.into()) as u32
}

impl Memo {
    pub fn new(most_bytes: Bytes, shards: usize) -> Self {
        Self { shards: (0..shards).map(|_| Lock::default()).collect(), bytes_per_shard: most_bytes / shards }
    }

    pub fn bytes(&self) -> Bytes {
        self.shards.iter().map(|shard| shard.lock().bytes).sum()
    }

    /// Whether an earlier state dominates this one. If not, this one is remembered.
    /// `is_earlier` says whether another share comes before the state's own.
    pub fn dominates(&self, state: &State, node: &Node, share: u32, is_earlier: impl Fn(u32) -> bool) -> bool {
        let key = (state.made, state.shipped);
        // The table within a shard uses the lowest and highest bits.
        let mut shard = self.shards[(FxBuildHasher.hash_one(key) >> 32) as usize % self.shards.len()].lock();
        if shard.bytes > self.bytes_per_shard {
            *shard = Shard::default();
        }
        let rank = Rank { worth: ((state.gain as u64) << 16) + (0xffff - state.taken.len() as u64), share };
        let list = shard.lists.entry(key).or_default();
        for record in records(list) {
            let recorded = Rank::of(record);
            if recorded.worth >= rank.worth
                && is_as_early(record, state, node)
                && (recorded.worth > rank.worth || recorded.share == share || is_earlier(recorded.share))
            {
                return true;
            }
        }
        let old_capacity = list.capacity();
        if list.len() > LONGEST_LIST {
            forget_older_half(list);
        }
        append(list, rank, state);
        shard.bytes += size_of::<u32>() * (list.capacity() - old_capacity);
        if old_capacity == 0 {
            shard.bytes += BYTES_PER_LIST;
        }
        false
    }
}

fn records(mut list: &[u32]) -> impl Iterator<Item = &[u32]> {
    std::iter::from_fn(move || {
        let (record, rest) = list.split_at(*list.first()? as usize);
        list = rest;
        Some(record)
    })
}

fn forget_older_half(list: &mut Vec<u32>) {
    let mut older = 0;
    while older < list.len() / 2 {
        older += list[older] as usize;
    }
    list.drain(..older);
}

#[inline]
fn is_as_early(record: &[u32], state: &State, node: &Node) -> bool {
    let (clocks, late) = record[HEADER..].split_at(node.free.len());
    let is_in_time = |entry: &[u32]| {
        let arrivals = state.arrivals(entry[0] as usize);
        let needed_by = node.needed_by(entry[0] as usize);
        (0..clocks.len())
            .all(|line| entry[line + 1] <= stored(arrivals[line].max(needed_by[line]).max(node.free[line])))
    };
    clocks.iter().zip(&node.free).all(|(&clock, &free)| Time::from(clock) <= free)
        && late.chunks_exact(clocks.len() + 1).all(is_in_time)
}

fn append(list: &mut Vec<u32>, rank: Rank, state: &State) {
    let start = list.len();
    let now = state.now();
    list.extend([0, (rank.worth >> 32) as u32, rank.worth as u32, rank.share]);
    list.extend(state.clocks.iter().map(|&clock| stored(clock.max(now))));
    for object in members(state.made).filter(|&object| !state.reduced.users[object].is_empty()) {
        let arrivals = state.arrivals(object);
        if arrivals.iter().zip(&state.clocks).any(|(&arrival, &clock)| arrival > clock.max(now)) {
            list.push(object as u32);
            list.extend(arrivals.iter().map(|&arrival| stored(arrival)));
        }
    }
    list[start] = (list.len() - start) as u32;
}
