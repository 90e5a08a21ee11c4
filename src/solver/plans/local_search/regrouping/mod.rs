//! Choosing the finals and their lines by ruin and recreate. The timing is left to a list schedule and to packing.

mod allotment;
mod bill;
mod parameters;
mod round;
mod run;
#[cfg(test)]
mod tests;

use rand::RngExt;
use rand::seq::IndexedRandom;

use self::allotment::Place;
use self::bill::{Bill, Walk};
pub use self::parameters::Tuning;
use self::parameters::{
    BYTES_PER_ARC, BYTES_PER_ENTRY, FIRST_RUN_PER_TARGET, FIRST_WASTE, INCUMBENT_SHARE, MOST_ARCS, MOST_ENTRIES,
    OTHER_PICTURE_SHARE, WASTE_POWERS,
};
use self::round::Rounds;
use self::run::Run;
use super::method::{Method, SOURCE};
use crate::problem::{Time, play};
use crate::solver::engine::{Context, Guide};
use crate::solver::plans::construction::parameters::COPY_WEIGHTS;
use crate::solver::plans::construction::{Constructor, Random, plain_orders};
use crate::solver::presolve::Reduced;
use crate::solver::schedule::from_plan;
use crate::units::{Bytes, Effort, Real};

/// How a run pictures the factory.
#[derive(Clone, Copy, Debug)]
struct Picture {
    /// Parts with a longer transport stay on their line, and the others travel in no time. `None` pools the lines.
    longest_journey: Option<Time>,
    /// The share of the lines' time that is expected to go unused.
    waste: f64,
}

pub struct Regrouping<'run> {
    context: &'run Context,
    walk: Walk<'run>,
    /// What one bill may follow.
    most_arcs: usize,
    constructor: Constructor<'run>,
    /// The targets by their gain for their work.
    by_worth: Vec<usize>,
    pictures: Vec<Picture>,
    /// The picture that has led to its best plan, and that plan's value.
    champion: Picture,
    best_value: i64,
    run: Option<(Picture, Run)>,
    runs: usize,
    /// The most gain of any allotment that was made a plan.
    offered_gain: f64,
}

impl Method for Regrouping<'_> {
    fn advance(&mut self, effort: Effort, random: &mut Random) -> Option<Effort> {
        let began = self.effort_beside_rounds();
        let (picture, mut run) = self.run.take().or_else(|| self.begin(random))?;
        let spent_before = run.annealing.spent;
        while !run.is_over() && run.annealing.spent - spent_before < effort && !self.context.gate.is_over() {
            run.anneal(random);
        }
        let spent = run.annealing.spent - spent_before;
        let is_promising = run.best_gain > self.offered_gain && self.best_value >= self.context.gate.score();
        if run.is_over() || is_promising {
            self.offered_gain = run.best_gain.max(self.offered_gain);
            self.offer(&run.best, picture);
        }
        if !run.is_over() {
            self.run = Some((picture, run));
        } else if picture.longest_journey.is_none() {
            self.post_choice(&run.best);
        }
        Some(spent + self.effort_beside_rounds() - began)
    }
}

/// All parts travel; none does; and the half with the shorter transports does.
fn pictures(reduced: &Reduced, memory: Bytes) -> Vec<Picture> {
    let waste = if reduced.lines > 1 { FIRST_WASTE } else { 0.0 };
    let mut pictures = vec![Picture { longest_journey: None, waste }];
    let entries = reduced.lines * (reduced.objects().len() + reduced.targets.len());
    if reduced.haul() == 0.0 || entries > MOST_ENTRIES.min(memory / BYTES_PER_ENTRY) {
        return pictures;
    }
    pictures.push(Picture { longest_journey: Some(0), waste: 0.0 });
    let parts = reduced.objects().filter(|&object| !reduced.users[object].is_empty());
    let mut transports: Vec<Time> = parts.map(|part| reduced.transport[part]).collect();
    transports.sort_unstable();
    let median = transports[transports.len() / 2];
    if (1..transports[transports.len() - 1]).contains(&median) {
        pictures.push(Picture { longest_journey: Some(median), waste });
    }
    pictures
}

impl<'run> Regrouping<'run> {
    pub fn new(context: &'run Context, memory: Bytes) -> Self {
        let reduced = &*context.reduced;
        let [by_worth, ..] = plain_orders(reduced);
        let pictures = pictures(reduced, memory / 2);
        Self {
            context,
            walk: Walk::new(reduced),
            most_arcs: MOST_ARCS.min(memory / 2 / BYTES_PER_ARC),
            constructor: Constructor::new(reduced),
            by_worth,
            champion: pictures[0],
            best_value: i64::MIN,
            pictures,
            run: None,
            runs: 0,
            offered_gain: 0.0,
        }
    }

    fn effort_beside_rounds(&self) -> Effort {
        self.constructor.placer.effort + 8 * self.walk.arcs
    }

    /// `None` if there is nothing to choose, or too much.
    fn begin(&mut self, random: &mut Random) -> Option<(Picture, Run)> {
        let Context { reduced, tunings, .. } = self.context;
        if self.is_every_target_on_time() {
            return None;
        }
        let picture = self.next_picture(random);
        let bill = Bill::new(&mut self.walk, picture.longest_journey, self.most_arcs)?;
        let mut rounds = Rounds::new(bill, reduced.lines, 1.0 - picture.waste, tunings.get::<Tuning>().noise);
        let mut warmth = 1.0;
        if self.runs >= self.pictures.len() && random.random_bool(INCUMBENT_SHARE) {
            self.follow_incumbent(&mut rounds);
            warmth = 0.5;
        }
        let growth = (self.runs / self.pictures.len()).real().exp2().min(tunings.get::<Tuning>().growth);
        let effort = (growth * (FIRST_RUN_PER_TARGET * reduced.targets.len()).real()) as Effort;
        self.runs += 1;
        let run = Run::new(self.context, rounds, warmth, effort, random);
        Some((picture, run))
    }

    fn is_every_target_on_time(&self) -> bool {
        let Context { reduced, gate, .. } = self.context;
        let deliveries = play(&reduced.instance, &gate.plan(), reduced.rules).map(|playback| playback.deliveries);
        deliveries.iter().flatten().filter(|delivery| delivery.is_on_time()).count() == reduced.targets.len()
    }

    /// Each once, and then mostly the best.
    fn next_picture(&self, random: &mut Random) -> Picture {
        if let Some(&picture) = self.pictures.get(self.runs) {
            return picture;
        }
        let mut picture = self.champion;
        if random.random_bool(OTHER_PICTURE_SHARE) {
            picture = self.pictures.choose(random).copied().unwrap_or(picture);
        }
        if picture.waste > 0.0 && random.random() {
            picture.waste = random.random_range(WASTE_POWERS).exp2();
        }
        picture
    }

    fn follow_incumbent(&self, rounds: &mut Rounds) {
        let Context { reduced, gate, .. } = self.context;
        for step in from_plan(reduced, &gate.plan()) {
            if let Some(target) = reduced.target_of[step.object]
                && rounds.trial.places[target].is_none()
            {
                rounds.try_adding(target, step.line.min(rounds.bill.lines - 1));
            }
        }
    }

    fn post_choice(&self, places: &[Option<Place>]) {
        let mut choice = Guide::at_deadlines(&self.context.reduced);
        for (intent, place) in choice.intents.iter_mut().zip(places) {
            intent.made = f64::from(place.is_some());
        }
        self.context.board.post_choice(SOURCE, choice);
    }

    /// Makes the chosen finals in the order of their deadlines, and then whichever others still fit.
    fn offer(&mut self, places: &[Option<Place>], picture: Picture) {
        let Context { reduced, gate, .. } = self.context;
        let mut order = self.by_worth.clone();
        order.sort_by_key(|&target| places[target].map_or(usize::MAX, |place| place.level));
        let is_pooled = picture.longest_journey.is_none();
        let weights = if is_pooled && reduced.haul() > 0.0 { &COPY_WEIGHTS[..] } else { &[f64::INFINITY] };
        for &copy_weight in weights {
            self.constructor.restart(copy_weight);
            for &target in order.iter().take_while(|_| !gate.is_over()) {
                match places[target].filter(|_| !is_pooled) {
                    Some(place) => self.add_on_line(target, place.line, picture),
                    None => self.constructor.add(target),
                }
            }
            let value = self.constructor.value();
            if value > self.best_value {
                self.champion = picture;
                self.best_value = value;
            }
            if value > gate.score() {
                gate.offer_schedule(reduced, &self.constructor.schedule(), SOURCE);
            }
        }
    }

    fn add_on_line(&mut self, target: usize, line: usize, picture: Picture) {
        let placer = &mut self.constructor.placer;
        let steps = placer.partial.len();
        let mut ancestors = self.walk.ancestors(target, picture.longest_journey);
        ancestors.sort_unstable_by_key(|ancestor| (ancestor.object, !ancestor.is_local));
        for ancestor in ancestors {
            if ancestor.is_local && !placer.is_on(ancestor.object, line) {
                placer.place_on(ancestor.object, line);
            } else if !placer.partial.is_made(ancestor.object) {
                placer.place(ancestor.object);
            }
        }
        let target = &self.context.reduced.targets[target];
        if placer.partial.delivery(target.object) > target.deadline {
            placer.undo_to(steps);
        }
    }
}
