//! Support for screen readers: names for controls that have no label, and the presses that a reader sends.

use bevy::a11y::ActionRequest;
use bevy::prelude::*;
use bevy_egui::egui::accesskit::{Action, Node, Role};
use bevy_egui::egui::{self, Rect, Ui};
use bevy_egui::{EguiInput, EguiPreUpdateSet};

/// The rows of this frame's forms, each with its name.
#[derive(Default)]
pub struct FieldNames(Vec<(Rect, String)>);

/// Gives `name` to every control within `rect`.
pub fn name_controls(ui: &Ui, rect: Rect, name: &str) {
    ui.ctx().with_plugin(|names: &mut FieldNames| names.0.push((rect, name.to_owned())));
}

/// A node's bounds, in points.
pub fn rect_of(node: &Node) -> Option<Rect> {
    let bounds = node.bounds()?;
    Some(Rect::from_x_y_ranges(bounds.x0 as f32..=bounds.x1 as f32, bounds.y0 as f32..=bounds.y1 as f32))
}

pub fn is_control(node: &Node) -> bool {
    node.supports_action(Action::Focus)
}

/// The text that a sighted user would take for a control's name: that before it in its row, or else that just above it.
fn words_before(control: Rect, node: &Node, words: &[(Rect, String)]) -> Option<String> {
    const NEAR_POINTS: f32 = 16.0;
    // egui labels a slider's number box by the slider, which gives it no name.
    if !node.labelled_by().is_empty() && node.role() != Role::SpinButton {
        return None;
    }
    let in_row = words
        .iter()
        .filter(|(rect, _)| control.y_range().contains(rect.center().y) && rect.left() < control.left());
    let is_above =
        |rect: &Rect| rect.top() < control.top() && rect.distance_to_pos(control.left_top()) < NEAR_POINTS;
    let nearest = in_row.max_by(|a, b| a.0.left().total_cmp(&b.0.left()));
    nearest.or_else(|| words.iter().find(|(rect, _)| is_above(rect))).map(|(_, text)| text.clone())
}

impl egui::Plugin for FieldNames {
    fn debug_name(&self) -> &'static str {
        "field names"
    }

    fn on_begin_pass(&mut self, _ui: &mut Ui) {
        self.0.clear();
    }

    fn output_hook(&mut self, _ctx: &egui::Context, output: &mut egui::FullOutput) {
        let Some(update) = &mut output.platform_output.accesskit_update else { return };
        let words = update.nodes.iter().filter(|(_, node)| node.role() == Role::Label);
        let words =
            Vec::from_iter(words.filter_map(|(_, node)| Some((rect_of(node)?, node.value()?.to_owned()))));
        for (_, node) in update.nodes.iter_mut().filter(|(_, node)| is_control(node)) {
            let Some(rect) = rect_of(node) else { continue };
            // The innermost row is found first, because a row is named after its controls have been laid out.
            let row = self.0.iter().find(|(field, _)| field.expand(1.0).contains(rect.center()));
            let field = row.map(|(_, name)| name.clone());
            if node.label().is_some_and(|label| label.contains(char::is_alphanumeric)) {
                // An option such as "Yes" needs its question as a description.
                if let Some(name) = field {
                    node.set_description(name);
                }
            } else if let Some(name) =
                field.or(node.placeholder().map(str::to_owned)).or_else(|| words_before(rect, node, &words))
            {
                let symbol = node.label().unwrap_or_default();
                node.set_label(format!("{name} {symbol}").trim_end());
            }
        }
    }
}

/// bevy_egui tells a screen reader about the controls, but does not pass its presses back to egui. This does.
pub fn plugin(app: &mut App) {
    let forward = |mut requests: MessageReader<ActionRequest>, mut inputs: Query<&mut EguiInput>| {
        for ActionRequest(request) in requests.read() {
            inputs.iter_mut().for_each(|mut input| {
                input.0.events.push(egui::Event::AccessKitActionRequest(request.clone()))
            });
        }
    };
    app.add_systems(
        PreUpdate,
        forward.after(EguiPreUpdateSet::ProcessInput).before(EguiPreUpdateSet::BeginPass),
    );
}
