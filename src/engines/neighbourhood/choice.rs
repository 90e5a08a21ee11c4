//! Which steps of a schedule are set free: those near one moment, those of a few lines, or a few finals' ancestors.

use rand::RngExt;
use rand::seq::IndexedRandom;

use crate::construction::Random;
use crate::milp::Confinement;
use crate::parameters::neighbourhood::HELD_PLAY;
use crate::presolve::Reduced;
use crate::problem::Time;
use crate::schedule::Placed;

/// A held step keeps its line and nearly its start. A free one may use the free steps' lines, and the time that they span.
pub fn choose(reduced: &Reduced, schedule: &[Placed], size: usize, random: &mut Random) -> Confinement {
    let mut starts = vec![vec![None; reduced.lines]; reduced.objects().len()];
    let play = HELD_PLAY * reduced.time_unit();
    for step in schedule.iter() {
        starts[step.object][step.line] = Some((step.start - play, step.start + play));
    }
    let Some(&centre) = schedule.choose(random) else { return starts };
    let objects = match random.random_range(0..3) {
        0 => nearest(schedule, size, |step| Some((step.start - centre.start).abs())),
        1 => {
            let other = random.random_range(0..reduced.lines);
            nearest(schedule, size, |step| {
                [centre.line, other].contains(&step.line).then_some((step.start - centre.start).abs())
            })
        }
        _ => ancestors_of_finals(reduced, schedule, centre.start, size, random),
    };
    let free: Vec<&Placed> = schedule.iter().filter(|step| objects.contains(&step.object)).chain([&centre]).collect();
    let reach = reduced.typical_production(objects.iter().copied()) as Time;
    let (from, to) =
        free.iter().fold((Time::MAX, 0), |(from, to), step| (from.min(step.start), to.max(step.end(reduced))));
    for &object in &objects {
        let old = schedule.iter().find(|step| step.object == object).map_or(centre.start, |step| step.start);
        for line in free.iter().map(|step| step.line) {
            let window = (from.max(old - 3 * reach), to.min(old + 3 * reach));
            starts[object][line] =
                Some(starts[object][line].map_or(window, |held| (held.0.min(window.0), held.1.max(window.1))));
        }
    }
    starts
}

fn nearest(schedule: &[Placed], count: usize, distance: impl Fn(&Placed) -> Option<Time>) -> Vec<usize> {
    let mut steps: Vec<(Time, usize)> =
        schedule.iter().filter_map(|step| Some((distance(step)?, step.object))).collect();
    steps.sort_unstable();
    steps.into_iter().take(count).map(|(_, object)| object).collect()
}

/// One final at random, made or not, and the finals made nearest the moment; then their ancestors, nearest first.
fn ancestors_of_finals(
    reduced: &Reduced,
    schedule: &[Placed],
    moment: Time,
    count: usize,
    random: &mut Random,
) -> Vec<usize> {
    let mut objects = nearest(schedule, count.div_ceil(4), |step| {
        reduced.target_of[step.object].map(|_| (step.start - moment).abs())
    });
    objects.extend(reduced.targets.choose(random).map(|target| target.object));
    for next in 0..count {
        let Some(&user) = objects.get(next) else { break };
        let missing: Vec<usize> = reduced.needs[user].iter().copied().filter(|need| !objects.contains(need)).collect();
        objects.extend(missing);
    }
    objects.truncate(count);
    objects
}
