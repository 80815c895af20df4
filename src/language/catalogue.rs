//! The embedded catalogues, each parsed when it is first needed.

use super::Language;
use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};
use std::collections::HashMap;
use std::fmt::Display;
use std::sync::OnceLock;

macro_rules! parts {
    ($code:literal) => {
        parts!($code: "cli" "construction" "desktop" "document" "export" "families" "figure" "mechanism" "pivots" "report" "viewer")
    };
    ($code:literal: $($part:literal)*) => {
        &[$(include_str!(concat!("../../assets/lang/", $code, "/", $part, ".ftl"))),*]
    };
}

pub fn sources(language: Language) -> &'static [&'static str] {
    match language {
        Language::English => parts!("en"),
        Language::Russian => parts!("ru"),
        Language::Azerbaijani => parts!("az"),
    }
}

pub struct Catalogue {
    bundle: FluentBundle<FluentResource>,
    /// The messages without arguments, worded once, as the window asks for them in every frame.
    plain: HashMap<String, String>,
}

pub fn of(language: Language) -> &'static Catalogue {
    static PARSED: [OnceLock<Catalogue>; Language::ALL.len()] = [const { OnceLock::new() }; _];
    PARSED[language as usize].get_or_init(|| Catalogue::parse(language))
}

impl Catalogue {
    /// A faulty entry is left out here; the tests refuse it.
    fn parse(language: Language) -> Self {
        let locale: unic_langid::LanguageIdentifier = language.code().parse().unwrap_or_default();
        let mut bundle = FluentBundle::new_concurrent(vec![locale]);
        // Isolation marks would reach terminals and drawings, and none of the languages runs right to left.
        bundle.set_use_isolating(false);
        let mut ids = Vec::new();
        for source in sources(language) {
            let lines = source
                .lines()
                .filter(|line| line.starts_with(char::is_alphabetic));
            ids.extend(lines.filter_map(|line| Some(line.split_once('=')?.0.trim())));
            let resource =
                FluentResource::try_new((*source).to_owned()).unwrap_or_else(|(sound, _)| sound);
            bundle.add_resource_overriding(resource);
        }
        let worded = |id: &str| {
            let mut faults = Vec::new();
            let text = bundle.format_pattern(bundle.get_message(id)?.value()?, None, &mut faults);
            faults
                .is_empty()
                .then(|| (id.to_owned(), text.into_owned()))
        };
        let plain = ids.into_iter().filter_map(worded).collect();
        Self { bundle, plain }
    }

    pub fn plain(&self, id: &str) -> Option<&str> {
        self.plain.get(id).map(String::as_str)
    }

    pub fn format(&self, id: &str, arguments: &[(&str, &dyn Display)]) -> Option<String> {
        let pattern = self.bundle.get_message(id)?.value()?;
        let arguments: FluentArgs = arguments
            .iter()
            .map(|(name, value)| (*name, argument(value.to_string())))
            .collect();
        Some(
            self.bundle
                .format_pattern(pattern, Some(&arguments), &mut Vec::new())
                .into_owned(),
        )
    }
}

/// A plain whole number chooses a plural form. Anything else, such as a name that reads "007", stays text.
fn argument(text: String) -> FluentValue<'static> {
    match text.parse::<u32>() {
        Ok(count) if count.to_string() == text => count.into(),
        _ => text.into(),
    }
}
