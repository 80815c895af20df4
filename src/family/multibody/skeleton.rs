//! Links drawn between their real joints: a rod between two, and a plate between more.

use crate::geometry::tolerance::multibody::{PARALLEL, ROUNDED_COORDINATES};
use crate::geometry::{Circle, V3, angle, perpendicular, reject};
use crate::mechanism::multibody::screw::{place, turn_between};
use crate::mechanism::multibody::{Dimension, JointDesign, Model, MultibodyDesign, Quantity};
use crate::mechanism::{Bar, Gauge, Joint, JointKind, Part, Plate, Pose, Skeleton};

/// With more points than this, a plan has no room for the vectors between them.
const MOST_RELATED: usize = 14;

/// What does not change from pose to pose.
#[derive(Debug)]
pub struct Drawing {
    joints: Vec<JointDesign>,
    /// How far along its axis each joint is drawn from its centre, so that hinges with one centre
    /// can be told apart.
    stand_offs: Vec<f64>,
    apart: Vec<[usize; 2]>,
    /// Places nearer than this are drawn as one.
    tiny: f64,
    pub size: f64,
    pub is_planar: bool,
}

fn is_hinge(joint: &JointDesign) -> bool {
    joint.kind == JointKind::Revolute
}

/// The link that carries a joint's symbol: the second, unless that is the frame.
fn carrier(links: [usize; 2]) -> usize {
    links[usize::from(links[1] != 0)]
}

fn nearest_on([from, to]: &[V3; 2], point: &V3) -> V3 {
    let share = (point - from).dot(&(to - from)) / (to - from).norm_squared();
    from.lerp(to, if share > 0.0 { share.min(1.0) } else { 0.0 })
}

impl Drawing {
    pub fn new(design: &MultibodyDesign, model: &Model) -> Self {
        let mut joints = design.joints.clone();
        joints
            .iter_mut()
            .for_each(|joint| joint.axis = joint.axis.normalize());
        let tiny = ROUNDED_COORDINATES * model.unit;
        let meet = |a: &JointDesign, b: &JointDesign| (a.at - b.at).norm() < tiny;
        let is_spherical = joints.iter().all(|joint| meet(joint, &joints[0]));
        let stand_off = |joint: &JointDesign| {
            let crosses = |other: &JointDesign| {
                is_hinge(other)
                    && meet(joint, other)
                    && joint.axis.cross(&other.axis).norm() > ROUNDED_COORDINATES
            };
            let share = if is_spherical { 1.0 } else { 0.15 };
            f64::from(is_hinge(joint) && joints.iter().any(crosses)) * share * model.unit
        };
        let touch = |first: usize, second: usize| {
            let near =
                |a: usize, b: usize| a == b || (!is_spherical && meet(&joints[a], &joints[b]));
            model
                .joints_on(first)
                .any(|a| model.joints_on(second).any(|b| near(a, b)))
        };
        let pairs =
            (0..model.links.len()).flat_map(|second| (0..second).map(move |first| [first, second]));
        let places: Vec<V3> = (joints.iter().map(|joint| joint.at))
            .chain(design.points.iter().map(|point| point.at))
            .collect();
        let extent = places
            .iter()
            .flat_map(|a| places.iter().map(move |b| (a - b).norm()));
        let lies_flat = |joint: &JointDesign| match joint.kind {
            JointKind::Revolute => joint.axis.xy().norm() < PARALLEL,
            JointKind::Prismatic => joint.axis.z.abs() < PARALLEL,
            _ => false,
        };
        Self {
            stand_offs: joints.iter().map(stand_off).collect(),
            apart: pairs
                .filter(|&[first, second]| !touch(first, second))
                .collect(),
            size: 1.3 * extent.fold(if is_spherical { 2.0 * model.unit } else { 0.0 }, f64::max),
            is_planar: joints.iter().all(lies_flat),
            joints,
            tiny,
        }
    }

    /// A joint that lies on a bar of another link in the `given` pose, as a bearing round a mast
    /// does, is meant to be there. Its links are not checked against that link.
    pub fn excuse_concentric(mut self, model: &Model, given: &Pose) -> Self {
        let skeleton = self.skeleton(model, given);
        let tiny = self.tiny;
        let threads = |link: usize, other: usize| {
            let mut bars = skeleton.bars.iter().filter(|bar| bar.link == link);
            bars.any(|bar| {
                let mut centres = model
                    .joints_on(other)
                    .map(|joint| skeleton.joints[joint].at);
                centres.any(|at| (nearest_on(&bar.ends, &at) - at).norm() < tiny)
            })
        };
        self.apart
            .retain(|&[first, second]| !threads(first, second) && !threads(second, first));
        self
    }

    fn axis(&self, model: &Model, pose: &Pose, joint: usize) -> V3 {
        pose.links[model.joints[joint].links[0]] * self.joints[joint].axis
    }

    /// Where a joint is drawn, as `link` carries it.
    fn centre(&self, model: &Model, pose: &Pose, joint: usize, link: usize) -> V3 {
        place(&pose.links[link], &self.joints[joint].at)
            + self.axis(model, pose, joint) * self.stand_offs[joint]
    }

    /// Moves the point of each joint out to where the joint is drawn.
    pub fn with_stand_offs(&self, model: &Model, mut pose: Pose) -> Pose {
        for (index, &stand_off) in self
            .stand_offs
            .iter()
            .enumerate()
            .filter(|(_, own)| **own > 0.0)
        {
            pose.points[index].at = self.centre(model, &pose, index, model.joints[index].links[1]);
            let rates = pose.points[index].rates.zip(pose.joints[index].axis_rates);
            pose.points[index].rates = rates
                .map(|(centre, axis)| [0, 1].map(|order| centre[order] + axis[order] * stand_off));
        }
        pose
    }

    fn part(model: &Model, link: usize) -> Part {
        let moves = |quantity: &Quantity| carrier(quantity.links(model)) == link;
        match link {
            0 => Part::Frame,
            _ if model.inputs.iter().any(moves) => Part::Crank,
            _ if model.outputs.first().is_some_and(moves) => Part::Output,
            _ => Part::Coupler,
        }
    }

    /// The guide of a sliding joint, on the link that does not carry the block. It spans the whole
    /// stroke, except in a telescopic leg, where it runs from the leg's end to the block.
    fn guide(&self, model: &Model, pose: &Pose, joint: usize, corners: &[V3]) -> [V3; 2] {
        let links = model.joints[joint].links;
        let rider = carrier(links);
        let link = model.joints[joint].other_link(rider);
        let block = self.centre(model, pose, joint, rider);
        let axis = self.axis(model, pose, joint);
        let in_line = |point: &V3| reject(&(point - block), &axis).norm() < self.tiny;
        let mut beyond = model
            .joints_on(rider)
            .map(|other| self.centre(model, pose, other, rider));
        let has_piston = beyond.any(|end| in_line(&end) && (end - block).norm() > self.tiny);
        if let (&[end], true) = (corners, link != 0 && has_piston)
            && in_line(&end)
        {
            return [end, block];
        }
        let forwards = if rider == links[1] { axis } else { -axis };
        let [least, greatest] = pose.joints[joint].stroke;
        let margin = 0.06 * self.size;
        let start = self.centre(model, pose, joint, link);
        [least - margin, greatest + margin].map(|along| start + forwards * along)
    }

    /// Adds a link's bars, and returns the corners at which it is joined to others.
    fn add_link(
        &self,
        model: &Model,
        pose: &Pose,
        link: usize,
        skeleton: &mut Skeleton,
    ) -> Vec<V3> {
        let is_guide = |joint: &usize| {
            self.joints[*joint].kind.slides() && carrier(model.joints[*joint].links) != link
        };
        let (guided, carried): (Vec<usize>, Vec<usize>) = model.joints_on(link).partition(is_guide);
        let mut corners: Vec<V3> = Vec::new();
        let add_corner = |corners: &mut Vec<V3>, at: V3| {
            if corners
                .iter()
                .all(|corner| (corner - at).norm() > self.tiny)
            {
                corners.push(at);
            }
        };
        for &joint in &carried {
            add_corner(&mut corners, self.centre(model, pose, joint, link));
        }
        let mut edges: Vec<[V3; 2]> = guided
            .iter()
            .map(|&joint| self.guide(model, pose, joint, &corners))
            .collect();
        for guide in &edges {
            let nearest = nearest_on(guide, corners.first().unwrap_or(&guide[0]));
            add_corner(&mut corners, nearest);
        }
        let (part, name) = (Self::part(model, link), &model.links[link]);
        let mut hinges = carried
            .iter()
            .filter(|joint| is_hinge(&self.joints[**joint]));
        let shaft = hinges.find_map(|&hinge| {
            self.shaft(
                self.centre(model, pose, hinge, link),
                self.axis(model, pose, hinge),
                &corners,
            )
        });
        // The frame is shown by its supports.
        if let Some(shaft) = shaft.filter(|_| link != 0) {
            edges.extend(shaft);
        } else if link != 0 {
            let mut is_plate = self.put_in_order(&mut corners);
            let mut outline = corners.clone();
            // In the plane, a rod and the points that it carries are one plate, as textbooks draw them.
            if self.is_planar && corners.len() == 2 && edges.is_empty() {
                let named = model.markers.iter().zip(&pose.points[self.joints.len()..]);
                for (_, point) in named.filter(|(marker, _)| marker.link == link) {
                    add_corner(&mut outline, point.at);
                }
                is_plate = self.put_in_order(&mut outline);
            }
            edges.extend(outline.windows(2).map(|pair| [pair[0], pair[1]]));
            if is_plate {
                edges.push([outline[outline.len() - 1], outline[0]]);
                skeleton.plates.push(Plate {
                    corners: outline,
                    part,
                    link,
                    name: name.clone(),
                });
            }
        }
        edges.retain(|[from, to]| (to - from).norm() > self.tiny);
        let bar = |ends| Bar {
            ends,
            part,
            link,
            name: name.clone(),
        };
        skeleton.bars.extend(edges.into_iter().map(bar));
        corners
    }

    /// A shaft from a hinge with a spoke to each corner, if there are several and all lie near the
    /// hinge's axis on one side.
    fn shaft(&self, hinge: V3, axis: V3, corners: &[V3]) -> Option<Vec<[V3; 2]>> {
        let others = || {
            corners
                .iter()
                .filter(|corner| (*corner - hinge).norm() > self.tiny)
        };
        let axis = axis * (others().next()? - hinge).dot(&axis).signum();
        let height = |corner: &V3| (corner - hinge).dot(&axis);
        let is_near = |corner: &V3| reject(&(corner - hinge), &axis).norm() < 0.5 * height(corner);
        let top = hinge + axis * others().map(height).fold(0.0, f64::max);
        let spokes = others().map(|corner| [hinge + axis * height(corner), *corner]);
        (others().count() > 1 && others().all(is_near))
            .then(|| [[hinge, top]].into_iter().chain(spokes).collect())
    }

    /// A length in whole steps, so that rounding does not order equal ones differently from pose to pose.
    fn rank(&self, vector: &V3) -> u64 {
        (vector.norm() / self.tiny).round() as u64
    }

    /// Sorts corners along their line, or else round their middle, and says which.
    fn put_in_order(&self, corners: &mut [V3]) -> bool {
        if corners.len() < 3 {
            return false;
        }
        let middle = corners.iter().sum::<V3>() / corners.len() as f64;
        let longest = |vectors: &mut dyn Iterator<Item = V3>| {
            let longest = vectors.max_by_key(|vector| self.rank(vector));
            longest.unwrap_or_default()
        };
        let along = longest(&mut corners.iter().map(|corner| corner - middle)).normalize();
        let normal = longest(&mut corners.iter().map(|corner| along.cross(&(corner - middle))));
        let normal = normal.try_normalize(self.tiny);
        let key = |corner: &V3| match &normal {
            // A corner just opposite the first must not fall on either side by rounding.
            Some(normal) => angle::signed(
                turn_between(&along, &(corner - middle), normal) - ROUNDED_COORDINATES,
            ),
            None => corner.dot(&along),
        };
        corners.sort_by(|a, b| key(a).total_cmp(&key(b)));
        normal.is_some()
    }

    /// From a joint towards the middle of a link.
    fn arm(&self, at: &V3, corners: &[V3]) -> V3 {
        corners.iter().map(|corner| corner - at).sum()
    }

    fn joint(&self, model: &Model, pose: &Pose, index: usize, outlines: &[Vec<V3>]) -> Joint {
        let design = &self.joints[index];
        let links = model.joints[index].links;
        let at = self.centre(model, pose, index, carrier(links));
        let mut joint = Joint::new(&design.name, design.kind, at, self.axis(model, pose, index));
        joint.on_frame =
            links.contains(&0) && !design.kind.slides() && design.kind != JointKind::Planar;
        if design.kind == JointKind::Spherical {
            let socket = match joint.on_frame {
                true => -self.arm(&at, &outlines[carrier(links)]),
                false => self.arm(&at, &outlines[links[0]]),
            };
            joint.axis = socket.try_normalize(self.tiny).unwrap_or(joint.axis);
        }
        let side = match design.kind {
            JointKind::Universal => pose.links[links[1]] * design.axis2,
            _ => pose.links[links[0]] * perpendicular(&design.axis),
        };
        joint.side = (reject(&side, &joint.axis).try_normalize(PARALLEL))
            .unwrap_or_else(|| perpendicular(&joint.axis));
        joint
    }

    /// A joint on each link of a slide, if its `stroke` is the way from one to the other, as when it
    /// reads the length of a telescopic leg.
    fn ends_of_leg(
        &self,
        model: &Model,
        slide: usize,
        stroke: &V3,
        skeleton: &Skeleton,
    ) -> Option<[V3; 2]> {
        let rider = carrier(model.joints[slide].links);
        let centres = |link: usize| {
            let others = model.joints_on(link).filter(|joint| *joint != slide);
            others.map(|joint| skeleton.joints[joint].at)
        };
        centres(model.joints[slide].other_link(rider))
            .flat_map(|from| centres(rider).map(move |to| [from, to]))
            .find(|[from, to]| (to - from - stroke).norm() < self.tiny)
    }

    /// The arc of an angle ends on the link that it turns. Only a joint's variable has a gauge.
    fn gauge(
        &self,
        model: &Model,
        quantity: &Quantity,
        value: f64,
        skeleton: &Skeleton,
        outlines: &[Vec<V3>],
    ) -> Option<Gauge> {
        let (index, freedom) = quantity.freedom()?;
        let Joint {
            at,
            axis,
            side,
            kind,
            ..
        } = skeleton.joints[index];
        let links = model.joints[index].links;
        let is_second = kind == JointKind::Universal && model.joints[index].turn() != Some(freedom);
        let axis = if is_second { side } else { axis } * if links[1] == 0 { -1.0 } else { 1.0 };
        if quantity.dimension == Dimension::Length {
            let stroke = axis * value;
            let leg = self.ends_of_leg(model, index, &stroke, skeleton);
            return Some(Gauge::Slide(leg.unwrap_or([at - stroke, at])));
        }
        let arm =
            reject(&self.arm(&at, &outlines[carrier(links)]), &axis).try_normalize(self.tiny)?;
        let x = arm * value.cos() - axis.cross(&arm) * value.sin();
        Some(Gauge::Turn(Circle {
            centre: at,
            x,
            y: axis.cross(&x),
            radius: 0.12 * self.size,
        }))
    }

    /// Each point of a link is related to the link's first, and to the one before it.
    fn relations(&self, model: &Model, link: usize) -> Vec<[String; 2]> {
        let is_carried = |joint: &usize| {
            let own = &model.joints[*joint];
            own.links[1] == link || !(own.kind.slides() || own.kind == JointKind::Planar)
        };
        let joints = model
            .joints_on(link)
            .filter(is_carried)
            .map(|joint| &model.joints[joint].name);
        let markers = model.markers.iter().filter(|marker| marker.link == link);
        let names: Vec<&String> = joints.chain(markers.map(|marker| &marker.name)).collect();
        let pairs = (1..names.len()).flat_map(|index| [[0, index], [index - 1, index]]);
        let mut pairs: Vec<[usize; 2]> = pairs.collect();
        pairs.dedup();
        pairs
            .into_iter()
            .map(|pair| pair.map(|index| names[index].clone()))
            .collect()
    }

    pub fn skeleton(&self, model: &Model, pose: &Pose) -> Skeleton {
        let mut skeleton = Skeleton {
            apart: self.apart.clone(),
            relations: (1..model.links.len())
                .filter(|_| pose.points.len() <= MOST_RELATED)
                .flat_map(|link| self.relations(model, link))
                .collect(),
            ..Skeleton::default()
        };
        let outline = |link| self.add_link(model, pose, link, &mut skeleton);
        let outlines: Vec<Vec<V3>> = (0..model.links.len()).map(outline).collect();
        skeleton.joints = (0..self.joints.len())
            .map(|joint| self.joint(model, pose, joint, &outlines))
            .collect();
        skeleton.input = self.gauge(model, &model.inputs[0], pose.phi, &skeleton, &outlines);
        let output = model.outputs.first().zip(pose.outputs.first());
        skeleton.output = output.and_then(|(quantity, own)| {
            self.gauge(model, quantity, own.value, &skeleton, &outlines)
        });
        let named = model.markers.iter().zip(&pose.points[self.joints.len()..]);
        for (marker, point) in named.filter(|(marker, _)| marker.link != 0) {
            let mut corners = outlines[marker.link].clone();
            corners.sort_by_key(|corner| self.rank(&(corner - point.at)));
            let is_its_end = |bar: &Bar| bar.link == marker.link && bar.ends.contains(&point.at);
            let ends = if skeleton.bars.iter().any(is_its_end) {
                [point.at; 2]
            } else {
                [corners[0], corners[1.min(corners.len() - 1)]]
            };
            skeleton.riders.push((marker.name.clone(), ends));
        }
        skeleton
    }
}
