//! Pictures as Bevy's images and sprites.

use std::collections::HashMap;

use bevy::asset::RenderAssetUsages;
use bevy::ecs::system::SystemParam;
use bevy::prelude::*;
use bevy::render::render_resource::{Extent3d, TextureDimension, TextureFormat};
use bevy_egui::egui::{Color32, Pos2};

use crate::ui::art::{Picture, drawn_height_px};

/// Each picture at each height that it has been shown in.
#[derive(Resource, Default)]
pub struct Drawn(HashMap<(&'static str, u32), Handle<Image>>);

#[derive(SystemParam)]
pub struct Images<'w> {
    drawn: ResMut<'w, Drawn>,
    assets: ResMut<'w, Assets<Image>>,
}

impl Images<'_> {
    pub fn of(&mut self, picture: Picture, shown_px: f32) -> Handle<Image> {
        let height_px = drawn_height_px(shown_px);
        let draw = || {
            let Some(pixels) = picture.draw(None, height_px) else { return Handle::default() };
            let colours = || pixels.pixels().iter().map(|pixel| pixel.demultiply());
            // Clear pixels take the colour of the picture's edge, or smoothing would darken that.
            let edge = colours().find(|colour| colour.alpha() > 32);
            let bytes = colours().flat_map(|colour| {
                let shown = if colour.alpha() == 0 { edge.unwrap_or(colour) } else { colour };
                [shown.red(), shown.green(), shown.blue(), colour.alpha()]
            });
            self.assets.add(image(UVec2::new(pixels.width(), height_px), bytes.collect()))
        };
        self.drawn.0.entry((picture.name, height_px)).or_insert_with(draw).clone()
    }
}

pub fn image(size_px: UVec2, rgba: Vec<u8>) -> Image {
    let size = Extent3d { width: size_px.x, height: size_px.y, depth_or_array_layers: 1 };
    Image::new(
        size,
        TextureDimension::D2,
        rgba,
        TextureFormat::Rgba8UnormSrgb,
        RenderAssetUsages::RENDER_WORLD,
    )
}

pub fn colour(tint: Color32) -> Color {
    let [red, green, blue, alpha] = tint.to_srgba_unmultiplied();
    Color::srgba_u8(red, green, blue, alpha)
}

/// The scene's y points up, and egui's down.
pub fn in_scene(point: Pos2) -> Vec2 {
    Vec2::new(point.x, -point.y)
}
