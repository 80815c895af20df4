//! The families of mechanisms. All that is true of one stands in its folder, behind [`Family`].

mod closed_form;
pub mod construction;
pub mod five_link;
pub mod four_bar;
mod interface;
pub mod multibody;
mod pictures;
pub mod rssr;
pub mod single_loop;
pub mod slotted_link;
#[cfg(test)]
pub mod tests;

pub use interface::{Family, WorkshopFile};
pub use pictures::Occasion;

use crate::document::{Document, Encoding, Kind};
use crate::error::Result;
use std::path::Path;

/// A new family is a folder and a line here.
pub static ALL: &[&dyn Family] = &[
    &five_link::FiveLink,
    &rssr::Rssr,
    &four_bar::FourBar,
    &slotted_link::SlottedLink,
    &single_loop::SingleLoop,
    &multibody::Multibody,
    &construction::Construction,
];

pub fn kinds() -> Vec<&'static dyn Kind> {
    ALL.iter().map(|family| family.kind()).collect()
}

impl Document {
    pub fn parse(text: &str) -> Result<Self> {
        Self::parse_among(&kinds(), text)
    }

    #[cfg(feature = "viewer")]
    pub fn read(path: &Path) -> Result<Self> {
        Self::read_among(&kinds(), path, None)
    }

    /// A path, or else the name of a built-in example.
    pub fn open(mech: &Path) -> Result<Self> {
        Self::open_in(mech, None)
    }

    /// Like [`Self::open`], with the encoding of a file that is not Unicode.
    pub fn open_in(mech: &Path, encoding: Option<Encoding>) -> Result<Self> {
        Self::open_among(&kinds(), mech, encoding)
    }

    pub fn family(&self) -> &'static dyn Family {
        let own = ALL.iter().find(|family| family.kind() == self.kind);
        *own.expect("every kind belongs to a listed family")
    }
}
