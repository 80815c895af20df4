//! The commands and their options. Their help is in the catalogues.

use super::values::{Speed, count};
use super::view_options::ViewOptions;
use crate::document::{Document, Encoding, encoding, quantity};
use crate::error::{Result, input_error};
use crate::export::{Format, animation};
use crate::family::multibody::hardpoints;
use crate::family::slotted_link::{SlottedDesign, law_table, track};
use crate::language::t;

use crate::report::csv::Dialect;
use crate::report::table;
use clap::{Args, Parser, Subcommand};

use std::path::{Path, PathBuf};

#[derive(Parser)]
#[command(name = "linkwright", version, args_conflicts_with_subcommands = true)]
#[command(
    after_help = t!("cli-exit-codes")
)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Option<Command>,
    #[command(flatten)]
    pub viewer: Viewer,
}

#[derive(Subcommand)]
pub enum Command {
    View(Viewer),
    #[command(alias = "analyse")]
    Analyze(Analyze),
    Pose(Pose),
    Table(Table),
    Figure(Figure),
    Animate(Animate),
    Construct(super::construct::Construct),
    #[command(alias = "synthesise")]
    Synthesize(Synthesize),
    Existence(Existence),
    Sweep(Sweep),
    Solve(Solve),
    Track(Track),
    Convert(Convert),
    Examples {
        #[arg(long)]
        constructions: bool,
    },
    Functions {
        function: Option<String>,
    },
    Schema,
    Completions {
        shell: clap_complete::Shell,
    },
}

/// What changes the mechanism that was read.
#[derive(Args, Clone)]
pub struct Changes {
    #[arg(long, value_name = "NAME=VALUE")]
    pub set: Vec<String>,
    #[arg(long, value_name = "N", value_parser = count(1..=1_000_000))]
    pub circuit: Option<usize>,
    #[arg(long, value_name = "NAME=VALUE")]
    pub input: Vec<String>,
    #[arg(long, value_name = "NAME")]
    pub drive: Option<String>,
    #[arg(long, value_name = "NAME")]
    pub psi: Option<String>,
    #[arg(long, value_name = "FILE")]
    pub law: Option<PathBuf>,
    #[arg(long, value_name = "FILE")]
    pub hardpoints: Option<PathBuf>,
    #[arg(long, value_name = "NAME", value_parser = encoding::named)]
    pub encoding: Option<Encoding>,
    #[arg(long, value_name = "LENGTH", allow_hyphen_values = true)]
    pub rod_radius: Option<String>,
}

pub fn is_table(path: &Path) -> bool {
    path.extension()
        .is_some_and(|extension| extension.eq_ignore_ascii_case("csv"))
}

impl Changes {
    pub fn open(&self, mech: &Path) -> Result<Document> {
        super::inputs::moved(self.open_as_given(mech)?, &self.input)
    }

    /// With every change but `--input`.
    pub fn open_as_given(&self, mech: &Path) -> Result<Document> {
        let mut document = Document::open_in(mech, self.encoding).map_err(|error| {
            match is_table(mech) && mech.is_file() {
                true => {
                    input_error!("cli-table-as-mechanism", path = mech.display()).at(mech.display())
                }
                false => error,
            }
        })?;
        document.warnings.iter().for_each(|warning| {
            super::output::message(format_args!("{}: {warning}", mech.display()))
        });
        if let Some(path) = &self.law {
            let design = document.design.get_mut::<SlottedDesign>();
            let design = design.ok_or_else(|| input_error!("cli-no-law"))?;
            let (law, warnings) = law_table::read(path, self.encoding)?;
            warnings.iter().for_each(super::output::message);
            design.set_law(law);
        }
        if let Some(path) = &self.hardpoints {
            super::output::message(hardpoints::load(&mut document, path, self.encoding)?);
        }
        for setting in &self.set {
            let (name, value) = setting
                .split_once('=')
                .ok_or_else(|| input_error!("cli-not-a-setting", setting))?;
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
    pub mech: Option<PathBuf>,
    #[command(flatten)]
    pub changes: Changes,
    #[arg(long, value_name = "NAME")]
    pub view: Option<String>,
    #[arg(long, value_name = "WIDTHxHEIGHT", default_value = "1280x720")]
    pub size: String,
    #[arg(long, value_name = "FILE", hide = true)]
    pub state_file: Option<PathBuf>,
}

#[derive(Args)]
pub struct Analyze {
    #[command(flatten)]
    pub source: Source,
    #[arg(long)]
    pub json: bool,
    #[arg(long, conflicts_with = "json")]
    pub latex: bool,
}

#[derive(Args)]
pub struct Pose {
    #[command(flatten)]
    pub source: Source,
    #[arg(long, value_name = "DEG", allow_hyphen_values = true)]
    pub phi: Option<String>,
    #[command(flatten)]
    pub speed: Speed,
    #[arg(long)]
    pub json: bool,
}

#[derive(Args)]
pub struct Table {
    #[command(flatten)]
    pub source: Source,
    #[arg(long, value_name = "N", default_value = "360", value_parser = count(1..=table::MOST_STEPS))]
    pub steps: usize,
    #[arg(long, value_name = "FILE", conflicts_with_all = ["steps", "circuit"])]
    pub inputs: Option<PathBuf>,
    #[command(flatten)]
    pub speed: Speed,
    #[command(flatten)]
    pub dialect: Dialect,
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
}

#[derive(Args)]
pub struct Figure {
    #[command(flatten)]
    pub source: Source,
    #[arg(short, long, value_name = "FILE")]
    pub output: PathBuf,
    #[arg(long, conflicts_with_all = ["view", "save_view"])]
    pub all_views: bool,
    #[arg(long, default_value = "svg", requires = "all_views")]
    pub format: Format,
    #[arg(long, value_name = "NAME")]
    pub save_view: Option<String>,
    #[arg(long, default_value = "600", value_parser = quantity::number, allow_hyphen_values = true)]
    pub dpi: f64,
    #[arg(long)]
    pub flat: bool,
    #[arg(long)]
    pub anyway: bool,
    #[command(flatten)]
    pub options: ViewOptions,
}

#[derive(Args)]
pub struct Animate {
    #[command(flatten)]
    pub source: Source,
    #[arg(short, long, value_name = "FILE")]
    pub output: PathBuf,
    #[arg(long, conflicts_with_all = ["frames", "step"])]
    pub steps: bool,
    #[arg(long, value_name = "NAME=FROM:TO", conflicts_with = "steps")]
    pub play: Option<String>,
    #[arg(long, value_name = "N", default_value = "120", value_parser = count(1..=animation::MOST_FRAMES))]
    pub frames: usize,
    #[arg(long, default_value = "25", value_parser = quantity::number)]
    pub fps: f64,
    #[arg(long, default_value = "200", value_parser = quantity::number, allow_hyphen_values = true)]
    pub dpi: f64,
    #[command(flatten)]
    pub options: ViewOptions,
}

#[derive(Args)]
#[command(allow_negative_numbers = true)]
pub struct Synthesize {
    #[arg(long, value_parser = quantity::number)]
    pub k: f64,
    #[arg(long, value_name = "LENGTH")]
    pub l0: Option<String>,
    #[arg(long, value_name = "LENGTH")]
    pub l1: Option<String>,
    #[arg(long, value_name = "LENGTH")]
    pub l2: Option<String>,
    #[arg(long, value_name = "LENGTH")]
    pub l3: Option<String>,
    #[arg(long, alias = "max-pressure-angle", value_name = "DEG", value_parser = quantity::angle)]
    pub max_pressure: Option<f64>,
    #[arg(short = 'o', long, alias = "output", value_name = "FILE")]
    pub save: Option<PathBuf>,
    #[arg(long, value_name = "N", default_value = "1", value_parser = count(1..=4), requires = "save")]
    pub solution: usize,
    #[arg(long)]
    pub json: bool,
}

#[derive(Args)]
pub struct Existence {
    #[command(flatten)]
    pub source: Source,
    #[arg(long)]
    pub json: bool,
}

#[derive(Args)]
pub struct Sweep {
    #[command(flatten)]
    pub source: Source,
    #[arg(long, value_name = "NAME=FROM:TO:COUNT", required = true)]
    pub vary: Vec<String>,
    #[command(flatten)]
    pub dialect: Dialect,
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
}

#[derive(Args)]
#[command(group = clap::ArgGroup::new("goal").required(true))]
pub struct Solve {
    #[command(flatten)]
    pub source: Source,
    #[arg(long = "for", alias = "vary", value_name = "NAME[=FROM:TO]")]
    pub unknown: String,
    #[arg(long, value_name = "DEG", value_parser = quantity::angle, group = "goal")]
    pub swing: Option<f64>,
    #[arg(long, alias = "k", value_name = "K", value_parser = quantity::number, group = "goal")]
    pub time_ratio: Option<f64>,
    #[arg(long)]
    pub json: bool,
}

#[derive(Args)]
pub struct Track {
    #[command(flatten)]
    pub source: Source,
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    #[arg(long, value_name = "N", default_value_t = track::USUAL_POINTS as usize, value_parser = count(12..=100_000))]
    pub steps: usize,
    #[command(flatten)]
    pub dialect: Dialect,
    #[arg(long)]
    pub json: bool,
}

#[derive(Args)]
pub struct Convert {
    #[command(flatten)]
    pub source: Source,
    #[arg(long)]
    pub to_loop: bool,
    #[arg(long, conflicts_with = "to_loop")]
    pub to_construction: bool,
    #[arg(long, conflicts_with_all = ["to_loop", "to_construction"])]
    pub to_multibody: bool,
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    #[command(flatten)]
    pub which: super::construct::Which,
}
