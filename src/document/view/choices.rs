//! The named choices of a view. Each has one spelling, shared by files and options.

use crate::language::t;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

macro_rules! choices {
    ($(#[$about:meta])* $name:ident { $($(#[$detail:meta])* $variant:ident $(= $meaning:expr)?),* $(,)? }) => {
        $(#[$about])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema, clap::ValueEnum)]
        #[serde(rename_all = "kebab-case")]
        pub enum $name {
            $($(#[$detail])* $(#[value(help = $meaning)] #[schemars(description = $meaning)])? $variant),*
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
                clap::ValueEnum::to_possible_value(self).map_or(Ok(()), |value| out.write_str(value.get_name()))
            }
        }
    };
}

choices! {
    /// What a view shows.
    Subject {
        #[default]
        Construction = t!("choice-construction"),
        Extremes = t!("choice-extremes"),
        Positions = t!("choice-positions"),
        Velocities = t!("choice-velocities"),
        Accelerations = t!("choice-accelerations"),
        Psi = t!("choice-psi"),
        Dpsi = t!("choice-dpsi"),
        D2psi = t!("choice-d2psi"),
        Pressure = t!("choice-pressure"),
        Synthesis = t!("choice-synthesis"),
        Existence = t!("choice-existence"),
        Map = t!("choice-map"),
    }
}

impl Subject {
    /// Every family can show it, in the same way.
    pub fn is_common(self) -> bool {
        self.is_chart()
            || matches!(
                self,
                Self::Positions | Self::Velocities | Self::Accelerations
            )
    }

    pub fn is_chart(self) -> bool {
        matches!(
            self,
            Self::Psi | Self::Dpsi | Self::D2psi | Self::Pressure | Self::Map
        )
    }

    /// It says something even about a mechanism that cannot be assembled.
    pub fn stands_alone(self) -> bool {
        matches!(self, Self::Synthesis | Self::Existence | Self::Map)
    }
}

choices! {
    /// Which stationary positions are constructed.
    Position { #[default] External, Internal, Both }
}

choices! {
    /// Colour, or black-and-white line art.
    Style {
        #[default]
        #[serde(alias = "color")]
        #[value(alias = "color")]
        Colour,
        #[value(alias = "line-art", alias = "black-and-white")]
        Bw,
    }
}

choices! {
    /// What becomes of lines behind solid parts.
    Hidden {
        #[value(alias = "dash")]
        Dashed,
        #[default]
        #[value(alias = "drop")]
        Dropped,
        #[value(alias = "show")]
        Shown,
    }
}

choices! {
    Background { #[default] White, Transparent }
}

choices! {
    /// The lettering of a figure.
    Typeface { #[default] Serif, Sans }
}

choices! {
    /// How a section is shown.
    Section {
        #[default]
        InPlace = t!("choice-in-place"),
        Inset = t!("choice-inset"),
        Alone = t!("choice-alone"),
    }
}

choices! {
    /// What colours a design map.
    MapColour { #[default] Swing, TimeRatio, Feasibility }
}

choices! {
    /// One of the coordinate axes.
    Direction { X, Y, #[default] Z }
}

choices! {
    /// A part of the picture that can be switched on and off.
    Layer {
        #[default]
        Mechanism,
        Letters,
        Angles,
        Axes,
        Coordinates,
        Dimensions,
        CrankPlane,
        CrankCircle,
        CouplerCircle,
        Torus,
        InnerSheet,
        OutputPlane,
        Section,
        MeshSection,
        OutputCircle,
        Sphere,
        Extremes,
        Ghosts,
        Theorem,
        Construction,
        Positions,
        Paths,
        Velocities,
        Accelerations,
        Plan,
        Track,
        Walls,
        VectorLoops,
        Warnings,
        Clearance,
        Cells,
        Bounds,
        VariableStructure,
        EqualStrokes,
        Slice,
        Notes,
        Measurement,
    }
}

impl Layer {
    /// What people call it. Its `Display` is its id.
    pub fn name(self) -> &'static str {
        match self {
            Self::Mechanism => t!("layer-name-mechanism"),
            Self::Letters => t!("layer-name-letters"),
            Self::Angles => t!("layer-name-angles"),
            Self::Axes => t!("layer-name-axes"),
            Self::Coordinates => t!("layer-name-coordinates"),
            Self::Dimensions => t!("layer-name-dimensions"),
            Self::CrankPlane => t!("layer-name-crank-plane"),
            Self::CrankCircle => t!("layer-name-crank-circle"),
            Self::CouplerCircle => t!("layer-name-coupler-circle"),
            Self::Torus => t!("layer-name-torus"),
            Self::InnerSheet => t!("layer-name-inner-sheet"),
            Self::OutputPlane => t!("layer-name-output-plane"),
            Self::Section => t!("layer-name-section"),
            Self::MeshSection => t!("layer-name-mesh-section"),
            Self::OutputCircle => t!("layer-name-output-circle"),
            Self::Sphere => t!("layer-name-sphere"),
            Self::Extremes => t!("layer-name-extremes"),
            Self::Ghosts => t!("layer-name-ghosts"),
            Self::Theorem => t!("layer-name-theorem"),
            Self::Construction => t!("layer-name-construction"),
            Self::Positions => t!("layer-name-positions"),
            Self::Paths => t!("layer-name-paths"),
            Self::Velocities => t!("layer-name-velocities"),
            Self::Accelerations => t!("layer-name-accelerations"),
            Self::Plan => t!("layer-name-plan"),
            Self::Track => t!("layer-name-track"),
            Self::Walls => t!("layer-name-walls"),
            Self::VectorLoops => t!("layer-name-vector-loops"),
            Self::Warnings => t!("layer-name-warnings"),
            Self::Clearance => t!("layer-name-clearance"),
            Self::Cells => t!("layer-name-cells"),
            Self::Bounds => t!("layer-name-bounds"),
            Self::VariableStructure => t!("layer-name-variable-structure"),
            Self::EqualStrokes => t!("layer-name-equal-strokes"),
            Self::Slice => t!("layer-name-slice"),
            Self::Notes => t!("layer-name-notes"),
            Self::Measurement => t!("layer-name-measurement"),
        }
    }
}
