//! Which tori are built, and which positions they give on the circuit that is shown.

use crate::document::Position;
use crate::error::Result;
use crate::mechanism::two_pivot::construction::Constructed;
use crate::mechanism::two_pivot::{Geometry, TwoPivot};
use crate::mechanism::{Event, Landmark, Stop};
use crate::scene::{Request, Text};

pub struct Construction<'a> {
    pub request: &'a Request<'a>,
    pub solver: &'a TwoPivot,
    pub geometry: &'a Geometry,
    /// The view's, unless only the other type is on this circuit.
    pub position: Position,
    /// The positions of that type on this circuit.
    pub found: Vec<Constructed>,
    /// Those on other circuits.
    pub elsewhere: Vec<Constructed>,
}

pub fn stops(position: Position) -> &'static [Stop] {
    match position {
        Position::External => &[Stop::External],
        Position::Internal => &[Stop::Internal],
        Position::Both => &[Stop::External, Stop::Internal],
    }
}

/// The landmark of the circuit shown at which the mechanism is in this position.
pub fn landmark<'a>(request: &Request<'a>, found: &Constructed) -> Option<&'a Landmark> {
    let circuit = request.circuit()?;
    let place = Landmark {
        time: 0.0,
        phi: found.phi,
        psi: found.psi,
        event: Event::Nothing,
        extreme: false,
    };
    circuit
        .stationary()
        .find(|landmark| circuit.same_place(landmark, &place))
}

impl<'a> Construction<'a> {
    pub fn new(request: &'a Request<'a>) -> Result<Self> {
        let solver: &TwoPivot = request.mechanism.solver_as()?;
        let geometry = &solver.geometry;
        // An extreme counts for more than a mere stop.
        let weight = |position: Position| {
            let stationary = request
                .circuit()
                .into_iter()
                .flat_map(|circuit| circuit.stationary());
            let of_type = stationary.filter(|landmark| {
                landmark
                    .stop()
                    .is_some_and(|stop| stops(position).contains(&stop))
            });
            of_type.map(|landmark| landmark.extreme).max()
        };
        let position = match request.view.position {
            Position::External if weight(Position::Internal) > weight(Position::External) => {
                Position::Internal
            }
            Position::Internal
                if weight(Position::Internal).is_none() && weight(Position::External).is_some() =>
            {
                Position::External
            }
            asked => asked,
        };
        let all = stops(position)
            .iter()
            .flat_map(|stop| geometry.construct(*stop));
        let (found, elsewhere) = all.partition(|found| landmark(request, found).is_some());
        Ok(Self {
            request,
            solver,
            geometry,
            position,
            found,
            elsewhere,
        })
    }

    /// A letter with the subscript of its type, and a number if the circuit has several of that type.
    pub fn lettered(&self, letter: &str, index: usize) -> Text {
        let stop = self.found[index].stop;
        let of_type =
            |found: &[Constructed]| found.iter().filter(|found| found.stop == stop).count();
        let number = match of_type(&self.found) {
            1 => String::new(),
            _ => of_type(&self.found[..=index]).to_string(),
        };
        Text::from(letter).sub(format!("{}{number}", stop.subscript()))
    }

    /// The id of the label that [`Self::lettered`] words.
    pub fn letter_id(&self, letter: &str, index: usize) -> String {
        let stop = self.found[index].stop;
        let of_type =
            |found: &[Constructed]| found.iter().filter(|found| found.stop == stop).count();
        let initial = if stop == Stop::External { 'e' } else { 'i' };
        match of_type(&self.found) {
            1 => format!("{letter}_{initial}"),
            _ => format!("{letter}_{initial}{}", of_type(&self.found[..=index])),
        }
    }
}
