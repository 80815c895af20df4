//! The product structure of AP214: an assembly of named, coloured parts, with their unit.

use super::exchange::{Exchange, Id, list, real, text};
use crate::figure::write::Unit;
use crate::geometry::{Circle, V3};
use crate::scene::Rgb;

/// The mechanism must show through the surfaces round it.
const TRANSPARENCY: f64 = 0.7;

/// How an entity is shown, which also decides the representation that may hold it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Look {
    Solid(Rgb),
    Surface(Rgb),
    Curve(Rgb),
    Point,
}

pub struct Assembly {
    pub file: Exchange,
    title: String,
    product_context: Id,
    definition_context: Id,
    /// The context of all geometry, with its units.
    space: Id,
    /// Every part stands where it was made.
    origin: Id,
    /// The definition and the shape of the whole.
    root: [Id; 2],
    parts: usize,
    styles: Vec<(Look, Id)>,
    styled: Vec<Id>,
}

fn length_unit(file: &mut Exchange, unit: Unit) -> Id {
    let metric = |prefix| format!("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT({prefix},.METRE.))");
    let name = match unit.symbol {
        "µm" => return file.add(metric(".MICRO.")),
        "mm" => return file.add(metric(".MILLI.")),
        "cm" => return file.add(metric(".CENTI.")),
        "dm" => return file.add(metric(".DECI.")),
        "m" => return file.add(metric("$")),
        "km" => return file.add(metric(".KILO.")),
        "in" => text("INCH"),
        "ft" => text("FOOT"),
        other => text(other),
    };
    let millimetre = file.add(metric(".MILLI."));
    let size = format!("LENGTH_MEASURE({})", real(unit.millimetres));
    let size = file.add(format!("LENGTH_MEASURE_WITH_UNIT({size},{millimetre})"));
    let powers = file.add("DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.)");
    file.add(format!(
        "(CONVERSION_BASED_UNIT({name},{size})LENGTH_UNIT()NAMED_UNIT({powers}))"
    ))
}

fn space(file: &mut Exchange, unit: Unit, gap: f64) -> Id {
    let length = length_unit(file, unit);
    let angle = file.add("(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))");
    let solid_angle = file.add("(NAMED_UNIT(*)SI_UNIT($,.STERADIAN.)SOLID_ANGLE_UNIT())");
    let gap = format!("LENGTH_MEASURE({})", real(gap));
    let uncertainty = file.add(format!(
        "UNCERTAINTY_MEASURE_WITH_UNIT({gap},{length},'distance_accuracy_value','')"
    ));
    file.add(format!(
        "(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT(({uncertainty}))\
         GLOBAL_UNIT_ASSIGNED_CONTEXT(({length},{angle},{solid_angle}))REPRESENTATION_CONTEXT('',''))"
    ))
}

fn colour(file: &mut Exchange, Rgb(channels): Rgb) -> Id {
    let channels = channels.map(|channel| real(f64::from(channel) / 255.0));
    file.add(format!("COLOUR_RGB('',{})", channels.join(",")))
}

fn surface_style(file: &mut Exchange, rgb: Rgb, is_transparent: bool) -> Id {
    let colour = colour(file, rgb);
    let fill = file.add(format!("FILL_AREA_STYLE_COLOUR('',{colour})"));
    let fill = file.add(format!("FILL_AREA_STYLE('',({fill}))"));
    let mut styles = vec![file.add(format!("SURFACE_STYLE_FILL_AREA({fill})"))];
    if is_transparent {
        let glass = file.add(format!("SURFACE_STYLE_TRANSPARENT({})", real(TRANSPARENCY)));
        styles.push(file.add(format!(
            "SURFACE_STYLE_RENDERING_WITH_PROPERTIES(.NORMAL_SHADING.,{colour},({glass}))"
        )));
    }
    let side = file.add(format!("SURFACE_SIDE_STYLE('',{})", list(styles)));
    file.add(format!("SURFACE_STYLE_USAGE(.BOTH.,{side})"))
}

fn curve_style(file: &mut Exchange, rgb: Rgb) -> Id {
    let colour = colour(file, rgb);
    let font = file.add("DRAUGHTING_PRE_DEFINED_CURVE_FONT('continuous')");
    file.add(format!(
        "CURVE_STYLE('',{font},POSITIVE_LENGTH_MEASURE(0.1),{colour})"
    ))
}

impl Assembly {
    /// Points within `gap` of each other are one.
    pub fn new(title: &str, unit: Unit, gap: f64) -> Self {
        let mut file = Exchange::default();
        let application =
            file.add("APPLICATION_CONTEXT('core data for automotive mechanical design processes')");
        let protocol = "'international standard','automotive_design',2000";
        file.add(format!(
            "APPLICATION_PROTOCOL_DEFINITION({protocol},{application})"
        ));
        let origin = file.placement(&Circle::flat(V3::zeros(), 0.0));
        let mut assembly = Self {
            product_context: file.add(format!("PRODUCT_CONTEXT('',{application},'mechanical')")),
            definition_context: file.add(format!(
                "PRODUCT_DEFINITION_CONTEXT('part definition',{application},'design')"
            )),
            space: space(&mut file, unit, gap),
            file,
            title: title.to_owned(),
            origin,
            root: [origin; 2],
            parts: 0,
            styles: Vec::new(),
            styled: Vec::new(),
        };
        assembly.root = assembly.product(title);
        assembly
    }

    /// Its definition and its shape.
    fn product(&mut self, name: &str) -> [Id; 2] {
        let name = text(name);
        let context = self.product_context;
        let shape = self.representation("SHAPE_REPRESENTATION", &name, &[self.origin]);
        let file = &mut self.file;
        let product = file.add(format!("PRODUCT({name},{name},'',({context}))"));
        file.add(format!(
            "PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,({product}))"
        ));
        let version = file.add(format!("PRODUCT_DEFINITION_FORMATION('','',{product})"));
        let context = self.definition_context;
        let definition = file.add(format!(
            "PRODUCT_DEFINITION('design','',{version},{context})"
        ));
        let property = file.add(format!("PRODUCT_DEFINITION_SHAPE('','',{definition})"));
        file.add(format!(
            "SHAPE_DEFINITION_REPRESENTATION({property},{shape})"
        ));
        [definition, shape]
    }

    fn representation(&mut self, kind: &str, quoted_name: &str, entities: &[Id]) -> Id {
        let entities = list(entities);
        self.file
            .add(format!("{kind}({quoted_name},{entities},{})", self.space))
    }

    fn style(&mut self, look: Look) -> Option<Id> {
        if let Some((_, known)) = self.styles.iter().find(|(other, _)| *other == look) {
            return Some(*known);
        }
        let file = &mut self.file;
        let style = match look {
            Look::Solid(colour) => surface_style(file, colour, false),
            Look::Surface(colour) => surface_style(file, colour, true),
            Look::Curve(colour) => curve_style(file, colour),
            Look::Point => return None,
        };
        let style = file.add(format!("PRESENTATION_STYLE_ASSIGNMENT(({style}))"));
        self.styles.push((look, style));
        Some(style)
    }

    /// Makes a product a component of the whole.
    fn mount(&mut self, name: &str, [definition, shape]: [Id; 2]) {
        self.parts += 1;
        let [whole, whole_shape] = self.root;
        let names = format!("'{}',{},''", self.parts, text(name));
        let origin = self.origin;
        let file = &mut self.file;
        let usage = file.add(format!(
            "NEXT_ASSEMBLY_USAGE_OCCURRENCE({names},{whole},{definition},$)"
        ));
        let property = file.add(format!("PRODUCT_DEFINITION_SHAPE('','',{usage})"));
        let unmoved = file.add(format!(
            "ITEM_DEFINED_TRANSFORMATION('','',{origin},{origin})"
        ));
        let placing = file.add(format!(
            "(REPRESENTATION_RELATIONSHIP('','',{shape},{whole_shape})\
             REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION({unmoved})SHAPE_REPRESENTATION_RELATIONSHIP())"
        ));
        file.add(format!(
            "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION({placing},{property})"
        ));
    }

    /// A part that holds `entities`, unless there are none.
    pub fn add_part(&mut self, name: &str, entities: &[(Id, Look)]) {
        if entities.is_empty() {
            return;
        }
        let [definition, shape] = self.product(name);
        let quoted = text(name);
        let [mut solids, mut surfaces, mut wires] = [const { Vec::new() }; 3];
        for &(entity, look) in entities {
            match look {
                Look::Solid(_) => solids.push(entity),
                Look::Surface(_) => surfaces.push(entity),
                Look::Curve(_) | Look::Point => wires.push(entity),
            }
            if let Some(style) = self.style(look) {
                let styled = format!("STYLED_ITEM('color',({style}),{entity})");
                self.styled.push(self.file.add(styled));
            }
        }
        if !wires.is_empty() {
            let set = format!("GEOMETRIC_CURVE_SET({quoted},{})", list(wires));
            wires = vec![self.file.add(set)];
        }
        let sorts = [
            ("ADVANCED_BREP", solids),
            ("MANIFOLD_SURFACE", surfaces),
            ("GEOMETRICALLY_BOUNDED_WIREFRAME", wires),
        ];
        for (sort, entities) in sorts.iter().filter(|(_, entities)| !entities.is_empty()) {
            let own =
                self.representation(&format!("{sort}_SHAPE_REPRESENTATION"), &quoted, entities);
            self.file.add(format!(
                "SHAPE_REPRESENTATION_RELATIONSHIP('','',{shape},{own})"
            ));
        }
        self.mount(name, [definition, shape]);
    }

    /// `None` if it has no parts.
    pub fn finish(mut self) -> Option<Vec<u8>> {
        let styled = std::mem::take(&mut self.styled);
        if !styled.is_empty() {
            let kind = "MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION";
            self.representation(kind, "''", &styled);
        }
        (self.parts > 0).then(|| self.file.finish(&self.title))
    }
}
