//! What each role looks like. A colour has one meaning on screen and on paper, and a line style backs it up.

use crate::geometry::V3;
use crate::mechanism::{Part, Stop};

/// Towards the light: to the right, upwards and towards the viewer. The viewer's shader has the same.
pub const LIGHT: V3 = V3::new(-0.37, 0.52, 0.77);

/// From 0 where a normal, in those coordinates, faces the light, to 1 where it is farthest from it.
pub fn darkness(normal: &V3) -> f64 {
    ((1.0 - normal.dot(&LIGHT)) / 1.45).clamp(0.0, 1.0)
}

/// The colour of a part of the mechanism in that light.
pub fn lit(colour: Rgb, darkness: f64) -> Rgb {
    let highlight = (1.0 - 6.0 * darkness).max(0.0);
    colour
        .mix(Rgb::BLACK, 0.5 * darkness.min(0.8))
        .mix(Rgb::WHITE, 0.3 * highlight * highlight)
}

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
    Hair,
    /// The outline of a body.
    Contour,
    /// The meridians of a body.
    Ruling,
    /// On a cut face.
    Hatch,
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
            Role::Frame => Rgb::hex(0x747a83),
            _ => Self::Light.colour(role).mix(Rgb::WHITE, 0.25),
        };
        colour.mix(self.paper(), if tone == Tone::Faded { 0.55 } else { 0.0 })
    }

    /// The opacity of one layer of a film.
    pub fn film(self, tone: Tone) -> f64 {
        let on_light = if tone == Tone::Full { 0.09 } else { 0.05 };
        if self.is_dark() {
            1.3 * on_light
        } else {
            on_light
        }
    }

    /// The colour of a body at this [`darkness`]. It is pale, so that the mechanism stands out on it.
    pub fn shade(self, role: Role, tone: Tone, darkness: f64) -> Rgb {
        let strength = if tone == Tone::Full { 1.0 } else { 0.55 };
        if self.is_dark() {
            return self
                .paper()
                .mix(self.colour(role), strength * (0.42 - 0.36 * darkness));
        }
        let tint = self
            .paper()
            .mix(self.colour(role), strength * (0.07 + 0.6 * darkness));
        tint.mix(Rgb::BLACK, strength * 0.16 * darkness * darkness)
    }

    pub fn cut_face(self, role: Role, tone: Tone) -> Rgb {
        self.paper().mix(
            self.colour(role),
            if tone == Tone::Full { 0.06 } else { 0.035 },
        )
    }

    /// The colour of a part of the mechanism that lies in or behind a body.
    pub fn seen_through(self, part: Rgb, body: Role) -> Rgb {
        part.mix(self.shade(body, Tone::Full, 0.1), 0.3)
    }

    /// A line that has gone `share` of the way to vanishing. Line art has no greys, so there it thins.
    pub fn dimmed(self, stroke: Stroke, share: f64) -> Stroke {
        match self {
            Self::LineArt => Stroke {
                width: (stroke.width * (1.0 - share)).max(0.25),
                ..stroke
            },
            _ => Stroke {
                colour: stroke.colour.mix(self.paper(), share),
                ..stroke
            },
        }
    }

    pub fn stroke(self, role: Role, tone: Tone, line: Line) -> Stroke {
        let (width, dashes): (f64, &[f64]) = match (line, role) {
            (Line::Bold, Role::Internal) => (1.0, &[4.0, 1.6]),
            (Line::Plain, Role::Internal) => (0.65, &[3.5, 1.5]),
            (Line::Bold | Line::Plain, Role::Axial) => (0.8, &[0.9, 1.4]),
            (Line::Plain, Role::Crank) => (0.65, &[5.0, 1.2, 1.0, 1.2, 1.0, 1.2]),
            (Line::Bold, _) => (1.1, &[]),
            (Line::Plain, _) => (0.65, &[]),
            (Line::Edge, _) if self == Self::LineArt => (0.7, &[]),
            (Line::Contour, _) => (0.55, &[]),
            (Line::Thin | Line::Edge, _) => (0.4, &[]),
            (Line::Hair | Line::Ruling | Line::Hatch, _) => (0.25, &[]),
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
            Line::Ruling if self != Self::LineArt => self.ink(role, tone).mix(self.paper(), 0.42),
            Line::Hair | Line::Hatch => self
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
