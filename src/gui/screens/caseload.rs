//! The staff's list of everyone, with search and sorting.

use bevy_egui::egui::{self, Ui, vec2};
use crossbeam_channel::Receiver;
use jiff::ZonedDateTime;

use super::caseload_row::{self, columns};
use crate::engine::Job;
use crate::gui::navigation::{Go, Route};
use crate::gui::page::heading_with_action;
use crate::gui::screen::{Context, Screen};
use crate::language::{msg, tr};
use crate::report::caseload::{self, Case, Order, Standing};
use crate::store::DataDir;
use crate::ui::widgets;

/// Reads the logs of those whose files have changed, and sends each standing with its code.
type Reading = (Job<()>, Receiver<(String, Standing)>);

pub struct Caseload {
    data: DataDir,
    cases: Vec<Case>,
    reading: Option<Reading>,
    search: String,
    order: Order,
    is_reversed: bool,
    shows_names: bool,
    shows_archived: bool,
}

impl Caseload {
    pub fn new(data: DataDir) -> Self {
        Self {
            data,
            cases: Vec::new(),
            reading: None,
            search: String::new(),
            order: Order::Attention,
            is_reversed: false,
            shows_names: false,
            shows_archived: false,
        }
    }

    fn sort(&mut self) {
        caseload::sort(&mut self.cases, self.order, self.shows_names, ZonedDateTime::now().date());
        if self.is_reversed {
            self.cases.reverse();
        }
    }

    /// Rows keep their places until all have been read, so that none moves from under the pointer.
    fn take_standings(&mut self, cx: &mut Context) {
        let Some((job, standings)) = &self.reading else { return };
        let ended = job.poll();
        for (code, standing) in standings.try_iter() {
            if let Some(case) = self.cases.iter_mut().find(|case| case.subject.code == code) {
                case.standing = Some(standing);
            }
        }
        if let Some(result) = ended {
            cx.attempt(result);
            self.reading = None;
            self.sort();
        }
    }

    fn show_search(&mut self, ui: &mut Ui) {
        widgets::bar(ui, |ui| {
            ui.checkbox(&mut self.shows_archived, tr!("caseload-show-archived"));
            if ui.checkbox(&mut self.shows_names, tr!("caseload-show-names")).changed() {
                self.sort();
            }
            widgets::text_box(ui, &mut self.search, tr!("caseload-search"));
        });
    }

    fn show_headings(&mut self, ui: &mut Ui) {
        let headings = [
            (Order::Person, msg!("caseload-person")),
            (Order::LastVisit, msg!("caseload-last-visit")),
            (Order::DaysDone, msg!("caseload-days")),
            (Order::Trend, msg!("caseload-trend")),
            (Order::Attention, msg!("caseload-attention")),
        ];
        let (row, _) = ui.allocate_exact_size(vec2(ui.available_width(), 34.0), egui::Sense::hover());
        for ((order, heading), cell) in headings.into_iter().zip(columns(row)) {
            let button =
                egui::Button::new(egui::RichText::new(heading.text()).small()).selected(order == self.order);
            let mut inside = ui.new_child(egui::UiBuilder::new().max_rect(cell));
            inside.spacing_mut().button_padding.x = 6.0;
            if inside.add(button.truncate()).on_hover_text(tr!("caseload-sort-hint")).clicked() {
                self.is_reversed = order == self.order && !self.is_reversed;
                self.order = order;
                self.sort();
            }
        }
    }
}

impl Screen for Caseload {
    fn title(&self) -> String {
        tr!("caseload").into()
    }

    fn is_live(&self) -> bool {
        self.reading.is_some()
    }

    fn enter(&mut self, cx: &mut Context) {
        // Back from a person's screen leads here, perhaps with that person still in the chair.
        self.shows_names = !cx.shared.settings.hide_names;
        if !self.shows_names {
            self.search.clear();
        }
        self.cases = cx.attempt(caseload::cases(&self.data)).unwrap_or_default();
        self.sort();
        let unread = self.cases.iter().filter(|case| case.standing.is_none());
        let mut unread = Vec::from_iter(unread.map(|case| case.subject.clone()));
        unread.sort_by_key(|subject| subject.archived);
        let (data, (sender, standings)) = (self.data.clone(), crossbeam_channel::unbounded());
        let job = Job::start(move |progress| {
            for subject in unread {
                let standing = caseload::standing_of(&data, &subject, progress)?;
                let _ = sender.send((subject.code, standing));
            }
            Ok(())
        });
        self.reading = Some((job, standings));
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go {
        self.take_standings(cx);
        let (mut go, _) = heading_with_action(ui, &self.title(), None);
        self.show_search(ui);
        self.show_headings(ui);
        let is_searching = !self.search.trim().is_empty();
        let is_shown = |case: &&Case| {
            (self.shows_archived || is_searching || !case.subject.archived)
                && caseload::is_found(&case.subject, &self.search)
        };
        let (shown, today) =
            (Vec::from_iter(self.cases.iter().filter(is_shown)), ZonedDateTime::now().date());
        if shown.is_empty() {
            ui.label(if is_searching { tr!("caseload-none-found") } else { tr!("caseload-empty") });
        }
        ui.spacing_mut().item_spacing.y = 4.0;
        let list = egui::ScrollArea::vertical().auto_shrink(false);
        list.show_rows(ui, caseload_row::height(ui), shown.len(), |ui, rows| {
            for case in &shown[rows] {
                if caseload_row::show(ui, case, self.shows_names, today) {
                    go = Go::Push(Route::Subject(self.data.clone(), case.subject.code.clone()));
                }
            }
        });
        go
    }
}
