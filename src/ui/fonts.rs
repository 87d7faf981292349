//! Letters that the app's own typeface lacks, such as those of a name, come from the system's fonts.

use std::collections::HashSet;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use bevy_egui::egui::epaint::ClippedShape;
use bevy_egui::egui::epaint::text::{FontInsert, FontPriority, InsertFontFamily};
use bevy_egui::egui::{self, FontData, FontFamily, Rect, Shape};
use crossbeam_channel::Sender;
use skrifa::MetadataProvider;
use unicode_bidi::ParagraphBidiInfo;

use super::theme;

/// Noto Sans has every Latin, Greek and Cyrillic letter below this code point.
const FIRST_OTHER_SCRIPT: char = '\u{530}';

/// Calls `visit` with each shape that is not a group, and with the rectangle that clips it.
pub fn each_shape(shapes: &[ClippedShape], mut visit: impl FnMut(&Shape, Rect)) {
    fn walk(shape: &Shape, clip: Rect, visit: &mut impl FnMut(&Shape, Rect)) {
        match shape {
            Shape::Vec(shapes) => shapes.iter().for_each(|shape| walk(shape, clip, visit)),
            _ => visit(shape, clip),
        }
    }
    for clipped in shapes {
        walk(&clipped.shape, clipped.clip_rect, &mut visit);
    }
}

/// Checks all text that is drawn for missing letters, so that no screen has to ask for a font.
#[derive(Default)]
pub struct SystemFonts {
    seen: HashSet<char>,
    /// Sends letters to the thread that searches for fonts. Most runs never start that thread.
    wanted: Option<Sender<char>>,
    unanswered: Arc<AtomicUsize>,
}

impl SystemFonts {
    pub fn is_searching(ctx: &egui::Context) -> bool {
        ctx.with_plugin(|fonts: &mut Self| fonts.unanswered.load(Relaxed) > 0).unwrap_or(false)
    }

    fn search_for(&mut self, letter: char, ctx: &egui::Context) {
        self.unanswered.fetch_add(1, Relaxed);
        let wanted = self.wanted.get_or_insert_with(|| {
            let (wanted, letters) = crossbeam_channel::unbounded();
            let (ctx, unanswered) = (ctx.clone(), self.unanswered.clone());
            std::thread::spawn(move || {
                let mut search = Search::default();
                for letter in letters {
                    if let Some(font) = search.font_for(letter) {
                        ctx.add_font(font);
                    }
                    unanswered.fetch_sub(1, Relaxed);
                }
            });
            wanted
        });
        let _ = wanted.send(letter);
    }
}

impl egui::Plugin for SystemFonts {
    fn debug_name(&self) -> &'static str {
        "system fonts"
    }

    fn output_hook(&mut self, ctx: &egui::Context, output: &mut egui::FullOutput) {
        each_shape(&output.shapes, |shape, _| {
            let Shape::Text(text) = shape else { return };
            for letter in text.galley.text().chars().filter(|&letter| letter >= FIRST_OTHER_SCRIPT) {
                if self.seen.insert(letter) && !has_letter(notosans::REGULAR_TTF, 0, letter) {
                    self.search_for(letter, ctx);
                }
            }
        });
    }
}

/// A font of coloured bitmaps has no outlines, and egui would draw nothing from it.
fn has_letter(font: &[u8], index: u32, letter: char) -> bool {
    let Ok(font) = skrifa::FontRef::from_index(font, index) else { return false };
    font.charmap().map(letter).is_some_and(|glyph| font.outline_glyphs().get(glyph).is_some())
}

#[derive(Default)]
struct Search {
    system: Option<fontdb::Database>,
    taken: Vec<fontdb::ID>,
}

impl Search {
    /// Returns none if a font that was found earlier has the letter, or if no font has it.
    fn font_for(&mut self, letter: char) -> Option<FontInsert> {
        let system = self.system.get_or_insert_with(|| {
            let mut system = fontdb::Database::new();
            system.load_system_fonts();
            system
        });
        let has_it =
            |id| system.with_face_data(id, |font, index| has_letter(font, index, letter)) == Some(true);
        if self.taken.iter().any(|&id| has_it(id)) {
            return None;
        }
        let mut faces = Vec::from_iter(system.faces());
        // Prefer a face that is upright, of normal weight and without serifs, like the text around it.
        faces.sort_by_key(|face| {
            let is_plain =
                ["Sans", "UI", "Gothic", "Hei"].iter().any(|word| face.post_script_name.contains(word));
            let is_slanted = face.style != fontdb::Style::Normal;
            (is_slanted, face.weight.0.abs_diff(400), !is_plain, face.monospaced, &face.post_script_name)
        });
        let face = faces.into_iter().find(|face| has_it(face.id))?;
        self.taken.push(face.id);
        let copy = |font: &[u8], index| FontData { index, ..FontData::from_owned(font.to_vec()) };
        let data = system.with_face_data(face.id, copy)?;
        let families = [FontFamily::Proportional, theme::bold(0.0).family];
        let families = families.map(|family| InsertFontFamily { family, priority: FontPriority::Lowest });
        Some(FontInsert::new(&face.post_script_name, data, families.into()))
    }
}

/// Reorders right-to-left text, because egui shapes each word correctly but lays the words out from left to right.
pub fn in_reading_order(text: &str) -> String {
    let bidi = ParagraphBidiInfo::new(text, None);
    if !bidi.has_rtl() {
        return text.to_owned();
    }
    let (levels, runs) = bidi.visual_runs(0..text.len());
    let in_order = |run: std::ops::Range<usize>| match levels[run.start].is_rtl() {
        true => text[run].split(' ').rev().collect::<Vec<_>>().join(" "),
        false => text[run].to_owned(),
    };
    runs.into_iter().map(in_order).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_words_of_a_right_to_left_name_change_places_and_their_letters_do_not() {
        assert_eq!(in_reading_order("דוד כהן"), "כהן דוד");
        assert_eq!(in_reading_order("Dr محمد علي"), "Dr علي محمد");
        assert_eq!(["José Ruiz", "山田 太郎", ""].map(in_reading_order), ["José Ruiz", "山田 太郎", ""]);
    }

    /// `scripts/system-packages test` installs DejaVu, which has these scripts.
    #[test]
    #[cfg(target_os = "linux")]
    fn a_system_font_is_found_once_for_a_script_that_ours_lacks() {
        let mut search = Search::default();
        assert!(!has_letter(notosans::REGULAR_TTF, 0, 'ש') && has_letter(notosans::REGULAR_TTF, 0, 'ж'));
        let font = search.font_for('ש').unwrap();
        assert!(has_letter(&font.data.font, font.data.index, 'ש'));
        assert!(search.font_for('ל').is_none() && search.font_for('\u{10FFFF}').is_none());
    }
}
