//! From a request to its picture: a family's own, or one that all families have.

use crate::document::{Anchor, Document, Section, Subject, View};
use crate::error::{Result, input_error};
use crate::language::t;
use crate::mechanism::Mechanism;
use crate::scene::subjects::{map, plans, plots, positions};
use crate::scene::{Picture, Preset, Request, Scene, Shown, TITLE, looking_from};

/// What a view is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Occasion {
    Still,
    Cycle,
}

impl View {
    /// This view with the camera and the pose that it leaves open chosen for its subject. They are
    /// written into it, so it draws the same picture in every later release.
    pub fn settled(
        mut self,
        document: &Document,
        mechanism: &Mechanism,
        occasion: Occasion,
    ) -> Result<Self> {
        if self.show.is_chart() || self.show.stands_alone() {
            return Ok(self);
        }
        let camera_is_open = self.camera.is_none() && !mechanism.solver().is_planar();
        let pose_is_open = self.phi.is_none()
            && self.pass == 1
            && occasion == Occasion::Still
            && self.show != Subject::Positions;
        // The camera and the pose are each chosen for the other, in turn.
        for round in 0..2 {
            let request = Request::new(document, mechanism, &self)?;
            let scene = request.whole_subject()?;
            if scene.is_flat && camera_is_open {
                self.camera = Some(Preset::Top.camera(mechanism));
                return Ok(self);
            }
            let shown = match occasion {
                Occasion::Still if pose_is_open && round == 0 => Shown::BestPose,
                Occasion::Still if self.show != Subject::Positions => Shown::ThisPose,
                _ => Shown::AllPoses,
            };
            let camera = camera_is_open
                .then(|| request.best_camera(&scene, shown))
                .flatten()
                .or(self.camera);
            let eye = camera.unwrap_or_else(|| request.camera()).into();
            let circuit = request.circuit().filter(|_| pose_is_open);
            let chosen = circuit.and_then(|circuit| request.best_pose(circuit, &eye));
            self.camera = camera;
            match chosen {
                Some((phi, pass)) if (self.phi, self.pass) != (Some(phi), pass) => {
                    (self.phi, self.pass) = (Some(phi), pass)
                }
                _ => break,
            }
        }
        if self.section == Section::Alone && camera_is_open && !self.plate {
            let plane = Request::new(document, mechanism, &self)?
                .bare_scene()?
                .section_plane;
            self.camera = plane
                .map(|plane| looking_from(plane.normal))
                .or(self.camera);
        }
        Ok(self)
    }
}

impl Request<'_> {
    pub fn scene(&self) -> Result<Scene> {
        self.view.try_speaking(|| {
            let mut scene = self.bare_scene()?;
            scene.show_true_shape(self.view.section, &self.eye());
            scene.annotate(self);
            Ok(scene)
        })
    }

    /// A line for each wording, note or dimension of the view that names nothing in its picture.
    pub fn idle_annotations(&self) -> Result<Vec<String>> {
        let view = self.view;
        let ends = view
            .distances
            .iter()
            .flat_map(|distance| [&distance.from, &distance.to]);
        let anchors: Vec<&Anchor> = view
            .callouts
            .iter()
            .map(|callout| &callout.at)
            .chain(ends)
            .collect();
        if anchors.is_empty() && view.wording.is_empty() && view.section == Section::InPlace {
            return Ok(Vec::new());
        }
        let unworded = View {
            wording: Default::default(),
            ..view.clone()
        };
        let (scenes, mut labels) = match (Request {
            view: &unworded,
            ..*self
        })
        .picture()?
        {
            Picture::Scene(scene) => (vec![scene], Vec::new()),
            Picture::Plate(scenes) => (scenes, Vec::new()),
            Picture::Chart(chart) => (Vec::new(), chart.label_ids()),
        };
        labels.extend(
            scenes
                .iter()
                .flat_map(Scene::label_ids)
                .chain([TITLE.to_owned()]),
        );
        let items = scenes.iter().flat_map(|scene| &scene.items);
        let points: Vec<&str> = items.filter_map(|item| item.id.point_name()).collect();
        let missing = |sort: &str, name: &str, known: &[&str]| {
            let known = std::collections::BTreeSet::from_iter(
                known.iter().map(|name| format!("\"{name}\"")),
            );
            let known = Vec::from_iter(known).join(", ");
            t!("picture-lacks", sort, name, known)
        };
        let labels: Vec<&str> = labels.iter().map(String::as_str).collect();
        let mut faults = Vec::new();
        if view.section != Section::InPlace
            && scenes.iter().all(|scene| scene.section_plane.is_none())
        {
            faults.push(t!("picture-no-section").to_owned());
        }
        for anchor in anchors {
            match anchor {
                Anchor::Point(name) if !points.contains(&name.as_str()) => {
                    faults.push(missing("point", name, &points))
                }
                Anchor::Place(_) if scenes.is_empty() => {
                    faults.push(t!("picture-plot-takes-no-notes").to_owned())
                }
                _ => {}
            }
        }
        let unknown = view
            .wording
            .keys()
            .filter(|id| !labels.contains(&id.as_str()));
        faults.extend(unknown.map(|id| missing("label", id, &labels)));
        Ok(faults)
    }

    /// All that a camera must suit. The steps share one, so that the eye can follow from one to the next.
    fn whole_subject(&self) -> Result<Scene> {
        let view = &View {
            step: 0,
            section: Section::InPlace,
            layers: Default::default(),
            ..self.view.clone()
        };
        let overview = Request { view, ..*self };
        let mut scene = overview.bare_scene()?;
        if scene.step_count() > 0 && self.view.is_of_steps() && scene.section_plane.is_none() {
            let steps = (1..=scene.step_count()).map(|step| overview.step(step));
            for step in steps.collect::<Result<Vec<_>>>()? {
                scene.section_plane = scene.section_plane.or(step.section_plane);
                scene.items.extend(step.items);
            }
        }
        Ok(scene)
    }

    /// The picture before the author's additions.
    fn bare_scene(&self) -> Result<Scene> {
        let family = self.document.family();
        match self.view.show {
            show if !family.shows(show) => Err(input_error!(
                "picture-not-of-kind",
                show,
                kind = family.kind().id()
            )),
            show if show.is_chart() => Err(input_error!("picture-is-plot", show)),
            Subject::Positions => positions::scene(self),
            Subject::Velocities => plans::scene(self, plans::Order::Velocity),
            Subject::Accelerations => plans::scene(self, plans::Order::Acceleration),
            Subject::Construction if family.kind().has_links() => self.with_own_steps(),
            _ => family.scene(self),
        }
    }

    /// The family's construction, followed by the document's own steps.
    fn with_own_steps(&self) -> Result<Scene> {
        let family = self.document.family();
        if self.document.steps.is_empty() {
            return family.scene(self);
        }
        let view = &View {
            step: 0,
            ..self.view.clone()
        };
        let overview = family.scene(&Request { view, ..*self })?;
        if !(1..=overview.step_count()).contains(&self.view.step) {
            return self.own_steps(Some(overview));
        }
        let mut scene = family.scene(self)?;
        let titles = self.document.steps.iter().map(|step| step.title.clone());
        scene.explanations.extend(titles);
        Ok(scene)
    }

    /// The scene of one step.
    pub fn step(&self, step: usize) -> Result<Scene> {
        let view = &View {
            step,
            ..self.view.clone()
        };
        Request { view, ..*self }.scene()
    }

    /// The number of steps; an error if there are none.
    pub fn step_count(&self) -> Result<usize> {
        match self.step(0)?.step_count() {
            0 => Err(input_error!(
                "picture-of-kind-no-steps",
                kind = self.document.kind.id()
            )),
            count => Ok(count),
        }
    }

    pub fn picture(&self) -> Result<Picture> {
        self.view.try_speaking(|| self.spoken_picture())
    }

    fn spoken_picture(&self) -> Result<Picture> {
        let mut picture = match self.view.show {
            _ if self.view.plate => {
                let steps = (1..=self.step_count()?).map(|step| self.step(step));
                Picture::Plate(steps.collect::<Result<_>>()?)
            }
            Subject::Map => {
                let grid = map::grid(self.document, self.mechanism, self.view)?;
                let outcomes: Vec<_> = grid.outcomes().into_iter().map(Some).collect();
                Picture::Chart(map::chart(
                    self.document,
                    self.mechanism,
                    &grid,
                    &outcomes,
                    self.view.colour_by,
                ))
            }
            show if show.is_chart() => Picture::Chart(plots::chart(self, show)?),
            _ => Picture::Scene(self.scene()?),
        };
        if let Picture::Chart(chart) = &mut picture {
            chart.annotate(self.view);
        }
        Ok(picture)
    }
}
