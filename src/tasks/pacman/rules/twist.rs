//! What later levels add to the paper's game, outside studies. One trial is still one fruit.

use crate::tasks::prelude::*;

/// The twists, one for each day of a programme, in order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Twist {
    Pineapples,
    Peaches,
    Berries,
    Carousel,
    Plums,
    Snail,
    Melons,
    Giants,
    Surprises,
    Feast,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fruit {
    Cherry,
    Pineapple,
    /// It ripens only while the arm rests.
    Peach,
    /// The next one is shown ahead, and each in a row is worth more.
    Berry,
    /// A cherry that goes round and round.
    Circling,
    /// It hops away once.
    Plum,
    /// A cherry that the snail is after too.
    Contested,
    /// It leaves a slice close by.
    Melon,
    Slice,
    /// A cherry that begins huge, and shrinks.
    Giant,
}

#[derive(Debug)]
pub struct TwistConstants {
    /// The rest that ripens a peach, and how long it waits for that before it turns into a cherry.
    pub ripening_s: f64,
    pub ripening_patience_s: f64,
    pub longest_chain: u32,
    /// What the points are multiplied by: for a pineapple, and for a peach, a plum or beating the snail.
    pub pineapple_worth: u32,
    pub double_worth: u32,
    /// Units a second, and radians a second.
    pub circling_speed: f64,
    pub circling_rad_s: f64,
    /// A plum hops when pacman is this near, at this speed, for this long.
    pub hop_distance: f64,
    pub hop_speed: f64,
    pub hop_s: f64,
    /// The snail sets out this far from the cherry, and arrives after this share of its lifetime.
    pub snail_distance: f64,
    pub snail_share: f64,
    pub slice_distance: f64,
    /// A giant's radius as it appears and as it vanishes, as multiples of the level's.
    pub giant_radii: [f64; 2],
}

impl Twist {
    pub const ALL: [Self; 10] = [
        Self::Pineapples,
        Self::Peaches,
        Self::Berries,
        Self::Carousel,
        Self::Plums,
        Self::Snail,
        Self::Melons,
        Self::Giants,
        Self::Surprises,
        Self::Feast,
    ];

    /// Their names on the map of days.
    pub const NAMES: [Message; 10] = [
        msg!("pacman-twist-pineapples"),
        msg!("pacman-twist-peaches"),
        msg!("pacman-twist-berries"),
        msg!("pacman-twist-carousel"),
        msg!("pacman-twist-plums"),
        msg!("pacman-twist-snail"),
        msg!("pacman-twist-melons"),
        msg!("pacman-twist-giants"),
        msg!("pacman-twist-surprises"),
        msg!("pacman-twist-feast"),
    ];

    /// The twists of a game on `day`: that day's own, and then those of the days before it.
    pub fn of_day(day: u32) -> Vec<Self> {
        let days = (0..day as usize).rev().take(Self::ALL.len());
        days.map(|earlier| Self::ALL[earlier % Self::ALL.len()]).collect()
    }

    /// The `number`th fruit of a game.
    pub fn fruit(self, seed: u64, number: u32) -> Fruit {
        match self {
            Self::Pineapples if number % 2 == 1 => Fruit::Cherry,
            Self::Pineapples | Self::Feast => Fruit::Pineapple,
            Self::Peaches => Fruit::Peach,
            Self::Berries => Fruit::Berry,
            Self::Carousel => Fruit::Circling,
            Self::Plums => Fruit::Plum,
            Self::Snail => Fruit::Contested,
            Self::Melons => Fruit::Melon,
            Self::Giants => Fruit::Giant,
            Self::Surprises => {
                let mut basket = [
                    Fruit::Pineapple,
                    Fruit::Peach,
                    Fruit::Circling,
                    Fruit::Plum,
                    Fruit::Contested,
                    Fruit::Melon,
                    Fruit::Giant,
                ];
                Draws::new(seed, &format!("surprise {number}")).shuffle(&mut basket);
                basket[0]
            }
        }
    }

    /// Whether each fruit follows the last at once, and is worth more for it.
    pub fn is_chained(self) -> bool {
        matches!(self, Self::Berries | Self::Feast)
    }
}

impl Fruit {
    pub fn worth(self, constants: &TwistConstants) -> u32 {
        match self {
            Self::Pineapple => constants.pineapple_worth,
            Self::Peach | Self::Plum | Self::Contested => constants.double_worth,
            Self::Cherry | Self::Berry | Self::Circling | Self::Melon | Self::Slice | Self::Giant => 1,
        }
    }
}
