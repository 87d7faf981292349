//! What the player is trying to do: set by the keyboard, mouse and gamepad, or by the simulated player.

use bevy::prelude::*;

use super::{Acquisition, CurrentVisit, Part};
use crate::signal::{Gesture, Intent, Vec2};
use crate::task::{Player, View};

/// The share of full speed at which the simulated player pushes a stick or mouse.
const SIMULATED_DIRECT_SPEED: f64 = 0.6;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Hands>().add_systems(
        FixedUpdate,
        (play.run_if(resource_exists::<Autopilot>), move_arms).chain().in_set(Part::Intend),
    );
}

#[derive(Resource, Default)]
pub struct Hands {
    /// For a simulated or recorded arm. It reaches the task only as EMG, through the decoder.
    pub intent: Intent,
    /// For the direct input conditions, as a share of full speed.
    pub direct: Vec2,
}

/// While this exists, the simulated player has the hands.
#[derive(Resource)]
pub struct Autopilot(pub Player);

fn play(mut autopilot: ResMut<Autopilot>, mut hands: ResMut<Hands>, visit: Res<CurrentVisit>) {
    let Some(session) = visit.session() else {
        return *hands = Hands::default();
    };
    let mapping = &session.info.control.mapping;
    let view = if session.pause().is_some() { View::Wait } else { session.task().view() };
    let intent = autopilot.0.step(view, mapping, session.gestures());
    hands.direct = mapping.heading(&intent.gesture) * intent.effort * SIMULATED_DIRECT_SPEED;
    hands.intent = intent.clone();
}

fn move_arms(hands: Res<Hands>, mut acquisition: ResMut<Acquisition>, visit: Res<CurrentVisit>) {
    let Acquisition { primary, second } = &mut *acquisition;
    let mut intent = hands.intent.clone();
    // With two arms, one holds the gesture and the other squeezes.
    if let Some(second) = second
        .as_mut()
        .filter(|_| visit.session().is_some_and(|session| session.info.second_source.is_some()))
    {
        second.intend(&Intent { gesture: Gesture::new("fist"), ..intent.clone() });
        intent.effort = 1.0;
    }
    if let Some(primary) = primary {
        primary.intend(&intent);
    }
}
