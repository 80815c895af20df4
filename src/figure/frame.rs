//! One framing and one set of label places for a scene, or for all the scenes of an animation.

use super::fills::Painter;
use super::labels::{self, Offsets, Sheet};
use super::linework::Linework;
use super::visibility::Occluders;
use super::{Drawing, P2, Page, Projection, Rect, annotations};
use crate::document::Camera;
use crate::geometry::V3;
use crate::scene::{Eye, Item, Palette, Scene, Shape, Stroke};
use std::sync::OnceLock;

/// Room for labels beside the picture, and above and below it until what is not used is trimmed.
const SIDE_MARGIN: f64 = 11.0;
const END_MARGIN: f64 = 30.0;

pub struct Frame {
    page: Page,
    projection: Projection,
    area: Rect,
    offsets: Offsets,
    footer_height: f64,
    moving: bool,
    /// The surfaces of the first scene drawn. In most animations they stand still.
    backdrop: OnceLock<Backdrop>,
}

struct Backdrop {
    surfaces: Vec<Item>,
    occluders: Occluders,
    fills: Drawing,
}

fn surfaces(scene: &Scene) -> impl Iterator<Item = &Item> {
    scene
        .items
        .iter()
        .filter(|item| matches!(item.shape, Shape::Surface(_)))
}

impl Frame {
    pub fn fit(scenes: &[Scene], camera: Camera, page: &Page) -> Self {
        Self::fit_within(scenes, camera, page, 1.05)
    }

    /// The picture is at most `tallest` times as high as the page is wide.
    pub fn fit_within(scenes: &[Scene], camera: Camera, page: &Page, tallest: f64) -> Self {
        let eye = Eye::from(camera);
        let (mut projection, mut area, inner);
        if let Some(crop) = camera.crop {
            area = Rect {
                low: P2::zeros(),
                high: P2::new(page.width, page.width * crop.height / crop.width),
            };
            (projection, inner) = (
                Projection {
                    eye,
                    target: V3::from(crop.centre),
                    centre: area.centre(),
                    scale: page.width / crop.width,
                },
                None,
            );
        } else {
            let [low, high] = scenes
                .iter()
                .map(|scene| scene.bounds(&eye))
                .reduce(|a, b| [a[0].inf(&b[0]), a[1].sup(&b[1])])
                .unwrap_or_default();
            let width = page.width - 2.0 * SIDE_MARGIN;
            let height = (width * (high.y - low.y) / (high.x - low.x)).min(tallest * page.width);
            area = Rect {
                low: P2::zeros(),
                high: P2::new(page.width, height + 2.0 * END_MARGIN),
            };
            let picture = Rect::around(area.centre(), P2::new(width, height));
            (projection, inner) = (
                Projection::fitting(eye, [low, high], &picture),
                Some(picture),
            );
        }
        let sheets: Vec<Sheet> = scenes
            .iter()
            .map(|scene| annotations::sheet(scene, &projection, &area.grown(-1.0)))
            .collect();
        let offsets = labels::place(&sheets, &page.pinned, &Offsets::new(), 0.0);
        if let Some(picture) = inner {
            let rects = sheets
                .iter()
                .flat_map(|sheet| &sheet.boxes)
                .map(|tag| tag.rect(offsets[&tag.id]));
            let used = Rect::holding(
                rects
                    .chain([picture])
                    .flat_map(|rect| [rect.low, rect.high]),
            )
            .grown(3.0);
            projection.centre.y -= used.low.y;
            area.high.y = used.size().y;
        }
        let footer_height = scenes
            .iter()
            .map(|scene| page.footer(&scene.legend, &scene.notes).size.y)
            .fold(0.0, f64::max);
        Self {
            page: page.clone(),
            projection,
            area,
            offsets,
            footer_height,
            moving: scenes.len() > 1,
            backdrop: OnceLock::new(),
        }
    }

    /// The whole page.
    pub fn draw(&self, scene: &Scene) -> Drawing {
        // The footer keeps one height, so all frames of an animation have one size.
        let mut drawing = self.page.finish(
            self.figure(scene),
            &scene.legend,
            &scene.notes,
            self.footer_height,
        );
        drawing.size.y = self
            .page
            .finish(Drawing::new(self.area.size()), &[], &[], self.footer_height)
            .size
            .y;
        drawing
    }

    /// Where the labels of `scene` are, each kept on the page even if it was placed by hand in a wider window.
    fn placed(&self, scene: &Scene) -> (Offsets, Vec<Rect>) {
        let on_page = |(.., tag): (_, _, labels::LabelBox)| {
            let centres = Rect::around(
                self.area.centre(),
                (self.area.size() - tag.size).add_scalar(-2.0),
            );
            let offset = centres.nearest(
                &(tag.anchor
                    + self
                        .offsets
                        .get(&tag.id)
                        .copied()
                        .unwrap_or(P2::new(6.0, -6.0))),
            ) - tag.anchor;
            ((tag.id.clone(), offset), tag.rect(offset))
        };
        annotations::boxes(scene, &self.projection, &self.area)
            .into_iter()
            .map(on_page)
            .unzip()
    }

    fn painter<'a>(&'a self, scene: &'a Scene, occluders: &'a Occluders) -> Painter<'a> {
        Painter {
            scene,
            projection: &self.projection,
            area: self.area,
            occluders,
            palette: self.page.palette,
        }
    }

    /// The picture without what goes beneath it.
    pub fn figure(&self, scene: &Scene) -> Drawing {
        let (projection, palette) = (&self.projection, self.page.palette);
        // Line art has no fills: hidden lines alone make the solids look opaque.
        let is_filled = palette != Palette::LineArt;
        let backdrop = self.backdrop.get_or_init(|| {
            let occluders = Occluders::new(scene, projection, &self.area, &Occluders::default());
            let fills = if is_filled {
                self.painter(scene, &occluders).surfaces()
            } else {
                Drawing::default()
            };
            Backdrop {
                surfaces: surfaces(scene).cloned().collect(),
                occluders,
                fills,
            }
        });
        let occluders = Occluders::new(scene, projection, &self.area, &backdrop.occluders);
        let mut drawing = Drawing::new(self.area.size());
        if is_filled {
            let painter = self.painter(scene, &occluders);
            let stands_still = surfaces(scene).eq(&backdrop.surfaces);
            drawing.inks = if stands_still {
                backdrop.fills.inks.clone()
            } else {
                painter.surfaces().inks
            };
            painter.parts(&mut drawing);
            drawing.crop_fills(&self.area);
        }
        let (offsets, masks) = self.placed(scene);
        let linework = Linework {
            projection,
            area: self.area,
            occluders: &occluders,
            palette,
            hidden: self.page.hidden,
            labels: &masks,
            tolerance: projection.tolerance(),
            is_moving: self.moving,
        };
        for (layer, items) in scene.layers_in_order() {
            let mut strokes: Vec<(Stroke, Vec<Vec<P2>>)> = Vec::new();
            for (stroke, piece) in items.iter().flat_map(|item| linework.strokes(item)) {
                match strokes.iter_mut().find(|(known, _)| *known == stroke) {
                    Some((_, paths)) => paths.push(piece),
                    None => strokes.push((stroke, vec![piece])),
                }
            }
            strokes.sort_by(|a, b| a.0.width.total_cmp(&b.0.width));
            for (stroke, paths) in strokes {
                drawing.lines(&layer.to_string(), paths, stroke);
            }
            for item in items {
                annotations::signs(&mut drawing, item, projection, &self.area, palette);
            }
        }
        annotations::labels(
            &mut drawing,
            scene,
            projection,
            &self.area,
            &offsets,
            palette,
        );
        drawing
    }
}
