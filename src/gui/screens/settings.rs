//! This computer's preferences.

use crate::gui::prelude::*;
use crate::ui::theme::TEXT_SCALES;

const VOLUMES: [(f32, Message); 4] = [
    (0.0, msg!("settings-volume-off")),
    (0.25, msg!("settings-volume-quiet")),
    (0.6, msg!("settings-volume-normal")),
    (1.0, msg!("settings-volume-loud")),
];

pub struct SettingsScreen;

impl Screen for SettingsScreen {
    fn title(&self) -> String {
        tr!("settings").into()
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go {
        let before = cx.shared.settings.clone();
        let settings = &mut cx.shared.settings;
        let go = page(ui, tr!("settings"), |ui, _| {
            card(ui, "", |ui| {
                field(ui, tr!("language"), |ui| {
                    let known = Language::ALL.map(|language| (Some(language), language.own_name()));
                    let languages = [(None, tr!("settings-system-language"))].into_iter().chain(known);
                    choice(ui, &mut settings.language, languages)
                });
                if Language::current() != Language::English {
                    hint(ui, tr!("settings-translation-unreviewed"));
                }
                let labels = [(false, tr!("settings-names")), (true, tr!("settings-codes-only"))];
                choice_field(ui, tr!("settings-lists-show"), &mut settings.hide_names, labels);
                field(ui, tr!("input-armband"), |ui| {
                    ui.label(tr!("settings-on-a-catch"));
                    let responses = [(false, tr!("settings-keep-still")), (true, tr!("settings-buzz"))];
                    choice(ui, &mut settings.buzz_on_catch, responses);
                });
            });
            card(ui, tr!("settings-seeing"), |ui| {
                let names =
                    [tr!("settings-text-normal"), tr!("settings-text-large"), tr!("settings-text-largest")];
                let sizes = TEXT_SCALES.into_iter().zip(names);
                choice_field(ui, tr!("settings-text-size"), &mut settings.text_scale, sizes);
                let modes = [(false, tr!("settings-windowed")), (true, tr!("settings-full-screen"))];
                choice_field(ui, tr!("settings-window"), &mut settings.full_screen, modes);
                let motions = [(false, tr!("settings-lively")), (true, tr!("settings-calm"))];
                choice_field(ui, tr!("settings-motion"), &mut settings.reduced_motion, motions);
                let looks = [(true, tr!("settings-decorated")), (false, tr!("settings-plain"))];
                choice_field(ui, tr!("settings-look"), &mut settings.decoration, looks);
                choice_field(ui, tr!("settings-sound"), &mut settings.volume, VOLUMES);
                field(ui, tr!("settings-music"), |ui| {
                    let mut volume = settings.music_volume();
                    if choice(ui, &mut volume, VOLUMES) {
                        settings.music_volume = Some(volume);
                    }
                });
            });
            hint(ui, &tr!("settings-saved-in", folder = cx.shared.data.root()));
            hint(ui, tr!("settings-not-a-medical-device"));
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
