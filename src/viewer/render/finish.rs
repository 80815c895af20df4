//! The coats that each solid and surface is painted with, in the colours that it has on paper.

use super::material::{Coat, Finish};
use crate::geometry::Profile;
use crate::scene::{Item, Palette, Rgb, Role, Scene, Shape, Surface, lit};

const DARKNESSES: [f64; 3] = [0.0, 0.5, 1.0];
/// Blending in linear light weakens a film on light paper, and strengthens it on dark.
const FILM_ON_LIGHT: f64 = 1.7;
const FILM_ON_DARK: f64 = 0.35;

/// The role of the body that dims the mechanism, if the scene has one.
pub fn dimming_role(scene: &Scene) -> Option<Role> {
    let dims =
        |item: &&Item| matches!(&item.shape, Shape::Surface(Surface::Body(body)) if !body.opaque);
    scene.items.iter().find(dims).map(|item| item.role)
}

fn part(coat: Coat, colour: Rgb) -> Finish {
    // The highlight is the shader's.
    let tones = [colour, lit(colour, 0.5), lit(colour, 1.0)];
    Finish {
        tones,
        is_glossy: true,
        ..Finish::flat(coat, colour)
    }
}

/// With its cut faces it holds all of its inside from view, and its normals point outwards.
fn is_closed(shape: &Shape) -> bool {
    match shape {
        Shape::Solid(_) => true,
        Shape::Surface(Surface::Body(body)) => {
            !body.opaque && matches!(body.revolution.profile, Profile::Circle { .. })
        }
        _ => false,
    }
}

pub fn finishes(item: &Item, palette: Palette, dimmed_by: Option<Role>) -> Vec<Finish> {
    let mut finishes = coats(item, palette, dimmed_by);
    for finish in &mut finishes {
        finish.is_closed = is_closed(&item.shape);
    }
    finishes
}

fn coats(item: &Item, palette: Palette, dimmed_by: Option<Role>) -> Vec<Finish> {
    let mask = Finish::flat(Coat::Mask, Rgb::BLACK);
    match &item.shape {
        Shape::Surface(Surface::Body(body)) if !body.opaque => {
            let tones = DARKNESSES.map(|darkness| palette.shade(item.role, item.tone, darkness));
            vec![
                Finish {
                    coat: Coat::Backdrop,
                    tones,
                    ..mask
                },
                mask,
            ]
        }
        Shape::Surface(Surface::Face { .. }) => vec![
            Finish::flat(Coat::Backdrop, palette.cut_face(item.role, item.tone)),
            mask,
        ],
        Shape::Surface(Surface::Film { density, .. }) => {
            let gain = if palette.paper() == Rgb::WHITE {
                FILM_ON_LIGHT
            } else {
                FILM_ON_DARK
            };
            let opacity = (255.0 * gain * palette.film(item.tone) * density) as u8;
            vec![Finish {
                opacity,
                ..Finish::flat(Coat::Film, palette.colour(item.role))
            }]
        }
        Shape::Solid(_) | Shape::Surface(_) => {
            let colour = palette.body(item.role, item.tone);
            let dimmed =
                dimmed_by.map(|body| part(Coat::Dimmed, palette.seen_through(colour, body)));
            [part(Coat::Part, colour)]
                .into_iter()
                .chain(dimmed)
                .collect()
        }
        _ => Vec::new(),
    }
}
