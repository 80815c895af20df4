//! What a DXF file must have around its entities: header, tables, blocks and the root dictionary.
//!
//! The `dxf` crate leaves out table handles, blocks and the dictionary, and marks mesh vertices wrongly, so that an
//! audit has to repair its files. The format is plain pairs of lines, and is written here directly.

use crate::geometry::V3;
use std::fmt::{Display, Write};

pub const TEXT_STYLE: &str = "LINKWRIGHT";
/// The handles of fixed objects. All others count up from [`Pairs::FIRST_HANDLE`].
pub const MODEL_SPACE: &str = "1F";
const PAPER_SPACE: &str = "1B";
const ROOT: &str = "C";
const GROUPS: &str = "D";
const PLOT_STYLES: &str = "E";
const NORMAL_PLOT_STYLE: &str = "F";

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
    /// The drawing opens on this point, from this direction, showing this height.
    pub target: V3,
    pub towards: V3,
    pub height: f64,
}

fn tables(out: &mut Pairs, settings: &Settings, layers: &[&str]) {
    out.table("VPORT", "Viewport", &["*Active"], |out, _| {
        out.real(10, 0.0)
            .real(20, 0.0)
            .real(11, 1.0)
            .real(21, 1.0)
            .real(12, 0.0)
            .real(22, 0.0);
        out.point(16, &settings.towards)
            .point(17, &settings.target)
            .real(40, settings.height)
            .real(41, 1.5)
            .real(42, 50.0);
    });
    out.table(
        "LTYPE",
        "Linetype",
        &["ByBlock", "ByLayer", "Continuous", "DASHED", "DASHDOT"],
        |out, name| {
            let pattern: &[f64] = match name {
                "DASHED" => &[2.0, -1.0],
                "DASHDOT" => &[6.0, -1.0, 0.5, -1.0],
                _ => &[],
            };
            let unit = settings.height / 250.0;
            out.put(3, "").put(72, 65).put(73, pattern.len()).real(
                40,
                pattern
                    .iter()
                    .fold(0.0, |sum, length| sum + length.abs() * unit),
            );
            for length in pattern {
                out.real(49, length * unit).put(74, 0);
            }
        },
    );
    out.table("LAYER", "Layer", &[&["0"], layers].concat(), |out, _| {
        out.put(62, 7)
            .put(6, "Continuous")
            .put(370, -3)
            .put(390, NORMAL_PLOT_STYLE);
    });
    out.table(
        "STYLE",
        "TextStyle",
        &["Standard", TEXT_STYLE],
        |out, name| {
            out.real(40, 0.0)
                .real(41, 1.0)
                .real(50, 0.0)
                .put(71, 0)
                .real(42, 2.5)
                .put(
                    3,
                    if name == TEXT_STYLE {
                        "DejaVuSans.ttf"
                    } else {
                        "txt"
                    },
                )
                .put(4, "");
        },
    );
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
pub fn assemble(entities: Pairs, layers: &[&str], settings: &Settings) -> Vec<u8> {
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
    body.section("TABLES", |out| tables(out, settings, layers));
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
        out.put(9, "$HANDSEED")
            .put(5, format_args!("{:X}", Pairs::FIRST_HANDLE + body.handles));
    });
    (header.text + &body.text).into_bytes()
}
