//! This computer's preferences.

use bevy_egui::egui::Ui;

use crate::gui::navigation::Go;
use crate::gui::page::page;
use crate::gui::screen::{Context, Screen};
use crate::language::{Language, Message, msg, tr};
use crate::ui::sound::Sound;
use crate::ui::widgets::{self, choice, field};

const VOLUMES: [(f32, Message); 4] = [
    (0.0, msg!("settings-volume-off")),
    (0.25, msg!("settings-volume-quiet")),
    (0.6, msg!("settings-volume-normal")),
    (1.0, msg!("settings-volume-loud")),
];

pub struct Preferences;

impl Screen for Preferences {
    fn title(&self) -> String {
        tr!("settings").into()
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go {
        let before = cx.shared.settings.clone();
        let settings = &mut cx.shared.settings;
        let go = page(ui, tr!("settings"), |ui, _| {
            widgets::card(ui, "", |ui| {
                field(ui, tr!("language"), |ui| {
                    let known = Language::ALL.map(|language| (Some(language), language.own_name()));
                    choice(
                        ui,
                        &mut settings.language,
                        [(None, tr!("settings-system-language"))].into_iter().chain(known),
                    )
                });
                if Language::current() != Language::English {
                    widgets::hint(ui, tr!("settings-translation-unreviewed"));
                }
                field(ui, tr!("settings-lists-show"), |ui| {
                    choice(
                        ui,
                        &mut settings.hide_names,
                        [(false, tr!("settings-names")), (true, tr!("settings-codes-only"))],
                    )
                });
            });
            widgets::card(ui, tr!("settings-seeing"), |ui| {
                field(ui, tr!("settings-text-size"), |ui| {
                    choice(
                        ui,
                        &mut settings.text_scale,
                        [
                            (1.0, tr!("settings-text-normal")),
                            (1.15, tr!("settings-text-large")),
                            (1.3, tr!("settings-text-largest")),
                        ],
                    )
                });
                field(ui, tr!("settings-window"), |ui| {
                    choice(
                        ui,
                        &mut settings.full_screen,
                        [(false, tr!("settings-windowed")), (true, tr!("settings-full-screen"))],
                    )
                });
                field(ui, tr!("settings-motion"), |ui| {
                    choice(
                        ui,
                        &mut settings.reduced_motion,
                        [(false, tr!("settings-lively")), (true, tr!("settings-calm"))],
                    )
                });
                field(ui, tr!("settings-look"), |ui| {
                    choice(
                        ui,
                        &mut settings.decoration,
                        [(true, tr!("settings-decorated")), (false, tr!("settings-plain"))],
                    )
                });
                field(ui, tr!("settings-sound"), |ui| choice(ui, &mut settings.volume, VOLUMES));
                field(ui, tr!("settings-music"), |ui| {
                    let mut volume = settings.music_volume();
                    if choice(ui, &mut volume, VOLUMES) {
                        settings.music_volume = Some(volume);
                    }
                });
            });
            widgets::card(ui, tr!("input-armband"), |ui| {
                field(ui, tr!("settings-on-a-catch"), |ui| {
                    choice(
                        ui,
                        &mut settings.buzz_on_catch,
                        [(false, tr!("settings-keep-still")), (true, tr!("settings-buzz"))],
                    )
                });
            });
            widgets::hint(ui, &tr!("settings-saved-in", folder = cx.shared.data.root()));
            widgets::hint(ui, tr!("settings-not-a-medical-device"));
        });
        if cx.shared.settings.volume != before.volume {
            cx.play(Sound::Catch);
        }
        if cx.shared.settings.language != before.language {
            cx.shared.forced_language = None;
        }
        if cx.shared.settings != before {
            cx.save_settings();
        }
        go
    }
}
