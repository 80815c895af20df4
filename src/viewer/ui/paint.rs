//! Painting a figure's drawing with egui, so that labels and plots look the same on screen as on paper.

use crate::figure::{Drawing, Ink, P2, Paint, Rect, font};
use crate::scene::Rgb;
use crate::viewer::render::area::PIXELS_PER_POINT;
use bevy_egui::egui::{self, Color32, Pos2, Shape};

pub fn colour(Rgb([red, green, blue]): Rgb) -> Color32 {
    Color32::from_rgb(red, green, blue)
}

pub fn family(face: font::Face) -> egui::FontFamily {
    match face {
        font::Face::Interface => egui::FontFamily::Proportional,
        _ => egui::FontFamily::Name(format!("{face:?}").into()),
    }
}

pub fn to_screen(point: P2) -> Pos2 {
    egui::pos2(
        (point.x * PIXELS_PER_POINT) as f32,
        (point.y * PIXELS_PER_POINT) as f32,
    )
}

pub fn to_page(point: Pos2) -> P2 {
    P2::new(point.x.into(), point.y.into()) / PIXELS_PER_POINT
}

pub fn to_page_rect(rect: egui::Rect) -> Rect {
    Rect {
        low: to_page(rect.min),
        high: to_page(rect.max),
    }
}

pub fn to_screen_rect(rect: &Rect) -> egui::Rect {
    egui::Rect::from_min_max(to_screen(rect.low), to_screen(rect.high))
}

/// Paints with the drawing's corner at `corner` and `scale` to the point. Filled areas must be convex.
pub fn paint(painter: &egui::Painter, drawing: &Drawing, corner: Pos2, scale: f64) {
    let place =
        |point: &P2| corner + egui::vec2((point.x * scale) as f32, (point.y * scale) as f32);
    let path = |path: &Vec<P2>| path.iter().map(place).collect::<Vec<_>>();
    for (_, ink) in &drawing.inks {
        match ink {
            Ink::Lines(paths, stroke) => {
                let pen = egui::Stroke::new(
                    ((stroke.width * scale) as f32).max(0.8),
                    colour(stroke.colour),
                );
                for points in paths.iter().map(path) {
                    match stroke.dashes {
                        [dash, gap, ..] => painter.extend(Shape::dashed_line(
                            &points,
                            pen,
                            (dash * scale) as f32,
                            (gap * scale) as f32,
                        )),
                        _ => drop(painter.line(points, pen)),
                    }
                }
            }
            Ink::Fill(paths, Paint::Flat(fill, opacity)) => {
                let open = paths
                    .iter()
                    .map(path)
                    .map(|points| points[..points.len() - 1].to_vec());
                painter.extend(open.map(|points| {
                    Shape::convex_polygon(
                        points,
                        colour(*fill).gamma_multiply(*opacity as f32),
                        egui::Stroke::NONE,
                    )
                }));
            }
            Ink::Fill(..) => {}
            Ink::Tiles(tiles, fill) => {
                let mut mesh = egui::Mesh::default();
                tiles.iter().for_each(|tile| {
                    mesh.add_colored_rect(
                        egui::Rect::from_min_max(place(&tile.low), place(&tile.high)),
                        colour(*fill),
                    )
                });
                painter.add(mesh);
            }
            Ink::Text {
                corner,
                runs,
                colour: ink,
                upright,
            } => {
                for font::Run {
                    words,
                    start,
                    size,
                    face,
                } in runs
                {
                    let galley = painter.layout_no_wrap(
                        words.clone(),
                        egui::FontId::new((size * scale) as f32, family(*face)),
                        colour(*ink),
                    );
                    let ascent = galley
                        .rows
                        .first()
                        .and_then(|row| row.glyphs.first())
                        .map_or(0.0, |glyph| f64::from(glyph.pos.y) / scale);
                    let (top_left, angle) = if *upright {
                        (
                            P2::new(start.y - ascent, -start.x),
                            -std::f32::consts::FRAC_PI_2,
                        )
                    } else {
                        (P2::new(start.x, start.y - ascent), 0.0)
                    };
                    painter.add(
                        egui::epaint::TextShape::new(
                            place(&(corner + top_left)),
                            galley,
                            colour(*ink),
                        )
                        .with_angle(angle),
                    );
                }
            }
        }
    }
}
