//! A figure as it is printed: projected, without its hidden lines, and in millimetres of paper.

use super::pen::Pen;
use super::{CAPITAL, Cad, arcs};
use crate::figure::{Drawing, Ink, P2, POINTS_PER_MM, Paint};
use crate::geometry::V3;
use crate::scene::{Eye, Rgb};

/// Places are rounded to so many steps in a millimetre, which halves the file.
const STEPS_PER_MM: f64 = 1e4;
/// How far a dashed curve may stray from its samples, in millimetres: a sixth of the thinnest line.
const ARC_TOLERANCE: f64 = 0.015;

/// The one colour that stands for `paint`. There is none for a translucent tint, which would hide what lies beneath,
/// nor for bare paper, which CAD programs show in the colour of ink.
fn solid_colour(paint: &Paint) -> Option<Rgb> {
    match paint {
        Paint::Flat(colour, opacity) => {
            (*opacity >= 1.0 && *colour != Rgb::WHITE).then_some(*colour)
        }
        Paint::Tone(colour) => Some(*colour),
        Paint::Linear(_, colours) | Paint::Radial(.., colours) => {
            colours.get(colours.len() / 2).copied()
        }
    }
}

pub fn encode_flat(drawing: &Drawing) -> Vec<u8> {
    let flat = |place: &P2| {
        let exact = V3::new(place.x, drawing.size.y - place.y, 0.0) / POINTS_PER_MM;
        exact.map(|length| (length * STEPS_PER_MM).round() / STEPS_PER_MM)
    };
    let flat_path = |path: &Vec<P2>| path.iter().map(flat).collect::<Vec<_>>();
    let bounds = [V3::zeros(), flat(&P2::new(drawing.size.x, 0.0))];
    let mut cad = Cad::new(Eye::FROM_ABOVE, bounds, Some("mm"));
    cad.point_length = 1.0 / POINTS_PER_MM;
    for (group, ink) in &drawing.inks {
        // Areas have layers of their own, so that they can be switched off.
        let areas = format!("{group}-fill");
        match ink {
            Ink::Lines(paths, stroke) => {
                cad.with(group, Pen::from(*stroke));
                for path in paths.iter().map(flat_path) {
                    if stroke.dashes.is_empty() || path.len() <= 2 {
                        cad.path(&path);
                    } else {
                        let places: Vec<P2> = path.iter().map(|at| at.xy()).collect();
                        cad.arcs(&arcs::vertices(&places, ARC_TOLERANCE));
                    }
                }
            }
            Ink::Fill(paths, paint) => {
                if let Some(colour) = solid_colour(paint) {
                    let borders: Vec<_> = paths.iter().map(flat_path).collect();
                    cad.with(&areas, Pen::filling(colour)).area(&borders);
                }
            }
            Ink::Tiles(tiles, colour) => {
                cad.with(&areas, Pen::filling(*colour));
                for outline in tiles.iter().map(|tile| tile.outline()) {
                    cad.tile([0, 1, 3, 2].map(|corner| flat(&outline[corner])));
                }
            }
            Ink::Text {
                corner,
                runs,
                upright,
                colour,
            } => {
                let right = if *upright { V3::y() } else { V3::x() };
                let up = V3::z().cross(&right);
                let reader = Eye {
                    right,
                    up,
                    towards: V3::z(),
                };
                cad.with(group, Pen::filling(*colour));
                for run in runs {
                    let offset = (right * run.start.x - up * run.start.y) / POINTS_PER_MM;
                    let height = CAPITAL * run.size / POINTS_PER_MM;
                    cad.run(run, &(flat(corner) + offset), height, &reader);
                }
            }
        }
    }
    cad.finish()
}
