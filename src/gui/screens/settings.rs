//! This computer's preferences.

use bevy_egui::egui::Ui;

use crate::gui::navigation::Go;
use crate::gui::page::page;
use crate::gui::screen::{Context, Screen};
use crate::ui::sound::Sound;
use crate::ui::widgets::{self, choice, field};

const VOLUMES: [(f32, &str); 4] = [(0.0, "Off"), (0.25, "Quiet"), (0.6, "Normal"), (1.0, "Loud")];

pub struct Preferences;

impl Screen for Preferences {
    fn title(&self) -> String {
        "Settings".into()
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go {
        let before = cx.shared.settings.clone();
        let settings = &mut cx.shared.settings;
        let go = page(ui, "Settings", |ui, _| {
            widgets::card(ui, "Seeing and hearing", |ui| {
                field(ui, "Text size", |ui| {
                    choice(ui, &mut settings.text_scale, [(1.0, "Normal"), (1.15, "Large"), (1.3, "Largest")])
                });
                field(ui, "Window", |ui| {
                    choice(
                        ui,
                        &mut settings.full_screen,
                        [(false, "In a window"), (true, "Full screen (F11)")],
                    )
                });
                field(ui, "Motion", |ui| {
                    choice(ui, &mut settings.reduced_motion, [(false, "Lively"), (true, "Calm")])
                });
                field(ui, "Games look", |ui| {
                    choice(ui, &mut settings.decoration, [(true, "Decorated"), (false, "Plain")])
                });
                field(ui, "Sound", |ui| choice(ui, &mut settings.volume, VOLUMES));
                field(ui, "Music", |ui| {
                    let mut volume = settings.music_volume();
                    if choice(ui, &mut volume, VOLUMES) {
                        settings.music_volume = Some(volume);
                    }
                });
            });
            widgets::card(ui, "Armband", |ui| {
                field(ui, "On a catch", |ui| {
                    choice(ui, &mut settings.buzz_on_catch, [(false, "Keep still"), (true, "Buzz the band")])
                });
                field(ui, "Mains", |ui| {
                    choice(ui, &mut settings.mains_hz, [(50.0, "50 Hz"), (60.0, "60 Hz")])
                });
            });
            widgets::hint(ui, &format!("Everything is saved in {}", cx.shared.data.root().display()));
            widgets::hint(ui, "myoarcade is a research and training tool, not a certified medical device.");
        });
        if cx.shared.settings.volume != before.volume {
            cx.play(Sound::Catch);
        }
        if cx.shared.settings != before {
            cx.save_settings();
        }
        go
    }
}
