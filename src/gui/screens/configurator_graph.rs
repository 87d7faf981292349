//! A set-up as three columns of boxes, with a wire for each connection.

use bevy_egui::egui::epaint::CubicBezierShape;

use crate::device::output::{LibemgSpec, OutputSpec};
use crate::engine::Readout;
use crate::gui::prelude::*;
use crate::store::{Setup, SetupDecoder, SetupInput, SetupOutput};

const WIRE_ROOM: f32 = 64.0;

/// One box, by its index in the set-up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Part {
    Input(usize),
    Decoder(usize),
    Output(usize),
}

struct Node {
    part: Part,
    name: String,
    /// The part's kind or, while the set-up runs, its live state, with the colour to show that in.
    state: (String, Color32),
    /// The index of the part that feeds this one, in the previous column.
    fed_by: Option<usize>,
    is_flowing: bool,
}

pub fn troubles(readout: &Readout) -> impl Iterator<Item = &Error> {
    let inputs = readout.inputs.iter().filter_map(|input| input.device.as_ref().err());
    let decoders = readout.decoders.iter().filter_map(|decoder| decoder.as_ref().err());
    inputs.chain(decoders).chain(readout.outputs.iter().filter_map(|output| output.problem.as_ref()))
}

fn columns(setup: &Setup, readout: Option<&Readout>) -> [Vec<Node>; 3] {
    let failed = |error: &Error| (error.cause.to_string(), WARN);
    let inputs = setup.inputs.iter().enumerate().map(|(index, input)| {
        let state = match readout.and_then(|readout| readout.inputs.get(index)) {
            None => (input.source.clone(), MUTED),
            Some(live) => live.device.as_ref().map_or_else(failed, |name| {
                let rate = live.rate_hz.map(|hz| words::figure(Some(hz), 0, " Hz"));
                let battery =
                    live.battery_percent.map(|percent| tr!("configurator-battery", percent = percent));
                let details = [Some(name.to_string()), rate, battery].into_iter().flatten();
                (Vec::from_iter(details).join(", "), GOOD)
            }),
        };
        Node { part: Part::Input(index), name: input.name.clone(), state, fed_by: None, is_flowing: false }
    });
    let decoders = setup.decoders.iter().enumerate().map(|(index, decoder)| {
        let fed_by = setup.inputs.iter().position(|input| input.name == decoder.input);
        let is_flowing =
            fed_by.and_then(|input| readout?.inputs.get(input)).is_some_and(|live| live.device.is_ok());
        let state = match readout.and_then(|readout| readout.decoders.get(index)) {
            None if decoder.model.is_empty() => (tr!("configurator-needs-model").to_owned(), WARN),
            None => (decoder.model.rsplit(['/', '\\']).take(1).collect(), MUTED),
            Some(Err(error)) => failed(error),
            Some(Ok(control)) => match &control.gesture {
                Some(gesture) => {
                    let speed = words::percent(Some(control.speed.into()));
                    (tr!("configurator-decision", gesture = gesture, speed = speed), GOOD)
                }
                None if control.is_unrecognised() => (tr!("configurator-unrecognised").to_owned(), WARN),
                None => (tr!("configurator-no-gesture").to_owned(), MUTED),
            },
        };
        Node { part: Part::Decoder(index), name: decoder.name.clone(), state, fed_by, is_flowing }
    });
    let outputs = setup.outputs.iter().enumerate().map(|(index, output)| {
        let status = readout.filter(|readout| readout.on).and_then(|readout| readout.outputs.get(index));
        let state = status.map_or((output.spec.title().to_owned(), MUTED), |status| {
            let sent = status.last_sent.iter().map(Text::to_string).collect();
            status.problem.as_ref().map_or((sent, GOOD), failed)
        });
        let fed_by = setup.decoders.iter().position(|decoder| decoder.name == output.decoder);
        let is_flowing = status.is_some_and(|status| status.problem.is_none());
        Node { part: Part::Output(index), name: output.name.clone(), state, fed_by, is_flowing }
    });
    [inputs.collect(), decoders.collect(), outputs.collect()]
}

/// Adds a part to `column`, fed by the first part of the previous column.
fn add(setup: &mut Setup, column: usize) -> Part {
    let taken: Vec<_> = columns(setup, None)[column].iter().map(|node| node.name.clone()).collect();
    let names =
        (taken.len() + 1..).map(|number| format!("{} {number}", ["input", "decoder", "output"][column]));
    let name = names.take(taken.len() + 1).find(|name| !taken.contains(name)).unwrap_or_default();
    match column {
        0 => setup.inputs.push(SetupInput { name, source: "myo".into(), ..SetupInput::default() }),
        1 => {
            let input = setup.inputs.first().map(|input| input.name.clone()).unwrap_or_default();
            setup.decoders.push(SetupDecoder { name, input, ..SetupDecoder::default() });
        }
        _ => {
            let decoder = setup.decoders.first().map(|decoder| decoder.name.clone()).unwrap_or_default();
            let spec = OutputSpec::Libemg(LibemgSpec::default());
            setup.outputs.push(SetupOutput { name, decoder, spec });
        }
    }
    [Part::Input, Part::Decoder, Part::Output][column](taken.len())
}

/// Without a `readout` the set-up is being edited, and parts can be selected and added.
pub fn show(ui: &mut Ui, setup: &mut Setup, readout: Option<&Readout>, selected: &mut Part) {
    let columns = columns(setup, readout);
    let (head, row) = (theme::scaled(ui, 40.0), theme::scaled(ui, 62.0));
    let rows = columns.iter().map(Vec::len).max().unwrap_or(0);
    let area = widgets::strip(ui, head + row * rows as f32);
    let width = (area.width() - 2.0 * WIRE_ROOM) / 3.0;
    let left_top = |column: usize| area.min + vec2((width + WIRE_ROOM) * column as f32, 0.0);
    let rect_of = |column, index: usize| {
        Rect::from_min_size(left_top(column) + vec2(0.0, head + row * index as f32), vec2(width, row - 6.0))
    };
    let titles = [tr!("configurator-inputs"), tr!("configurator-decoders"), tr!("configurator-outputs")];
    for (column, nodes) in columns.iter().enumerate() {
        let heading = Rect::from_min_size(left_top(column), vec2(width, head - 6.0));
        let mut bar = widgets::row_within(ui, heading);
        bar.label(RichText::new(titles[column]).color(MUTED));
        let add_button = |ui: &mut Ui| ui.button(tr!("configurator-add")).clicked();
        if readout.is_none() && bar.with_layout(Layout::right_to_left(Align::Center), add_button).inner {
            *selected = add(setup, column);
        }
        for (index, node) in nodes.iter().enumerate() {
            let rect = rect_of(column, index);
            if let Some(feeder) = node.fed_by {
                let (from, to) = (rect_of(column - 1, feeder).right_center(), rect.left_center());
                let bend = vec2(WIRE_ROOM / 2.0, 0.0);
                let stroke = Stroke::new(3.0, if node.is_flowing { GOOD } else { LINE });
                let points = [from, from + bend, to - bend, to];
                let wire = CubicBezierShape::from_points_stroke(points, false, Color32::TRANSPARENT, stroke);
                ui.painter().add(wire);
            }
            if show_node(ui, rect, node, readout.is_none().then_some(*selected)) {
                *selected = node.part;
            }
        }
    }
}

fn show_node(ui: &mut Ui, rect: Rect, node: &Node, selected: Option<Part>) -> bool {
    let sense = if selected.is_some() { Sense::click() } else { Sense::hover() };
    let (detail, colour) = &node.state;
    let response = ui.interact(rect, ui.id().with(node.part), sense);
    response.widget_info(|| {
        let name = format!("{}, {detail}", node.name);
        match selected {
            Some(part) => WidgetInfo::selected(WidgetType::Button, true, part == node.part, name),
            None => WidgetInfo::labeled(WidgetType::Label, true, name),
        }
    });
    let outline = match selected {
        _ if response.has_focus() => TEXT,
        Some(part) if part == node.part => YELLOW,
        _ => RAISED,
    };
    ui.painter().rect(rect, ROUNDING, CARD, Stroke::new(2.0, outline), StrokeKind::Inside);
    let mut inside = ui.new_child(UiBuilder::new().max_rect(rect.shrink2(vec2(14.0, 6.0))));
    inside.spacing_mut().item_spacing.y = 0.0;
    let name = RichText::new(&node.name).font(theme::bold(theme::scaled(ui, 17.0))).color(TEXT);
    inside.add(Label::new(name).truncate());
    inside.add(Label::new(RichText::new(detail).small().color(*colour)).truncate());
    response.clicked()
}
