//! Seeded random numbers that are the same on every platform and in every release.

use std::ops::Range;

use rand::{Rng as _, SeedableRng};

/// The one generator.
pub type Rng = rand::rngs::ChaCha8Rng;

/// The generator's name, logged beside each seed.
pub const GENERATOR: &str = "ChaCha8";

/// A generator for one `purpose`, so that draws made for one never shift those of another.
///
/// It serves training and simulation, whose results are stored. A task's rules use [`Draws`].
pub fn seeded(seed: u64, purpose: &str) -> Rng {
    let mut key = [0; 32];
    key[..8].copy_from_slice(&seed.to_le_bytes());
    key[8..12].copy_from_slice(&crc32fast::hash(purpose.as_bytes()).to_le_bytes());
    Rng::from_seed(key)
}

/// The random choices of a task's rules. Stored logs are replayed through them, so they never change.
///
/// Only the ChaCha8 stream comes from `rand`, whose ranges and shuffles may differ between versions.
#[derive(Debug)]
pub struct Draws(Rng);

impl Clone for Draws {
    fn clone(&self) -> Self {
        Self(Rng::deserialize_state(&self.0.serialize_state()))
    }
}

impl Draws {
    /// See [`seeded`].
    pub fn new(seed: u64, purpose: &str) -> Self {
        Self(seeded(seed, purpose))
    }

    /// A seed for further draws.
    pub fn seed(&mut self) -> u64 {
        self.0.next_u64()
    }

    /// A number drawn uniformly from `range`.
    pub fn uniform(&mut self, range: Range<f64>) -> f64 {
        let share = (self.0.next_u64() >> 12) as f64 / (1_u64 << 52) as f64;
        share * (range.end - range.start) + range.start
    }

    /// True with this probability.
    pub fn chance(&mut self, probability: f64) -> bool {
        u128::from(self.0.next_u64()) < (probability * (1_u128 << 64) as f64) as u128
    }

    /// The Fisher–Yates shuffle. One random number decides as many swaps as fit in 32 bits: it is read as a
    /// mixed-radix number, with a digit for each swap.
    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        let count = items.len() as u32;
        let mut first = 2;
        while first <= count {
            let (mut combinations, mut last) = (first, first);
            while let Some(more) = combinations.checked_mul(last + 1) {
                combinations = more;
                last += 1;
            }
            let mut digits = self.below(combinations);
            for choices in first..=last.min(count) {
                items.swap(choices as usize - 1, (digits % choices) as usize);
                digits /= choices;
            }
            first = last + 1;
        }
    }

    /// The whole part of `bound` times a random fraction. The fraction's second word is drawn only where
    /// it could carry into the result (Canon's method).
    fn below(&mut self, bound: u32) -> u32 {
        let bound = u64::from(bound);
        let mut product = u64::from(self.0.next_u32()) * bound;
        if (product & u64::from(u32::MAX)) + bound > 1 << 32 {
            product += (u64::from(self.0.next_u32()) * bound) >> 32;
        }
        (product >> 32) as u32
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The expected values are those of rand 0.10.5, with which release 0.1.0 placed its cherries.
    #[test]
    fn draws_are_those_of_the_first_release() {
        let mut draws = Draws::new(7, "pinned");
        let mut checksum = crc32fast::Hasher::new();
        for length in 0..300_u16 {
            let mut order: Vec<u16> = (0..length).collect();
            draws.shuffle(&mut order);
            order.iter().for_each(|place| checksum.update(&place.to_le_bytes()));
            checksum.update(&draws.uniform(-1.0..6.5).to_le_bytes());
            checksum.update(&[u8::from(draws.chance(0.3))]);
        }

        assert_eq!((checksum.finalize(), draws.seed()), (3_445_892_307, 12_848_046_608_521_321_981));
    }

    /// A newer `rand` that fails this would change simulated subjects and newly trained networks.
    #[test]
    fn the_draws_of_training_and_simulation_are_unchanged() {
        use rand::RngExt;
        use rand::seq::SliceRandom;
        let mut rng = seeded(7, "pinned");
        let mut order = [0, 1, 2, 3, 4];
        order.shuffle(&mut rng);
        assert_eq!((order, rng.random_range(-0.5..0.5_f32)), ([3, 1, 0, 4, 2], 0.219_826_1));
        assert!((rng.sample::<f64, _>(rand_distr::StandardNormal) + 0.080_713_949_860_152_72).abs() < 1e-12);
    }
}
