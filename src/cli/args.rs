//! The commands and their options.

use super::values::{Speed, count};
use super::view_options::ViewOptions;
use crate::document::{Document, Encoding, encoding, quantity};
use crate::error::{Result, bad_input};
use crate::export::{Format, animation};
use crate::family::slotted_link::{SlottedDesign, law_table, track};

use crate::report::csv::Dialect;
use crate::report::table;
use clap::{Args, Parser, Subcommand};

use std::path::{Path, PathBuf};

/// Finds the positions of linkages by construction, animates them, and draws figures for papers.
#[derive(Parser)]
#[command(name = "linkwright", version, args_conflicts_with_subcommands = true)]
#[command(
    after_help = "Exit codes: 0 done; 1 a valid question with no answer, or a failed write; 2 bad input or usage."
)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Option<Command>,
    #[command(flatten)]
    pub viewer: Viewer,
}

#[derive(Subcommand)]
pub enum Command {
    /// Open the viewer
    View(Viewer),
    /// Circuits, extremes, dead points, swing and time ratio
    #[command(alias = "analyse")]
    Analyze(Analyze),
    /// Every assembly at one crank angle or set of inputs, with rates
    Pose(Pose),
    /// One cycle as CSV: positions, velocities and accelerations
    Table(Table),
    /// A figure as SVG, PDF, PNG or DXF
    Figure(Figure),
    /// One cycle, or the construction's steps, as a GIF or numbered PNG frames
    Animate(Animate),
    /// The objects of a construction that is written in steps
    Construct(super::construct::Construct),
    /// A crank-rocker's fourth length from the other three and the time ratio
    #[command(alias = "synthesise")]
    Synthesize(Synthesize),
    /// Where a four-bar lies in the existence diagram; `figure --show existence` draws it
    Existence(Existence),
    /// A grid of designs as CSV
    Sweep(Sweep),
    /// The values of one dimension that give a wanted swing or time ratio
    Solve(Solve),
    /// The slotted link's track: what a builder must know, and CSV or DXF
    Track(Track),
    /// Write a mechanism file: an example to start from, or the same mechanism as another kind
    Convert(Convert),
    /// List the built-in examples
    Examples {
        /// List the constructions instead of the mechanisms
        #[arg(long)]
        constructions: bool,
    },
    /// List the functions that steps can call
    Functions,
    /// Print the JSON Schema of mechanism files
    Schema,
    /// Print a completion script for a shell
    Completions { shell: clap_complete::Shell },
}

/// What changes the mechanism that was read.
#[derive(Args, Clone)]
pub struct Changes {
    /// Change a dimension, as in a=50 or alpha=60°; repeatable
    #[arg(long, value_name = "NAME=VALUE")]
    pub set: Vec<String>,
    /// Which circuit, counted from 1
    #[arg(long, value_name = "N", value_parser = count(1..=1_000_000))]
    pub circuit: Option<usize>,
    /// Move an input of a multibody, as in A=30; repeatable
    #[arg(long, value_name = "NAME=VALUE")]
    pub input: Vec<String>,
    /// The input of a multibody that is driven, as φ [default: the first]
    #[arg(long, value_name = "NAME")]
    pub drive: Option<String>,
    /// The output of a multibody that is ψ [default: the first]
    #[arg(long, value_name = "NAME")]
    pub psi: Option<String>,
    /// The slotted link's law, as a table of φ and ψ or of segments
    #[arg(long, value_name = "FILE")]
    pub law: Option<PathBuf>,
    /// The encoding of files that are not Unicode, as in windows-1251 [default: guessed]
    #[arg(long, value_name = "NAME", value_parser = encoding::named)]
    pub encoding: Option<Encoding>,
    /// The radius at which rods are drawn and checked for collisions
    #[arg(long, value_name = "LENGTH", allow_hyphen_values = true)]
    pub rod_radius: Option<String>,
}

impl Changes {
    pub fn open(&self, mech: &Path) -> Result<Document> {
        super::inputs::moved(self.open_as_given(mech)?, &self.input)
    }

    /// With every change but `--input`.
    pub fn open_as_given(&self, mech: &Path) -> Result<Document> {
        let mut document = Document::open_in(mech, self.encoding)?;
        document.warnings.iter().for_each(|warning| {
            super::output::message(format_args!("{}: {warning}", mech.display()))
        });
        if let Some(path) = &self.law {
            let design = document.design.get_mut::<SlottedDesign>();
            let design =
                design.ok_or_else(|| bad_input!("--law: only a slotted-link has a law"))?;
            let (law, warnings) = law_table::read(path, self.encoding)?;
            warnings.iter().for_each(super::output::message);
            design.set_law(law);
        }
        for setting in &self.set {
            let (name, value) = setting.split_once('=').ok_or_else(|| {
                bad_input!("--set: expected NAME=VALUE, as in a=50, found \"{setting}\"")
            })?;
            document
                .set(name, value)
                .map_err(|error| error.at("--set"))?;
        }
        super::inputs::choose(&mut document, self)?;
        if let Some(text) = &self.rod_radius {
            document.rod_radius = Some(
                quantity::measure(text, crate::mechanism::Measure::Link, &mut document.unit)
                    .map_err(|error| error.at("--rod-radius"))?,
            );
        }
        Ok(document)
    }
}

#[derive(Args)]
pub struct Source {
    /// A mechanism file, or the name of a built-in example
    pub mech: PathBuf,
    #[command(flatten)]
    pub changes: Changes,
}

impl Source {
    pub fn open(&self) -> Result<Document> {
        self.changes.open(&self.mech)
    }
}

#[derive(Args)]
pub struct Viewer {
    /// A mechanism file, or the name of a built-in example [default: five-link]
    pub mech: Option<PathBuf>,
    #[command(flatten)]
    pub changes: Changes,
    /// Open on a view saved in the file
    #[arg(long, value_name = "NAME")]
    pub view: Option<String>,
    /// The window's size in pixels
    #[arg(long, value_name = "WIDTHxHEIGHT", default_value = "1280x720")]
    pub size: String,
    /// Keep the viewer's state in this JSON file, for scripts that drive the window
    #[arg(long, value_name = "FILE", hide = true)]
    pub state_file: Option<PathBuf>,
}

#[derive(Args)]
pub struct Analyze {
    #[command(flatten)]
    pub source: Source,
    /// Print JSON
    #[arg(long)]
    pub json: bool,
    /// Print LaTeX tables
    #[arg(long, conflicts_with = "json")]
    pub latex: bool,
}

#[derive(Args)]
pub struct Pose {
    #[command(flatten)]
    pub source: Source,
    /// The crank angle, or the length of an input that slides
    #[arg(long, value_name = "DEG", allow_hyphen_values = true)]
    pub phi: Option<String>,
    #[command(flatten)]
    pub speed: Speed,
    /// Print JSON
    #[arg(long)]
    pub json: bool,
}

#[derive(Args)]
pub struct Table {
    #[command(flatten)]
    pub source: Source,
    /// The number of rows
    #[arg(long, value_name = "N", default_value = "360", value_parser = count(1..=table::MOST_STEPS))]
    pub steps: usize,
    /// Instead of a cycle, move the inputs of a multibody through the rows of this table
    #[arg(long, value_name = "FILE", conflicts_with_all = ["steps", "circuit"])]
    pub inputs: Option<PathBuf>,
    #[command(flatten)]
    pub speed: Speed,
    #[command(flatten)]
    pub dialect: Dialect,
    /// Write to this file instead of the standard output
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
}

#[derive(Args)]
pub struct Figure {
    #[command(flatten)]
    pub source: Source,
    /// The file to write: .svg, .pdf, .png or .dxf; with --all-views, a folder
    #[arg(short, long, value_name = "FILE")]
    pub output: PathBuf,
    /// Write every view saved in the file, each under its own name
    #[arg(long, conflicts_with_all = ["view", "save_view"])]
    pub all_views: bool,
    /// The format for --all-views
    #[arg(long, default_value = "svg", requires = "all_views")]
    pub format: Format,
    /// Also save this view in the mechanism file
    #[arg(long, value_name = "NAME")]
    pub save_view: Option<String>,
    /// The resolution of a PNG
    #[arg(long, default_value = "600", value_parser = quantity::number, allow_hyphen_values = true)]
    pub dpi: f64,
    /// Write a DXF as the flat, printed figure rather than the scene in space
    #[arg(long)]
    pub flat: bool,
    /// Draw the construction even if the mechanism does not close
    #[arg(long)]
    pub anyway: bool,
    #[command(flatten)]
    pub options: ViewOptions,
}

#[derive(Args)]
pub struct Animate {
    #[command(flatten)]
    pub source: Source,
    /// The file to write: .gif, or .png for NAME-0000.png, NAME-0001.png…
    #[arg(short, long, value_name = "FILE")]
    pub output: PathBuf,
    /// Go through the steps of the construction instead of a cycle
    #[arg(long, conflicts_with_all = ["frames", "step"])]
    pub steps: bool,
    /// A construction's dimension that moves, there and back
    #[arg(long, value_name = "NAME=FROM:TO", conflicts_with = "steps")]
    pub play: Option<String>,
    /// The number of frames in the cycle
    #[arg(long, value_name = "N", default_value = "120", value_parser = count(1..=animation::MOST_FRAMES))]
    pub frames: usize,
    /// Frames per second
    #[arg(long, default_value = "25", value_parser = quantity::number)]
    pub fps: f64,
    /// The resolution
    #[arg(long, default_value = "200", value_parser = quantity::number, allow_hyphen_values = true)]
    pub dpi: f64,
    #[command(flatten)]
    pub options: ViewOptions,
}

#[derive(Args)]
#[command(allow_negative_numbers = true)]
pub struct Synthesize {
    /// The time ratio, 1 or more
    #[arg(long, value_parser = quantity::number)]
    pub k: f64,
    /// The frame AD
    #[arg(long, value_name = "LENGTH")]
    pub l0: Option<String>,
    /// The crank AB
    #[arg(long, value_name = "LENGTH")]
    pub l1: Option<String>,
    /// The coupler BC
    #[arg(long, value_name = "LENGTH")]
    pub l2: Option<String>,
    /// The output DC
    #[arg(long, value_name = "LENGTH")]
    pub l3: Option<String>,
    /// Reject solutions whose pressure angle exceeds this
    #[arg(long, alias = "max-pressure-angle", value_name = "DEG", value_parser = quantity::angle)]
    pub max_pressure: Option<f64>,
    /// Save a solution as a mechanism file, with its construction as the view "synthesis"
    #[arg(short = 'o', long, alias = "output", value_name = "FILE")]
    pub save: Option<PathBuf>,
    /// Which solution to save
    #[arg(long, value_name = "N", default_value = "1", value_parser = count(1..=4), requires = "save")]
    pub solution: usize,
    /// Print JSON
    #[arg(long)]
    pub json: bool,
}

#[derive(Args)]
pub struct Existence {
    #[command(flatten)]
    pub source: Source,
    /// Print JSON
    #[arg(long)]
    pub json: bool,
}

#[derive(Args)]
pub struct Sweep {
    #[command(flatten)]
    pub source: Source,
    /// A dimension and its values, as in a=10:60:100; repeatable, the last changing fastest
    #[arg(long, value_name = "NAME=FROM:TO:COUNT", required = true)]
    pub vary: Vec<String>,
    #[command(flatten)]
    pub dialect: Dialect,
    /// Write to this file instead of the standard output
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
}

#[derive(Args)]
#[command(group = clap::ArgGroup::new("goal").required(true))]
pub struct Solve {
    #[command(flatten)]
    pub source: Source,
    /// The dimension to find, with a range to search if you like: a, or a=10:60
    #[arg(long = "for", alias = "vary", value_name = "NAME[=FROM:TO]")]
    pub unknown: String,
    /// The swing wanted
    #[arg(long, value_name = "DEG", value_parser = quantity::angle, group = "goal")]
    pub swing: Option<f64>,
    /// The time ratio wanted
    #[arg(long, alias = "k", value_name = "K", value_parser = quantity::number, group = "goal")]
    pub time_ratio: Option<f64>,
    /// Print JSON
    #[arg(long)]
    pub json: bool,
}

#[derive(Args)]
pub struct Track {
    #[command(flatten)]
    pub source: Source,
    /// Write the centre line and both walls: .csv or .dxf
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// The number of points
    #[arg(long, value_name = "N", default_value_t = track::USUAL_POINTS as usize, value_parser = count(12..=100_000))]
    pub steps: usize,
    #[command(flatten)]
    pub dialect: Dialect,
    /// Print JSON
    #[arg(long)]
    pub json: bool,
}

#[derive(Args)]
pub struct Convert {
    #[command(flatten)]
    pub source: Source,
    /// Describe a five-link, RSSR or four-bar as a general loop
    #[arg(long)]
    pub to_loop: bool,
    /// Write its built-in construction as steps that you can change
    #[arg(long, conflicts_with = "to_loop")]
    pub to_construction: bool,
    /// Describe the mechanism by its joint centres and axes
    #[arg(long, conflicts_with_all = ["to_loop", "to_construction"])]
    pub to_multibody: bool,
    /// Write to this file instead of the standard output
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    #[command(flatten)]
    pub which: super::construct::Which,
}
