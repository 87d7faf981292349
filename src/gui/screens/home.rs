//! The first screen: who is playing, or a game straight away.

use bevy_egui::egui::{self, Align, Align2, Layout, Rect, RichText, Ui, vec2};

use super::after_crash::AfterCrash;
use super::backup::last_in_words;
use super::free_play::FreePlay;
use super::subject_list::show_subjects;
use crate::engine::{Job, open_example_study};
use crate::gui::navigation::{Go, Onward, Route};
use crate::gui::screen::{Context, Screen};
use crate::language::{Language, Message, tr};
use crate::report::caseload::is_found;
use crate::store::{BackupState, DataDir, Subject};
use crate::task::{PlayableKind, TaskList};
use crate::tasks::parts_of;
use crate::ui::art::{Place, picture};
use crate::ui::scene::Shade;
use crate::ui::theme::{self, MUTED, TEXT, WARN, YELLOW};
use crate::ui::{screen_reader, widgets};

const SIDE_WIDTH: f32 = 256.0;
/// More than this many would need scrolling, so they can be searched.
const PEOPLE_IN_VIEW: usize = 7;

pub struct Home {
    data: DataDir,
    subjects: Vec<Subject>,
    warnings: Vec<String>,
    search: String,
    backups: BackupState,
    after_crash: Option<AfterCrash>,
    example: Option<Job<DataDir>>,
}

impl Home {
    pub fn new(data: DataDir) -> Self {
        Self {
            data,
            subjects: Vec::new(),
            warnings: Vec::new(),
            search: String::new(),
            backups: BackupState::default(),
            after_crash: None,
            example: None,
        }
    }

    fn show_people(&mut self, ui: &mut Ui, shows_names: bool, go: &mut Go, height: f32) {
        widgets::card(ui, "", |ui| {
            ui.set_height(height);
            widgets::strong(ui, tr!("home-who"), 21.0, TEXT);
            if self.subjects.is_empty() {
                ui.label(tr!("home-nobody"));
            }
            let active = || self.subjects.iter().filter(|subject| !subject.archived);
            if active().count() > PEOPLE_IN_VIEW {
                widgets::text_box(ui, &mut self.search, tr!("home-search"));
            }
            ui.allocate_ui(vec2(ui.available_width(), ui.available_height() - 46.0), |ui| {
                widgets::scrolling(ui, |ui| {
                    show_subjects(
                        ui,
                        &self.data,
                        active().filter(|subject| is_found(subject, &self.search)),
                        shows_names,
                        go,
                    )
                });
            });
            if widgets::wide_button(ui, tr!("home-add"), "") {
                *go = Go::Push(Route::Enrol(self.data.clone()));
            }
        });
    }

    fn show_tools(&mut self, ui: &mut Ui, cx: &mut Context, go: &mut Go) {
        widgets::strong(ui, tr!("for-staff"), 19.0, MUTED);
        let last_backup = last_in_words(&self.backups).unwrap_or(tr!("home-backup-never").to_owned());
        let source =
            cx.acquisition.primary.as_ref().and_then(|feed| Some(feed.info.as_ref()?.name_in_words()));
        let mut tool = |label, remark| widgets::menu_button(ui, label, remark);
        if tool(tr!("caseload"), "") {
            *go = Go::Push(Route::Caseload(self.data.clone()));
        }
        if tool(tr!("home-backup"), &last_backup) {
            *go = Go::Push(Route::Backup(self.data.clone(), None));
        }
        if tool(tr!("home-games-and-tests"), "") {
            *go = Go::Push(Route::FreePlay(self.data.clone(), None));
        }
        if tool(tr!("input-armband"), source.as_deref().unwrap_or(tr!("home-not-connected"))) {
            *go = Go::Push(Route::Connection(Onward::default()));
        }
        if tool(tr!("home-control"), tr!("home-control-remark")) {
            *go = Go::Push(Route::Configurator);
        }
        if tool(tr!("study"), tr!("home-study-remark")) {
            *go = Go::Push(Route::Study(self.data.clone()));
        }
        if tool(tr!("home-example"), tr!("person-simulated")) {
            let data = self.data.clone();
            self.example = Some(Job::start(move |progress| open_example_study(&data, progress)));
        }
        if tool(tr!("home-synthetic-tests"), "") {
            *go = Go::Push(Route::SyntheticTests(self.data.clone(), None));
        }
        let dropped = widgets::dropped_file(ui);
        if widgets::wide_button(ui, tr!("home-open-recording"), "") || dropped.is_some() {
            *go = Go::Push(Route::Recording(self.data.clone(), dropped));
        }
    }

    /// Beside the title, where they are in view however long the lists below are.
    fn show_corner(&self, ui: &mut Ui, cx: &mut Context, go: &mut Go) {
        ui.with_layout(Layout::top_down(Align::Max), |ui| {
            ui.horizontal(|ui| {
                if ui.button(tr!("settings")).clicked() {
                    *go = Go::Push(Route::Preferences);
                }
                let mut chosen = Language::current();
                let languages = Language::ALL.map(|language| (language, language.own_name().to_owned()));
                let list = ui.scope(|ui| widgets::drop_down(ui, "language", &mut chosen, &languages));
                screen_reader::name_controls(ui, list.response.rect, tr!("language"));
                if chosen != Language::current() {
                    cx.shared.forced_language = None;
                    cx.shared.settings.language = Some(chosen);
                    cx.save_settings();
                }
            });
            let remark = |ui: &mut Ui, text| ui.button(RichText::new(text).small().color(WARN)).clicked();
            if !self.warnings.is_empty() {
                if remark(ui, tr!("home-files-need-attention").to_owned()) {
                    cx.shared.notices.extend(self.warnings.iter().cloned());
                }
            } else if self.backups.is_due && remark(ui, tr!("home-backup-reminder").to_owned()) {
                *go = Go::Push(Route::Backup(self.data.clone(), None));
            }
        });
    }
}

/// Gives the room that it leaves at its end.
fn show_banner(ui: &mut Ui) -> Rect {
    let (rect, _) = ui.allocate_exact_size(vec2(ui.available_width(), 104.0), egui::Sense::hover());
    let (rect, corner) = rect.split_left_right_at_x(rect.right() - 1.5 * SIDE_WIDTH);
    let (painter, left) = (ui.painter(), rect.left_center());
    picture!("sprites/pacman-open").paint(painter, left + vec2(46.0, 0.0), 92.0);
    let name =
        painter.text(left + vec2(108.0, 14.0), Align2::LEFT_BOTTOM, "myoarcade", theme::bold(48.0), TEXT);
    painter.text(
        left + vec2(110.0, 14.0),
        Align2::LEFT_TOP,
        tr!("home-motto"),
        egui::FontId::proportional(19.0),
        MUTED,
    );
    let mut pellet = name.right() + 44.0;
    while pellet < rect.right() - 80.0 {
        painter.circle_filled(egui::pos2(pellet, left.y - 8.0), 5.0, YELLOW.gamma_multiply(0.6));
        pellet += 44.0;
    }
    picture!("sprites/cherry-worried").paint(painter, rect.right_center() - vec2(36.0, 8.0), 72.0);
    corner.with_min_y(corner.top() + 8.0)
}

/// The first game large and the others beneath it. Gives the one to play, which for the main button is the first.
fn show_games(ui: &mut Ui) -> Option<PlayableKind> {
    let games =
        PlayableKind::ALL.iter().filter_map(|&kind| Some((kind, parts_of(kind.kind()).scene.poster?)));
    let games: Vec<_> = games.collect();
    let (first, others) = games.split_first()?;
    let (mut chosen, height) = (None, ui.available_height() - 50.0 - 2.0 * ui.spacing().item_spacing.y);
    let mut show = |ui: &mut Ui, &(kind, (picture, remark)): &(PlayableKind, (_, Message)), height| {
        if widgets::poster(
            ui,
            picture,
            vec2(ui.available_width(), height),
            [kind.kind().title(), remark.text()],
            false,
        ) {
            chosen = Some(kind);
        }
    };
    show(ui, first, 0.57 * height);
    ui.columns(others.len().max(1), |columns| {
        columns.iter_mut().zip(others).for_each(|(ui, game)| show(ui, game, 0.43 * height))
    });
    widgets::primary_sized(ui, tr!("home-play-now"), 24.0, vec2(ui.available_width(), 50.0))
        .then_some(first.0)
        .or(chosen)
}

impl Screen for Home {
    fn title(&self) -> String {
        tr!("home").into()
    }

    fn is_live(&self) -> bool {
        self.example.is_some()
    }

    fn enter(&mut self, cx: &mut Context) {
        self.warnings.clear();
        self.search.clear();
        self.backups = self.data.backup_state(None, jiff::Timestamp::now());
        self.subjects = cx.attempt(self.data.subjects(&mut self.warnings)).unwrap_or_default();
        // Mistakes in programmes and levels come to light now, not with someone in the chair.
        cx.attempt(self.data.programmes(&mut self.warnings));
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go {
        let mut go = Go::Stay;
        let corner = show_banner(ui);
        let height = ui.available_height() - 22.0;
        cx.show_place(Some(Place::of_day(1)), Shade::Menu);
        let room = ui.available_rect_before_wrap();
        let (people, rest) = room.split_left_right_at_x(room.left() + SIDE_WIDTH);
        let (games, tools) = rest.split_left_right_at_x(room.right() - SIDE_WIDTH);
        let mut column =
            |rect| ui.new_child(egui::UiBuilder::new().max_rect(rect).id_salt(rect.left() as i32));
        self.show_people(&mut column(people), !cx.shared.settings.hide_names, &mut go, height);
        if let Some(kind) = show_games(&mut column(games.shrink2(vec2(12.0, 0.0)))) {
            go = FreePlay::quick(self.data.clone(), kind).start(cx);
        }
        widgets::scrolling(&mut column(tools), |ui| self.show_tools(ui, cx, &mut go));
        self.show_corner(&mut column(corner), cx, &mut go);
        self.after_crash = self.after_crash.take().or(cx.shared.crash.take().map(AfterCrash::new));
        if let Some(answer) = self.after_crash.as_mut().and_then(|dialog| dialog.show(ui, cx)) {
            self.after_crash = None;
            go = answer;
        }
        if let Some(job) = &self.example {
            let mut cancelled = false;
            widgets::dialog(ui.ctx(), "example", |ui| {
                widgets::strong(ui, tr!("home-example-playing"), 18.0, TEXT);
                widgets::progress_bar(ui, job.fraction());
                cancelled = ui.button(tr!("cancel")).clicked();
            });
            if cancelled {
                self.example = None;
            } else if let Some(result) = job.poll() {
                self.example = None;
                go = cx.attempt(result).map_or(Go::Stay, |data| Go::Push(Route::Study(data)));
            }
        }
        go
    }
}
