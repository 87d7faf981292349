//! The form for each kind of part in a set-up.

use bevy_egui::egui::{DragValue, Ui, vec2};

use super::configurator_graph::Part;
use crate::decode::SpeedLaw;
use crate::device::SourceSpec;
use crate::device::output::{
    CursorSpec, KeyboardSpec, LibemgFormat, LibemgSpec, LslSpec, Motor, NxtSpec, OutputSpec, Steering,
    TextSpec,
};
use crate::signal::{Arm, ChannelList, Direction, Gesture};
use crate::store::{Setup, SetupDecoder};
use crate::ui::widgets::{self, choice, drop_down, field, text_box};

pub enum Request {
    /// Make a model for the decoder at this place.
    Calibrate(usize),
}

pub fn show(ui: &mut Ui, setup: &mut Setup, part: Part) -> Option<Request> {
    let inputs: Vec<_> = setup.inputs.iter().map(|input| input.name.clone()).collect();
    let decoders: Vec<_> = setup.decoders.iter().map(|decoder| decoder.name.clone()).collect();
    let exists = match part {
        Part::Input(place) => place < inputs.len(),
        Part::Decoder(place) => place < decoders.len(),
        Part::Output(place) => place < setup.outputs.len(),
    };
    if !exists {
        widgets::hint(ui, "Choose a box to edit it.");
        return None;
    }
    let form = |ui: &mut Ui| {
        match part {
            Part::Input(place) => {
                let input = &mut setup.inputs[place];
                let removed = show_name(ui, &mut input.name, &inputs, None);
                field(ui, "Source", |ui| text_box(ui, &mut input.source, &SourceSpec::syntax()));
                show_channels(ui, &mut input.channels);
                let fed = setup.decoders.iter_mut().filter(|decoder| decoder.input == inputs[place]);
                fed.for_each(|decoder| decoder.input.clone_from(&input.name));
                setup.inputs.drain(place..place + usize::from(removed));
            }
            Part::Decoder(place) => {
                let decoder = &mut setup.decoders[place];
                let removed =
                    show_name(ui, &mut decoder.name, &decoders, Some((&mut decoder.input, &inputs)));
                if show_decoder(ui, decoder) {
                    return Some(Request::Calibrate(place));
                }
                let fed = setup.outputs.iter_mut().filter(|output| output.decoder == decoders[place]);
                fed.for_each(|output| output.decoder.clone_from(&decoder.name));
                setup.decoders.drain(place..place + usize::from(removed));
            }
            Part::Output(place) => {
                let output = &mut setup.outputs[place];
                let removed = show_name(ui, &mut output.name, &[], Some((&mut output.decoder, &decoders)));
                show_output(ui, &mut output.spec);
                setup.outputs.drain(place..place + usize::from(removed));
            }
        }
        None
    };
    ui.push_id(part, |ui| widgets::card(ui, "", form)).inner
}

fn short_box(ui: &mut Ui, text: &mut String, example: &str) {
    ui.allocate_ui(vec2(220.0, ui.spacing().interact_size.y), |ui| text_box(ui, text, example));
}

/// A part's name and what feeds it. True if it is to be removed.
fn show_name(
    ui: &mut Ui,
    name: &mut String,
    taken: &[String],
    feeder: Option<(&mut String, &[String])>,
) -> bool {
    field(ui, "Name", |ui| {
        // Passing through another part's name while typing would take over that part's wires.
        let mut typed = ui
            .data(|data| data.get_temp(ui.id()))
            .filter(|_| ui.ctx().text_edit_focused())
            .unwrap_or_else(|| name.clone());
        short_box(ui, &mut typed, "");
        if !taken.contains(&typed) {
            name.clone_from(&typed);
        }
        ui.data_mut(|data| data.insert_temp(ui.id(), typed));
        if let Some((feeder, names)) = feeder {
            ui.label("  fed by");
            drop_down(
                ui,
                "feeder",
                feeder,
                &names.iter().map(|name| (name.clone(), name.clone())).collect::<Vec<_>>(),
            );
        }
        ui.button("Remove").clicked()
    })
}

/// A list that is half typed is kept as text, and counts once it can be read.
fn show_channels(ui: &mut Ui, channels: &mut Option<ChannelList>) {
    field(ui, "Channels", |ui| {
        let kept = ui.data(|data| data.get_temp::<String>(ui.id())).filter(|_| ui.ctx().text_edit_focused());
        let mut typed = kept.unwrap_or_else(|| channels.iter().map(ToString::to_string).collect());
        if text_box(ui, &mut typed, "those that were calibrated, or such as 1,2 or 2-9").changed() {
            *channels = if typed.trim().is_empty() { None } else { typed.parse().ok().or(channels.take()) };
        }
        ui.data_mut(|data| data.insert_temp(ui.id(), typed));
    });
}

/// An empty name stands for no gesture.
fn gesture_list(ui: &mut Ui, id: &str, gesture: &mut Gesture) {
    let mut options: Vec<_> =
        Gesture::MOVEMENTS.iter().map(|name| (Gesture::new(name), (*name).to_owned())).collect();
    options.push((Gesture::new(""), "none".into()));
    if options.iter().all(|(known, _)| known != gesture) {
        options.push((gesture.clone(), gesture.to_string()));
    }
    drop_down(ui, id, gesture, &options);
}

/// True if the user wants to calibrate.
fn show_decoder(ui: &mut Ui, decoder: &mut SetupDecoder) -> bool {
    let calibrate = field(ui, "Model", |ui| {
        let row = ui.horizontal(|ui| {
            let clicked = ui.button("Calibrate now").clicked();
            text_box(ui, &mut decoder.model, "or name a model file, or the log of a game");
            clicked
        });
        row.inner
    });
    field(ui, "Arm", |ui| {
        choice(ui, &mut decoder.arm, [(Arm::Left, "Left"), (Arm::Right, "Right")]);
        ui.label("   full speed at the effort of");
        let mut law = decoder.law.unwrap_or(SpeedLaw::Fitts);
        if choice(ui, &mut law, [(SpeedLaw::Fitts, "Each gesture"), (SpeedLaw::Pursuit, "The strongest")]) {
            decoder.law = Some(law);
        }
    });
    let mapping = decoder.mapping();
    for (title, pair) in
        [("Left, right", [Direction::Left, Direction::Right]), ("Up, down", [Direction::Up, Direction::Down])]
    {
        field(ui, title, |ui| {
            for direction in pair {
                let before = mapping.gesture(direction).cloned().unwrap_or_else(|| Gesture::new(""));
                let mut chosen = before.clone();
                gesture_list(ui, direction.name(), &mut chosen);
                if chosen != before {
                    decoder.directions = mapping
                        .0
                        .iter()
                        .map(|binding| (binding.direction, binding.gesture.clone()))
                        .collect();
                    decoder.directions.insert(direction, chosen);
                    decoder.directions.retain(|_, gesture| !gesture.name().is_empty());
                }
            }
        });
    }
    calibrate
}

fn show_output(ui: &mut Ui, spec: &mut OutputSpec) {
    let text = match spec {
        OutputSpec::Udp(text) | OutputSpec::Tcp(text) => TextSpec { wait_for_reply: false, ..text.clone() },
        _ => TextSpec::default(),
    };
    let kinds = [
        OutputSpec::Cursor(CursorSpec::default()),
        OutputSpec::Keyboard(KeyboardSpec::default()),
        OutputSpec::Nxt(NxtSpec::default()),
        OutputSpec::Udp(text.clone()),
        OutputSpec::Tcp(text),
        OutputSpec::Libemg(LibemgSpec::default()),
        OutputSpec::Lsl(LslSpec::default()),
    ];
    let mut title = spec.title();
    let labels = ["Cursor", "Keys", "LEGO NXT", "UDP", "TCP", "LibEMG", "LSL"];
    if field(ui, "Kind", |ui| choice(ui, &mut title, kinds.iter().map(OutputSpec::title).zip(labels))) {
        kinds.into_iter().filter(|kind| kind.title() == title).for_each(|kind| *spec = kind);
    }
    match spec {
        OutputSpec::Cursor(cursor) => {
            field(ui, "Full speed", |ui| {
                for (own, name) in [
                    (&mut cursor.full_speed_x_px_s, "across "),
                    (&mut cursor.full_speed_y_px_s, "up and down "),
                ] {
                    let mut speed = own.unwrap_or(cursor.full_speed_px_s);
                    if ui
                        .add(DragValue::new(&mut speed).range(CursorSpec::SPEEDS_PX_S).speed(5).prefix(name))
                        .changed()
                    {
                        *own = Some(speed);
                    }
                }
                widgets::hint(ui, "pixels a second");
            });
            show_dead_zone(ui, &mut cursor.dead_zone, "Raise it if the cursor creeps at rest.");
            field(ui, "Left click", |ui| gesture_list(ui, "left", &mut cursor.left_click));
            field(ui, "Right click", |ui| gesture_list(ui, "right", &mut cursor.right_click));
        }
        OutputSpec::Keyboard(keyboard) => show_keys(ui, keyboard),
        OutputSpec::Nxt(nxt) => {
            let motors = [(Motor::A, "A"), (Motor::B, "B"), (Motor::C, "C")];
            field(ui, "Port", |ui| text_box(ui, &mut nxt.port, "/dev/rfcomm0 or COM5"));
            field(ui, "Left motor", |ui| choice(ui, &mut nxt.left_motor, motors));
            field(ui, "Right motor", |ui| choice(ui, &mut nxt.right_motor, motors));
            field(ui, "Full power", |ui| {
                ui.add(DragValue::new(&mut nxt.full_power).range(1..=100).suffix("%"))
            });
        }
        OutputSpec::Udp(text) => show_commands(ui, text),
        OutputSpec::Tcp(text) => {
            show_commands(ui, text);
            ui.checkbox(&mut text.wait_for_reply, "Wait for a reply to each command");
        }
        OutputSpec::Libemg(game) => {
            show_address(ui, &mut game.host, &mut game.port);
            let formats =
                [(LibemgFormat::Predictions, "Predictions"), (LibemgFormat::Probabilities, "Probabilities")];
            field(ui, "Format", |ui| choice(ui, &mut game.format, formats));
            let mut classes = game.classes.iter().map(Gesture::name).collect::<Vec<_>>().join(",");
            if field(ui, "Classes", |ui| {
                text_box(ui, &mut classes, "those of LibEMG's Fitts task, or such as fist,open,rest")
            })
            .changed()
            {
                game.classes = classes
                    .split(',')
                    .filter(|_| !classes.is_empty())
                    .map(|name| Gesture::new(name.trim()))
                    .collect();
            }
        }
        OutputSpec::Lsl(streams) => {
            field(ui, "Name prefix", |ui| text_box(ui, &mut streams.prefix, ""));
            widgets::hint(ui, "EMG, decisions and markers are offered to the whole local network.");
        }
    }
}

fn show_dead_zone(ui: &mut Ui, dead_zone: &mut f64, advice: &str) {
    field(ui, "Dead zone", |ui| {
        ui.add(DragValue::new(dead_zone).range(0.0..=0.9).speed(0.005));
        widgets::hint(ui, advice);
    });
}

fn show_keys(ui: &mut Ui, keyboard: &mut KeyboardSpec) {
    let ways = [(Steering::Arrows, "Arrow keys"), (Steering::Wasd, "W A S D"), (Steering::None, "No keys")];
    field(ui, "Directions", |ui| choice(ui, &mut keyboard.steering, ways));
    show_dead_zone(ui, &mut keyboard.dead_zone, "Raise it if a key stays down at rest.");
    let mut names: Vec<_> = KeyboardSpec::key_names().map(|name| (name.clone(), name)).collect();
    names.insert(0, (String::new(), "no key of its own".into()));
    // The gestures that steer come last, since they seldom need a key of their own.
    let (steering, others) = Gesture::MOVEMENTS.split_at(4);
    for gesture in others.iter().chain(steering).map(|name| Gesture::new(name)) {
        let (held, tapped) = (keyboard.hold.remove(&gesture), keyboard.tap.remove(&gesture));
        let mut is_tap = tapped.is_some();
        let mut key = tapped.or(held).unwrap_or_default();
        field(ui, gesture.name(), |ui| {
            drop_down(ui, gesture.name(), &mut key, &names);
            if !key.is_empty() {
                choice(ui, &mut is_tap, [(false, "Hold"), (true, "Tap")]);
            }
        });
        if !key.is_empty() {
            if is_tap { &mut keyboard.tap } else { &mut keyboard.hold }.insert(gesture, key);
        }
    }
}

fn show_address(ui: &mut Ui, host: &mut String, port: &mut u16) {
    field(ui, "Send to", |ui| {
        short_box(ui, host, "127.0.0.1");
        ui.add(DragValue::new(port).range(1..=u16::MAX).prefix("port "));
    });
}

fn show_commands(ui: &mut Ui, text: &mut TextSpec) {
    show_address(ui, &mut text.host, &mut text.port);
    field(ui, "Pace", |ui| {
        ui.add(DragValue::new(&mut text.rate_hz).range(0.5..=100.0).speed(0.1).suffix(" commands a second"));
        ui.add(
            DragValue::new(&mut text.full_speed).range(1e-6..=1e6).speed(0.1).prefix("{speed} goes up to "),
        );
    });
    field(ui, "Stop", |ui| text_box(ui, &mut text.stop, "the text that halts the robot"));
    let mut gestures = Gesture::MOVEMENTS.map(Gesture::new).to_vec();
    gestures.extend(
        text.commands.keys().filter(|gesture| !Gesture::MOVEMENTS.contains(&gesture.name())).cloned(),
    );
    for gesture in gestures {
        let command = text.commands.entry(gesture.clone()).or_default();
        field(ui, gesture.name(), |ui| text_box(ui, command, "stop, or such as: walk {speed}"));
    }
    text.commands.retain(|_, command| !command.is_empty());
}
