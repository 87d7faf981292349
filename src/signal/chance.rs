//! Random numbers that are the same on every platform and in every release.

use rand::SeedableRng;

pub type Rng = rand::rngs::ChaCha8Rng;

/// The generator's name, logged beside each seed.
pub const GENERATOR: &str = "ChaCha8";

/// A generator for one `purpose`, so that draws made for one never shift those of another.
pub fn seeded(seed: u64, purpose: &str) -> Rng {
    let mut key = [0; 32];
    key[..8].copy_from_slice(&seed.to_le_bytes());
    key[8..12].copy_from_slice(&crc32fast::hash(purpose.as_bytes()).to_le_bytes());
    Rng::from_seed(key)
}
