//! Telling roughly how much of a part is done, by the work that the survey has expected. No bound rests on this.

use serde::{Deserialize, Serialize};

use super::{Piece, Remainder};
use crate::solver::proofs::tree::cover::{Position, Stretch, end};
use crate::solver::proofs::tree::domain::Choice;

/// Where some of a part's work begins. It reaches to the next landmark of the same piece, or to that piece's end.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Landmark {
    /// Its position among the part's pieces.
    pub(super) piece: usize,
    pub(super) from: Position,
    /// Its share of the part's work.
    pub(super) share: f32,
}

impl Remainder {
    /// The share of this part that is no longer among what is `left` of it. Without landmarks, its pieces count alike.
    pub fn share_done(&self, landmarks: &[Landmark], left: &Self) -> f64 {
        let whole_piece = |piece| Landmark { piece, from: Position::new(), share: 1.0 };
        let whole_pieces: Vec<Landmark> = (0..self.pieces.len()).map(whole_piece).collect();
        let landmarks = if landmarks.is_empty() { &whole_pieces } else { landmarks };
        let mut total = 0.0;
        let mut done = 0.0;
        for (position, landmark) in landmarks.iter().enumerate() {
            let next = landmarks.get(position + 1).filter(|next| next.piece == landmark.piece);
            let stretch = Stretch { from: landmark.from.clone(), to: next.map_or_else(end, |next| next.from.clone()) };
            let Some(given) = self.pieces.get(landmark.piece).filter(|given| given.reaches_into(&stretch)) else {
                continue;
            };
            let open = left.pieces.iter().filter(|piece| piece.reaches_into(&stretch));
            let open_share: f64 = open.map(|piece| piece.share_of(given)).sum();
            total += f64::from(landmark.share);
            done += f64::from(landmark.share) * (1.0 - open_share).max(0.0);
        }
        if total > 0.0 { done / total } else { 0.0 }
    }
}

impl Piece {
    fn reaches_into(&self, stretch: &Stretch) -> bool {
        self.cover.within(stretch).bound() > i64::MIN
    }

    /// Each further final that its case has decided is taken to halve the work. It is 0 outside the given case.
    fn share_of(&self, given: &Self) -> f64 {
        let factor = |(own, given): (&Choice, &Choice)| match given {
            _ if own == given => 1.0,
            Choice::Open => 0.5,
            Choice::Made | Choice::Skipped => 0.0,
        };
        self.choices.iter().zip(&given.choices).map(factor).product()
    }
}
