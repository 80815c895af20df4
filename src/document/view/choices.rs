//! The named choices of a view. Each has one spelling, shared by files and options.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

macro_rules! choices {
    ($(#[$about:meta])* $name:ident { $($(#[$detail:meta])* $variant:ident),* $(,)? }) => {
        $(#[$about])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema, clap::ValueEnum)]
        #[serde(rename_all = "kebab-case")]
        pub enum $name { $($(#[$detail])* $variant),* }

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
        /// The mechanism with its own construction
        #[default]
        Construction,
        /// The torus construction of the extreme positions (five-link, RSSR)
        Extremes,
        /// Numbered poses overlaid, with traced paths
        Positions,
        /// The velocity plan
        Velocities,
        /// The acceleration plan
        Accelerations,
        /// The plot of ψ(φ)
        Psi,
        /// The plot of dψ/dφ
        Dpsi,
        /// The plot of d²ψ/dφ²
        D2psi,
        /// The plot of the pressure angle
        Pressure,
        /// The construction of one length from the time ratio (four-bar)
        Synthesis,
        /// The existence diagram (four-bar)
        Existence,
        /// A design map over two dimensions
        Map,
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
        /// Where it is
        #[default]
        InPlace,
        /// In true shape too, beside the picture
        Inset,
        /// In true shape, and nothing else
        Alone,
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
