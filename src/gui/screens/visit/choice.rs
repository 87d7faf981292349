//! The games on offer, of which a gesture chooses one.

use super::command::Command;
use crate::engine::{Choice, TryOut};
use crate::gui::prelude::*;

pub fn show_choice(ui: &mut Ui, choice: &Choice, try_out: Option<&TryOut>) -> Option<Command> {
    let gesture = try_out.and_then(|try_out| try_out.mapping().singles().pop());
    let how = gesture.map_or(tr!("visit-choose-by-hand").into(), |gesture| {
        tr!("visit-choose-by-gesture", how = words::how_to(&gesture))
    });
    strong(ui, &how, 20.0, GOOD);
    ui.add_space(12.0);
    let mut command = widgets::shortcut(ui, Key::Space).then_some(Command::Mark(choice.marked + 1));
    let height = ui.available_height().min(0.72 * ui.available_width() / choice.games.len() as f32 + 70.0);
    ui.columns(choice.games.len(), |columns| {
        for (index, (ui, game)) in columns.iter_mut().zip(&choice.games).enumerate() {
            let kind = game.task.kind();
            let Some((picture, _)) = parts_of(kind).scene.poster else { continue };
            if widgets::poster(ui, picture, height, [kind.title(), kind.aim()], index == choice.marked) {
                command = Some(Command::Choose(index));
            }
        }
    });
    command
}
