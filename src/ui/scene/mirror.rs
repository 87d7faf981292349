//! Keeps an entity for each figure of the task's cast, and squashes the hero at a catch.

use bevy::sprite::Anchor;
use std::f32::consts::TAU;

use bevy::camera::ScalingMode;
use bevy::prelude::*;

use super::sprites::{Sprites, colour, in_scene};
use super::state::{Cheer, Playing, SceneSystems, SceneUpdate, Staging};

const SQUASH_S: f32 = 0.45;
const SQUASH_SHARE: f32 = 0.32;

pub(super) fn plugin(app: &mut App) {
    app.insert_resource(Squash { age_s: SQUASH_S });
    app.add_systems(SceneUpdate, (aim_camera, (squash, mirror).chain()).in_set(SceneSystems));
}

/// The place in the cast that an entity stands for.
#[derive(Component)]
struct Role(usize);

#[derive(Resource)]
struct Squash {
    age_s: f32,
}

impl Squash {
    /// One swing, wide and then tall, which dies away.
    fn scale(&self) -> Vec2 {
        let done = (self.age_s / SQUASH_S).min(1.0);
        let wider = 1.0 + SQUASH_SHARE * (TAU * done).sin() * (1.0 - done);
        Vec2::new(wider, wider.recip())
    }
}

fn aim_camera(staging: Res<Staging>, camera: Single<(&mut Transform, &mut Projection), With<Camera2d>>) {
    let (mut transform, mut projection) = camera.into_inner();
    let middle = in_scene((staging.size / 2.0).to_pos2()).extend(0.0);
    if transform.translation != middle
        && let Projection::Orthographic(projection) = &mut *projection
    {
        transform.translation = middle;
        projection.scaling_mode = ScalingMode::Fixed { width: staging.size.x, height: staging.size.y };
    }
}

fn squash(
    mut cheers: MessageReader<Cheer>,
    mut squash: ResMut<Squash>,
    staging: Res<Staging>,
    time: Res<Time>,
) {
    squash.age_s += time.delta_secs();
    if cheers.read().filter(|cheer| cheer.is_good).count() > 0 && staging.is_lively() {
        squash.age_s = 0.0;
    }
}

fn mirror(
    mut commands: Commands,
    mut staging: ResMut<Staging>,
    mut roles: Query<(&Role, &mut Sprite, &mut Anchor, &mut Transform, &mut Visibility)>,
    mut sprites: Sprites,
    squash: Res<Squash>,
    playing: Res<State<Playing>>,
) {
    // Taking the cast leaves nothing to show in a frame in which no task sets another.
    let cast = std::mem::take(&mut staging.cast);
    let hero_centre = cast.hero.map_or(Vec2::ZERO, |(centre, _)| in_scene(centre));
    let mut look = |index: usize| {
        let figure = cast.figures.get(index)?;
        let (mut centre, size) = (in_scene(figure.centre), Vec2::new(figure.size.x, figure.size.y));
        let (mut sprite, anchor) =
            sprites.of(figure.picture, size, figure.is_mirrored, staging.pixels_per_point);
        sprite.color = colour(figure.tint);
        if figure.is_hero {
            centre = hero_centre + (centre - hero_centre) * squash.scale();
            sprite.custom_size = sprite.custom_size.map(|size| size * squash.scale());
        }
        let depth = index as f32 / cast.figures.len() as f32;
        Some((
            sprite,
            anchor,
            Transform::from_translation(centre.extend(depth))
                .with_rotation(Quat::from_rotation_z(-figure.angle_rad)),
        ))
    };
    for (role, mut sprite, mut anchor, mut transform, mut visibility) in &mut roles {
        let shown = look(role.0);
        visibility.set_if_neq(if shown.is_some() { Visibility::Inherited } else { Visibility::Hidden });
        if let Some(shown) = shown {
            (*sprite, *anchor, *transform) = shown;
        }
    }
    for index in roles.count()..cast.figures.len() {
        if let Some(shown) = look(index) {
            commands.spawn((Role(index), shown, DespawnOnExit(*playing.get())));
        }
    }
}
