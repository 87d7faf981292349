//! This computer's preferences.

use serde::{Deserialize, Serialize};

use super::data_dir::write_toml;
use super::{DataDir, read_toml};
use crate::error::Result;
use crate::signal::bounded;

bounded!(text_scale: f32 = 0.75..=1.5);
bounded!(volume: f32 = 0.0..=1.0);
bounded!(mains_hz: f64 = 50.0..=60.0);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Settings {
    pub version: u32,
    /// The remembered source, as `--source` takes it.
    pub source: Option<String>,
    #[serde(deserialize_with = "mains_hz")]
    pub mains_hz: f64,
    #[serde(deserialize_with = "text_scale")]
    pub text_scale: f32,
    #[serde(deserialize_with = "volume")]
    pub volume: f32,
    #[serde(deserialize_with = "volume")]
    pub music_volume: f32,
    /// Without it, games are plain on this computer, whatever their programme says.
    pub decoration: bool,
    pub reduced_motion: bool,
    pub buzz_on_catch: bool,
    pub full_screen: bool,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            version: 1,
            source: None,
            mains_hz: 50.0,
            text_scale: 1.0,
            volume: 0.6,
            music_volume: 0.6,
            decoration: true,
            reduced_motion: false,
            buzz_on_catch: false,
            full_screen: false,
        }
    }
}

impl DataDir {
    pub fn settings(&self) -> Result<Settings> {
        let path = self.root().join("settings.toml");
        if path.exists() { read_toml(&path) } else { Ok(Settings::default()) }
    }

    pub fn save_settings(&self, settings: &Settings) -> Result<()> {
        let path = self.root().join("settings.toml");
        // A file that cannot be read, perhaps a newer version's, is set aside instead of lost.
        if self.settings().is_err() {
            let kept = path.with_extension("toml.unreadable");
            std::fs::rename(&path, &kept)
                .map_err(|error| crate::error::Error::io("set aside", &path, &error))?;
        }
        write_toml(&path, settings)
    }
}
