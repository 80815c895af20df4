//! SVG with a named layer for each group, real text, and the letters used embedded as a font.

use super::bezier::{self, Piece};
use crate::figure::{Drawing, Ink, P2, POINTS_PER_MM, Paint, font};
use crate::geometry::tolerance::drawing::{FIT_PT, SAME_POINT_PT, TONE_FIT_PT};
use crate::scene::Rgb;
use base64::Engine;
use std::collections::{BTreeMap, BTreeSet};

/// To two decimals, with no zeros at the end. Whole numbers print much faster than floats.
fn push_number(text: &mut String, value: f64) {
    let hundredths = (value * 100.0).round();
    if !(0.0..=f64::from(u32::MAX)).contains(&hundredths.abs()) {
        return text.push_str(&(hundredths / 100.0).to_string());
    }
    if hundredths < 0.0 {
        text.push('-');
    }
    let size = hundredths.abs() as u32;
    let digit = |place: u32| char::from(b'0' + (size / place % 10) as u8);
    let places = (2..=size.max(100).ilog10()).rev();
    text.extend(places.map(|power| digit(10u32.pow(power))));
    match size % 100 {
        0 => {}
        rest if rest % 10 == 0 => text.extend(['.', digit(10)]),
        _ => text.extend(['.', digit(10), digit(1)]),
    }
}

fn number(value: f64) -> String {
    let mut text = String::new();
    push_number(&mut text, value);
    text
}

fn pair(point: &P2) -> String {
    format!("{} {}", number(point.x), number(point.y))
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}

/// How sampled paths are written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Curves {
    Fitted,
    /// As they are. A fit depends on where a path ends, which would make still lines shimmer from frame to frame.
    Sampled,
}

fn path_data(paths: &[Vec<P2>], curves: Curves, tolerance: f64) -> String {
    let mut data = String::new();
    let mut command = |letter: char, points: &[P2]| {
        data.push(letter);
        for (index, value) in points.iter().flatten().enumerate() {
            if index > 0 {
                data.push(' ');
            }
            push_number(&mut data, *value);
        }
    };
    for path in paths {
        command('M', &path[..1]);
        let pieces = match curves {
            Curves::Fitted => bezier::pieces(path, tolerance),
            Curves::Sampled => path[1..].iter().copied().map(Piece::Line).collect(),
        };
        for piece in pieces {
            match piece {
                Piece::Line(end) => command('L', &[end]),
                Piece::Cubic(points) => command('C', &points),
            }
        }
        if path.len() > 2 && (path[0] - path[path.len() - 1]).norm() < SAME_POINT_PT {
            command('Z', &[]);
        }
    }
    data
}

/// The fill attributes for `paint`, with any gradient added to `definitions`.
fn fill(paint: &Paint, definitions: &mut Vec<String>) -> String {
    let (tag, place, colours) = match paint {
        Paint::Flat(colour, opacity) if *opacity < 1.0 => {
            return format!(r#"fill="{colour}" fill-opacity="{opacity:.3}""#);
        }
        Paint::Flat(colour, _) | Paint::Tone(colour) => return format!(r#"fill="{colour}""#),
        Paint::Linear([a, b], colours) => (
            "linearGradient",
            format!(
                r#"x1="{}" y1="{}" x2="{}" y2="{}""#,
                number(a.x),
                number(a.y),
                number(b.x),
                number(b.y)
            ),
            colours,
        ),
        Paint::Radial(centre, radius, colours) => (
            "radialGradient",
            format!(
                r#"cx="{}" cy="{}" r="{}""#,
                number(centre.x),
                number(centre.y),
                number(*radius)
            ),
            colours,
        ),
    };
    let stop = |(index, colour): (usize, &Rgb)| {
        format!(
            r#"<stop offset="{}" stop-color="{colour}"/>"#,
            number(index as f64 / (colours.len() - 1) as f64)
        )
    };
    let id = format!("shade{}", definitions.len());
    let stops = colours.iter().enumerate().map(stop).collect::<String>();
    definitions.push(format!(
        r#"<{tag} id="{id}" gradientUnits="userSpaceOnUse" {place}>{stops}</{tag}>"#
    ));
    format!(r#"fill="url(#{id})""#)
}

fn family(face: font::Face) -> String {
    let [own, twin, generic] = face.families();
    format!(r#" font-family="'{own}', '{twin}', {generic}""#)
}

/// The letters that the drawing sets in `face`, as a font of their own; nothing if there are none.
fn embedded_font(drawing: &Drawing, face: font::Face) -> crate::error::Result<String> {
    let runs = drawing.runs().filter(|run| run.face == face);
    let letters: BTreeSet<char> = runs
        .flat_map(|run| run.words.chars())
        .filter(|letter| face.has(*letter))
        .collect();
    if letters.is_empty() {
        return Ok(String::new());
    }
    let subset = font_subset::Font::opentype(face.data()).and_then(|whole| whole.subset(&letters));
    let subset = subset.map_err(super::failed("SVG"))?;
    let data = base64::engine::general_purpose::STANDARD.encode(subset.to_woff2());
    let family = face.families()[0];
    let slant = if face.is_italic() { "italic" } else { "normal" };
    let source = format!("url(data:font/woff2;base64,{data}) format('woff2')");
    Ok(format!(
        "@font-face{{font-family:'{family}';font-style:{slant};src:{source}}}"
    ))
}

fn element(ink: &Ink, curves: Curves, definitions: &mut Vec<String>) -> String {
    match ink {
        Ink::Lines(paths, stroke) => {
            let dashes = stroke
                .dashes
                .iter()
                .map(|dash| number(*dash))
                .collect::<Vec<_>>()
                .join(" ");
            let ends = if dashes.is_empty() {
                r#"stroke-linecap="round""#.to_owned()
            } else {
                format!(r#"stroke-dasharray="{dashes}""#)
            };
            format!(
                r#"<path fill="none" stroke="{}" stroke-width="{}" {ends} d="{}"/>"#,
                stroke.colour,
                number(stroke.width),
                path_data(paths, curves, FIT_PT)
            )
        }
        Ink::Fill(paths, paint) => format!(
            r#"<path {} d="{}"/>"#,
            fill(paint, definitions),
            path_data(
                paths,
                curves,
                if matches!(paint, Paint::Tone(_)) {
                    TONE_FIT_PT
                } else {
                    FIT_PT
                }
            )
        ),
        Ink::Tiles(tiles, colour) => {
            // A hairline of the same colour closes the seams that anti-aliasing leaves between tiles.
            let data: String = tiles
                .iter()
                .map(|tile| {
                    format!(
                        "M{}H{}V{}H{}Z",
                        pair(&tile.low),
                        number(tile.high.x),
                        number(tile.high.y),
                        number(tile.low.x)
                    )
                })
                .collect();
            format!(r#"<path fill="{colour}" stroke="{colour}" stroke-width="0.3" d="{data}"/>"#)
        }
        Ink::Text {
            corner,
            runs,
            colour,
            upright,
        } => {
            let Some(first) = runs.first() else {
                return String::new();
            };
            let span = |run: &font::Run| {
                let [x, y] = [0, 1].map(|axis| number(corner[axis] + run.start[axis]));
                let mut style = String::new();
                if run.face.families() != first.face.families() {
                    style += &family(run.face);
                }
                if run.face.is_italic() {
                    style += r#" font-style="italic""#;
                }
                if run.size != first.size {
                    style += &format!(r#" font-size="{}""#, number(run.size));
                }
                format!(
                    r#"<tspan x="{x}" y="{y}"{style}>{}</tspan>"#,
                    escaped(&run.words)
                )
            };
            let (place, spans) = match &runs[..] {
                [only] if !only.face.is_italic() => {
                    let [x, y] = [0, 1].map(|axis| number(corner[axis] + only.start[axis]));
                    (format!(r#" x="{x}" y="{y}""#), escaped(&only.words))
                }
                _ => (String::new(), runs.iter().map(span).collect()),
            };
            let style = format!(
                r#"{place}{} font-size="{}""#,
                family(first.face),
                number(first.size)
            );
            let turn = if *upright {
                format!(r#" transform="rotate(-90 {})""#, pair(corner))
            } else {
                String::new()
            };
            format!(r#"<text{style} fill="{colour}"{turn} xml:space="preserve">{spans}</text>"#)
        }
    }
}

fn document(drawing: &Drawing, size: &str, curves: Curves, mut definitions: Vec<String>) -> String {
    let (mut body, mut used) = (String::new(), BTreeMap::<&str, usize>::new());
    if let Some(paper) = drawing.background {
        body += &format!(
            "<rect id=\"paper\" x=\"-1\" y=\"-1\" width=\"{}\" height=\"{}\" fill=\"{paper}\"/>\n",
            number(drawing.size.x + 2.0),
            number(drawing.size.y + 2.0)
        );
    }
    for run in drawing.inks.chunk_by(|a, b| a.0 == b.0) {
        let name = run[0].0.as_str();
        let count = used.entry(&run[0].0).or_default();
        *count += 1;
        let id = if *count == 1 {
            name.to_owned()
        } else {
            format!("{name}-{count}")
        };
        body += &format!("<g id=\"{id}\" inkscape:groupmode=\"layer\" inkscape:label=\"{id}\">\n");
        body.extend(
            run.iter()
                .map(|(_, ink)| element(ink, curves, &mut definitions) + "\n"),
        );
        body += "</g>\n";
    }
    let title = drawing
        .title
        .as_ref()
        .map(|title| format!("<title>{}</title>\n", escaped(title)))
        .unwrap_or_default();
    format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n\
         <svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:inkscape=\"http://www.inkscape.org/namespaces/inkscape\" {size} viewBox=\"0 0 {}\" \
         fill-rule=\"evenodd\" stroke-linejoin=\"round\">\n{title}<defs>\n{}\n</defs>\n{body}</svg>\n",
        pair(&drawing.size),
        definitions.join("\n")
    )
}

/// For our own renderer: sized in its units, and without the font, which it has.
pub(super) fn for_rendering(drawing: &Drawing, curves: Curves) -> String {
    document(
        drawing,
        &format!(
            r#"width="{}" height="{}""#,
            number(drawing.size.x),
            number(drawing.size.y)
        ),
        curves,
        Vec::new(),
    )
}

pub fn encode(drawing: &Drawing) -> crate::error::Result<Vec<u8>> {
    let fonts = font::Face::ALL.map(|face| embedded_font(drawing, face));
    let style = format!(
        "<style>{}</style>",
        fonts
            .into_iter()
            .collect::<crate::error::Result<String>>()?
    );
    let size = format!(
        r#"width="{}mm" height="{}mm""#,
        number(drawing.size.x / POINTS_PER_MM),
        number(drawing.size.y / POINTS_PER_MM)
    );
    Ok(document(drawing, &size, Curves::Fitted, vec![style]).into_bytes())
}

#[cfg(test)]
mod tests {
    use super::number;

    #[test]
    fn numbers_print_as_rounded_floats_do() {
        let mut rng = fastrand::Rng::with_seed(1);
        let seeded = (0..2000).map(|_| (rng.f64() - 0.5) * 10f64.powi(rng.i32(-3..12)));
        let awkward = [0.0, -0.004, -0.05, 0.1, 9.999, 100.0, f64::NAN];
        for value in seeded.chain(awkward) {
            let rounded = (value * 100.0).round() / 100.0 + 0.0;
            assert_eq!(number(value), rounded.to_string());
        }
    }
}
