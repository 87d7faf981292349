//! The first screen: who is playing, or a game straight away.

use bevy_egui::egui::{self, Align2, Ui, vec2};

use super::free_play::FreePlay;
use super::subject_list::show_subjects;
use crate::engine::{Job, open_example_study};
use crate::gui::navigation::{Go, Onward, Route};
use crate::gui::screen::{Context, Screen};
use crate::language::Message;
use crate::store::{DataDir, Subject};
use crate::task::{PlayableKind, TaskList};
use crate::tasks::parts_of;
use crate::ui::art::{Place, picture};
use crate::ui::scene::Shade;
use crate::ui::theme::{self, MUTED, TEXT, YELLOW};
use crate::ui::widgets;

const SIDE_WIDTH: f32 = 256.0;

pub struct Home {
    data: DataDir,
    subjects: Vec<Subject>,
    warnings: Vec<String>,
    example: Option<Job<DataDir>>,
}

impl Home {
    pub fn new(data: DataDir) -> Self {
        Self { data, subjects: Vec::new(), warnings: Vec::new(), example: None }
    }

    fn show_people(&self, ui: &mut Ui, go: &mut Go, height: f32) {
        widgets::card(ui, "", |ui| {
            ui.set_height(height);
            widgets::strong(ui, "Who is playing?", 21.0, TEXT);
            if self.subjects.is_empty() {
                ui.label("Nobody is enrolled yet. Add a person to start their programme, or try a game without enrolling.");
            }
            ui.allocate_ui(vec2(ui.available_width(), ui.available_height() - 46.0), |ui| {
                widgets::scrolling(ui, |ui| {
                    show_subjects(
                        ui,
                        &self.data,
                        self.subjects.iter().filter(|subject| !subject.archived),
                        go,
                    )
                });
            });
            if widgets::wide_button(ui, "+ Add a person", "") {
                *go = Go::Push(Route::Enrol(self.data.clone()));
            }
        });
    }

    fn show_tools(&mut self, ui: &mut Ui, cx: &mut Context, go: &mut Go) {
        ui.allocate_ui(vec2(ui.available_width(), 66.0), |ui| {
            ui.set_min_height(66.0);
            // Here it is in view however long the list below is.
            if self.warnings.is_empty() {
                ui.add_space(30.0);
            } else if ui.add(egui::Button::new("! Files need attention").small()).clicked() {
                cx.shared.notices.extend(self.warnings.iter().cloned());
            }
            widgets::strong(ui, "For staff", 19.0, MUTED);
        });
        // With large text there is no room for the remarks.
        let has_room = theme::scaled(ui, 1.0) <= 1.0;
        let source =
            cx.acquisition.primary.as_ref().and_then(|feed| Some(feed.info.as_ref()?.name_in_words()));
        let mut tool = |label, remark| widgets::wide_button(ui, label, if has_room { remark } else { "" });
        if tool("Games and tests", "") {
            *go = Go::Push(Route::FreePlay(self.data.clone(), None));
        }
        if tool("Armband", source.as_deref().unwrap_or("not connected")) {
            *go = Go::Push(Route::Connection(Onward::default()));
        }
        if tool("Control", "cursor, robots") {
            *go = Go::Push(Route::Configurator);
        }
        if tool("Study", "reports, exports") {
            *go = Go::Push(Route::Study(self.data.clone()));
        }
        if tool("Example study", "simulated") {
            let data = self.data.clone();
            self.example = Some(Job::start(move |progress| open_example_study(&data, progress)));
        }
        if tool("Settings", "text, sound") {
            *go = Go::Push(Route::Preferences);
        }
        if tool("Synthetic tests", "") {
            *go = Go::Push(Route::SyntheticTests(self.data.clone(), None));
        }
        let dropped = widgets::dropped_file(ui);
        if widgets::wide_button(ui, "Open a recording", "") || dropped.is_some() {
            *go = Go::Push(Route::Recording(self.data.clone(), dropped));
        }
    }
}

fn show_banner(ui: &mut Ui) {
    let (rect, _) = ui.allocate_exact_size(vec2(ui.available_width(), 104.0), egui::Sense::hover());
    let (painter, left) = (ui.painter(), rect.left_center());
    picture!("sprites/pacman-open").paint(painter, left + vec2(46.0, 0.0), 92.0);
    let name =
        painter.text(left + vec2(108.0, 14.0), Align2::LEFT_BOTTOM, "myoarcade", theme::bold(48.0), TEXT);
    painter.text(
        left + vec2(110.0, 14.0),
        Align2::LEFT_TOP,
        "Train your wrist by playing",
        egui::FontId::proportional(19.0),
        MUTED,
    );
    let mut pellet = name.right() + 44.0;
    while pellet < rect.right() - 110.0 {
        painter.circle_filled(egui::pos2(pellet, left.y), 5.0, YELLOW.gamma_multiply(0.6));
        pellet += 44.0;
    }
    picture!("sprites/cherry-worried").paint(painter, rect.right_center() - vec2(48.0, 0.0), 84.0);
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
    widgets::primary_sized(ui, "Play now", 24.0, vec2(ui.available_width(), 50.0))
        .then_some(first.0)
        .or(chosen)
}

impl Screen for Home {
    fn title(&self) -> String {
        "Home".into()
    }

    fn is_live(&self) -> bool {
        self.example.is_some()
    }

    fn enter(&mut self, cx: &mut Context) {
        self.warnings.clear();
        self.subjects = cx.attempt(self.data.subjects(&mut self.warnings)).unwrap_or_default();
        // Mistakes in programmes and levels come to light now, not with someone in the chair.
        cx.attempt(self.data.programmes(&mut self.warnings));
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go {
        let mut go = Go::Stay;
        show_banner(ui);
        let height = ui.available_height() - 22.0;
        cx.show_place(Some(Place::of_day(1)), Shade::Menu);
        let room = ui.available_rect_before_wrap();
        let (people, rest) = room.split_left_right_at_x(room.left() + SIDE_WIDTH);
        let (games, tools) = rest.split_left_right_at_x(room.right() - SIDE_WIDTH);
        let mut column =
            |rect| ui.new_child(egui::UiBuilder::new().max_rect(rect).id_salt(rect.left() as i32));
        self.show_people(&mut column(people), &mut go, height);
        if let Some(kind) = show_games(&mut column(games.shrink2(vec2(12.0, 0.0)))) {
            go = FreePlay::quick(self.data.clone(), kind).start(cx);
        }
        widgets::scrolling(&mut column(tools), |ui| self.show_tools(ui, cx, &mut go));
        if let Some(job) = &self.example {
            let mut cancelled = false;
            widgets::dialog(ui.ctx(), "example", |ui| {
                widgets::strong(ui, "Simulated subjects are playing their ten days…", 18.0, TEXT);
                widgets::progress_bar(ui, job.fraction());
                cancelled = ui.button("Cancel").clicked();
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
