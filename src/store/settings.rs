//! This computer's preferences.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::data_dir::write_toml;
use super::{DataDir, Presentation, read_toml};
use crate::error::Result;
use crate::language::Language;
use crate::signal::{ChannelList, Waveform, bounded};

bounded!(text_scale: f32 = 0.75..=1.5);
bounded!(volume: f32 = 0.0..=1.0);

/// What a user has said of a source's signal. What is not said is found out.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct SignalChoice {
    pub channels: Option<ChannelList>,
    pub waveform: Option<Waveform>,
}

impl SignalChoice {
    /// With what this leaves open taken from `other`.
    pub fn or(self, other: &Self) -> Self {
        Self {
            channels: self.channels.or(other.channels.clone()),
            waveform: self.waveform.or(other.waveform),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Settings {
    pub version: u32,
    /// The remembered source, as `--source` takes it.
    pub source: Option<String>,
    /// Stored files name the mains frequency. Nothing uses it, since the signal shows which it is.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mains_hz: Option<f64>,
    #[serde(deserialize_with = "text_scale")]
    pub text_scale: f32,
    #[serde(deserialize_with = "volume")]
    pub volume: f32,
    /// Until it is set it follows `volume`, so that a computer that was silenced stays so.
    #[serde(deserialize_with = "some_volume", skip_serializing_if = "Option::is_none")]
    pub music_volume: Option<f32>,
    /// Without it, games are plain on this computer, whatever their programme says.
    pub decoration: bool,
    pub reduced_motion: bool,
    pub buzz_on_catch: bool,
    pub full_screen: bool,
    /// None follows the system.
    pub language: Option<Language>,
    /// Lists of people show their codes alone, so that a patient sees nobody else's name.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub hide_names: bool,
    /// For each source that has one, under the name that `--source` takes.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub signals: BTreeMap<String, SignalChoice>,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            version: 1,
            source: None,
            mains_hz: None,
            text_scale: 1.0,
            volume: 0.6,
            music_volume: None,
            decoration: true,
            reduced_motion: false,
            buzz_on_catch: false,
            full_screen: false,
            language: None,
            hide_names: false,
            signals: BTreeMap::new(),
        }
    }
}

impl Settings {
    pub fn music_volume(&self) -> f32 {
        self.music_volume.unwrap_or(self.volume)
    }

    /// How this computer shows a task that is planned with this `backdrop`.
    pub fn presentation(&self, backdrop: Option<u32>) -> Presentation {
        Presentation {
            backdrop: backdrop.filter(|_| self.decoration),
            animation: !self.reduced_motion,
            sounds: self.volume > 0.0,
            music: self.music_volume() > 0.0,
            buzz: self.buzz_on_catch,
        }
    }

    /// Whether that changed anything.
    pub fn remember_signal(&mut self, source: &str, choice: &SignalChoice) -> bool {
        let before = match *choice == SignalChoice::default() {
            true => self.signals.remove(source),
            false => self.signals.insert(source.to_owned(), choice.clone()),
        };
        before.unwrap_or_default() != *choice
    }
}

fn some_volume<'de, D: serde::Deserializer<'de>>(from: D) -> Result<Option<f32>, D::Error> {
    volume(from).map(Some)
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn stored_settings_keep_their_music_and_their_choice_of_channels() {
        let stored = |name| -> Settings {
            read_toml(format!("{}/sessions/v1/{name}", env!("CARGO_MANIFEST_DIR")).as_ref()).unwrap()
        };
        let [before_music, with_music] = ["settings.toml", "settings-with-music.toml"].map(stored);
        assert_eq!((before_music.music_volume(), before_music.decoration), (0.25, true));
        assert_eq!((with_music.volume, with_music.music_volume(), with_music.decoration), (0.25, 0.0, false));
        let choice = SignalChoice { channels: "1,3".parse().ok(), waveform: Some(Waveform::Envelope) };
        assert_eq!(stored("settings-with-signals.toml").signals["chords:COM3"], choice);
        assert!(with_music.signals.is_empty());
        let with_language = stored("settings-with-language.toml");
        assert_eq!((with_language.language, with_language.hide_names), (Some(Language::German), true));
        assert_eq!((with_music.language, with_music.hide_names), (None, false));
    }
}
