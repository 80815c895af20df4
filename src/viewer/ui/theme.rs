//! Fonts, spacing and the light and dark looks of the panels.

use super::paint;
use crate::figure::font::Face;
use crate::viewer::render::surround;
use crate::viewer::session::Preferences;
use bevy::prelude::{DetectChanges, InRef, Res, Vec2};
use bevy_egui::egui::{self, Color32, FontFamily, FontId, TextStyle, Theme};

fn install(context: &egui::Context) {
    let mut fonts = egui::FontDefinitions::default();
    let stock = fonts.families[&FontFamily::Proportional].clone();
    for face in Face::ALL {
        let name = format!("{face:?}");
        fonts.font_data.insert(
            name.clone(),
            egui::FontData::from_static(face.data()).into(),
        );
        fonts
            .families
            .insert(paint::family(face), [vec![name], stock.clone()].concat());
    }
    context.set_fonts(fonts);
    context.options_mut(|options| options.zoom_with_keyboard = false);
    context.all_styles_mut(|style| {
        for (text, size) in [
            (TextStyle::Body, 12.0),
            (TextStyle::Button, 12.0),
            (TextStyle::Small, 11.0),
            (TextStyle::Heading, 14.0),
        ] {
            style.text_styles.insert(text, FontId::proportional(size));
        }
        style.spacing.item_spacing = egui::vec2(6.0, 3.0);
        style.spacing.scroll = egui::style::ScrollStyle::thin();
        style.interaction.selectable_labels = false;
        // Each blink or fade would cost whole frames on a machine with no GPU.
        style.animation_time = 0.0;
        style.visuals.text_cursor.blink = false;
        style.interaction.tooltip_delay = 0.25;
        style.scroll_animation = egui::style::ScrollAnimation::none();
    });
    for (theme, panel, text) in [
        (Theme::Light, surround::LIGHT_PANELS, 0x22),
        (Theme::Dark, surround::DARK_PANELS, 0xe0),
    ] {
        context.style_mut_of(theme, |style| {
            let visuals = &mut style.visuals;
            // The renderer has laid their colour already.
            visuals.panel_fill = Color32::TRANSPARENT;
            visuals.window_fill = super::paint::colour(panel);
            // The engine blends in linear light, which thins dark letters and fattens light ones.
            let gamma = if theme == Theme::Light { 0.6 } else { 1.2 };
            visuals.text_options.color_transfer_function =
                egui::epaint::FontColorTransferFunction::Gamma(gamma);
            visuals.widgets.noninteractive.fg_stroke.color = Color32::from_gray(text);
            visuals.widgets.inactive.fg_stroke.color = Color32::from_gray(text);
        });
    }
}

pub fn follow(InRef(context): InRef<egui::Context>, preferences: Res<Preferences>) {
    if preferences.is_added() {
        install(context);
    }
    if !preferences.is_changed() {
        return;
    }
    context.set_theme(if preferences.dark {
        Theme::Dark
    } else {
        Theme::Light
    });
}

/// The panels shrink with a window that is smaller than this, or they would leave the picture no room.
const ROOMY_WINDOW: Vec2 = Vec2::new(960.0, 540.0);
/// Each scale needs its letters drawn anew, so there are few.
const SCALE_STEPS: f32 = 20.0;

pub fn shrinkage(window: Vec2) -> f32 {
    let share = (window / ROOMY_WINDOW).min_element().clamp(0.5, 1.0);
    (share * SCALE_STEPS).ceil() / SCALE_STEPS
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_small_window_shrinks_the_panels() {
        let sizes = [[1024.0, 640.0], [1280.0, 600.0], [640.0, 400.0], [0.0, 0.0]];
        assert_eq!(
            sizes.map(|size| shrinkage(size.into())),
            [1.0, 1.0, 0.7, 0.5]
        );
    }

    #[test]
    fn every_face_has_the_letters_of_every_language() {
        for face in Face::ALL {
            let font = ttf_parser::Face::parse(face.data(), 0).unwrap();
            for letter in ('Ѐ'..='џ').chain("əƏğĞıİşŞöÖüÜçÇ«»".chars()) {
                assert!(
                    font.glyph_index(letter).is_some(),
                    "{face:?} lacks {letter}"
                );
            }
        }
    }
}
