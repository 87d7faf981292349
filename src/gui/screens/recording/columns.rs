//! A file's columns, each with its trace and its role.

use crate::gui::prelude::*;
use crate::signal::ChannelList;
use crate::store::{ColumnChoice, ColumnInfo, Role, TimeChoice, Trace};
use crate::ui::theme::{LEAF, LILAC};

const ROLES: [(Role, Message); 4] = [
    (Role::Emg, msg!("opening-role-emg")),
    (Role::Time, msg!("opening-role-time")),
    (Role::Label, msg!("opening-role-label")),
    (Role::Unused, msg!("opening-role-unused")),
];

pub fn show(ui: &mut Ui, columns: &mut [ColumnInfo], options: &mut ReadOptions) {
    let mut clicked = None;
    card(ui, "", |ui| {
        ui.spacing_mut().item_spacing.y = 6.0;
        let height = theme::scaled(ui, 54.0);
        egui::ScrollArea::vertical().auto_shrink(false).show_rows(ui, height, columns.len(), |ui, shown| {
            for index in shown {
                let mut role = columns[index].role;
                ui.push_id(index, |ui| show_column(ui, &columns[index], &mut role, height));
                if role != columns[index].role {
                    clicked = Some((index, role));
                }
            }
        });
    });
    if let Some((index, role)) = clicked {
        give_role(columns, options, index, role);
    }
}

fn show_column(ui: &mut Ui, column: &ColumnInfo, role: &mut Role, height: f32) {
    let row = widgets::strip(ui, height);
    let (words, controls) = row.split_top_bottom_at_fraction(0.4);
    let mut words = widgets::row_within(ui, words);
    let name = if column.name.is_empty() {
        tr!("opening-column", number = column.number)
    } else {
        format!("{}  {}", column.number, column.name)
    };
    words.add(Label::new(RichText::new(name).color(TEXT)).truncate());
    let reason = column.reason_if_clicked.as_ref().unwrap_or(&column.reason);
    words.add(Label::new(RichText::new(reason.to_string()).small().color(MUTED)).truncate());
    let mut controls = widgets::row_within(ui, controls);
    controls.spacing_mut().item_spacing.x = 4.0;
    controls.spacing_mut().button_padding = vec2(8.0, 2.0);
    choice(&mut controls, role, ROLES);
    let colour = match column.role {
        Role::Emg => GOOD,
        Role::Time => LILAC,
        Role::Label => LEAF,
        Role::Unused => MUTED.gamma_multiply(0.6),
    };
    draw_trace(&controls, controls.available_rect_before_wrap(), &column.trace, colour);
}

/// Each column has its own scale, because a counter's values can be far larger than a muscle's.
fn draw_trace(ui: &Ui, area: Rect, trace: &Trace, colour: Color32) {
    ui.painter().rect_filled(area, 4, NIGHT);
    let (bars, area) = (trace.bars(), area.shrink(3.0));
    let span = |bars: &[[f64; 2]]| {
        bars.iter().fold([f64::MAX, f64::MIN], |all, bar| [all[0].min(bar[0]), all[1].max(bar[1])])
    };
    let [least, greatest] = span(bars);
    let y_of = |value: f64| match (value - least) / (greatest - least) {
        share if share.is_finite() => area.bottom() - area.height() * share as f32,
        _ => area.center().y,
    };
    let width = area.width() / bars.len() as f32;
    for index in 0..bars.len() {
        // Each bar extends to the previous one, so that the line has no breaks.
        let [low, high] = span(&bars[index.saturating_sub(1)..=index]);
        let x = area.left() + width * (index as f32 + 0.5);
        ui.painter().vline(x, y_of(high) - 0.7..=y_of(low) + 0.7, Stroke::new(width.max(1.0), colour));
    }
}

/// Sets a column's role, and writes every role into the options, so that reading the file again changes no other.
fn give_role(columns: &mut [ColumnInfo], options: &mut ReadOptions, index: usize, role: Role) {
    let former = columns[index].role;
    let indices = |columns: &[ColumnInfo], role| {
        Vec::from_iter((0..columns.len()).filter(|&index| columns[index].role == role))
    };
    // A recording must have a channel.
    if indices(columns, Role::Emg) == [index] {
        return;
    }
    if matches!(role, Role::Time | Role::Label) {
        columns.iter_mut().filter(|other| other.role == role).for_each(|other| other.role = Role::Unused);
    }
    columns[index].role = role;
    let only = |role| ColumnChoice::of_index(indices(columns, role).first().copied());
    let channels = indices(columns, Role::Emg);
    options.channels = (!channels.is_empty()).then(|| ChannelList::of_runs(&channels));
    if [former, role].contains(&Role::Time)
        || (options.time.is_none() && !indices(columns, Role::Time).is_empty())
    {
        options.time = Some(TimeChoice { column: only(Role::Time), per_second: None });
    }
    if [former, role].contains(&Role::Label) || !indices(columns, Role::Label).is_empty() {
        options.label = Some(only(Role::Label));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn clicks_become_options_and_leave_one_time_one_label_and_a_channel() {
        let column = |(number, role)| ColumnInfo {
            number,
            name: String::new(),
            role,
            reason: "".into(),
            reason_if_clicked: None,
            trace: Trace::default(),
        };
        let mut columns: Vec<_> =
            (1..).zip([Role::Time, Role::Emg, Role::Emg, Role::Emg, Role::Label]).map(column).collect();
        let mut options = ReadOptions::default();
        let mut click = |index, role| {
            give_role(&mut columns, &mut options, index, role);
            let arguments = options.as_arguments().into_iter();
            Vec::from_iter(arguments.map(|(option, value)| format!("{option} {value}"))).join(" ")
        };
        assert_eq!(click(3, Role::Label), "--channels 2-3 --time 1 --label 4");
        assert_eq!(click(0, Role::Emg), "--channels 1-3 --time none --label 4");
        click(0, Role::Unused);
        assert_eq!(click(1, Role::Time), "--channels 3 --time 2 --label 4");
        assert_eq!(click(2, Role::Unused), "--channels 3 --time 2 --label 4");
    }
}
