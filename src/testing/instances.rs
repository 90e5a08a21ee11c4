//! Random instances that lean towards the awkward: zero times, twins, long transports, finals that need finals.

use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

use crate::problem::{Instance, Plan, Rules, Step, limits, play};

pub fn seeded(seed: usize) -> Pcg32 {
    Pcg32::seed_from_u64(seed as u64)
}

/// Two to six objects on up to four lines.
pub fn tiny(seed: usize) -> Instance {
    let mut random = seeded(seed);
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
pub fn medium(seed: usize) -> Instance {
    let mut random = seeded(seed);
    instance(random.random_range(7..=12), random.random_range(2..=4), &mut random)
}

fn instance(objects: usize, lines: usize, random: &mut Pcg32) -> Instance {
    let ids: Vec<String> = (0..objects).map(|object| format!("o{object}")).collect();
    let mut pick = |choices: &[u32]| *choices.choose(random).unwrap();
    let unit = pick(&[1, 1, 1, 3]);
    let longest = pick(&[2, 5, 7]);
    let farthest = pick(&[1, 4, 9]);
    let zeros = pick(&[0, 0, 3]);
    let finals = pick(&[0, 4, 4, 7]);
    let is_forest = pick(&[0, 0, 1]) == 1;
    let mut builder = Instance::builder(lines);
    let mut chains = Vec::new();
    let mut is_used = vec![false; objects];
    for (object, id) in ids.iter().enumerate() {
        let density = if finals == 0 && object + 1 == objects { 0.9 } else { (1.4 / (object as f64 + 1.0)).min(0.6) };
        let needs: Vec<usize> =
            (0..object).filter(|&need| !(is_forest && is_used[need]) && random.random_bool(density)).collect();
        for &need in &needs {
            is_used[need] = true;
        }
        let mut time =
            |most: u32| if random.random_ratio(zeros, 10) { 0 } else { unit * random.random_range(1..=most) };
        let production = time(longest);
        let transport = time(farthest);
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
pub fn scan_trap(seed: usize) -> Instance {
    let mut random = seeded(seed);
    let mut roll = |low: u32, high: u32| random.random_range(low..=high);
    let part = roll(1, 2);
    let journey = roll(4, 6);
    let blocker = roll(1, 2);
    let trip = roll(8, 9);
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
pub fn join(seed: usize) -> Instance {
    let mut random = seeded(seed);
    let (parts, lines) = [(5, 2), (4, 3), (6, 2), (3, 4)][seed % 4];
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
    let scale = |number: i64, noise: usize| number * (999_000_000 / largest) + (noise as i64 * 7919) % 1000;
    let times = |object| {
        (scale(instance.object(object).production, object), scale(instance.object(object).transport, object + 1))
    };
    let terms = |index: usize| {
        let target = instance.finals()[index];
        (scale(target.deadline, target.object), scale(target.value, 0))
    };
    rebuilt(instance, times, terms, 0)
}

/// The same graph with other times, and other deadlines and values. Every final also needs `pads` empty parts.
fn rebuilt(
    instance: &Instance,
    times: impl Fn(usize) -> (i64, i64),
    terms: impl Fn(usize) -> (i64, i64),
    pads: usize,
) -> Instance {
    let number = |number: i64| u32::try_from(number.clamp(0, limits::NUMBER)).unwrap();
    let mut builder = Instance::builder(instance.line_count());
    let pads = (0..pads).map(|pad| format!("z{pad}")).collect::<Vec<_>>();
    for object in 0..instance.object_count() {
        let is_final = instance.finals().iter().any(|target| target.object == object);
        let own = instance.needs()[object].iter().map(|&need| instance.id(need));
        let needs: Vec<&str> = own.chain(pads.iter().map(String::as_str).filter(|_| is_final)).collect();
        builder.object(instance.id(object), number(times(object).0), number(times(object).1), &needs);
    }
    for pad in &pads {
        _ = builder.object(pad, 0, 0, &[]);
    }
    for (index, target) in instance.finals().iter().enumerate() {
        builder.final_object(instance.id(target.object), number(terms(index).0), number(terms(index).1));
    }
    builder.build().unwrap()
}

/// Too many objects for the tree, and the same optimum: parts that take no time and no transport are everywhere at once.
pub fn padded(instance: &Instance) -> Instance {
    let times = |object| (instance.object(object).production, instance.object(object).transport);
    rebuilt(instance, times, |index| (instance.finals()[index].deadline, instance.finals()[index].value), 131)
}

/// Times of every order of magnitude side by side, and deadlines within a few ticks of what some plan delivers.
pub fn extreme(shape: &Instance, rules: Rules, seed: usize) -> Instance {
    let mut random = seeded(seed);
    let huge = *[9_000, 9_000_000, 150_000_000, 330_000_000, 999_999_990].choose(&mut random).unwrap();
    let mut time =
        || [0, 1, 1, huge / 1000, huge / 3, huge, huge].choose(&mut random).unwrap() + random.random_range(0..3);
    let times: Vec<(i64, i64)> = (0..shape.object_count()).map(|_| (time(), time().min(time()))).collect();
    let timed = rebuilt(shape, |object| times[object], |_| (0, 0), 0);
    let mut terms = |index: usize| {
        let step = |&object: &usize| Step { object, line: random.random_range(0..shape.line_count()) };
        let plan: Plan = shape
            .order()
            .iter()
            .filter(|&&object| feeds(shape, object, shape.finals()[index].object))
            .map(step)
            .collect();
        let delivery = play(&timed, &plan, rules).unwrap().deliveries[index].time.unwrap();
        (delivery + random.random_range(0..4), *[0, 50, 70_000, huge].choose(&mut random).unwrap())
    };
    let terms: Vec<(i64, i64)> = (0..shape.final_count()).map(&mut terms).collect();
    rebuilt(shape, |object| times[object], |index| terms[index], 0)
}

/// Whether the object is the user or one of its ancestors.
pub fn feeds(instance: &Instance, object: usize, user: usize) -> bool {
    object == user || instance.needs()[user].iter().any(|&need| feeds(instance, object, need))
}

/// Two long parts that exclude each other on one line, each with finals that must follow within a few ticks.
pub fn sliver(seed: usize) -> Instance {
    let mut random = seeded(seed);
    let long = *[9_000_000, 90_000_000, 900_000_000].choose(&mut random).unwrap();
    let mut builder = Instance::builder(1);
    for part in ["a", "b"] {
        let production = long - random.random_range(0..15);
        builder.object(part, production, 0, &[]);
        for id in (0..3).map(|user| format!("{part}{user}")) {
            let own = random.random_range(0..2);
            builder.object(&id, own, 0, &[part]);
            builder.final_object(&id, production + own + random.random_range(0..20), random.random_range(0..100));
        }
    }
    builder.build().unwrap()
}

/// Eight to thirteen tasks without transport, all needed by one final.
pub fn task_graph(seed: usize) -> Instance {
    let mut random = seeded(seed);
    let ids: Vec<String> = (0..random.random_range(8..=13)).map(|task| format!("t{task}")).collect();
    let mut builder = Instance::builder(random.random_range(2..=3));
    let density = random.random_range(0.1..0.6);
    for (task, id) in ids.iter().enumerate() {
        let needs: Vec<&str> = ids[..task].iter().map(String::as_str).filter(|_| random.random_bool(density)).collect();
        builder.object(id, random.random_range(0..10), 0, &needs);
    }
    builder
        .object("sink", 0, 0, &ids.iter().map(String::as_str).collect::<Vec<_>>())
        .final_object("sink", 1000, 0)
        .build()
        .unwrap()
}

/// Times and values so small that nearly every comparison is a tie or a near miss.
pub fn close_call(seed: usize) -> Instance {
    let mut random = seeded(seed);
    let ids: Vec<String> = (0..random.random_range(4..=8)).map(|object| format!("o{object}")).collect();
    let mut builder = Instance::builder(random.random_range(2..=4));
    let density = random.random_range(0.1..0.6);
    let longest = random.random_range(1..=4);
    let farthest = random.random_range(1..=5);
    for (object, id) in ids.iter().enumerate() {
        let needs: Vec<&str> =
            ids[..object].iter().map(String::as_str).filter(|_| random.random_bool(density)).collect();
        builder.object(id, random.random_range(0..=longest), random.random_range(0..=farthest), &needs);
        if 2 * object >= ids.len() || random.random_bool(0.3) {
            builder.final_object(id, random.random_range(1..=4 * longest + 2 * farthest), random.random_range(0..=1));
        }
    }
    builder.build().unwrap()
}

/// Users that compete to follow a part on its line, since it is slow to carry. Some steps take no time.
pub fn rivals(seed: usize, objects: usize) -> Instance {
    let mut random = seeded(seed);
    let ids: Vec<String> = (0..objects).map(|object| format!("o{object}")).collect();
    let parts = random.random_range(1..=2);
    let shortest = u32::from(random.random_ratio(3, 4));
    let mut builder = Instance::builder(random.random_range(2..=3));
    for (object, id) in ids.iter().enumerate() {
        let is_needed = |&need: &usize| object >= parts && random.random_bool(if need < parts { 0.8 } else { 0.15 });
        let needs: Vec<&str> = (0..object).filter(is_needed).map(|need| ids[need].as_str()).collect();
        let transport = if object < parts { random.random_range(2..=8) } else { random.random_range(0..=1) };
        builder.object(id, random.random_range(shortest..=5), transport, &needs);
        if object >= parts {
            builder.final_object(id, random.random_range(8..=30), 0);
        }
    }
    builder.build().unwrap()
}
