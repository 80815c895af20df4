//! The options that set up a view, on top of a saved one or the default.

use super::values::{Speed, count};
use crate::document::{
    Anchor, Background, Callout, Camera, Clip, Direction, Distance, Document, Hidden, Layer,
    MapColour, Position, Section, Style, Subject, Typeface, View, quantity,
};
use crate::error::{Error, Result, input_error};
use crate::family::Occasion;
use crate::language::{Language, t};
use crate::mechanism::Mechanism;
use crate::numbers::DecimalMark;
use crate::scene::{Preset, Request};
use clap::{Args, ValueEnum};

#[derive(Args)]
#[command(next_help_heading = t!("cli-view-options"))]
pub struct ViewOptions {
    #[arg(long, value_name = "NAME")]
    pub view: Option<String>,
    #[arg(long, alias = "plot", ignore_case = true)]
    show: Option<Subject>,
    #[arg(long, value_name = "N", value_parser = count(0..=99))]
    step: Option<usize>,
    #[arg(long, conflicts_with = "step")]
    plate: bool,
    #[arg(long, ignore_case = true)]
    position: Option<Position>,
    #[arg(long, value_name = "DEG", allow_hyphen_values = true)]
    pub phi: Option<String>,
    #[arg(long, value_name = "N", value_parser = count(1..=1000))]
    pass: Option<usize>,
    #[arg(long, allow_hyphen_values = true)]
    camera: Option<String>,
    #[arg(long, value_name = "LAYERS", value_delimiter = ',', ignore_case = true)]
    with: Vec<Layer>,
    #[arg(
        long,
        value_name = "LAYERS",
        value_delimiter = ',',
        ignore_case = true,
        hide_possible_values = true
    )]
    without: Vec<Layer>,
    #[arg(long, value_name = "AXIS<VALUE")]
    clip: Option<String>,
    #[arg(
        long,
        value_name = "FROM:TO",
        allow_hyphen_values = true,
        conflicts_with = "clip"
    )]
    wedge: Option<String>,
    #[arg(long, ignore_case = true)]
    section: Option<Section>,
    #[arg(long, value_name = "LABEL=TEXT")]
    label: Vec<String>,
    #[arg(long, value_name = "POINT=TEXT", allow_hyphen_values = true)]
    note: Vec<String>,
    #[arg(long, value_name = "POINT:POINT[=TEXT]", allow_hyphen_values = true)]
    dimension: Vec<String>,
    #[arg(long, ignore_case = true)]
    font: Option<Typeface>,
    #[arg(long, value_name = "N", value_parser = quantity::number, allow_hyphen_values = true)]
    font_pt: Option<f64>,
    #[arg(long, value_name = "N", value_parser = count(0..=View::MOST_DECIMALS as u64))]
    decimals: Option<usize>,
    #[arg(long, value_name = "MARK", ignore_case = true)]
    decimal_mark: Option<DecimalMark>,
    #[arg(long, value_name = "LANG", ignore_case = true)]
    figure_lang: Option<Language>,
    #[arg(long, value_name = "MM", value_parser = quantity::number, allow_hyphen_values = true)]
    width_mm: Option<f64>,
    #[arg(long, ignore_case = true)]
    style: Option<Style>,
    #[arg(long, ignore_case = true)]
    hidden: Option<Hidden>,
    #[arg(long, ignore_case = true)]
    background: Option<Background>,
    #[arg(long)]
    no_title: bool,
    #[arg(long, value_name = "N", value_parser = count(1..=View::MOST_POSES as u64))]
    poses: Option<usize>,
    #[arg(long, value_name = "POINTS", value_delimiter = ',')]
    trace: Vec<String>,
    #[command(flatten)]
    speed: Speed,
    #[arg(long, value_parser = quantity::number)]
    k: Option<f64>,
    #[arg(long, value_parser = ["l0", "l1", "l2", "l3"])]
    unknown: Option<String>,
    #[arg(long, value_name = "N", value_parser = count(1..=4))]
    solution: Option<usize>,
    #[arg(long = "box", value_name = "λ2:λ3:λ4", value_delimiter = ':', value_parser = quantity::number)]
    bounds: Vec<f64>,
    #[arg(long, value_name = "N", value_parser = count(0..=8))]
    cell: Option<usize>,
    #[arg(long, value_name = "NAME=FROM:TO:COUNT")]
    vary: Vec<String>,
    #[arg(long, alias = "color-by", ignore_case = true)]
    colour_by: Option<MapColour>,
}

pub fn input_position(text: &str, document: &Document, mechanism: &Mechanism) -> Result<f64> {
    if !document.kind.has_links() && document.crank_dimension().is_none() {
        return Err(input_error!("cli-no-phi"));
    }
    document
        .position(text, mechanism.scales().input)
        .map_err(|error| error.at("--phi"))
}

/// A saved view, or the default view from the standard camera of that name; and whether it was saved.
pub fn named_view(
    name: Option<&str>,
    document: &Document,
    mechanism: &Mechanism,
) -> Result<(View, bool)> {
    let Some(name) = name else {
        return Ok((View::default(), false));
    };
    match (document.view(name), Preset::from_str(name, true)) {
        (Some(view), _) => Ok((view.clone(), true)),
        (None, Ok(preset)) => Ok((
            View {
                camera: Some(preset.camera(mechanism)),
                ..View::default()
            },
            false,
        )),
        _ => {
            let saved: Vec<String> = document
                .views
                .keys()
                .map(|name| format!("\"{name}\""))
                .collect();
            let saved = if saved.is_empty() {
                t!("cli-no-views").to_owned()
            } else {
                saved.join(", ")
            };
            Err(input_error!("cli-no-such-view", name, saved))
        }
    }
}

fn camera(text: &str, mechanism: &Mechanism) -> Result<Camera> {
    match (Preset::from_str(text, true), text.split_once(':')) {
        (Ok(preset), _) => Ok(preset.camera(mechanism)),
        (_, Some((azimuth, elevation))) => Ok(Camera {
            azimuth: quantity::angle(azimuth)?,
            elevation: quantity::angle(elevation)?,
            crop: None,
        }),
        _ => Err(input_error!("cli-not-a-camera", text)),
    }
}

fn clip(text: &str, document: &Document) -> Result<Clip> {
    let parts = text
        .split_once(['<', '>'])
        .and_then(|(axis, at)| Some((Direction::from_str(axis.trim(), true).ok()?, at)));
    let (axis, at) = parts.ok_or_else(|| input_error!("cli-not-a-clip", text))?;
    Ok(Clip {
        axis,
        at: quantity::length(at, &mut document.unit.clone())?,
        flip: text.contains('>'),
    })
}

fn wedge(text: &str) -> Result<[f64; 2]> {
    let (from, to) = text
        .split_once(':')
        .ok_or_else(|| input_error!("cli-not-a-wedge", text))?;
    Ok([quantity::angle(from)?, quantity::angle(to)?])
}

fn anchor(text: &str, document: &Document) -> Result<Anchor> {
    let length = |text| quantity::length(text, &mut document.unit.clone());
    Ok(match text.split(',').collect::<Vec<_>>()[..] {
        [x, y, z] => Anchor::Place([length(x)?, length(y)?, length(z)?]),
        _ => Anchor::Point(text.trim().to_owned()),
    })
}

impl ViewOptions {
    /// Whether the camera and the pose are still to be chosen. A saved view keeps its own.
    fn leaves_choice(&self, is_saved: bool) -> bool {
        !is_saved || self.asks_for_best_camera()
    }

    fn asks_for_best_camera(&self) -> bool {
        self.camera
            .as_ref()
            .is_some_and(|text| text.eq_ignore_ascii_case("auto"))
    }

    /// Adds the author's words to a view that is otherwise finished, refusing any that name nothing in it.
    fn annotate(&self, view: &mut View, document: &Document, mechanism: &Mechanism) -> Result<()> {
        let split = |option: &str, text: &'_ str| {
            let parts = text
                .split_once('=')
                .map(|(name, words)| (name.trim().to_owned(), words.to_owned()));
            parts.ok_or_else(|| input_error!("cli-not-a-wording", option, text))
        };
        let before = Request::new(document, mechanism, view)?.idle_annotations()?;
        view.section = self.section.unwrap_or(view.section);
        for text in &self.note {
            let (at, text) = split("--note", text)?;
            view.callouts.push(Callout {
                at: anchor(&at, document).map_err(|error| error.at("--note"))?,
                text,
            });
        }
        for text in &self.dimension {
            let (ends, words) = text
                .split_once('=')
                .map_or((text.as_str(), None), |(ends, words)| (ends, Some(words)));
            let (from, to) = ends
                .split_once(':')
                .ok_or_else(|| input_error!("cli-not-two-points", text))?;
            let [from, to] = [from, to]
                .map(|end| anchor(end, document).map_err(|error| error.at("--dimension")));
            view.distances.push(Distance {
                from: from?,
                to: to?,
            });
            view.wording.extend(words.map(|words| {
                (
                    View::distance_id(view.distances.len() - 1),
                    words.to_owned(),
                )
            }));
        }
        for text in &self.label {
            let (id, words) = split("--label", text)?;
            let greek = crate::document::fields::GREEK.iter();
            view.wording.insert(
                greek.fold(id, |id, (letter, spelt)| id.replace(spelt, letter)),
                words,
            );
        }
        view.check()?;
        let idle = Request::new(document, mechanism, view)?.idle_annotations()?;
        if let Some(fault) = idle.into_iter().find(|fault| !before.contains(fault)) {
            return Err(Error::Input(fault));
        }
        before.iter().for_each(super::output::message);
        Ok(())
    }

    /// A view, with whether it was saved, and these options laid over it.
    pub fn apply(
        &self,
        (mut view, is_saved): (View, bool),
        occasion: Occasion,
        circuit: Option<usize>,
        document: &Document,
        mechanism: &Mechanism,
    ) -> Result<View> {
        macro_rules! overlay {
            ($($field:ident),*) => { $(view.$field = self.$field.unwrap_or(view.$field);)* };
        }
        if self.plate && !view.plate {
            (view.plate, view.width_mm) = (true, crate::export::PLATE_WIDTH_MM);
        }
        if !self.vary.is_empty() {
            (view.show, view.vary) = (Subject::Map, self.vary.clone());
        }
        overlay!(
            font,
            font_pt,
            show,
            step,
            position,
            pass,
            width_mm,
            style,
            hidden,
            background,
            poses,
            k,
            solution,
            cell,
            colour_by,
            decimal_mark
        );
        view.circuit = circuit.unwrap_or(view.circuit);
        view.title &= !self.no_title;
        view.omega = self.speed.or(view.omega)?;
        view.phi = self
            .phi
            .as_ref()
            .map(|text| input_position(text, document, mechanism))
            .transpose()?
            .or(view.phi);
        view.language = self.figure_lang.or(view.language);
        view.decimals = self.decimals.or(view.decimals);
        if let Some(text) = &self.wedge {
            view.clip = None;
            view.wedge = Some(wedge(text).map_err(|error| error.at("--wedge"))?);
        }
        if self.asks_for_best_camera() {
            view.camera = None;
        } else if let Some(text) = &self.camera {
            view.camera = Some(camera(text, mechanism).map_err(|error| error.at("--camera"))?);
        }
        if let Some(text) = &self.clip {
            view.wedge = None;
            view.clip = Some(clip(text, document).map_err(|error| error.at("--clip"))?);
        }
        view.unknown = self
            .unknown
            .as_ref()
            .and_then(|name| name[1..].parse().ok())
            .unwrap_or(view.unknown);
        view.layers.extend(
            self.with
                .iter()
                .map(|layer| (*layer, true))
                .chain(self.without.iter().map(|layer| (*layer, false))),
        );
        view.trace.extend(self.trace.iter().cloned());
        view.bounds = match self.bounds[..] {
            [] => view.bounds,
            [all] => Some([all; 3]),
            [l2, l3, l4] => Some([l2, l3, l4]),
            _ => {
                return Err(input_error!("cli-not-a-box"));
            }
        };
        view.check()?;
        if self.leaves_choice(is_saved) {
            let asked = View {
                section: self.section.unwrap_or(view.section),
                ..view
            };
            view = View {
                section: view.section,
                ..asked.settled(document, mechanism, occasion)?
            };
        }
        self.annotate(&mut view, document, mechanism).map(|()| view)
    }
}

/// The document solved as far as its pictures need. The search for all circuits of a multibody is
/// long, and is left out unless something may refer to another circuit than the given one.
pub fn solved(document: &Document, names_a_place: bool) -> Mechanism {
    match names_a_place || !document.views.is_empty() {
        true => Mechanism::new(document.design.clone()),
        false => Mechanism::as_given(document.design.clone()),
    }
}
