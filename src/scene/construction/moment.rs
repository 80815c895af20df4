//! The objects of a document's steps at the moment that is asked for.

use crate::construction::{Evaluation, Givens, Inputs, Value};
use crate::error::Result;
use crate::scene::{Cursor, Request};

/// Chosen crossings are followed through so many moments of a whole cycle.
const FOLLOWED: f64 = 180.0;

impl Request<'_> {
    fn inputs(&self, givens: &Givens, cursor: Cursor) -> Inputs {
        let document = self.document;
        let moment = match cursor {
            Cursor::Time(time) if self.circuit().is_some() => Some((self.view.circuit - 1, time)),
            _ => None,
        };
        let mut inputs = givens.inputs(self.mechanism, moment);
        if !document.kind.has_links() {
            let set = document
                .crank_dimension()
                .map(|crank| crank.0)
                .zip(self.view.phi);
            let played = match (cursor, document.played()) {
                (Cursor::Time(time), Some(play)) if self.running => {
                    Some((play.dimension, play.value(time)))
                }
                _ => None,
            };
            for (index, value) in set.into_iter().chain(played) {
                inputs.values[index] = Value::Number(value);
            }
        }
        inputs
    }

    /// The document's steps, evaluated. Rules choose their crossings where the view stands; at any
    /// other moment of the cycle, those crossings have been followed there.
    pub fn evaluation(&self) -> Result<Evaluation> {
        let (program, givens) = self.document.program(self.mechanism)?;
        let mut memory = self.document.followed.clone();
        let home = Request::new(self.document, self.mechanism, self.view);
        let home = home.map_or(self.cursor, |still| still.cursor);
        if let (Cursor::Time(start), Cursor::Time(now)) = (home, self.cursor) {
            // An animation that starts at no given angle starts at time 0.
            let start = if self.view.phi.is_some() { start } else { 0.0 };
            let run = (now - start).rem_euclid(1.0);
            let moments = if self.running {
                (run * FOLLOWED).ceil()
            } else {
                0.0
            };
            for moment in (0..moments as usize).take_while(|_| program.has_choices()) {
                let time = start + run * moment as f64 / moments;
                Evaluation::follow(
                    &program,
                    &self.inputs(&givens, Cursor::Time(time)),
                    &mut memory,
                );
            }
        }
        let inputs = self.inputs(&givens, self.cursor);
        Ok(Evaluation::new(&program, &inputs, &mut memory))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::document::{Document, View};
    use crate::geometry::V3;
    use crate::mechanism::Mechanism;

    /// `P` is an end of a diameter that turns with the crank; its rule alone would make it leap.
    const STEPS: &str = r#""steps": [{"make": [
        "O = point(0, 0, 0)",
        "diameter = line(O, vector(cos(phi), sin(phi), 0))",
        "P = nearest(intersect(diameter, sphere(O, 1)), point(1, 0, 0))"]}]"#;

    #[test]
    fn a_chosen_crossing_is_followed_round_the_cycle() {
        for head in [
            r#""kind": "construction", "dimensions": {"phi": 0}"#,
            r#""kind": "four-bar", "dimensions": {"l0": 9, "l1": 2, "l2": 7, "l3": 6}"#,
        ] {
            let document = Document::parse(&format!("{{{head}, {STEPS}}}")).unwrap();
            let mechanism = Mechanism::new(document.design.clone());
            let view = View::default();
            let still = Request::new(&document, &mechanism, &view).unwrap();
            let place = |frame: u32| -> V3 {
                let moving = Request {
                    cursor: Cursor::Time(f64::from(frame) / 24.0),
                    running: true,
                    ..still
                };
                moving.evaluation().unwrap().get("P").unwrap().outline()[0]
            };
            for frame in 0..23 {
                let stride = (place(frame + 1) - place(frame)).norm();
                assert!((0.25..0.27).contains(&stride), "{head}: {frame}: {stride}");
            }
        }
    }
}
