//! Random instances that lean towards the awkward: zero times, twins, long transports, finals that need finals.

use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

use crate::problem::Instance;

/// Two to six objects on up to four lines.
pub fn tiny(seed: u64) -> Instance {
    let mut random = Pcg32::seed_from_u64(seed);
    let lines = *[1, 2, 2, 3, 3, 3, 4].choose(&mut random).unwrap();
    let objects = random.random_range(
        2..=if lines == 4 {
            4
        } else if lines == 3 {
            5
        } else {
            6
        },
    );
    instance(objects, lines, &mut random)
}

/// Seven to twelve objects on two to four lines.
pub fn medium(seed: u64) -> Instance {
    let mut random = Pcg32::seed_from_u64(seed);
    instance(random.random_range(7..=12), random.random_range(2..=4), &mut random)
}

fn instance(objects: usize, lines: usize, random: &mut Pcg32) -> Instance {
    let ids: Vec<String> = (0..objects).map(|object| format!("o{object}")).collect();
    let mut pick = |choices: &[u32]| *choices.choose(random).unwrap();
    let (unit, longest, farthest, zeros, finals) =
        (pick(&[1, 1, 1, 3]), pick(&[2, 5, 7]), pick(&[1, 4, 9]), pick(&[0, 0, 3]), pick(&[0, 4, 4, 7]));
    let is_forest = pick(&[0, 0, 1]) == 1;
    let (mut builder, mut chains, mut is_used) = (Instance::builder(lines), Vec::new(), vec![false; objects]);
    for (object, id) in ids.iter().enumerate() {
        let density = if finals == 0 && object + 1 == objects { 0.9 } else { (1.4 / (object as f64 + 1.0)).min(0.6) };
        let needs: Vec<usize> =
            (0..object).filter(|&need| !(is_forest && is_used[need]) && random.random_bool(density)).collect();
        needs.iter().for_each(|&need| is_used[need] = true);
        let mut time =
            |most: u32| if random.random_ratio(zeros, 10) { 0 } else { unit * random.random_range(1..=most) };
        let (production, transport) = (time(longest), time(farthest));
        let chain = production + needs.iter().map(|&need| chains[need]).max().unwrap_or(0);
        chains.push(chain);
        builder.object(id, production, transport, &needs.iter().map(|&need| ids[need].as_str()).collect::<Vec<_>>());
        if object + 1 == objects || random.random_ratio(finals, 10) {
            let spare = random.random_range(0..=unit * (2 + longest * objects as u32 / lines as u32));
            builder.final_object(id, chain + transport + spare, random.random_range(0..10));
        }
    }
    builder.build().unwrap()
}

/// Variations on a factory in which a part is made on two lines and a third needs the higher, earlier copy.
pub fn scan_trap(seed: u64) -> Instance {
    let mut random = Pcg32::seed_from_u64(seed);
    let mut roll = |low: u32, high: u32| random.random_range(low..=high);
    let (part, journey, blocker, trip) = (roll(1, 2), roll(4, 6), roll(1, 2), roll(8, 9));
    let arrival = part + journey;
    let mut builder = Instance::builder(3);
    builder.object("part", part, journey, &[]).object("kit", 1, roll(0, 1) * roll(0, 1), &["part"]);
    builder.object("long", arrival, trip, &[]).final_object("long", arrival + trip, 1);
    builder.object("middle", journey, 1, &["part"]).final_object("middle", arrival + 2, 2);
    builder.object("early", blocker, 0, &[]).final_object("early", blocker + roll(0, 1) * roll(0, 1), 3);
    builder.object("user", 1, trip, &["part", "kit"]).final_object("user", arrival + 1 + trip + roll(0, 2), 4);
    if roll(0, 1) == 0 {
        builder.object("spare", roll(0, 1), 0, &["part"]);
    }
    builder.build().unwrap()
}

/// One final that needs many plain parts, some of them alike.
pub fn join(seed: u64) -> Instance {
    let mut random = Pcg32::seed_from_u64(seed);
    let (parts, lines) = [(5, 2), (4, 3), (6, 2), (3, 4)][seed as usize % 4];
    let ids: Vec<String> = (0..parts).map(|part| format!("p{part}")).collect();
    let mut builder = Instance::builder(lines);
    for id in &ids {
        builder.object(id, random.random_range(2..=4), random.random_range(0..=3), &[]);
    }
    builder.object("sink", 1, random.random_range(0..=1), &ids.iter().map(String::as_str).collect::<Vec<_>>());
    builder.final_object("sink", 4 * parts / lines as u32 + 3, 0).build().unwrap()
}

/// The instance with every number near the limit, and times that share no divisor.
pub fn magnified(instance: &Instance) -> Instance {
    let largest = instance.finals().iter().map(|target| target.deadline).fold(30, i64::max);
    let scale = |number: i64, noise: usize| (number * (999_000_000 / largest) + (noise as i64 * 7919) % 1000) as u32;
    let mut builder = Instance::builder(instance.line_count());
    for object in 0..instance.object_count() {
        let (times, needs) = (instance.object(object), instance.needs()[object].iter().map(|&need| instance.id(need)));
        builder.object(
            instance.id(object),
            scale(times.production, object),
            scale(times.transport, object + 1),
            &needs.collect::<Vec<_>>(),
        );
    }
    for target in instance.finals() {
        builder.final_object(instance.id(target.object), scale(target.deadline, target.object), scale(target.value, 0));
    }
    builder.build().unwrap()
}
