//! What each role looks like. A colour has one meaning on screen and on paper, and a line style backs it up.

use crate::mechanism::{Part, Stop};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Rgb(pub [u8; 3]);

impl Rgb {
    pub const WHITE: Self = Self([255; 3]);
    pub const BLACK: Self = Self([0; 3]);

    pub const fn hex(code: u32) -> Self {
        Self([(code >> 16) as u8, (code >> 8) as u8, code as u8])
    }

    /// `share` of the way to `other`.
    pub fn mix(self, other: Self, share: f64) -> Self {
        Self([0, 1, 2].map(|i| {
            (f64::from(self.0[i]) * (1.0 - share) + f64::from(other.0[i]) * share).round() as u8
        }))
    }
}

impl std::fmt::Display for Rgb {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(out, "#{:02x}{:02x}{:02x}", self.0[0], self.0[1], self.0[2])
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Letters, axes and construction lines.
    Ink,
    Frame,
    Joint,
    Crank,
    Coupler,
    Output,
    External,
    Internal,
    Axial,
    /// Planes and spheres that help a construction along.
    Helper,
    /// The mechanisms in which both side links turn, or only the coupler does.
    DoubleCrank,
    TurningCoupler,
    Warning,
}

impl From<Part> for Role {
    fn from(part: Part) -> Self {
        [Self::Frame, Self::Crank, Self::Coupler, Self::Output][part as usize]
    }
}

impl From<Option<Stop>> for Role {
    fn from(stop: Option<Stop>) -> Self {
        stop.map_or(Self::Ink, |stop| {
            [Self::External, Self::Internal, Self::Axial][stop as usize]
        })
    }
}

/// How much an item stands out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tone {
    #[default]
    Full,
    Faded,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Line {
    Bold,
    Plain,
    Thin,
    /// The meridians of a surface.
    Hair,
    /// The edge of a solid.
    Edge,
    /// Dash-dot.
    Axis,
    /// Short dashes, for projections and what is trimmed away.
    Guide,
}

/// A width and a dash pattern in points, with a colour.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stroke {
    pub colour: Rgb,
    pub width: f64,
    pub dashes: &'static [f64],
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Palette {
    #[default]
    Light,
    #[cfg(feature = "viewer")]
    Dark,
    LineArt,
}

impl Palette {
    fn is_dark(self) -> bool {
        !matches!(self, Self::Light | Self::LineArt)
    }

    pub fn paper(self) -> Rgb {
        if self.is_dark() {
            Rgb::hex(0x1d2025)
        } else {
            Rgb::WHITE
        }
    }

    /// The hues are Okabe and Ito's, which colour-blind readers can tell apart; some are darkened to carry text.
    pub fn colour(self, role: Role) -> Rgb {
        let [light, dark] = match role {
            _ if self == Self::LineArt => return Rgb::BLACK,
            Role::Ink => [0x1c1f24, 0xe6e8eb],
            Role::Frame => [0x5b6169, 0xa3a9b1],
            Role::Joint | Role::Coupler => [0x4a525c, 0xc2c8d0],
            Role::Crank => [0x0072b2, 0x56b4e9],
            Role::Output => [0x008a64, 0x35c79a],
            Role::External => [0xcc5500, 0xff8f45],
            Role::Internal => [0xa8478a, 0xe393c8],
            Role::Axial => [0x8f7300, 0xf0d442],
            Role::Helper => [0x64748b, 0x94a3b8],
            Role::DoubleCrank => [0x4b3aa6, 0xa99bf5],
            Role::TurningCoupler => [0x9c6b30, 0xd9b078],
            Role::Warning => [0xc1121f, 0xff6b6b],
        };
        Rgb::hex(if self.is_dark() { dark } else { light })
    }

    pub fn ink(self, role: Role, tone: Tone) -> Rgb {
        let fade = if tone == Tone::Faded && self != Self::LineArt {
            0.45
        } else {
            0.0
        };
        self.colour(role).mix(self.paper(), fade)
    }

    /// The colour of a solid where the light falls on it.
    pub fn body(self, role: Role, tone: Tone) -> Rgb {
        let colour = match role {
            Role::Joint => Rgb::hex(0xeceef1),
            Role::Coupler => Rgb::hex(0xbcc4ce),
            Role::Frame => Rgb::hex(0x9298a0),
            _ => Self::Light.colour(role).mix(Rgb::WHITE, 0.25),
        };
        colour.mix(self.paper(), if tone == Tone::Faded { 0.55 } else { 0.0 })
    }

    /// The opacity of one layer of a translucent surface.
    pub fn veil(self, tone: Tone) -> f64 {
        (if tone == Tone::Full { 0.045 } else { 0.025 }) * if self.is_dark() { 1.3 } else { 1.0 }
    }

    pub fn stroke(self, role: Role, tone: Tone, line: Line) -> Stroke {
        let (width, dashes): (f64, &[f64]) = match (line, role) {
            (Line::Bold, Role::Internal) => (1.0, &[4.0, 1.6]),
            (Line::Plain, Role::Internal) => (0.65, &[3.5, 1.5]),
            (Line::Bold | Line::Plain, Role::Axial) => (0.8, &[0.9, 1.4]),
            (Line::Plain, Role::Crank) => (0.65, &[5.0, 1.2, 1.0, 1.2, 1.0, 1.2]),
            (Line::Bold, _) => (1.1, &[]),
            (Line::Plain, _) => (0.65, &[]),
            (Line::Thin | Line::Edge, _) => (0.4, &[]),
            (Line::Hair, _) => (0.25, &[]),
            (Line::Axis, _) => (0.35, &[7.0, 1.6, 0.8, 1.6]),
            (Line::Guide, _) => (0.4, &[2.0, 1.5]),
        };
        let colour = match line {
            Line::Edge
                if !matches!(role, Role::External | Role::Internal | Role::Axial)
                    && !self.is_dark() =>
            {
                self.ink(Role::Ink, tone)
            }
            Line::Edge if self.is_dark() => self.ink(role, tone).mix(Rgb::BLACK, 0.55),
            Line::Hair => self
                .ink(role, tone)
                .mix(self.paper(), if self == Self::LineArt { 0.0 } else { 0.55 }),
            _ => self.ink(role, tone),
        };
        // Line art has no greys, so what is faded is thinner instead.
        let width = if tone == Tone::Faded {
            (width * if self == Self::LineArt { 0.5 } else { 0.8 }).max(0.25)
        } else {
            width
        };
        Stroke {
            colour,
            width,
            dashes,
        }
    }
}
