//! The scenery for each day of the journey: a backdrop, its music and a hat for pacman.

use bevy_egui::egui::Color32;

use super::picture::{Picture, picture};
use crate::language::{Message, msg};
use crate::ui::theme::{GOOD, HAND, LEAF, LILAC, TEXT, WARN};

macro_rules! music {
    ($name:literal) => {
        include_bytes!(concat!(env!("CARGO_MANIFEST_DIR"), "/assets/music/", $name, ".ogg"))
    };
}

pub struct Place {
    /// The name for use within a sentence, with any article.
    pub name: Message,
    /// One word, for the map.
    pub label: Message,
    pub backdrop: Picture,
    /// Ogg Vorbis: 16 bars at 80 beats a minute.
    pub music: &'static [u8],
    pub hat_name: Message,
    pub hat: Picture,
    /// The particles that drift in the background: their picture, their colour, and how many points they sink in a
    /// second.
    pub specks: (Picture, Color32, f32),
}

pub static PLACES: [Place; 10] = [
    Place {
        name: msg!("place-arcade"),
        label: msg!("place-arcade-label"),
        backdrop: picture!("places/01-arcade"),
        music: music!("01-arcade"),
        hat_name: msg!("place-arcade-hat"),
        hat: picture!("sprites/hat-01"),
        specks: (picture!("sprites/spark"), GOOD, -8.0),
    },
    Place {
        name: msg!("place-garden"),
        label: msg!("place-garden-label"),
        backdrop: picture!("places/02-garden"),
        music: music!("02-garden"),
        hat_name: msg!("place-garden-hat"),
        hat: picture!("sprites/hat-02"),
        specks: (picture!("sprites/petal"), LILAC, 22.0),
    },
    Place {
        name: msg!("place-hills"),
        label: msg!("place-hills-label"),
        backdrop: picture!("places/03-hills"),
        music: music!("03-hills"),
        hat_name: msg!("place-hills-hat"),
        hat: picture!("sprites/hat-03"),
        specks: (picture!("sprites/petal"), LEAF, 10.0),
    },
    Place {
        name: msg!("place-funfair"),
        label: msg!("place-funfair-label"),
        backdrop: picture!("places/04-funfair"),
        music: music!("04-funfair"),
        hat_name: msg!("place-funfair-hat"),
        hat: picture!("sprites/hat-04"),
        specks: (picture!("sprites/petal"), WARN, 26.0),
    },
    Place {
        name: msg!("place-rooftops"),
        label: msg!("place-rooftops-label"),
        backdrop: picture!("places/05-rooftops"),
        music: music!("05-rooftops"),
        hat_name: msg!("place-rooftops-hat"),
        hat: picture!("sprites/hat-05"),
        specks: (picture!("sprites/dot"), TEXT, 18.0),
    },
    Place {
        name: msg!("place-harbour"),
        label: msg!("place-harbour-label"),
        backdrop: picture!("places/06-harbour"),
        music: music!("06-harbour"),
        hat_name: msg!("place-harbour-hat"),
        hat: picture!("sprites/hat-06"),
        specks: (picture!("sprites/ring"), GOOD, -16.0),
    },
    Place {
        name: msg!("place-theatre"),
        label: msg!("place-theatre-label"),
        backdrop: picture!("places/07-theatre"),
        music: music!("07-theatre"),
        hat_name: msg!("place-theatre-hat"),
        hat: picture!("sprites/hat-07"),
        specks: (picture!("sprites/spark"), HAND, 8.0),
    },
    Place {
        name: msg!("place-pond"),
        label: msg!("place-pond-label"),
        backdrop: picture!("places/08-pond"),
        music: music!("08-pond"),
        hat_name: msg!("place-pond-hat"),
        hat: picture!("sprites/hat-08"),
        specks: (picture!("sprites/dot"), LEAF, -6.0),
    },
    Place {
        name: msg!("place-tower"),
        label: msg!("place-tower-label"),
        backdrop: picture!("places/09-tower"),
        music: music!("09-tower"),
        hat_name: msg!("place-tower-hat"),
        hat: picture!("sprites/hat-09"),
        specks: (picture!("sprites/spark"), LILAC, -12.0),
    },
    Place {
        name: msg!("place-palace"),
        label: msg!("place-palace-label"),
        backdrop: picture!("places/10-palace"),
        music: music!("10-palace"),
        hat_name: msg!("place-palace-hat"),
        hat: picture!("sprites/hat-10"),
        specks: (picture!("sprites/spark"), HAND, 14.0),
    },
];

impl Place {
    /// The ten places repeat after day 10.
    pub fn of_day(day: u32) -> &'static Self {
        &PLACES[day.saturating_sub(1) as usize % PLACES.len()]
    }
}

impl PartialEq for Place {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}
