//! Telling which joints a table means when it has names of its own for them.

use crate::mechanism::multibody::MultibodyDesign;

/// The name in a row, and the links that it gives: two for a joint, one for a point.
pub type Listed<'a> = (&'a str, Vec<&'a str>);

fn are_the_same(listed: &[&str], own: &[String]) -> bool {
    listed.len() == own.len() && own.iter().all(|link| listed.contains(&link.as_str()))
}

/// Pairs of an old and a new name. Each joint or point that no row names is meant by the next row
/// with a new name and the same links. There are no pairs unless that accounts for every joint and
/// renames one, since a shorter table adds to the design.
pub fn renamings(design: &MultibodyDesign, rows: &[Listed]) -> Vec<[String; 2]> {
    let is_named = |name: &str| rows.iter().any(|(listed, _)| *listed == name);
    let mut new = Vec::from_iter(rows.iter().filter(|(name, _)| design.place(name).is_none()));
    let mut pair = |old: &str, links: &[String]| {
        let index = (new.iter()).position(|(_, listed)| are_the_same(listed, links))?;
        Some([old, new.remove(index).0].map(String::from))
    };
    let joints = design.joints.iter().filter(|joint| !is_named(&joint.name));
    let pairs: Option<Vec<_>> = joints
        .map(|joint| pair(&joint.name, &joint.links))
        .collect();
    let mut pairs = pairs.unwrap_or_default();
    if !pairs.is_empty() {
        let points = design.points.iter().filter(|point| !is_named(&point.name));
        pairs.extend(
            points.filter_map(|point| pair(&point.name, std::slice::from_ref(&point.link))),
        );
    }
    pairs
}
