//! Names for controls that have no words of their own, and the presses that a screen reader sends.

use bevy::a11y::ActionRequest;
use bevy::prelude::*;
use bevy_egui::egui::accesskit::{Action, Node};
use bevy_egui::egui::{self, Rect, Ui};
use bevy_egui::{EguiInput, EguiPreUpdateSet};

/// The rows of this frame's forms, each with its name.
#[derive(Default)]
pub struct FieldNames(Vec<(Rect, String)>);

/// Every control within `rect` belongs to `name`.
pub fn name_controls(ui: &Ui, rect: Rect, name: &str) {
    ui.ctx().with_plugin(|names: &mut FieldNames| names.0.push((rect, name.to_owned())));
}

/// In points.
pub fn rect_of(node: &Node) -> Option<Rect> {
    let bounds = node.bounds()?;
    Some(Rect::from_x_y_ranges(bounds.x0 as f32..=bounds.x1 as f32, bounds.y0 as f32..=bounds.y1 as f32))
}

pub fn is_control(node: &Node) -> bool {
    node.supports_action(Action::Focus)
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
        for (_, node) in update.nodes.iter_mut().filter(|(_, node)| is_control(node)) {
            let Some(rect) = rect_of(node) else { continue };
            // The innermost comes first, since a row is named once its controls have been laid out.
            let field = self
                .0
                .iter()
                .find(|(field, _)| field.expand(1.0).contains_rect(rect))
                .map(|(_, name)| name.clone());
            if node.label().is_some_and(|label| label.contains(char::is_alphanumeric)) {
                // "Yes" means nothing without its question.
                field.into_iter().for_each(|name| node.set_description(name));
            } else if let Some(name) = field.or(node.placeholder().map(str::to_owned)) {
                let symbol = node.label().unwrap_or_default();
                node.set_label(format!("{name} {symbol}").trim_end());
            }
        }
    }
}

/// bevy_egui sends the controls out, but does not bring a screen reader's presses back.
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
