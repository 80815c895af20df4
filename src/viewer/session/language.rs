//! The language of the window: how it is chosen at the start, and what follows when it changes.

use super::files::{self, Storage};
use super::notice::Notice;
use super::preferences::Preferences;
use super::solving;
use crate::language::Language;
use bevy::prelude::*;

/// Whatever is kept in words, and does not follow the solved mechanism, is out of date.
#[derive(Event)]
pub struct LanguageChanged;

pub fn plugin(app: &mut App) {
    // Not before the window is open: what is printed in its place is in the command line's language.
    app.add_systems(Startup, start);
}

/// The language of a locale such as "ru-RU" or "az_AZ.UTF-8".
fn of_locale(locale: &str) -> Option<Language> {
    let code = locale.split(['-', '_', '.', '@']).next()?;
    let mut known = Language::ALL.into_iter();
    known.find(|language| language.code().eq_ignore_ascii_case(code))
}

fn start(world: &mut World) {
    let chosen = Language::asked()
        .or(world.resource::<Preferences>().language)
        .or_else(|| of_locale(&sys_locale::get_locale()?));
    switch(world, chosen.unwrap_or_default());
}

/// Switches to `language` and remembers it.
pub fn choose(world: &mut World, language: Language) {
    world.resource_mut::<Preferences>().language = Some(language);
    switch(world, language);
}

fn switch(world: &mut World, language: Language) {
    if language == Language::interface() {
        return;
    }
    language.set_as_interface();
    solving::reword(world);
    // The window's title follows it.
    world.resource_mut::<Storage>().set_changed();
    // Other notices tell of what is past, but this one still holds and must be said again.
    if std::mem::take(&mut *world.resource_mut::<Notice>()).is_of_broken_file() {
        files::reload(world);
    }
    world.trigger(LanguageChanged);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_locale_gives_its_language_and_not_one_that_begins_alike() {
        for russian in ["ru", "ru-RU", "ru_KZ.UTF-8"] {
            assert_eq!(of_locale(russian), Some(Language::Russian));
        }
        assert_eq!(of_locale("az-Latn-AZ"), Some(Language::Azerbaijani));
        for other in ["rue-UA", "azb", "de-DE", "C", ""] {
            assert_eq!(of_locale(other), None);
        }
    }
}
