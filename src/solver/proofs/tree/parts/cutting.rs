//! Cutting what a survey has left into parts of similar work. Any cuts are valid: only the balance depends on this.

use std::ops::Range;

use super::{HeadStart, Landmark, PartialSearch, Piece, Remainder};
use crate::solver::engine::Context;
use crate::solver::proofs::tree::branches::Brancher;
use crate::solver::proofs::tree::case::Case;
use crate::solver::proofs::tree::cover::{Position, Stretch, common_steps, end};
use crate::solver::proofs::tree::node::Node;
use crate::solver::proofs::tree::parameters::{
    GROWTH_OVER_THE_GAP, LANDMARKS_IN_A_JOB, LANDMARKS_IN_A_PART, LEAST_CASE_EFFORT, LEEWAY, MARKS_FOR_A_PART,
};
use crate::solver::proofs::tree::pass::Mark;
use crate::solver::proofs::tree::shape::Shape;
use crate::solver::proofs::tree::state::State;
use crate::units::Real;

pub struct Cut {
    pub parts: Vec<Portion>,
    /// A piece names one by its position here, as a number.
    pub head_starts: Vec<HeadStart>,
}

/// One part.
pub struct Portion {
    pub remainder: Remainder,
    pub landmarks: Vec<Landmark>,
}

/// A short stretch of one piece, from this position to the next slice's, with the work that it is expected to take.
struct Slice {
    piece: usize,
    from: Position,
    work: f64,
}

impl PartialSearch {
    /// At most this many parts, which together hold exactly the remainder. No thread may be at work.
    pub fn cut(&self, context: &Context, count: usize) -> Cut {
        let score = context.gate.score();
        let snapshot = self.stage.snapshot();
        let mut cases = Vec::new();
        let mut pieces = Vec::new();
        let mut head_starts = Vec::new();
        for case in &snapshot.cases {
            let Some(mut piece) = self.piece_of(case, score) else { continue };
            piece.head_start = None;
            if let Some(head_start) = HeadStart::of(&self.stage.fitting, case, score) {
                piece.head_start = Some(head_starts.len().to_string());
                head_starts.push(head_start);
            }
            cases.push(case);
            pieces.push(piece);
        }
        let works = expected_works(&cases, score);
        let total: f64 = works.iter().sum();
        let mut slices = Vec::new();
        for (number, (case, work)) in cases.iter().zip(works).enumerate() {
            let wanted = (MARKS_FOR_A_PART * count.real() * work / total) as usize;
            let marks = marks_of(&self.stage.shape, case, &pieces[number], score, wanted);
            slices.extend(slices_of(number, &marks, work));
        }
        let most_landmarks = LANDMARKS_IN_A_PART.min(LANDMARKS_IN_A_JOB / count);
        let mut parts = Vec::new();
        for group in grouped(&slices, count) {
            let mut part = portion(&pieces, &slices, group, most_landmarks);
            part.remainder.unattained = snapshot.unattained;
            parts.push(part);
        }
        parts.retain(|part| !part.remainder.pieces.is_empty());
        Cut { parts, head_starts }
    }
}

/// Work grows by about the same factor with each point that a pass goes lower, in every case alike.
fn expected_works(cases: &[&Case], score: i64) -> Vec<f64> {
    let Some(hardest) = cases.iter().max_by_key(|case| case.bound()) else { return Vec::new() };
    let usual_rate = GROWTH_OVER_THE_GAP.ln() / (hardest.bound() - score).real();
    let rate = hardest.pace().growth_rate().map_or(usual_rate, |rate| rate.min(usual_rate));
    let work = |case: &&Case| {
        let latest = case.pace().last_effort().max(LEAST_CASE_EFFORT).real();
        latest * (rate * (case.bound() - score).real()).exp()
    };
    cases.iter().map(work).collect()
}

/// Those of the case's latest pass, or, if they are too few, its first steps with equal work.
fn marks_of(shape: &Shape, case: &Case, piece: &Piece, score: i64, wanted: usize) -> Vec<Mark> {
    let open = piece.cover.stretches_above(score);
    let is_open = |mark: &&Mark| open.iter().any(|stretch| stretch.contains(&mark.position));
    let marks: Vec<Mark> = case.marks.iter().filter(is_open).cloned().collect();
    if marks.len() >= wanted {
        return marks;
    }
    let wanted = wanted.max(LANDMARKS_IN_A_PART);
    let mut positions = Vec::new();
    for stretch in &open {
        positions.extend(outline(shape, case, stretch, score, wanted.div_ceil(open.len())));
    }
    positions.into_iter().map(|position| Mark { position, effort: 1 }).collect()
}

/// The shortest beginnings of the stretch's sequences of which there are this many, in order, and not many more.
fn outline(shape: &Shape, case: &Case, stretch: &Stretch, score: i64, wanted: usize) -> Vec<Position> {
    let mut positions = vec![Position::new()];
    let mut branches = Vec::new();
    while positions.len() < wanted {
        let mut longer = Vec::new();
        // One step more can multiply them a hundredfold, so only every so many are kept.
        let mut stride = 1;
        let mut seen = 0;
        for position in &positions {
            let mut state = State::new(shape);
            for &step in position {
                state.push(step);
            }
            let mut node = Node::new(case.domain.clone());
            if !node.update(shape, &state, score) || node.pending.is_empty() {
                continue;
            }
            Brancher { shape, state: &state, node: &node }.list_branches(&mut branches);
            stretch.keep_own(&state, &mut branches);
            for &branch in &branches {
                if seen % stride == 0 {
                    longer.push([&position[..], &[branch]].concat());
                }
                seen += 1;
                if longer.len() > 2 * wanted {
                    longer = longer.into_iter().step_by(2).collect();
                    stride *= 2;
                }
            }
        }
        if longer.is_empty() {
            break;
        }
        positions = longer;
    }
    positions
}

/// A slice begins at the shortest position that lies between two marks.
fn slices_of(piece: usize, marks: &[Mark], work: f64) -> Vec<Slice> {
    let effort: f64 = marks.iter().map(|mark| mark.effort.real()).sum();
    let mut slices = vec![Slice { piece, from: Position::new(), work: if marks.is_empty() { work } else { 0.0 } }];
    for (index, mark) in marks.iter().enumerate() {
        if index > 0 && marks[index - 1].position < mark.position {
            let length = common_steps(&marks[index - 1].position, &mark.position) + 1;
            slices.push(Slice { piece, from: mark.position[..length].to_vec(), work: 0.0 });
        }
        let latest = slices.len() - 1;
        slices[latest].work += work * mark.effort.real() / effort;
    }
    slices
}

/// Consecutive slices for each part.
fn grouped(slices: &[Slice], count: usize) -> Vec<Range<usize>> {
    let mut groups = Vec::new();
    let mut first = 0;
    let mut work_left: f64 = slices.iter().map(|slice| slice.work).sum();
    for parts_left in (1..=count).rev() {
        if first == slices.len() {
            break;
        }
        let rest = &slices[first..];
        let length = if parts_left == 1 { rest.len() } else { group_length(rest, work_left / parts_left.real()) };
        work_left -= rest[..length].iter().map(|slice| slice.work).sum::<f64>();
        groups.push(first..first + length);
        first += length;
    }
    groups
}

/// Of the cuts that give about the fair share, the one after the fewest steps, since both parts work on those.
fn group_length(slices: &[Slice], fair_share: f64) -> usize {
    let mut best_length = 1;
    let mut best_fault = f64::INFINITY;
    let mut work = 0.0;
    for length in 1..=slices.len() {
        work += slices[length - 1].work;
        let steps = slices.get(length).map_or(0, |next| next.from.len());
        let fault = (work / fair_share - 1.0).abs() + LEEWAY * steps.real();
        if fault < best_fault {
            best_fault = fault;
            best_length = length;
        }
        if work > 2.0 * fair_share {
            break;
        }
    }
    best_length
}

fn portion(pieces: &[Piece], slices: &[Slice], group: Range<usize>, most_landmarks: usize) -> Portion {
    let mut own = Vec::new();
    let mut landmarks = Vec::new();
    let mut next = group.start;
    let work_of = |slices: &[Slice]| slices.iter().map(|slice| slice.work).sum::<f64>();
    let total = work_of(&slices[group.clone()]).max(1.0);
    let slices_for_a_landmark = group.len().div_ceil(most_landmarks.max(1));
    for run in slices[group].chunk_by(|first, second| first.piece == second.piece) {
        next += run.len();
        let piece = &pieces[run[0].piece];
        let following = slices.get(next).filter(|slice| slice.piece == run[0].piece);
        let stretch = Stretch { from: run[0].from.clone(), to: following.map_or_else(end, |slice| slice.from.clone()) };
        let cover = piece.cover.within(&stretch);
        if cover.bound() == i64::MIN {
            continue;
        }
        if most_landmarks > 1 {
            let share = |slices: &[Slice]| (work_of(slices) / total) as f32;
            let landmark =
                |slices: &[Slice]| Landmark { piece: own.len(), from: slices[0].from.clone(), share: share(slices) };
            landmarks.extend(run.chunks(slices_for_a_landmark).map(landmark));
        }
        own.push(Piece { cover, ..piece.clone() });
    }
    Portion { remainder: Remainder { pieces: own, unattained: None }, landmarks }
}
