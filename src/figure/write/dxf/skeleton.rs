//! What a DXF file must have around its entities: header, tables, blocks and the root dictionary.
//!
//! The `dxf` crate leaves out table handles, blocks and the dictionary, and marks mesh vertices wrongly, so that an
//! audit has to repair its files. The format is plain pairs of lines, and is written here directly.

use super::pen::{CONTINUOUS, Colour, LINE_TYPES, Pen};
use super::space::object_axes;
use crate::geometry::V3;
use crate::scene::{Eye, Rgb};
use std::collections::BTreeMap;
use std::fmt::{Display, Write};

/// AutoCAD takes the font from the style's record. LibreCAD takes its own font of this name, which has Greek and Cyrillic.
pub const TEXT_STYLE: &str = "AZOMIX";
/// The handles of fixed objects. All others count up from [`Pairs::FIRST_HANDLE`].
pub const MODEL_SPACE: &str = "1F";
const PAPER_SPACE: &str = "1B";
const ROOT: &str = "C";
const GROUPS: &str = "D";
const PLOT_STYLES: &str = "E";
const NORMAL_PLOT_STYLE: &str = "F";
/// A point is shown as a circle with a dot in it, so many printer's points across.
const POINT_STYLE: u8 = 32;
const POINT_SIZE: f64 = 3.0;
/// The opening view is so much larger than the model, for its labels and title.
const VIEW_MARGIN: f64 = 1.3;
/// Unless told, LibreCAD prints a drawing in metres on a sheet of 210 by 297 metres.
const A4_MM: [f64; 2] = [210.0, 297.0];

/// Group codes with their values.
#[derive(Default)]
pub struct Pairs {
    text: String,
    handles: u64,
}

impl Pairs {
    const FIRST_HANDLE: u64 = 0x100;

    pub fn put(&mut self, code: u16, value: impl Display) -> &mut Self {
        // Writing to a string cannot fail.
        let _ = write!(self.text, "{code:>3}\r\n{value}\r\n");
        self
    }

    pub fn real(&mut self, code: u16, value: f64) -> &mut Self {
        self.put(code, format_args!("{value:?}"))
    }

    pub fn point(&mut self, code: u16, point: &V3) -> &mut Self {
        self.real(code, point.x)
            .real(code + 10, point.y)
            .real(code + 20, point.z)
    }

    /// The normal of a flat entity, which goes without saying if it is z.
    pub fn normal(&mut self, normal: &V3) -> &mut Self {
        if *normal == V3::z() {
            self
        } else {
            self.point(210, normal)
        }
    }

    pub fn colour(&mut self, colour: Colour) -> &mut Self {
        self.put(62, colour.index());
        match colour {
            Colour::Ink => self,
            Colour::True(Rgb([red, green, blue])) => {
                self.put(420, u32::from_be_bytes([0, red, green, blue]))
            }
        }
    }

    fn new_handle(&mut self) -> String {
        let handle = format!("{:X}", Self::FIRST_HANDLE + self.handles);
        self.handles += 1;
        handle
    }

    /// Starts an object, and returns its new handle.
    pub fn object(&mut self, kind: &str, owner: &str) -> String {
        let handle = self.new_handle();
        self.put(0, kind)
            .put(if kind == "DIMSTYLE" { 105 } else { 5 }, &handle)
            .put(330, owner);
        handle
    }

    fn section(&mut self, name: &str, fill: impl FnOnce(&mut Self)) {
        fill(self.put(0, "SECTION").put(2, name));
        self.put(0, "ENDSEC");
    }

    /// `fill` adds what each record has besides its name.
    fn table(&mut self, kind: &str, class: &str, names: &[&str], fill: impl Fn(&mut Self, &str)) {
        let table = self.new_handle();
        self.put(0, "TABLE")
            .put(2, kind)
            .put(5, &table)
            .put(330, 0)
            .put(100, "AcDbSymbolTable")
            .put(70, names.len());
        if kind == "DIMSTYLE" {
            self.put(100, "AcDbDimStyleTable");
        }
        for name in names {
            if kind == "BLOCK_RECORD" {
                self.put(0, kind)
                    .put(
                        5,
                        if *name == "*Model_Space" {
                            MODEL_SPACE
                        } else {
                            PAPER_SPACE
                        },
                    )
                    .put(330, &table);
            } else {
                self.object(kind, &table);
            }
            fill(
                self.put(100, "AcDbSymbolTableRecord")
                    .put(100, format_args!("AcDb{class}TableRecord"))
                    .put(2, name)
                    .put(70, 0),
                name,
            );
        }
        self.put(0, "ENDTAB");
    }
}

pub struct Settings {
    /// AutoCAD's code for the unit of length.
    pub units: u8,
    pub unit_mm: f64,
    /// The drawing opens as `eye` sees `bounds`.
    pub eye: Eye,
    pub bounds: [V3; 2],
    /// The length in the drawing of one printer's point.
    pub point_length: f64,
    pub layers: BTreeMap<String, Pen>,
}

fn viewport(out: &mut Pairs, Settings { eye, bounds, .. }: &Settings) {
    let [low, high] = bounds;
    let mut centre = (low + high) / 2.0;
    // 2D programs read only the centre of the view, and ignore its target.
    let target = eye.towards * std::mem::take(&mut centre.z);
    // Untwisted, the screen's axes are the object axes of the direction of view.
    let twist = -object_axes(eye.towards).angle_of(&eye.right).to_degrees();
    out.real(10, 0.0).real(20, 0.0).real(11, 1.0).real(21, 1.0);
    out.real(12, centre.x).real(22, centre.y);
    out.point(16, &eye.towards).point(17, &target);
    out.real(40, VIEW_MARGIN * (high - low).xy().max());
    out.real(41, 1.5).real(42, 50.0);
    out.real(51, twist.rem_euclid(360.0));
}

fn line_type(out: &mut Pairs, name: &str, point_length: f64) {
    let known = LINE_TYPES.iter().find(|(other, _)| *other == name);
    let pattern = known.map_or(&[][..], |(_, pattern)| pattern);
    let period = pattern.iter().fold(0.0, |sum, length| sum + length);
    out.put(3, "").put(72, 65).put(73, pattern.len());
    out.real(40, period * point_length);
    for (length, sign) in pattern.iter().zip([1.0, -1.0].into_iter().cycle()) {
        out.real(49, sign * length * point_length).put(74, 0);
    }
}

fn text_style(out: &mut Pairs) {
    /// A serif face of varying pitch, in the terms of Windows.
    const PITCH_AND_FAMILY: u8 = 0x12;
    out.real(40, 0.0)
        .real(41, 1.0)
        .real(50, 0.0)
        .put(71, 0)
        .real(42, 2.5);
    out.put(3, "times.ttf").put(4, "");
    out.put(1001, "ACAD")
        .put(1000, "Times New Roman")
        .put(1071, PITCH_AND_FAMILY);
}

fn tables(out: &mut Pairs, settings: &Settings) {
    out.table("VPORT", "Viewport", &["*Active"], |out, _| {
        viewport(out, settings)
    });
    let mut line_types = vec!["ByBlock", "ByLayer", CONTINUOUS];
    line_types.extend(LINE_TYPES.map(|(name, _)| name));
    out.table("LTYPE", "Linetype", &line_types, |out, name| {
        line_type(out, name, settings.point_length);
    });
    let mut layers = vec!["0"];
    layers.extend(
        settings
            .layers
            .keys()
            .map(String::as_str)
            .filter(|name| *name != "0"),
    );
    out.table("LAYER", "Layer", &layers, |out, name| {
        let pen = settings.layers.get(name).copied().unwrap_or_default();
        out.colour(pen.colour).put(6, pen.line_type().0);
        out.put(370, pen.weight).put(390, NORMAL_PLOT_STYLE);
    });
    out.table("STYLE", "TextStyle", &["Standard", TEXT_STYLE], |out, _| {
        text_style(out)
    });
    out.table("VIEW", "View", &[], |_, _| {});
    out.table("UCS", "UCS", &[], |_, _| {});
    out.table("APPID", "RegApp", &["ACAD"], |_, _| {});
    out.table("DIMSTYLE", "DimStyle", &["Standard"], |_, _| {});
    out.table(
        "BLOCK_RECORD",
        "Block",
        &["*Model_Space", "*Paper_Space"],
        |_, _| {},
    );
}

fn blocks(out: &mut Pairs) {
    for (name, owner) in [("*Model_Space", MODEL_SPACE), ("*Paper_Space", PAPER_SPACE)] {
        out.object("BLOCK", owner);
        out.put(100, "AcDbEntity")
            .put(8, 0)
            .put(100, "AcDbBlockBegin")
            .put(2, name)
            .put(70, 0)
            .point(10, &V3::zeros())
            .put(3, name)
            .put(1, "");
        out.object("ENDBLK", owner);
        out.put(100, "AcDbEntity")
            .put(8, 0)
            .put(100, "AcDbBlockEnd");
    }
}

fn objects(out: &mut Pairs) {
    let dictionary =
        |out: &mut Pairs, kind: &str, handle: &str, owner: &str, entries: &[(&str, &str)]| {
            out.put(0, kind)
                .put(5, handle)
                .put(330, owner)
                .put(100, "AcDbDictionary")
                .put(281, 1);
            for (name, handle) in entries {
                out.put(3, name).put(350, handle);
            }
        };
    dictionary(
        out,
        "DICTIONARY",
        ROOT,
        "0",
        &[("ACAD_GROUP", GROUPS), ("ACAD_PLOTSTYLENAME", PLOT_STYLES)],
    );
    dictionary(out, "DICTIONARY", GROUPS, ROOT, &[]);
    dictionary(
        out,
        "ACDBDICTIONARYWDFLT",
        PLOT_STYLES,
        ROOT,
        &[("Normal", NORMAL_PLOT_STYLE)],
    );
    out.put(100, "AcDbDictionaryWithDefault")
        .put(340, NORMAL_PLOT_STYLE);
    out.put(0, "ACDBPLACEHOLDER")
        .put(5, NORMAL_PLOT_STYLE)
        .put(330, PLOT_STYLES);
}

/// A whole file of AutoCAD 2007, the first version with Unicode text.
pub fn assemble(entities: Pairs, settings: &Settings) -> Vec<u8> {
    let mut body = Pairs {
        text: String::new(),
        handles: entities.handles,
    };
    body.section("CLASSES", |out| {
        for (name, class) in [
            ("ACDBDICTIONARYWDFLT", "AcDbDictionaryWithDefault"),
            ("ACDBPLACEHOLDER", "AcDbPlaceHolder"),
        ] {
            out.put(0, "CLASS")
                .put(1, name)
                .put(2, class)
                .put(3, "ObjectDBX Classes")
                .put(90, 0)
                .put(91, 1)
                .put(280, 0)
                .put(281, 0);
        }
    });
    body.section("TABLES", |out| tables(out, settings));
    body.section("BLOCKS", blocks);
    body.section("ENTITIES", |out| out.text += &entities.text);
    body.section("OBJECTS", objects);
    body.put(0, "EOF");
    let mut header = Pairs::default();
    header.section("HEADER", |out| {
        out.put(9, "$ACADVER")
            .put(1, "AC1021")
            .put(9, "$DWGCODEPAGE")
            .put(3, "ANSI_1252")
            .put(9, "$INSUNITS")
            .put(70, settings.units);
        let [width, height] = A4_MM.map(|side| side / settings.unit_mm);
        out.put(9, "$PLIMMIN").real(10, 0.0).real(20, 0.0);
        out.put(9, "$PLIMMAX").real(10, width).real(20, height);
        out.put(9, "$LWDISPLAY").put(290, 1);
        out.put(9, "$PLINEGEN").put(70, 1);
        out.put(9, "$PDMODE").put(70, POINT_STYLE);
        out.put(9, "$PDSIZE")
            .real(40, POINT_SIZE * settings.point_length);
        out.put(9, "$HANDSEED")
            .put(5, format_args!("{:X}", Pairs::FIRST_HANDLE + body.handles));
    });
    (header.text + &body.text).into_bytes()
}
