//! The trait behind every screen, and what screens share.

use bevy::prelude::World;
use bevy_egui::egui::Ui;

use super::navigation::Go;
use crate::device::SourceSpec;
use crate::engine::{Acquisition, CurrentVisit, Feed, choice_for, open_source};
use crate::error::Result;
use crate::language::Language;
use crate::store::{Crash, DataDir, ReadOptions, Settings, SignalChoice, Subject};
use crate::ui::art::Place;
use crate::ui::scene::{Backdrop, Shade};
use crate::ui::sound::{self, Sound};

pub trait Screen: Send + Sync {
    /// For the window's title bar.
    fn title(&self) -> String;

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go;

    /// Whether it changes by itself. Other screens are drawn only on input, and use no CPU in between.
    fn is_live(&self) -> bool {
        false
    }

    /// The person whom this screen and those opened from it are for.
    fn subject(&self) -> Option<&Subject> {
        None
    }

    /// Called when its state is entered, at first and on each return.
    fn enter(&mut self, _cx: &mut Context) {}
}

/// What outlives any one screen.
pub struct Shared {
    pub data: DataDir,
    pub settings: Settings,
    pub reading: ReadOptions,
    /// What the command line said of the signal, until a source is opened with it.
    pub given: SignalChoice,
    /// The open source, as `--source` names it; none for a recorded arm.
    pub source: Option<SourceSpec>,
    /// Whether the simulated arm was chosen on a screen, and not by `--source`.
    pub trying_simulated_arm: bool,
    /// `--language`, which holds for everyone until another language is chosen in the app.
    pub forced_language: Option<Language>,
    pub system_language: Language,
    /// The last run, if it did not close properly and the user has not been told yet.
    pub crash: Option<Crash>,
    /// Shown over any screen until dismissed.
    pub notices: Vec<String>,
}

impl Shared {
    /// That of a person's screens, given their own; with none, that of the staff's.
    pub fn language(&self, own: Option<Language>) -> Language {
        self.forced_language.or(own).or(self.settings.language).unwrap_or(self.system_language)
    }

    /// `person` chooses the simulated arm's anatomy.
    pub fn open(&mut self, spec: &SourceSpec, person: u64, given: SignalChoice) -> Result<Feed> {
        let options = ReadOptions { channels: given.channels, ..self.reading.clone() };
        let feed = Feed::new(open_source(spec, person, &options, &mut self.notices)?);
        Ok(feed.with_choice(choice_for(spec, &options, given.waveform), self.settings.signals.clone()))
    }
}

pub struct Context<'a> {
    pub shared: &'a mut Shared,
    pub acquisition: &'a mut Acquisition,
    pub visit: &'a mut CurrentVisit,
    /// Every other resource.
    pub world: &'a mut World,
}

impl Context<'_> {
    /// The value, or none once the user has been told why not.
    pub fn attempt<T>(&mut self, result: Result<T>) -> Option<T> {
        result.map_err(|error| self.shared.notices.push(error.to_string())).ok()
    }

    pub fn play(&mut self, sound: Sound) {
        sound::play(self.world, sound, self.shared.settings.volume, false);
    }

    /// Puts `place` behind the screen for this frame, unless decoration is off.
    pub fn show_place(&mut self, place: Option<&'static Place>, shade: Shade) {
        let place = place.filter(|_| self.shared.settings.decoration);
        self.world.resource_mut::<Backdrop>().wanted = place.map(|place| (place, shade));
    }

    pub fn save_settings(&mut self) {
        self.attempt(self.shared.data.save_settings(&self.shared.settings));
    }

    /// Opens `spec` in place of the present source.
    pub fn connect(&mut self, spec: SourceSpec) {
        // A port or a band can be held only once, so the old source lets go first.
        self.acquisition.primary = None;
        let given =
            if spec.is_live() { std::mem::take(&mut self.shared.given) } else { SignalChoice::default() };
        let feed = self.shared.open(&spec, 1, given);
        self.acquisition.primary = self.attempt(feed);
        self.shared.source = Some(spec);
    }

    /// Saves what has been said of the present source's signal, if that is new.
    pub fn remember_signal(&mut self) {
        let said = self.acquisition.primary.as_ref().and_then(Feed::choice_to_remember);
        if said.is_some_and(|(source, choice)| self.shared.settings.remember_signal(source, choice)) {
            self.save_settings();
        }
    }
}
