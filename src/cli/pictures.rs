//! The commands that draw.

use super::view_options::named_view;
use super::{args, output};
use crate::document::{Document, View, examples};
use crate::error::{Error, Result, input_error};
use crate::export::animation::Animation;
use crate::export::{self, Format};
use crate::family::Occasion;
use crate::language::t;
use crate::scene::Request;
use std::collections::BTreeSet;
use std::path::Path;

/// In bytes. With a number and an extension it fits the 255 that file systems allow.
const LONGEST_STEM: usize = 240;

/// Windows takes it for a device, whatever its case and its extension.
fn is_device(stem: &str) -> bool {
    let stem = stem.to_uppercase();
    let port = stem.strip_prefix("COM").or(stem.strip_prefix("LPT"));
    let is_digit = |rest: &str| rest.chars().count() == 1 && "0123456789¹²³".contains(rest);
    matches!(&*stem, "CON" | "PRN" | "AUX" | "NUL") || port.is_some_and(is_digit)
}

/// A view's name as the name of a file that is valid on every system: letters of any alphabet stay, and nothing leads
/// out of the folder.
fn file_stem(name: &str) -> String {
    let kept = |letter: char| match letter.is_alphanumeric() || "-_+ ".contains(letter) {
        true => letter,
        false => '_',
    };
    let stem: String = name.trim().chars().take(80).map(kept).collect();
    match stem[..stem.floor_char_boundary(LONGEST_STEM)].trim_end() {
        "" => "view".to_owned(),
        device if is_device(device) => format!("{device}_"),
        stem => stem.to_owned(),
    }
}

/// The stem for a view, numbered if one of the `taken` differs from it in case at most.
fn free_stem(name: &str, taken: &mut BTreeSet<String>) -> String {
    let stem = file_stem(name);
    let numbered = (2..).map(|number| format!("{stem}-{number}"));
    let mut stems = [stem.clone()].into_iter().chain(numbered);
    // Windows compares in upper case, where σ and ς are one; macOS in lower case.
    let free = stems.find(|stem| taken.insert(stem.to_uppercase().to_lowercase()));
    free.unwrap_or_default()
}

pub fn figure(options: &args::Figure) -> Result<()> {
    let format = if options.all_views {
        options.format
    } else {
        Format::of(&options.output)?
    };
    if options.flat && format != Format::Dxf {
        return Err(input_error!("export-flat-not-dxf"));
    }
    let document = options.source.open()?;
    let mech = &options.source.mech;
    if options.save_view.is_some() && examples::find(mech).is_some() {
        return Err(input_error!(
            "export-view-in-example",
            example = mech.display()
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
            return Err(Error::NoAnswer(t!("export-add-anyway", cause)));
        }
        if options.flat {
            export::flat_dxf(&request, path)?;
        } else {
            export::figure(&request, path, options.dpi)?;
        }
        Ok(view)
    };
    let warn = || {
        format
            .warning(&document)
            .into_iter()
            .for_each(output::message)
    };
    if !options.all_views {
        let view = draw(
            named_view(options.options.view.as_deref(), &document, &mechanism)?,
            &options.output,
        )?;
        warn();
        let Some(name) = &options.save_view else {
            return Ok(());
        };
        // The file is read afresh, so that --set does not change its dimensions.
        let mut saved = Document::open_in(mech, options.source.changes.encoding)?;
        saved.views.insert(name.clone(), view);
        return saved.save(mech);
    }
    if document.views.is_empty() {
        return Err(Error::NoAnswer(t!(
            "export-no-views",
            file = mech.display()
        )));
    }
    std::fs::create_dir_all(&options.output).map_err(|cause| {
        let folder = options.output.display();
        Error::Output(t!("export-folder-not-made", folder, cause))
    })?;
    let mut taken = BTreeSet::new();
    let mut failures = Vec::new();
    for (name, view) in &document.views {
        let stem = free_stem(name, &mut taken);
        let path = options
            .output
            .join(format!("{stem}.{}", options.format.extension()));
        match draw((view.clone(), true), &path) {
            Ok(_) => output::text(&format!("{}\n", path.display()))?,
            Err(error) => failures.push(error.at(t!("export-in-view", name))),
        }
    }
    if failures.len() < document.views.len() {
        warn();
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
    let bar = output::progress_bar(1, t!("export-frames"));
    let progress = |done: usize, total: usize| {
        bar.set_length(total as u64);
        bar.set_position(done as u64);
    };
    let warning = animation.write(&request, &options.output, &progress)?;
    bar.finish_and_clear();
    warning.into_iter().for_each(output::message);
    Ok(())
}
