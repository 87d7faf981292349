//! Choosing and connecting the source of EMG.

use bevy_egui::egui::Modifiers;

use super::fit_check_art::{self, ChannelView};
use crate::device::{
    DRIVERS, DriverWords, LOW_BATTERY_PERCENT, Link, NearbyDevice, SourceCommand, SourceSpec,
};
use crate::engine::{Broadcast, Selection};
use crate::gui::prelude::*;
use crate::language::percent;
use crate::signal::Electrodes;

const PICTURE_HEIGHT: f32 = 250.0;

#[derive(Default)]
pub struct Connection {
    destination: Destination,
    /// Every device that this search has found. The list is kept here, because a connected source stops searching.
    found: Vec<NearbyDevice>,
    /// Whether the user is trying bands from the list. The screen then does not go on by itself.
    choosing: bool,
    confirming_switch_off: bool,
    /// A typed port or host, for a device that no search lists.
    typed: String,
}

impl Connection {
    pub fn new(destination: Destination) -> Self {
        Self { destination, ..Self::default() }
    }

    /// Opens the screen for somebody who has the wrong band.
    pub fn choosing(destination: Destination) -> Self {
        Self { choosing: true, ..Self::new(destination) }
    }

    fn search(&mut self, cx: &mut Context, way: SourceSpec) {
        self.found.clear();
        cx.connect(way);
    }

    /// Keeps the list up to date, and saves the band that is streaming as the one to use next time.
    fn follow(&mut self, cx: &mut Context) {
        let Some(feed) = &mut cx.acquisition.primary else { return };
        for device in &feed.nearby {
            match self.found.iter_mut().find(|known| known.source == device.source) {
                Some(known) => known.clone_from(device),
                None => self.found.push(device.clone()),
            }
        }
        let streaming = feed.details.as_ref().map(|details| details.source.clone());
        if streaming.is_some() && streaming != cx.shared.settings.source {
            // A band that is new to this computer buzzes, to show whose arm it is on.
            feed.command(SourceCommand::Buzz);
            cx.shared.settings.source = streaming;
            cx.save_settings();
        }
        cx.remember_signal();
    }

    fn show_address(&mut self, ui: &mut Ui, cx: &mut Context, words: &DriverWords) {
        let Some(example) = words.typed_example.map(Message::text) else { return };
        let row = ui.horizontal(|ui| {
            let button = ui.button(tr!("connection-connect-to"));
            let typing = text_box(ui, &mut self.typed, example).labelled_by(button.id);
            button.clicked()
                || (typing.lost_focus()
                    && ui.input_mut(|input| input.consume_key(Modifiers::NONE, Key::Enter)))
        });
        if row.inner {
            self.choosing = true;
            let scheme = format!("{}:", words.scheme);
            let spec = format!("{scheme}{}", self.typed.trim().trim_start_matches(&scheme)).parse();
            if let Some(spec) = cx.ok_or_notify(spec) {
                cx.connect(spec);
            }
        }
    }

    fn show_choices(&mut self, ui: &mut Ui, cx: &mut Context) {
        let driver = cx.shared.source.as_ref().and_then(SourceSpec::driver);
        let mut chosen = driver;
        let options = DRIVERS.iter().map(|&driver| (Some(driver), driver.words().label.to_string()));
        let kinds = ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing = vec2(6.0, 6.0);
            choice(ui, &mut chosen, options)
        });
        if let Some(driver) = chosen.filter(|_| kinds.inner) {
            self.search(cx, SourceSpec::Live(driver, None));
        }
        let live = cx.acquisition.primary.as_ref().filter(|feed| feed.is_live());
        let connected = live.and_then(|feed| feed.details.clone());
        for device in &self.found {
            let is_connected = connected.as_ref().is_some_and(|details| details.source == device.source);
            let remark = if is_connected {
                tr!("connection-is-connected").to_owned()
            } else {
                strength(device.rssi_dbm)
            };
            if widgets::wide_button(ui, &device.name, &remark) && !is_connected {
                self.choosing = true;
                if let Some(spec) = cx.ok_or_notify(device.source.parse()) {
                    cx.connect(spec);
                }
                let is_remembered = cx.shared.settings.source.as_ref() == Some(&device.source);
                if is_remembered && let Some(feed) = &mut cx.acquisition.primary {
                    feed.command(SourceCommand::Buzz);
                }
            }
        }
        let Some(driver) = driver else {
            return hint(ui, tr!("connection-choose-kind"));
        };
        let words = driver.words();
        hint(ui, &if self.found.is_empty() { words.preparation } else { words.choosing });
        self.show_address(ui, cx, &words);
        if ui.button(tr!("connection-search-again")).clicked() {
            self.choosing = true;
            self.search(cx, SourceSpec::Live(driver, None));
        }
    }

    /// Returns true if the user wants to choose the channels.
    fn show_state(&mut self, ui: &mut Ui, feed: Option<&mut Feed>) -> bool {
        let picture = widgets::strip(ui, theme::shrunk(ui, PICTURE_HEIGHT));
        let Some(feed) = feed else {
            fit_check_art::ring(ui, picture, &ChannelView::idle(0..8));
            return false;
        };
        let views = fit_check_art::views(feed, None);
        match feed.sensor().electrodes {
            Electrodes::Band => fit_check_art::ring(ui, picture, &views),
            Electrodes::Separate => fit_check_art::traces(ui, picture.shrink2(vec2(0.0, 8.0)), feed, &views),
        }
        match (&feed.link, feed.trouble()) {
            (Link::Searching, _) => strong(ui, tr!("connection-searching"), 22.0, TEXT),
            (Link::Connecting, _) => strong(ui, tr!("connection-connecting"), 22.0, TEXT),
            (_, Some(error)) => widgets::trouble(ui, &error),
            (_, None) => show_stream(ui, feed),
        }
        let Link::Streaming(stream) = &feed.link else { return false };
        let (commands, is_simulated) = (stream.device.commands, stream.simulated);
        let buttons = ui.horizontal_wrapped(|ui| {
            if commands.contains(&SourceCommand::Buzz) && ui.button(tr!("connection-buzz")).clicked() {
                feed.command(SourceCommand::Buzz);
            }
            if commands.contains(&SourceCommand::SwitchOff) {
                self.confirming_switch_off |= ui.button(tr!("connection-switch-off")).clicked();
            }
            !is_simulated && ui.button(tr!("channels-title")).clicked()
        });
        // Warnings come and go, so they are put below the buttons, which then never move.
        if feed.battery_percent.is_some_and(|percent| percent <= LOW_BATTERY_PERCENT) {
            ui.colored_label(WARN, tr!("connection-battery-low"));
        }
        for warning in feed.warnings().iter().flatten().map(|warning| warning.on_one_line()) {
            ui.colored_label(WARN, words::sentence(&warning));
        }
        if let Some(notice) = feed.selection.as_ref().and_then(Selection::left_out_notice) {
            hint(ui, &words::sentence(&notice));
        }
        buttons.inner
    }

    fn confirm_switch_off(&mut self, ctx: &egui::Context, feed: &mut Feed) {
        widgets::dialog(ctx, tr!("connection-switch-off-question"), |ui| {
            ui.label(tr!("connection-switch-off-warning"));
            ui.horizontal(|ui| {
                self.confirming_switch_off &= !widgets::dismiss_button(ui, tr!("connection-keep-on"));
                if ui.button(tr!("connection-switch-off")).clicked() {
                    feed.command(SourceCommand::SwitchOff);
                    self.confirming_switch_off = false;
                }
            });
        });
    }
}

fn show_stream(ui: &mut Ui, feed: &Feed) {
    let Some((info, selection)) = feed.info.as_ref().zip(feed.selection.as_ref()) else { return };
    strong(ui, &tr!("connection-connected-to", name = info.title()), 22.0, GOOD);
    let channels = match selection.offered.channels {
        all if all == 1 || all == info.channels => tr!("connection-channels", count = all),
        all => tr!("connection-some-channels", used = info.channels, all = all),
    };
    let waveform = feed.waveform().filter(|&found| Some(found) != info.device.waveform);
    let facts = [
        feed.battery_percent.map(|charge| tr!("play-battery", charge = percent(&charge.to_string()))),
        Some(channels),
        Some(feed.measured_rate_hz().map_or(tr!("connection-measuring-rate").to_owned(), |hz| {
            tr!("connection-rate", rate = hz.round_ties_even())
        })),
        waveform.map(|waveform| waveform.in_words()),
    ];
    ui.label(facts.into_iter().flatten().collect::<Vec<_>>().join("  ·  "));
}

/// Only a person can tell which pins of a board are wired, so the user is asked once for each source.
fn needs_channels(feed: &Feed) -> bool {
    feed.sensor().electrodes == Electrodes::Separate
        && feed.selection.as_ref().is_some_and(|selection| selection.choice().channels.is_none())
}

fn strength(rssi_dbm: Option<i16>) -> String {
    match rssi_dbm.map(i32::from) {
        Some(dbm @ -60..) => tr!("connection-near", dbm = dbm),
        Some(dbm @ -80..) => tr!("connection-in-room", dbm = dbm),
        Some(dbm) => tr!("connection-far", dbm = dbm),
        None => String::new(),
    }
}

impl Screen for Connection {
    fn title(&self) -> String {
        tr!("connection-title").into()
    }

    fn is_live(&self) -> bool {
        true
    }

    fn enter(&mut self, cx: &mut Context) {
        if self.destination.is_programme_day
            && cx.shared.simulated_arm_was_picked
            && cx.shared.source == Some(SourceSpec::Sim)
        {
            (cx.acquisition.primary, cx.shared.source) = (None, None);
        }
        if cx.acquisition.primary.as_ref().is_some_and(|feed| feed.link != Link::Ended) {
            return;
        }
        let remembered = || cx.shared.settings.source.as_ref()?.parse().ok();

        if let Some(spec) = cx.shared.source.clone().or_else(remembered).or_else(SourceSpec::plugged_in) {
            cx.connect(spec);
        }
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go {
        self.follow(cx);
        let live = cx.acquisition.primary.as_ref().filter(|feed| feed.is_live());
        let (is_live, is_simulated) = (live.is_some(), live.is_some_and(Feed::is_simulated));
        let action = match (is_live, &self.destination.route) {
            (false, _) => Some(tr!("connection-use-keys")).filter(|_| !self.destination.is_programme_day),
            (true, Some(_)) => Some(tr!("visit-continue")),
            (true, None) => Some(tr!("connection-check-fit")),
        };
        let is_day = self.destination.is_programme_day;
        let remark = if is_day { tr!("connection-uses-up-day") } else { tr!("connection-no-band-needed") };
        let needs_channels = live.is_some_and(needs_channels);
        let (mut simulate, mut wants_channels) = (false, false);
        let (go, acted) = page_with_action(ui, tr!("connection-title"), action, |ui, _| {
            ui.columns(2, |columns| {
                card(&mut columns[0], tr!("connection-find"), |ui| self.show_choices(ui, cx));
                simulate = (is_live || self.destination.is_programme_day)
                    && !is_simulated
                    && widgets::wide_button(&mut columns[0], tr!("connection-use-simulated"), remark);
                wants_channels =
                    card(&mut columns[1], "", |ui| self.show_state(ui, cx.acquisition.primary.as_mut()));
                if let Some(error) = cx.world.get_resource::<Broadcast>().and_then(Broadcast::problem) {
                    widgets::trouble(&mut columns[1], &error);
                }
            });
        });
        if let Some(feed) = cx.acquisition.primary.as_mut().filter(|_| self.confirming_switch_off) {
            self.confirm_switch_off(ui.ctx(), feed);
        }
        if simulate || (acted && !is_live) {
            (self.choosing, cx.shared.simulated_arm_was_picked) = (false, true);
            self.search(cx, SourceSpec::Sim);
            return go;
        }
        if wants_channels {
            self.choosing = true;
            return Go::Push(Route::Channels(Destination::default()));
        }
        if !is_live || !(acted || (self.destination.route.is_some() && !self.choosing)) {
            return go;
        }
        match self.destination.route.take() {
            Some(next) if is_simulated => Go::Replace(*next),
            None => Go::Push(Route::FitCheck(Destination::default())),
            route if needs_channels => {
                Go::Replace(Route::Channels(Destination { route, ..self.destination }))
            }
            route => Go::Replace(Route::FitCheck(Destination { route, ..self.destination })),
        }
    }
}
