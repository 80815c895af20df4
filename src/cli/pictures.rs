//! The commands that draw.

use super::view_options::named_view;
use super::{args, output};
use crate::document::{Document, View, examples};
use crate::error::{Error, Result, bad_input};
use crate::export::animation::Animation;
use crate::export::{self, Format};
use crate::family::Occasion;

use crate::scene::Request;
use std::path::Path;

/// A view's name as the name of a file: letters of any alphabet stay, and nothing leads out of the folder.
fn file_stem(name: &str) -> String {
    let stem: String = name
        .trim()
        .chars()
        .take(80)
        .map(|letter| {
            if letter.is_alphanumeric() || "-_+ ".contains(letter) {
                letter
            } else {
                '_'
            }
        })
        .collect();
    if stem.is_empty() {
        "view".to_owned()
    } else {
        stem
    }
}

pub fn figure(options: &args::Figure) -> Result<()> {
    let format = if options.all_views {
        options.format
    } else {
        Format::of(&options.output)?
    };
    if options.flat && format != Format::Dxf {
        return Err(bad_input!(
            "--flat is for DXF; the other formats are always flat"
        ));
    }
    let document = options.source.open()?;
    let mech = &options.source.mech;
    if options.save_view.is_some() && examples::find(mech).is_some() {
        return Err(bad_input!(
            "--save-view: {0} is a built-in example; copy it first with: linkwright convert {0} -o my.json",
            mech.display()
        ));
    }
    let names_a_place = options.source.changes.circuit.is_some() || options.options.phi.is_some();
    let mechanism = super::view_options::solved(&document, names_a_place);
    let draw = |base: (View, bool), path: &Path| {
        let view = options.options.apply(
            base,
            Occasion::Still,
            options.source.changes.circuit,
            &document,
            &mechanism,
        )?;
        let request = Request::new(&document, &mechanism, &view)?;
        if let (Err(Error::NoAnswer(cause)), false) =
            (export::require_assembly(&request), options.anyway)
        {
            return Err(Error::NoAnswer(format!(
                "{cause}. Add --anyway to draw the construction that fails"
            )));
        }
        if options.flat {
            export::flat_dxf(&request, path)?;
        } else {
            export::figure(&request, path, options.dpi)?;
        }
        Ok(view)
    };
    if !options.all_views {
        let view = draw(
            named_view(options.options.view.as_deref(), &document, &mechanism)?,
            &options.output,
        )?;
        let Some(name) = &options.save_view else {
            return Ok(());
        };
        // The file is read afresh, so that --set does not change its dimensions.
        let mut saved = Document::open_in(mech, options.source.changes.encoding)?;
        saved.views.insert(name.clone(), view);
        return saved.save(mech);
    }
    if document.views.is_empty() {
        return Err(Error::NoAnswer(format!(
            "{} has no saved views",
            mech.display()
        )));
    }
    std::fs::create_dir_all(&options.output).map_err(|cause| {
        Error::Output(format!(
            "cannot make the folder {}: {cause}",
            options.output.display()
        ))
    })?;
    let mut taken = std::collections::BTreeSet::new();
    let mut failures = Vec::new();
    for (name, view) in &document.views {
        let mut stems = [file_stem(name)]
            .into_iter()
            .chain((2..).map(|number| format!("{}-{number}", file_stem(name))));
        let stem = stems
            .find(|stem| taken.insert(stem.to_lowercase()))
            .unwrap_or_default();
        let path = options
            .output
            .join(format!("{stem}.{}", options.format.extension()));
        match draw((view.clone(), true), &path) {
            Ok(_) => output::text(&format!("{}\n", path.display()))?,
            Err(error) => failures.push(error.at(format_args!("view \"{name}\""))),
        }
    }
    let last = failures.pop();
    failures.iter().for_each(output::message);
    last.map_or(Ok(()), Err)
}

pub fn animate(options: &args::Animate) -> Result<()> {
    let mut document = options.source.open()?;
    let play = options.play.as_ref().map(|text| document.play_of(text));
    document.play = play.transpose().map_err(|error| error.at("--play"))?;
    let is_motionless = !document.kind.has_links() && document.played().is_none();
    let of_steps = options.steps || is_motionless;
    let names_a_place = options.source.changes.circuit.is_some() || options.options.phi.is_some();
    let mechanism = super::view_options::solved(&document, names_a_place);
    let mut base = named_view(options.options.view.as_deref(), &document, &mechanism)?;
    if options.steps {
        base.0.step = 1;
    }
    let view = options.options.apply(
        base,
        if of_steps {
            Occasion::Still
        } else {
            Occasion::Cycle
        },
        options.source.changes.circuit,
        &document,
        &mechanism,
    )?;
    let request = Request::new(&document, &mechanism, &view)?;
    export::require_assembly(&request)?;
    let animation = Animation {
        of_steps,
        frames: options.frames,
        fps: options.fps,
        dpi: options.dpi,
    };
    let bar = output::progress_bar(1, "frames");
    let progress = |done: usize, total: usize| {
        bar.set_length(total as u64);
        bar.set_position(done as u64);
    };
    let warning = animation.write(&request, &options.output, &progress)?;
    bar.finish_and_clear();
    warning.into_iter().for_each(output::message);
    Ok(())
}
