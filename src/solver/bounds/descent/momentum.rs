//! How a multiplier moves in every descent: by Nesterov's step, which grows while it keeps its direction.

use super::parameters::BOOST_CUT;

/// Moves a value, but not below `floor`. `momentum` is the share of its velocity that it keeps.
#[inline(always)]
pub fn accelerate(value: &mut f32, velocity: &mut f32, push: f32, momentum: f32, floor: f32) {
    let speed = *velocity * momentum + push;
    let moved = *value + speed * momentum + push;
    // Dropping dust keeps denormal numbers, which are slow, out of the tables.
    let is_free = moved > floor + 1e-12;
    let is_moving = speed.abs() > 1e-15;
    *value = if is_free { moved } else { floor };
    *velocity = if is_free && is_moving { speed } else { 0.0 };
}

/// The factor on a push: how fast it grows while the push agrees with the velocity, and its limit.
#[derive(Clone, Copy)]
pub struct Boost {
    pub growth: f32,
    pub most: f32,
}

impl Boost {
    /// Updates the factor, and returns the push with it.
    #[inline(always)]
    pub fn apply(self, factor: &mut f32, push: f32, velocity: f32) -> f32 {
        let change = if push * velocity > 0.0 { self.growth } else { BOOST_CUT };
        *factor = (*factor * change).clamp(1.0, self.most);
        push * *factor
    }
}
