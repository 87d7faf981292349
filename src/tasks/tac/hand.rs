//! A hand in any posture, as its wearer sees it from above and a little from the side.
//!
//! It is built as a right hand with the wrist at the origin. At rest the fingers point along y, the thumb's side
//! faces z, and the palm faces −x.

use glam::{DQuat, DVec3};

use super::rules::Posture;

/// From the elbow's end to the furthest fingertip, in the hand's own units.
pub const LENGTH: f32 = 190.0;
/// Each finger's knuckle across and along the palm, and its length.
const FINGERS: [(f64, f64, f64); 4] =
    [(17.0, 46.0, 42.0), (6.0, 48.0, 46.0), (-5.0, 47.0, 43.0), (-16.0, 43.0, 35.0)];
/// Seen square on, a bent hand that is turned would point straight at the eye.
const VIEW_TURN_RAD: f64 = 0.45;
const VIEW_TILT_RAD: f64 = 0.3;

/// A bone's two ends and its radius.
type Bone = (DVec3, DVec3, f32);

/// Three bones, each bent by `curl_rad` towards the palm.
fn finger(root: DVec3, mut along: DVec3, bend_axis: DVec3, curl_rad: f64, radius: f32) -> [Bone; 3] {
    let mut joint = root;
    [0.44, 0.31, 0.25].map(|share| {
        along = DQuat::from_axis_angle(bend_axis, curl_rad) * along;
        let from = joint;
        joint += along * share;
        (from, joint, radius)
    })
}

fn bones(posture: Posture) -> Vec<Bone> {
    let [bend_rad, turn_rad, opening_rad] = posture.to_array().map(f64::to_radians);
    let curl_rad = 0.42 - if opening_rad > 0.0 { 0.33 } else { 0.62 } * opening_rad;
    let mut hand = Vec::new();
    for (across, along, length) in FINGERS {
        let knuckle = DVec3::new(0.0, along, across);
        hand.push((DVec3::new(0.0, 4.0, 0.4 * across), knuckle, 8.5));
        let spread = DQuat::from_rotation_x(across / 90.0 * opening_rad.max(0.0));
        hand.extend(finger(knuckle, spread * DVec3::Y * length, DVec3::Z, curl_rad, 5.4));
    }
    let thumb = DQuat::from_rotation_x(0.6 + 0.3 * opening_rad) * DVec3::new(-16.0, 50.0, 0.0);
    hand.extend(finger(DVec3::new(-3.0, 10.0, 12.0), thumb, DVec3::NEG_X, 0.35 * curl_rad, 6.4));
    let (turn, bend) = (DQuat::from_rotation_y(turn_rad), DQuat::from_rotation_z(-bend_rad));
    let forearm =
        [-1.0, 1.0].map(|side| (DVec3::new(0.0, -75.0, 6.0 * side), turn * DVec3::Z * 4.5 * side, 12.0));
    hand.into_iter()
        .map(|(from, to, radius)| (turn * bend * from, turn * bend * to, radius))
        .chain(forearm)
        .collect()
}

/// The bones as they are seen, with z towards the eye and the furthest first.
pub fn bones_in_view(posture: Posture) -> Vec<Bone> {
    let view = DQuat::from_rotation_x(-VIEW_TILT_RAD) * DQuat::from_rotation_y(VIEW_TURN_RAD);
    let mut bones =
        Vec::from_iter(bones(posture).into_iter().map(|(from, to, radius)| (view * from, view * to, radius)));
    bones.sort_by(|a, b| (a.0.z + a.1.z).total_cmp(&(b.0.z + b.1.z)));
    bones
}
