//! A chart laid out with axes, ticks and labels.

use super::labels::{self, InkMap, Offsets, Sheet};
use super::{Drawing, Ink, P2, Rect, annotations, font};
use crate::geometry::tolerance::drawing::{LEVEL, ROUND};
use crate::language::t;
use crate::numbers::{round_step, significant, typeset};
use crate::scene::{Chart, ChartAxis, Field, Font, Line, Palette, Rgb, Role, Stroke, Text, Tone};

/// Colours along viridis, which reads in greyscale and to colour-blind eyes.
const RAMP: [u32; 6] = [0x440154, 0x414487, 0x2a788e, 0x22a884, 0x7ad151, 0xfde725];
const SHADES: usize = 48;

/// Between a chart's own coordinates and the page.
#[derive(Clone, Copy, Debug)]
pub struct Axes {
    pub frame: Rect,
    ranges: [[f64; 2]; 2],
}

impl Axes {
    pub fn on_page(&self, at: [f64; 2]) -> P2 {
        let [x, y] = [0, 1].map(|axis| {
            (at[axis] - self.ranges[axis][0]) / (self.ranges[axis][1] - self.ranges[axis][0])
        });
        P2::new(
            self.frame.low.x + x * self.frame.size().x,
            self.frame.high.y - y * self.frame.size().y,
        )
    }

    #[cfg(feature = "viewer")]
    pub fn in_chart(&self, place: P2) -> [f64; 2] {
        let shares = [
            (place.x - self.frame.low.x) / self.frame.size().x,
            (self.frame.high.y - place.y) / self.frame.size().y,
        ];
        [0, 1].map(|axis| {
            self.ranges[axis][0] + shares[axis] * (self.ranges[axis][1] - self.ranges[axis][0])
        })
    }
}

/// Round values along an axis, at most about `most` of them, with their texts.
fn ticks(axis: &ChartAxis, most: f64) -> Vec<(f64, Text)> {
    let [low, high] = axis.range;
    let least = (high - low) / most.max(2.0);
    let round_angle = [15.0, 30.0, 60.0, 90.0, 180.0]
        .into_iter()
        .find(|step| axis.circular && least > 10.0 && *step >= least);
    let step = round_angle.unwrap_or_else(|| round_step(least));
    let values = (0..60)
        .map(|i| ((low / step - ROUND).ceil() + f64::from(i)) * step)
        .take_while(|value| *value <= high + ROUND * step);
    let shown = |value: f64| {
        if axis.circular && !(0.0..=360.0).contains(&value) {
            value.rem_euclid(360.0)
        } else {
            value
        }
    };
    values
        .map(|value| (value, typeset(significant(shown(value), 9)).into()))
        .collect()
}

fn widest(ticks: &[(f64, Text)], font: Font) -> f64 {
    ticks
        .iter()
        .map(|(_, text)| font::size(text, font).x)
        .fold(0.0, f64::max)
}

fn upright(drawing: &mut Drawing, text: &Text, font: Font, left: f64, middle: f64, colour: Rgb) {
    let (runs, size) = font::lay_out(text, font);
    drawing.add(
        "axes",
        Ink::Text {
            corner: P2::new(left, middle + size.x / 2.0),
            runs,
            colour,
            upright: true,
        },
    );
}

pub fn lay_out(chart: &Chart, size: P2, palette: Palette) -> (Drawing, Axes) {
    let with_mark = || chart.decimal_mark.apply(|| arrange(chart, size, palette));
    chart.language.speak(with_mark)
}

fn arrange(chart: &Chart, size: P2, palette: Palette) -> (Drawing, Axes) {
    let mut drawing = Drawing::new(size);
    let ink = palette.colour(Role::Ink);
    let font = chart.font;
    let small = chart.font.smaller();
    // Margins are in ems, so that they grow with the lettering.
    let em = font.size;
    let y_ticks = ticks(&chart.y, (size.y - 3.2 * em) / (2.0 * em));
    let (right, top) = match &chart.field {
        Some(field) if field.categories.is_empty() => (5.4 * em, 0.6 * em),
        Some(_) => (em, 2.7 * em),
        None => (em, 0.6 * em),
    };
    let frame = Rect {
        low: P2::new(widest(&y_ticks, small) + 1.5 * em + 5.0, top),
        high: size - P2::new(right, 2.5 * em + 4.0),
    };
    let frame = Rect {
        high: frame.high.sup(&frame.low.add_scalar(10.0)),
        ..frame
    };
    let axes = Axes {
        frame,
        ranges: [chart.x.range, chart.y.range],
    };
    if let Some(field) = &chart.field {
        paint_field(&mut drawing, field, &frame, font, palette);
    }
    let x_ticks = ticks(
        &chart.x,
        frame.size().x / (widest(&ticks(&chart.x, 6.0), small) + 14.0),
    );
    let mut grid = Vec::new();
    let mut marks = vec![frame.outline()];
    for (value, text) in &x_ticks {
        let foot = P2::new(axes.on_page([*value, 0.0]).x, frame.high.y);
        grid.push(vec![foot, P2::new(foot.x, frame.low.y)]);
        marks.push(vec![foot, foot + P2::y() * 2.2]);
        drawing.centred_text(
            "axes",
            text,
            foot + P2::y() * (3.4 + small.size / 2.0),
            small,
            ink,
        );
    }
    for (value, text) in &y_ticks {
        let foot = P2::new(frame.low.x, axes.on_page([0.0, *value]).y);
        grid.push(vec![foot, P2::new(frame.high.x, foot.y)]);
        marks.push(vec![foot, foot - P2::x() * 2.2]);
        drawing.centred_text(
            "axes",
            text,
            foot - P2::x() * (3.6 + font::lay_out(text, small).1.x / 2.0),
            small,
            ink,
        );
    }
    drawing.centred_text(
        "axes",
        &chart.x.title,
        P2::new(frame.centre().x, frame.high.y + 1.8 * em + 3.0),
        font,
        ink,
    );
    upright(
        &mut drawing,
        &chart.y.title,
        font,
        1.5,
        frame.centre().y,
        ink,
    );
    drawing.lines(
        "axes",
        marks,
        palette.stroke(Role::Ink, Tone::Full, Line::Thin),
    );
    if chart.field.is_none() && palette != Palette::LineArt {
        let stroke = Stroke {
            colour: ink.mix(palette.paper(), 0.87),
            width: 0.3,
            dashes: &[],
        };
        drawing
            .inks
            .insert(0, ("grid".to_owned(), Ink::Lines(grid, stroke)));
    }
    curves(&mut drawing, chart, &axes, palette);
    (drawing, axes)
}

fn curves(drawing: &mut Drawing, chart: &Chart, axes: &Axes, palette: Palette) {
    let paths: Vec<Vec<P2>> = chart
        .paths
        .iter()
        .map(|path| path.iter().map(|at| axes.on_page(*at)).collect())
        .collect();
    let uprights: Vec<Vec<P2>> = chart
        .uprights
        .iter()
        .map(|x| chart.y.range.map(|y| axes.on_page([*x, y])).to_vec())
        .collect();
    let mut ink = InkMap::new(axes.frame.grown(-1.5));
    paths
        .iter()
        .chain(&uprights)
        .for_each(|path| ink.stroke(path, 0.6, 8.0));
    drawing.lines(
        "curve",
        uprights,
        palette.stroke(Role::Warning, Tone::Full, Line::Guide),
    );
    drawing.lines(
        "curve",
        paths,
        palette.stroke(Role::Output, Tone::Full, Line::Bold),
    );
    for mark in &chart.marks {
        annotations::mark(
            drawing,
            "marks",
            axes.on_page(mark.at),
            mark.mark,
            palette.colour(mark.role),
            palette.paper(),
        );
    }
    let labelled: Vec<_> = chart
        .marks
        .iter()
        .filter_map(|mark| Some((mark, mark.label.as_ref()?)))
        .collect();
    let boxes = labelled.iter().enumerate().map(|(index, (mark, text))| {
        annotations::label_box(
            &index.to_string(),
            text,
            chart.font,
            axes.on_page(mark.at),
            2.0,
        )
    });
    let sheets = [Sheet {
        boxes: boxes.collect(),
        ink,
        marks: Vec::new(),
    }];
    let offsets = labels::place(&sheets, &Default::default(), &Offsets::new(), 0.0);
    for ((mark, text), tag) in labelled.iter().zip(&sheets[0].boxes) {
        annotations::label(
            drawing,
            text,
            tag,
            offsets[&tag.id],
            palette.colour(mark.role),
        );
    }
}

fn shade(share: f64, palette: Palette) -> Rgb {
    if palette == Palette::LineArt {
        return Rgb::hex(0x202020).mix(Rgb::hex(0xdddddd), share);
    }
    let along = share.clamp(0.0, 1.0) * (RAMP.len() - 1) as f64;
    let below = (along as usize).min(RAMP.len() - 2);
    Rgb::hex(RAMP[below]).mix(Rgb::hex(RAMP[below + 1]), along - below as f64)
}

/// The cells, merged into runs of one colour, and the key to their colours.
fn paint_field(drawing: &mut Drawing, field: &Field, frame: &Rect, font: Font, palette: Palette) {
    let small = font.smaller();
    let mut values: Vec<f64> = field.values.iter().flatten().copied().collect();
    values.sort_by(f64::total_cmp);
    // A few wild values, such as time ratios next to a change point, would flatten all the rest.
    let low = values.first().copied().unwrap_or(0.0);
    let high = values.get(values.len() * 49 / 50).copied().unwrap_or(1.0);
    let high = values
        .last()
        .copied()
        .filter(|greatest| greatest - low < 1.5 * (high - low))
        .unwrap_or(high)
        .max(low + LEVEL * low.abs().max(1.0));
    let colours: Vec<Rgb> = match field.categories.len() {
        0 => (0..SHADES)
            .map(|index| shade((index as f64 + 0.5) / SHADES as f64, palette))
            .collect(),
        count => (0..count)
            .map(|index| {
                if index == 0 {
                    palette.paper()
                } else {
                    shade(1.15 - index as f64 / count as f64, palette)
                }
            })
            .collect(),
    };
    let class = |value: &Option<f64>| {
        value
            .map(|value| {
                if field.categories.is_empty() {
                    (value - low) / (high - low) * SHADES as f64
                } else {
                    value
                }
            })
            .map(|index| (index as usize).min(colours.len() - 1))
    };
    let cell = frame
        .size()
        .component_div(&P2::new(field.columns as f64, field.rows as f64));
    let mut tiles = vec![Vec::new(); colours.len()];
    for (column, values) in field.values.chunks(field.rows).enumerate() {
        let left = frame.low.x + column as f64 * cell.x;
        let mut bottom = frame.high.y;
        for run in values.chunk_by(|a, b| class(a) == class(b)) {
            let top = bottom - run.len() as f64 * cell.y;
            if let Some(index) = class(&run[0]) {
                tiles[index].push(Rect {
                    low: P2::new(left, top),
                    high: P2::new(left + cell.x, bottom),
                });
            }
            bottom = top;
        }
    }
    let ink = palette.colour(Role::Ink);
    let thin = palette.stroke(Role::Ink, Tone::Full, Line::Thin);
    let bar = Rect {
        low: P2::new(frame.high.x + 6.0, frame.low.y),
        high: P2::new(frame.high.x + 12.0, frame.high.y),
    };
    let key = Axes {
        frame: bar,
        ranges: [[0.0, 1.0], [low, high]],
    };
    // The categories stand in two columns, and the first is as wide as its words need.
    let widths = field
        .categories
        .iter()
        .take(2)
        .map(|name| font::size(&name.into(), small).x + 14.0);
    let column_width = widths.fold(7.5 * small.size, f64::max);
    let swatch = |index: usize| match field.categories.len() {
        0 => Rect::holding([0.0, 1.0].map(|end| {
            key.on_page([
                end,
                low + (high - low) * (index as f64 + end) / SHADES as f64,
            ])
        })),
        _ => Rect::around(
            P2::new(
                frame.low.x + 3.0 + (index / 2) as f64 * column_width,
                (0.75 + 1.1 * (index % 2) as f64) * small.size,
            ),
            P2::repeat(5.5),
        ),
    };
    for (index, (tiles, colour)) in tiles.into_iter().zip(colours).enumerate() {
        drawing.add(
            "map",
            Ink::Tiles([tiles, vec![swatch(index)]].concat(), colour),
        );
    }
    for (index, name) in field.categories.iter().enumerate() {
        drawing.lines("key", vec![swatch(index).outline()], thin);
        drawing.text(
            "key",
            &name.into(),
            swatch(index).low + P2::new(8.5, 2.75 - 0.5 * small.size),
            small,
            ink,
        );
    }
    if field.categories.is_empty() {
        drawing.lines("key", vec![bar.outline()], thin);
        for (value, text) in ticks(
            &ChartAxis {
                title: Text::default(),
                range: [low, high],
                circular: false,
            },
            bar.size().y / 24.0,
        ) {
            let at = key.on_page([1.0, value]);
            drawing.lines("key", vec![vec![at, at + P2::x() * 2.0]], thin);
            drawing.text(
                "key",
                &text,
                at + P2::new(3.0, -0.45 * small.size),
                small,
                ink,
            );
        }
        let capped = values.last().is_some_and(|greatest| *greatest > high);
        upright(
            drawing,
            &field
                .title
                .clone()
                .then(if capped { t!("chart-capped") } else { "" }),
            font,
            drawing.size.x - 1.25 * font.size,
            bar.centre().y,
            ink,
        );
    }
}
