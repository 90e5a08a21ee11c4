//! An order of the objects that depends on their numbers and links, but not on ids or row order.

use super::parameters::HASH_ROUNDS;
use crate::problem::{Instance, Lists};

/// All objects, each after its dependencies. Only objects that look alike from every side tie.
pub fn canonical_order(instance: &Instance) -> Vec<usize> {
    let needs = instance.needs();
    let order = instance.order();
    let users = needs.reversed();
    let mut marks = own_marks(instance);
    for _ in 0..HASH_ROUNDS {
        absorb(&mut marks, needs, order.iter());
        absorb(&mut marks, &users, order.iter().rev());
    }
    let mut depths = vec![0_u32; order.len()];
    for &object in order {
        depths[object] = needs[object].iter().map(|&need| depths[need] + 1).max().unwrap_or(0);
    }
    let mut keys: Vec<(u32, u64, usize)> =
        order.iter().map(|&object| (depths[object], marks[object], object)).collect();
    keys.sort_unstable();
    keys.into_iter().map(|(_, _, object)| object).collect()
}

fn own_marks(instance: &Instance) -> Vec<u64> {
    let times = (0..instance.object_count()).map(|object| instance.object(object));
    let mut marks: Vec<u64> = times.map(|times| mix(mix(1, times.production as u64), times.transport as u64)).collect();
    for target in instance.finals() {
        marks[target.object] = mix(mix(marks[target.object], target.deadline as u64), target.value as u64);
    }
    marks
}

fn absorb<'order>(marks: &mut [u64], neighbours: &Lists, order: impl Iterator<Item = &'order usize>) {
    for &object in order {
        let around = neighbours[object].iter().fold(0, |sum: u64, &other| sum.wrapping_add(marks[other]));
        marks[object] = mix(marks[object], around);
    }
}

fn mix(mark: u64, value: u64) -> u64 {
    let product = u128::from(mark.rotate_left(23) ^ value ^ 0x2545_f491_4f6c_dd1d) * 0x9e37_79b9_7f4a_7c15;
    (product >> 64) as u64 ^ product as u64
}
