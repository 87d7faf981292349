//! Finds the texts and controls that do not fit on a screen, and the controls that a screen reader cannot name.

use bevy_egui::egui::accesskit::Role;
use bevy_egui::egui::epaint::TextShape;
use bevy_egui::egui::{self, Rect, Shape};
use egui_kittest::kittest::NodeT;
use egui_kittest::{Harness, Node};

use crate::ui::fonts::each_shape;
use crate::ui::screen_reader::is_control;
use crate::ui::theme::NIGHT;

/// A page that scrolls ends 14 points above the window's edge. A control may lose a few points to that.
const BOTTOM_MARGIN: f32 = 10.0;

/// These screens and stages are lists or forms of any length. On all others, every control must be in view without scrolling.
pub fn may_scroll(screen: &str) -> bool {
    ["Configurator", "OutsideScores", "Progress", "ProgrammeEditor", "Recording", "Review", "Study"]
        .contains(&screen)
}

pub fn name_of(node: &Node) -> String {
    let node = node.accesskit_node();
    if node.role() == Role::Label { node.value() } else { node.label() }.unwrap_or_default()
}

fn with_role<'a, S>(harness: &'a Harness<S>, role: Role) -> impl Iterator<Item = Node<'a>> {
    harness.root().children_recursive().filter(move |node| node.accesskit_node().role() == role)
}

pub fn controls<'a, S>(harness: &'a Harness<S>) -> Vec<Node<'a>> {
    // Some buttons take no focus, because the arrow keys steer on their screen.
    let is_button = |node: &Node| matches!(node.accesskit_node().role(), Role::Button | Role::CheckBox);
    let all = harness.root().children_recursive();
    all.filter(|node| is_button(node) || is_control(node.accesskit_node().data())).collect()
}

pub fn scrolls<S>(harness: &Harness<S>) -> bool {
    with_role(harness, Role::ScrollBar).any(|bar| bar.rect().height() > bar.rect().width())
}

pub fn texts<S>(harness: &Harness<S>) -> Vec<String> {
    let mut texts = Vec::new();
    each_shape(&harness.output().shapes, |shape, _| {
        if let Shape::Text(text) = shape {
            texts.push(text.galley.text().to_owned());
        }
    });
    texts
}

fn text_fault(text: &TextShape, clip: Rect, window: Rect) -> Option<&'static str> {
    let breaks_a_word = text.galley.rows.windows(2).any(|pair| {
        let letters = [pair[0].glyphs.last(), pair[1].glyphs.first()];
        !pair[0].ends_with_newline
            && letters.iter().all(|glyph| glyph.is_some_and(|glyph| glyph.chr.is_alphabetic()))
    });
    // Within a part of the window that scrolls, only the sides count.
    let mut room = clip.intersect(window).expand(1.0);
    if clip.height() < window.height() - 1.0 {
        room = Rect::from_x_y_ranges(room.x_range(), egui::Rangef::EVERYTHING);
    }
    if text.galley.elided {
        Some("is shortened")
    } else if text.galley.mesh_bounds.is_positive() && !room.contains_rect(text.visual_bounding_rect()) {
        Some("is cut off")
    } else {
        breaks_a_word.then_some("is broken within a word")
    }
}

pub fn faults<S>(harness: &Harness<S>, may_scroll: bool) -> Vec<String> {
    let (window, mut faults) = (harness.ctx.viewport_rect(), Vec::new());
    // What is typed in a box scrolls sideways, and so always fits.
    let typed = Vec::from_iter(with_role(harness, Role::TextInput).filter_map(|node| node.value()));
    let mut lines_in_view: Vec<(Rect, String)> = Vec::new();
    each_shape(&harness.output().shapes, |shape, clip| match shape {
        // A dialog, a framed card or a dark plate is meant to hide what lies beneath it.
        Shape::Rect(cover)
            if cover.fill == NIGHT || (cover.fill.is_opaque() && cover.stroke.width >= 1.5) =>
        {
            lines_in_view.retain(|(line, _)| !line.intersects(cover.rect));
        }
        Shape::Text(text) if !typed.iter().any(|typed| typed == text.galley.text()) => {
            let words = text.galley.text();
            faults.extend(text_fault(text, clip, window).map(|fault| format!("{words:?} {fault}")));
            let rows = text.galley.rows.iter().filter(|_| text.angle == 0.0);
            let lines =
                rows.map(|row| row.visuals.mesh_bounds.translate(text.pos.to_vec2() + row.pos.to_vec2()));
            let lines =
                Vec::from_iter(lines.map(|line| line.intersect(clip).shrink(1.0)).filter(Rect::is_positive));
            // The same text may be drawn twice, for a shadow.
            for (other_line, other) in lines_in_view.iter().filter(|(_, other)| other != words) {
                if lines.iter().any(|line| line.intersects(*other_line)) {
                    faults.push(format!("{words:?} overlaps {other:?}"));
                }
            }
            lines_in_view.extend(lines.into_iter().map(|line| (line, words.to_owned())));
        }
        _ => {}
    });
    for control in controls(harness) {
        let (name, rect) = (name_of(&control), control.rect());
        if !name.contains(char::is_alphanumeric) {
            faults.push(format!("a {:?} has no name", control.accesskit_node().role()));
        }
        if rect.right() > window.right() + 1.0 || rect.left() < -1.0 {
            faults.push(format!("the control {name:?} is beside the window"));
        } else if rect.bottom() > window.bottom() - BOTTOM_MARGIN && !(may_scroll && scrolls(harness)) {
            faults.push(format!("the control {name:?} is below the window"));
        }
    }
    for label in with_role(harness, Role::Label).filter(|label| label.rect().top() > window.bottom()) {
        faults.extend((!scrolls(harness)).then(|| format!("{:?} is below the window", name_of(&label))));
    }
    faults
}

#[test]
fn each_kind_of_fault_is_found() {
    let faults_of = |draw: fn(&mut egui::Ui)| {
        faults(&Harness::builder().with_size([200.0, 100.0]).build_ui(draw), false).join("; ")
    };
    const LONG: &str = "Donaudampfschifffahrtsgesellschaftskapitänsmütze";
    assert_eq!(faults_of(|ui| _ = ui.button("Fits")), "");
    assert!(faults_of(|ui| _ = ui.add(egui::Label::new(LONG).truncate())).ends_with("is shortened"));
    assert!(faults_of(|ui| _ = ui.add(egui::Label::new(LONG).extend())).ends_with("is cut off"));
    assert!(faults_of(|ui| _ = ui.add(egui::Label::new(LONG).wrap())).ends_with("is broken within a word"));
    assert!(
        faults_of(|ui| _ = ui.add(egui::Button::new(LONG).wrap_mode(egui::TextWrapMode::Extend)))
            .ends_with("is beside the window")
    );
    assert_eq!(faults_of(|ui| _ = ui.button("+")), "a Button has no name");
    let overlapping = |ui: &mut egui::Ui| {
        let first = ui.label("One").rect;
        ui.put(first, egui::Label::new("Two").extend());
    };
    assert_eq!(faults_of(overlapping), r#""Two" overlaps "One""#);
    let too_low = |ui: &mut egui::Ui| {
        ui.add_space(120.0);
        let _ = (ui.button("Go"), ui.label("Low"));
    };
    assert_eq!(faults_of(too_low), r#"the control "Go" is below the window; "Low" is below the window"#);
}
