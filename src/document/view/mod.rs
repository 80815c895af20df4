//! A named view: all that is needed to draw one figure again.

mod annotations;
mod choices;
mod lettering;

pub use annotations::{Anchor, Callout, Distance};
pub use choices::{
    Background, Direction, Hidden, Layer, MapColour, Position, Section, Style, Subject, Typeface,
};

use super::fields::{self, Fields, number};
use super::quantity;
use crate::error::{Error, Result, input_error};
use crate::language::Language;
use crate::language::t;
use crate::numbers::DecimalMark;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value;
use std::collections::BTreeMap;
use std::ops::RangeInclusive;

/// An orthographic camera. Angles are in degrees.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Camera {
    /// From +X towards +Y.
    pub azimuth: f64,
    /// Above the XY plane.
    pub elevation: f64,
    /// The part to show; without it, everything is framed to fit.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub crop: Option<Crop>,
}

/// A window on the drawing, in the mechanism's own lengths.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Crop {
    pub centre: [f64; 3],
    pub width: f64,
    pub height: f64,
}

/// A plane that cuts tori and spheres open.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Clip {
    pub axis: Direction,
    /// What lies beyond this coordinate is cut away.
    pub at: f64,
    /// Cut away the other side.
    #[serde(default)]
    pub flip: bool,
}

/// All that is needed to draw one figure again.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
pub struct View {
    pub show: Subject,
    /// The step of the construction; 0 is the overview.
    pub step: usize,
    /// All steps as the panels of one plate.
    pub plate: bool,
    pub position: Position,
    /// Counted from 1.
    pub circuit: usize,
    /// The crank angle in degrees, or the length of an input that slides.
    pub phi: Option<f64>,
    /// Which of the times that the circuit passes phi, counted from 1.
    pub pass: usize,
    /// Without one: square to a planar mechanism, else the north-east isometric.
    pub camera: Option<Camera>,
    /// The layers that differ from what the step shows by itself.
    pub layers: BTreeMap<Layer, bool>,
    /// Labels placed by hand: the offset of each from what it names, in points, right and down.
    pub labels: BTreeMap<String, [f64; 2]>,
    /// Labels in the author's own words; an empty one is hidden.
    pub wording: BTreeMap<String, String>,
    pub callouts: Vec<Callout>,
    pub distances: Vec<Distance>,
    pub clip: Option<Clip>,
    /// The angles about their axis, from the top, between which surfaces of revolution are cut away.
    pub wedge: Option<[f64; 2]>,
    pub section: Section,
    pub font: Typeface,
    /// The size of labels in points.
    pub font_pt: f64,
    /// The decimals of every reading; without it, each has its own.
    pub decimals: Option<usize>,
    /// The language of the figure's words; without it, that of the interface.
    pub language: Option<Language>,
    pub decimal_mark: DecimalMark,
    pub style: Style,
    pub hidden: Hidden,
    pub background: Background,
    pub width_mm: f64,
    /// Print the mechanism's name under the figure.
    pub title: bool,
    /// The number of poses in a position plan.
    pub poses: usize,
    /// The points whose paths are drawn.
    pub trace: Vec<String>,
    /// The crank's speed in rad/s.
    pub omega: f64,
    /// Synthesis: the time ratio wanted.
    pub k: f64,
    /// Synthesis: which of l0 to l3 is to be found.
    pub unknown: usize,
    /// Synthesis: which solution, counted from 1.
    pub solution: usize,
    /// Synthesis: the greatest pressure angle allowed, in degrees.
    pub max_pressure: Option<f64>,
    /// Existence diagram: the greatest λ₂, λ₃ and λ₄ shown.
    #[serde(rename = "box")]
    pub bounds: Option<[f64; 3]>,
    /// Existence diagram: the cell to show alone, from 1 to 8; 0 shows all.
    pub cell: usize,
    /// Existence diagram: the axis that the slice is square to.
    pub slice: Direction,
    /// Design map: its two axes, each as NAME=FROM:TO:COUNT.
    pub vary: Vec<String>,
    pub colour_by: MapColour,
}

impl Default for View {
    fn default() -> Self {
        Self {
            show: Subject::default(),
            step: 0,
            plate: false,
            position: Position::default(),
            circuit: 1,
            phi: None,
            pass: 1,
            camera: None,
            layers: BTreeMap::new(),
            labels: BTreeMap::new(),
            wording: BTreeMap::new(),
            callouts: Vec::new(),
            distances: Vec::new(),
            clip: None,
            wedge: None,
            section: Section::default(),
            font: Typeface::default(),
            font_pt: 9.0,
            decimals: None,
            language: None,
            decimal_mark: DecimalMark::default(),
            style: Style::default(),
            hidden: Hidden::default(),
            background: Background::default(),
            width_mm: 85.0,
            title: true,
            poses: 12,
            trace: Vec::new(),
            omega: 1.0,
            k: 1.2,
            unknown: 0,
            solution: 1,
            max_pressure: None,
            bounds: None,
            cell: 0,
            slice: Direction::default(),
            vary: Vec::new(),
            colour_by: MapColour::default(),
        }
    }
}

/// A file of format 1 may have these as keys of the user's own, and must open whatever they hold.
const OPEN_TO_USERS: [&str; 10] = [
    "wording",
    "callouts",
    "distances",
    "wedge",
    "section",
    "font",
    "font_pt",
    "decimals",
    "language",
    "decimal_mark",
];

/// Keys and choices in any letter case and numbers in quotes, put the way that serde expects.
fn tidied(key: &str, value: &Value) -> Value {
    match value {
        _ if matches!(key, "trace" | "vary" | "wording" | "callouts" | "distances") => {
            value.clone()
        }
        Value::String(text) => match text.trim().to_lowercase().as_str() {
            flag @ ("true" | "false") => (flag == "true").into(),
            _ => quantity::angle(text)
                .or_else(|_| quantity::length(text, &mut None))
                .map_or_else(|_| fields::plain_key(text).replace('_', "-").into(), number),
        },
        Value::Number(given) => given.as_f64().map_or(Value::Null, number),
        Value::Array(items) => items.iter().map(|item| tidied("", item)).collect(),
        Value::Object(map) => {
            let respelt = |name: &String| match key {
                "labels" => name.clone(),
                "layers" => fields::plain_key(name).replace('_', "-"),
                _ => fields::plain_key(name),
            };
            map.iter()
                .map(|(name, item)| (respelt(name), tidied("", item)))
                .collect()
        }
        other => other.clone(),
    }
}

impl View {
    pub const WIDTHS_MM: RangeInclusive<f64> = 30.0..=1200.0;
    pub const FONT_SIZES: RangeInclusive<f64> = 6.0..=72.0;
    pub const MOST_DECIMALS: usize = 12;
    pub const MOST_POSES: usize = 360;
    pub const BOX_SIZES: RangeInclusive<f64> = 1.5..=1000.0;

    pub(super) fn read(value: &Value, place: &str, warnings: &mut Vec<String>) -> Result<Self> {
        let usual = serde_json::to_value(Self::default()).unwrap_or_default();
        let keys: Vec<&str> = fields::object(&usual)?.keys().map(String::as_str).collect();
        let given = Fields::new(value, place, &keys)?;
        warnings.extend(given.near_misses());
        let from_keys = |keys: &[&str]| {
            let tidy = |key: &&str| Some((key.to_string(), tidied(key, given.get(key)?)));
            let tidy: Value = keys.iter().filter_map(tidy).collect();
            let view: Self = serde_path_to_error::deserialize(tidy).map_err(|error| {
                fields::unreadable(error.inner()).at(format_args!("{place}.{}", error.path()))
            })?;
            view.check()
                .map_err(|error| Error::Input(format!("{place}.{error}")))?;
            Ok(view)
        };
        let mut usable = keys.clone();
        for key in OPEN_TO_USERS {
            if let Err::<_, Error>(fault) = from_keys(&[key]) {
                warnings.push(t!("field-fault-kept", fault));
                usable.retain(|other| *other != key);
            }
        }
        from_keys(&usable)
    }

    pub fn spoken_language(&self) -> Language {
        self.language.unwrap_or_else(Language::current)
    }

    /// Runs `work` with this thread's words and numbers in the view's language and decimal mark.
    pub fn speak<T>(&self, work: impl FnOnce() -> T) -> T {
        self.spoken_language()
            .speak(|| self.decimal_mark.apply(work))
    }

    /// Like [`Self::speak`], but a failure is worded for whoever asked.
    pub fn try_speaking<T>(&self, work: impl Fn() -> Result<T>) -> Result<T> {
        self.spoken_language()
            .try_speaking(|| self.decimal_mark.apply(&work))
    }

    pub fn is_of_steps(&self) -> bool {
        self.step > 0 || self.plate
    }

    /// Only what differs from the default.
    pub(super) fn to_value(&self) -> Value {
        let [own, usual] =
            [self, &Self::default()].map(|view| serde_json::to_value(view).unwrap_or_default());
        let differing = own
            .as_object()
            .into_iter()
            .flatten()
            .filter(|(key, value)| usual[key.as_str()] != **value);
        differing
            .map(|(key, value)| (key.clone(), tidied(key, value)))
            .collect()
    }

    pub fn check(&self) -> Result<()> {
        const ANY: RangeInclusive<f64> = -1e15..=1e15;
        let mut numbers = vec![
            ("width_mm", self.width_mm, Self::WIDTHS_MM),
            ("poses", self.poses as f64, 1.0..=Self::MOST_POSES as f64),
            ("circuit", self.circuit as f64, 1.0..=1e6),
            ("pass", self.pass as f64, 1.0..=1e6),
            ("solution", self.solution as f64, 1.0..=4.0),
            ("unknown", self.unknown as f64, 0.0..=3.0),
            ("cell", self.cell as f64, 0.0..=8.0),
            ("font_pt", self.font_pt, Self::FONT_SIZES),
            (
                "decimals",
                self.decimals.unwrap_or(0) as f64,
                0.0..=Self::MOST_DECIMALS as f64,
            ),
            ("k", self.k, 1.0..=1e6),
            ("omega", self.omega.abs(), 1e-9..=1e9),
        ];
        if let Some([from, to]) = self.wedge {
            numbers.extend([
                ("wedge", from, -360.0..=360.0),
                ("wedge", to, from + 1.0..=from + 359.0),
            ]);
        }
        let ends = self
            .distances
            .iter()
            .flat_map(|distance| [&distance.from, &distance.to]);
        for anchor in self.callouts.iter().map(|callout| &callout.at).chain(ends) {
            if let Anchor::Place(at) = anchor {
                numbers.extend(at.map(|coordinate| (t!("field-annotations"), coordinate, ANY)));
            }
        }
        numbers.extend(self.phi.map(|phi| ("phi", phi, ANY)));
        numbers.extend(
            self.max_pressure
                .map(|limit| ("max_pressure", limit, 0.0..=90.0)),
        );
        numbers.extend(self.clip.map(|clip| ("clip.at", clip.at, ANY)));
        numbers.extend(
            self.bounds
                .into_iter()
                .flatten()
                .map(|size| ("box", size, Self::BOX_SIZES)),
        );
        numbers.extend(
            self.labels
                .values()
                .flatten()
                .map(|offset| ("labels", *offset, -2000.0..=2000.0)),
        );
        if let Some(Camera {
            azimuth,
            elevation,
            crop,
        }) = self.camera
        {
            numbers.extend([
                ("camera.azimuth", azimuth, -1e6..=1e6),
                ("camera.elevation", elevation, -90.0..=90.0),
            ]);
            if let Some(Crop {
                centre,
                width,
                height,
            }) = crop
            {
                numbers.extend(centre.map(|coordinate| ("camera.crop.centre", coordinate, ANY)));
                numbers.extend([
                    ("camera.crop.width", width, 1e-15..=1e15),
                    ("camera.crop.height", height, width / 10.0..=width * 10.0),
                ]);
            }
        }
        let show = crate::numbers::short;
        match numbers
            .into_iter()
            .find(|(_, value, range)| !range.contains(value))
        {
            Some((name, value, range)) => Err(input_error!(
                "field-out-of-range",
                name,
                least = show(*range.start()),
                most = show(*range.end()),
                found = show(value)
            )),
            None => Ok(()),
        }
    }
}
