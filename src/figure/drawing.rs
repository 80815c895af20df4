//! A flat picture in points, with y downwards: what every writer and the viewer's overlays paint.

use super::font;
use crate::scene::{Font, Rgb, Stroke, Text};

pub type P2 = nalgebra::Vector2<f64>;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub low: P2,
    pub high: P2,
}

impl Rect {
    pub fn around(centre: P2, size: P2) -> Self {
        Self {
            low: centre - size / 2.0,
            high: centre + size / 2.0,
        }
    }

    pub fn holding(points: impl IntoIterator<Item = P2>) -> Self {
        points
            .into_iter()
            .map(|point| Self {
                low: point,
                high: point,
            })
            .reduce(|a, b| Self {
                low: a.low.inf(&b.low),
                high: a.high.sup(&b.high),
            })
            .unwrap_or_default()
    }

    pub fn size(&self) -> P2 {
        self.high - self.low
    }

    pub fn centre(&self) -> P2 {
        (self.low + self.high) / 2.0
    }

    pub fn grown(&self, margin: f64) -> Self {
        Self {
            low: self.low.add_scalar(-margin),
            high: self.high.add_scalar(margin),
        }
    }

    pub fn contains(&self, point: &P2) -> bool {
        self.low.x <= point.x
            && point.x <= self.high.x
            && self.low.y <= point.y
            && point.y <= self.high.y
    }

    pub fn meets(&self, other: &Self) -> bool {
        self.low.x <= other.high.x
            && other.low.x <= self.high.x
            && self.low.y <= other.high.y
            && other.low.y <= self.high.y
    }

    /// Some point of the segment lies in it.
    pub fn meets_segment(&self, [from, to]: [P2; 2]) -> bool {
        let along = to - from;
        let reach = along.yx().abs().dot(&self.size()) / 2.0;
        self.meets(&Self::holding([from, to])) && along.perp(&(self.centre() - from)).abs() <= reach
    }

    pub fn shared_area(&self, other: &Self) -> f64 {
        (self.high.x.min(other.high.x) - self.low.x.max(other.low.x)).max(0.0)
            * (self.high.y.min(other.high.y) - self.low.y.max(other.low.y)).max(0.0)
    }

    /// The point of the rectangle nearest to `point`.
    pub fn nearest(&self, point: &P2) -> P2 {
        point.sup(&self.low).inf(&self.high)
    }

    /// Closed.
    pub fn outline(&self) -> Vec<P2> {
        vec![
            self.low,
            P2::new(self.high.x, self.low.y),
            self.high,
            P2::new(self.low.x, self.high.y),
            self.low,
        ]
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Paint {
    /// A colour and its opacity.
    Flat(Rgb, f64),
    /// One of the many opaque tones of a shaded surface.
    Tone(Rgb),
    /// Evenly spaced colours from one point to another.
    Linear([P2; 2], Vec<Rgb>),
    /// Evenly spaced colours from a centre out to a radius.
    Radial(P2, f64, Vec<Rgb>),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Ink {
    Lines(Vec<Vec<P2>>, Stroke),
    /// Closed paths, filled by the even-odd rule.
    Fill(Vec<Vec<P2>>, Paint),
    /// Rectangles that must meet without a seam.
    Tiles(Vec<Rect>, Rgb),
    /// Runs of text placed from `corner`, the top left as the text reads. Upright text reads upwards.
    Text {
        corner: P2,
        runs: Vec<font::Run>,
        colour: Rgb,
        upright: bool,
    },
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Drawing {
    pub size: P2,
    pub background: Option<Rgb>,
    pub title: Option<String>,
    /// In painting order, each with the name of its group.
    pub inks: Vec<(String, Ink)>,
}

impl Drawing {
    pub fn new(size: P2) -> Self {
        Self {
            size,
            ..Self::default()
        }
    }

    pub fn add(&mut self, group: &str, ink: Ink) {
        self.inks.push((group.to_owned(), ink));
    }

    /// Lines of one style that follow each other become one path.
    pub fn lines(&mut self, group: &str, paths: Vec<Vec<P2>>, stroke: Stroke) {
        match self.inks.last_mut() {
            _ if paths.is_empty() => {}
            Some((last_group, Ink::Lines(earlier, last_stroke)))
                if last_group == group && *last_stroke == stroke =>
            {
                earlier.extend(paths)
            }
            _ => self.add(group, Ink::Lines(paths, stroke)),
        }
    }

    pub fn text(&mut self, group: &str, text: &Text, corner: P2, font: Font, colour: Rgb) {
        self.add(
            group,
            Ink::Text {
                corner,
                runs: font::lay_out(text, font).0,
                colour,
                upright: false,
            },
        );
    }

    pub fn centred_text(&mut self, group: &str, text: &Text, centre: P2, font: Font, colour: Rgb) {
        self.text(
            group,
            text,
            centre - font::size(text, font) / 2.0,
            font,
            colour,
        );
    }

    /// Copies `other` in at `corner`, putting `prefix` before the names of its groups.
    pub fn place(&mut self, other: &Self, corner: P2, prefix: &str) {
        let shift = |paths: &mut Vec<Vec<P2>>| {
            paths
                .iter_mut()
                .flatten()
                .for_each(|point| *point += corner)
        };
        for (group, mut ink) in other.inks.iter().cloned() {
            match &mut ink {
                Ink::Lines(paths, _) => shift(paths),
                Ink::Fill(paths, paint) => {
                    shift(paths);
                    match paint {
                        Paint::Flat(..) | Paint::Tone(_) => {}
                        Paint::Linear(ends, _) => *ends = ends.map(|end| end + corner),
                        Paint::Radial(centre, ..) => *centre += corner,
                    }
                }
                Ink::Tiles(tiles, _) => tiles.iter_mut().for_each(|tile| {
                    *tile = Rect {
                        low: tile.low + corner,
                        high: tile.high + corner,
                    }
                }),
                Ink::Text { corner: own, .. } => *own += corner,
            }
            self.inks.push((format!("{prefix}{group}"), ink));
        }
    }

    /// Cuts filled areas back to `area`, so that a cropped picture does not run into its caption.
    pub fn crop_fills(&mut self, area: &Rect) {
        use crate::geometry::{Plane, V3};
        let lift = |point: &P2| V3::new(point.x, point.y, 0.0);
        let sides = [
            (area.low, -V3::x()),
            (area.low, -V3::y()),
            (area.high, V3::x()),
            (area.high, V3::y()),
        ];
        for (_, ink) in &mut self.inks {
            let Ink::Fill(paths, _) = ink else { continue };
            for path in paths
                .iter_mut()
                .filter(|path| !path.iter().all(|point| area.contains(point)))
            {
                let kept = sides.iter().fold(
                    path.iter().map(lift).collect(),
                    |kept: Vec<V3>, (corner, normal)| {
                        Plane {
                            origin: lift(corner),
                            normal: *normal,
                        }
                        .keep_below(&kept)
                    },
                );
                *path = kept.iter().map(|point| point.xy()).collect();
            }
            paths.retain(|path| path.len() > 2);
        }
        self.inks
            .retain(|(_, ink)| !matches!(ink, Ink::Fill(paths, _) if paths.is_empty()));
    }

    /// Every run of text.
    pub fn runs(&self) -> impl Iterator<Item = &font::Run> {
        self.inks.iter().flat_map(|(_, ink)| {
            if let Ink::Text { runs, .. } = ink {
                runs.as_slice()
            } else {
                &[]
            }
        })
    }
}
