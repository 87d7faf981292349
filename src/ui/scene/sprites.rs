//! Pictures as Bevy's images and sprites.

use bevy::sprite::Anchor;
use resvg::tiny_skia::Pixmap;
use std::collections::HashMap;

use bevy::asset::RenderAssetUsages;
use bevy::ecs::system::SystemParam;
use bevy::prelude::*;
use bevy::render::render_resource::{Extent3d, TextureDimension, TextureFormat};
use bevy_egui::egui::{Color32, Pos2};

use crate::ui::art::{Picture, drawn_height_px};

/// Each picture at each height that it has been shown in.
#[derive(Resource, Default)]
pub struct Drawn(HashMap<(&'static str, u32), Cutout>);

/// A picture without its clear margins, whose pixels would cost as much to draw as any others.
#[derive(Clone)]
struct Cutout {
    image: Handle<Image>,
    /// Where it lies in the whole picture, in shares of that, with y down.
    part: Rect,
}

#[derive(SystemParam)]
pub struct Sprites<'w> {
    drawn: ResMut<'w, Drawn>,
    assets: ResMut<'w, Assets<Image>>,
}

impl Sprites<'_> {
    /// A sprite that shows the whole of `picture` at `size`, centred on its entity. None is a plain rectangle.
    pub fn of(
        &mut self,
        picture: Option<Picture>,
        size: Vec2,
        is_mirrored: bool,
        pixels_per_point: f32,
    ) -> (Sprite, Anchor) {
        let Some(Cutout { image, part }) =
            picture.map(|picture| self.cutout(picture, size.y * pixels_per_point))
        else {
            return (Sprite::sized(size), Anchor::CENTER);
        };
        let middle =
            (0.5 - part.center()) / part.size() * Vec2::new(if is_mirrored { -1.0 } else { 1.0 }, -1.0);
        (Sprite { image, flip_x: is_mirrored, ..Sprite::sized(size * part.size()) }, Anchor(middle))
    }

    fn cutout(&mut self, picture: Picture, shown_px: f32) -> Cutout {
        let height_px = drawn_height_px(shown_px);
        let draw = || {
            let drawn = picture.draw(None, height_px).and_then(|pixels| cut_out(&pixels));
            let (image, part) = drawn.unwrap_or((Image::transparent(), Rect::new(0.0, 0.0, 1.0, 1.0)));
            Cutout { image: self.assets.add(image), part }
        };
        self.drawn.0.entry((picture.name, height_px)).or_insert_with(draw).clone()
    }
}

fn cut_out(pixels: &Pixmap) -> Option<(Image, Rect)> {
    let whole = UVec2::new(pixels.width(), pixels.height());
    let colour_at = |at: UVec2| pixels.pixels()[(at.y * whole.x + at.x) as usize];
    let within = |low: UVec2, high: UVec2| {
        (low.y..high.y).flat_map(move |y| (low.x..high.x).map(move |x| UVec2::new(x, y)))
    };
    let painted = within(UVec2::ZERO, whole).filter(|&at| colour_at(at).alpha() > 0);
    let (first, last) =
        painted.map(|at| (at, at)).reduce(|(low, high), (at, _)| (low.min(at), high.max(at)))?;
    // One clear pixel stays on each side, for a smooth edge.
    let (low, high) = (first.saturating_sub(UVec2::ONE), (last + 2).min(whole));
    let colours = || within(low, high).map(|at| colour_at(at).demultiply());
    // Clear pixels take the colour of the picture's edge, or smoothing would darken that.
    let edge = colours().find(|colour| colour.alpha() > 32);
    let bytes = colours().flat_map(|colour| {
        let shown = if colour.alpha() == 0 { edge.unwrap_or(colour) } else { colour };
        [shown.red(), shown.green(), shown.blue(), colour.alpha()]
    });
    let part = Rect::from_corners(low.as_vec2() / whole.as_vec2(), high.as_vec2() / whole.as_vec2());
    Some((image(high - low, bytes.collect()), part))
}

pub fn image(size_px: UVec2, rgba: Vec<u8>) -> Image {
    let size = Extent3d { width: size_px.x, height: size_px.y, depth_or_array_layers: 1 };
    let format = TextureFormat::Rgba8UnormSrgb;
    Image::new(size, TextureDimension::D2, rgba, format, RenderAssetUsages::RENDER_WORLD)
}

pub fn colour(tint: Color32) -> Color {
    let [red, green, blue, alpha] = tint.to_srgba_unmultiplied();
    Color::srgba_u8(red, green, blue, alpha)
}

/// The scene's y points up, and egui's down.
pub fn in_scene(point: Pos2) -> Vec2 {
    Vec2::new(point.x, -point.y)
}
