//! Visibility against ray casting, on seeded scenes.

use super::linework::{Covers, Sight, split};
use super::visibility::{Cover, Occluders};
use super::write::png::rasterize;
use super::{Frame, P2, Page, Projection, Rect};
use crate::document::{Camera, Crop, Document, Layer, View};
use crate::geometry::{Plane, Revolution, Sheet, Sphere, Torus, V3, random, reject};
use crate::scene::{Cut, Eye, Role, Scene, Shape, Solid, Stage};

/// Rods, a ball and a block that run through each other and through a cut torus.
struct Jumble {
    scene: Scene,
    torus: Torus,
    cut: Plane,
    camera: Camera,
}

const ROLES: [Role; 2] = [Role::Crank, Role::Output];

impl Jumble {
    fn new(seed: u64) -> Self {
        let rng = &mut fastrand::Rng::with_seed(seed);
        let crop = Some(Crop {
            centre: [0.0; 3],
            width: 5.0,
            height: 5.0,
        });
        let camera = Camera {
            azimuth: random::between(rng, 0.0, 360.0),
            elevation: random::between(rng, -80.0, 80.0),
            crop,
        };
        let spine =
            crate::geometry::Circle::about(V3::zeros(), random::vector(rng).normalize(), 1.0);
        let torus = Torus {
            spine,
            tube: [0.5, 1.0, 1.3][seed as usize % 3],
        };
        let cut = Plane {
            origin: random::vector(rng) * 0.4,
            normal: random::vector(rng).normalize(),
        };
        let mut scene = Scene::default();
        scene.size = 4.0;
        let mut pen = scene.pen(Layer::Torus, Role::External, Stage::ALWAYS);
        pen.body(
            Revolution::of_torus(&torus, Sheet::Outer),
            Cut::Plane(cut),
            true,
        );
        let axes = random::circle(rng);
        let ball = |rng: &mut fastrand::Rng| Sphere {
            centre: random::vector(rng),
            radius: 0.5,
        };
        let mut solids = vec![
            Solid::Ball(ball(rng)),
            Solid::Dome {
                ball: ball(rng),
                axis: axes.x,
            },
            Solid::Block {
                centre: axes.centre,
                half: [axes.x * 0.6, axes.y * 0.3, axes.axis() * 0.4],
            },
        ];
        solids.extend((0..4).map(|_| Solid::Cylinder {
            from: random::vector(rng) * 2.0,
            to: random::vector(rng) * 2.0,
            radius: 0.2,
        }));
        for (solid, role) in solids.into_iter().zip(ROLES.iter().cycle()) {
            scene
                .pen(Layer::Mechanism, *role, Stage::ALWAYS)
                .solid(solid);
        }
        Self {
            scene,
            torus,
            cut,
            camera,
        }
    }

    /// The first solid on a ray, by parry3d, with its distance.
    fn solid_on(&self, origin: &V3, direction: &V3) -> Option<(f64, &crate::scene::Item)> {
        self.scene
            .items
            .iter()
            .filter_map(|item| match &item.shape {
                Shape::Solid(solid) => Some((solid.obstacle().hit(origin, direction)?, item)),
                _ => None,
            })
            .min_by(|a, b| a.0.total_cmp(&b.0))
    }

    /// Whether a ray meets the cut torus, by stepping along it through the torus's own equation.
    fn torus_on(&self, origin: &V3, direction: &V3) -> bool {
        let axis = self.torus.spine.axis();
        (1..1500)
            .map(|step| origin + direction * (0.004 * f64::from(step)))
            .any(|point| {
                let from_spine = (reject(&point, &axis).norm() - 1.0).hypot(point.dot(&axis));
                from_spine < self.torus.tube && self.cut.height(&point) < 0.0
            })
    }

    fn cover_of(&self, point: &V3, towards: &V3) -> Option<Cover> {
        match self.solid_on(point, towards) {
            Some(_) => Some(Cover::Part),
            None => self.torus_on(point, towards).then_some(Cover::Body),
        }
    }
}

/// What `answer` gives at a point, if it gives the same all round it; an edge is no fair test.
fn settled<T: PartialEq>(
    point: &V3,
    eye: &Eye,
    margin: f64,
    answer: impl Fn(&V3) -> T,
) -> Option<T> {
    let own = answer(point);
    let mut around = [eye.right, eye.up, eye.towards]
        .into_iter()
        .flat_map(|side| [side, -side]);
    around
        .all(|side| answer(&(point + side * margin)) == own)
        .then_some(own)
}

#[test]
fn lines_are_hidden_and_dimmed_where_rays_say_so() {
    let mut counts = std::collections::BTreeMap::<Option<Cover>, usize>::new();
    for seed in 0..24 {
        let jumble = Jumble::new(seed);
        let eye = Eye::from(jumble.camera);
        let projection = Projection {
            eye,
            target: V3::zeros(),
            centre: P2::zeros(),
            scale: 50.0,
        };
        let area = Rect::around(P2::zeros(), P2::repeat(400.0));
        let occluders = Occluders::new(&jumble.scene, &projection, &area, &Occluders::default());
        let covers = Covers {
            occluders: occluders.near(&area),
            ..Covers::default()
        };
        let rng = &mut fastrand::Rng::with_seed(seed + 100);
        for _ in 0..10 {
            let ends = [(); 2].map(|()| random::vector(rng) * 2.0);
            let path = ends.map(|end| projection.seen(&end));

            for stretch in split(&path, &covers) {
                for share in [0.1, 0.5, 0.9] {
                    let place = stretch.path[0].lerp(&stretch.path[stretch.path.len() - 1], share);
                    let point = ends[0].lerp(
                        &ends[1],
                        (place - path[0].xy()).norm() / (path[1] - path[0]).xy().norm(),
                    );
                    let Some(cover) = settled(&point, &eye, 0.02, |point| {
                        jumble.cover_of(point, &eye.towards)
                    }) else {
                        continue;
                    };
                    assert_eq!(
                        stretch.sight,
                        cover.map_or(Sight::Clear, Sight::Behind),
                        "seed {seed}, at {point:?}"
                    );
                    *counts.entry(cover).or_default() += 1;
                }
            }
        }
    }
    assert!(
        counts.len() == 3 && counts.values().all(|count| *count > 200),
        "{counts:?}"
    );
}

#[test]
fn each_pixel_has_the_colour_of_what_a_ray_meets_first() {
    const PIXELS: f64 = 480.0;
    let page = Page::of(&Document::open("rssr".as_ref()).unwrap(), &View::default());
    let mut counts = std::collections::BTreeMap::<(bool, bool), usize>::new();
    for seed in 0..9 {
        let jumble = Jumble::new(seed);
        let eye = Eye::from(jumble.camera);
        let render = |scene: &Scene| {
            let mut drawing =
                Frame::fit(std::slice::from_ref(scene), jumble.camera, &page).figure(scene);
            drawing
                .inks
                .retain(|(_, ink)| matches!(ink, super::Ink::Fill(..)));
            rasterize(&drawing, PIXELS / page.width * 72.0).unwrap()
        };
        let mut bare = jumble.scene.clone();
        bare.items
            .retain(|item| matches!(item.shape, Shape::Solid(_)));
        let [pixmap, without_torus] = [&jumble.scene, &bare].map(render);
        for (column, row) in (5..480)
            .step_by(11)
            .flat_map(|column| (5..480).step_by(11).map(move |row| (column, row)))
        {
            let [x, y] = [column, row].map(|index| ((f64::from(index) + 0.5) / PIXELS - 0.5) * 5.0);
            let first = |origin: &V3| {
                let solid = jumble.solid_on(origin, &-eye.towards);
                solid.map(|(distance, item)| {
                    let is_behind = |depth: f64| {
                        jumble.torus_on(&(origin - eye.towards * (distance + depth)), &eye.towards)
                    };
                    // Two solids of one colour have an edge between them too.
                    (item.id.clone(), item.role, [-0.02, 0.02].map(is_behind))
                })
            };
            let Some(Some((_, role, [is_dimmed, is_dimmed_deeper]))) =
                settled(&eye.point(V3::new(x, -y, 9.0)), &eye, 0.04, first)
            else {
                continue;
            };
            if is_dimmed != is_dimmed_deeper {
                continue;
            }
            let pixel = pixmap.pixel(column, row).unwrap();

            let place = format!("seed {seed}, pixel {column}, {row}: {pixel:?}");
            // The crank is blue and the output green, in any light; the torus before them reddens both.
            assert_eq!(pixel.blue() > pixel.green(), role == Role::Crank, "{place}");
            let reddening = pixel
                .red()
                .saturating_sub(without_torus.pixel(column, row).unwrap().red());
            assert!(
                if is_dimmed {
                    reddening > 20
                } else {
                    reddening < 3
                },
                "{place}"
            );
            *counts.entry((role == Role::Crank, is_dimmed)).or_default() += 1;
        }
    }
    assert!(
        counts.len() == 4 && counts.values().all(|count| *count > 100),
        "{counts:?}"
    );
}

#[test]
fn a_cut_face_has_the_area_of_its_section() {
    let ring = Torus {
        spine: crate::geometry::Circle::flat(V3::zeros(), 2.0),
        tube: 0.5,
    };
    let cut = Cut::Plane(Plane {
        origin: V3::zeros(),
        normal: V3::z(),
    });
    let body = crate::scene::Body {
        revolution: Revolution::of_torus(&ring, Sheet::Outer),
        cut,
        opaque: false,
    };
    let mesh = body.faces(1e-5)[0].mesh();
    let area = |corners: &[u32; 3]| {
        let [a, b, c] = corners.map(|corner| mesh.points[corner as usize]);
        (b - a).cross(&(c - a)).z / 2.0
    };
    assert!(
        (mesh.triangles.iter().map(area).sum::<f64>() - 4.0 * std::f64::consts::PI).abs() < 1e-3
    );
}
