//! Who may see which screen just now.

use std::time::SystemTime;

use bevy_egui::egui;

use crate::store::{DataDir, Site, StaffLock};

/// The staff's screens lock after this long without a key or the mouse.
pub const STAFF_IDLE_S: f64 = 180.0;
/// A person's own screen locks after this long, since somebody else may be the next to sit down.
pub const PERSON_IDLE_S: f64 = 900.0;

#[derive(Clone, Debug, PartialEq)]
pub enum Audience {
    Anyone,
    /// The person with this code, and the staff.
    Person(String),
    Staff,
}

pub struct Access {
    pub lock: StaffLock,
    pub site: Site,
    is_unlocked: bool,
    /// The person at whose screen the staff last left the computer.
    handed_to: Option<String>,
    /// The code of the only person who is enrolled here, as on a computer at home.
    only_person: Option<String>,
    /// The last input, by the screen's clock and by the calendar's. Only the second runs while a laptop sleeps.
    last_input: Option<(f64, SystemTime)>,
}

impl Access {
    pub fn new(data: &DataDir) -> Self {
        let (lock, site) = (data.staff_lock(), data.site());
        Self { lock, site, is_unlocked: false, handed_to: None, only_person: None, last_input: None }
    }

    /// Reads again what the data folder says.
    pub fn refresh(&mut self, data: &DataDir) {
        (self.lock, self.site) = (data.staff_lock(), data.site());
        let everyone = (self.lock == StaffLock::Pin).then(|| data.subjects(&mut Vec::new()).ok()).flatten();
        let mut active = everyone.into_iter().flatten().filter(|subject| !subject.archived);
        self.only_person = active.next().filter(|_| active.next().is_none()).map(|subject| subject.code);
    }

    pub fn has_pin(&self) -> bool {
        self.lock == StaffLock::Pin
    }

    pub fn is_staff(&self) -> bool {
        self.is_unlocked || !self.has_pin()
    }

    /// At home the only user is the patient, whose change would travel back and overrule their therapist's.
    pub fn may_prescribe(&self) -> bool {
        if self.has_pin() { self.is_unlocked } else { self.site == Site::Clinic }
    }

    pub fn allows(&self, audience: &Audience) -> bool {
        match audience {
            Audience::Anyone => true,
            Audience::Person(code)
                if [&self.handed_to, &self.only_person].iter().any(|one| one.as_ref() == Some(code)) =>
            {
                true
            }
            Audience::Person(_) | Audience::Staff => self.is_staff(),
        }
    }

    pub fn unlock(&mut self) {
        self.is_unlocked = true;
    }

    pub fn lock(&mut self) {
        self.is_unlocked = false;
    }

    /// Follows the staff from screen to screen. `audience` is that of the last screen that is not for anyone.
    pub fn follow(&mut self, audience: Option<&Audience>) {
        if self.is_staff() {
            self.handed_to =
                if let Some(Audience::Person(code)) = audience { Some(code.clone()) } else { None };
        }
    }

    /// Locks what has been left alone. A visit that goes on by itself needs no input, and keeps its person's screen open.
    pub fn lock_if_idle(&mut self, ctx: &egui::Context, is_visit_running: bool) {
        let (now_s, has_input) = ctx.input(|input| (input.time, input.events.iter().any(is_from_user)));
        let (last_s, last) = *self.last_input.get_or_insert((now_s, SystemTime::now()));
        let idle_s = (now_s - last_s).max(last.elapsed().unwrap_or_default().as_secs_f64());
        self.is_unlocked &= idle_s < STAFF_IDLE_S;
        self.handed_to.take_if(|_| idle_s >= PERSON_IDLE_S);
        if has_input || (is_visit_running && !self.is_unlocked) {
            self.last_input = Some((now_s, SystemTime::now()));
        }
    }
}

fn is_from_user(event: &egui::Event) -> bool {
    use egui::Event::*;
    matches!(
        event,
        Key { .. }
            | Text(_)
            | PointerMoved(_)
            | PointerButton { .. }
            | MouseWheel { .. }
            | AccessKitActionRequest(_)
    )
}
