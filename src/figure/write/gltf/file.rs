//! The binary container: its JSON, and the one buffer that holds all numbers.

use super::meshes::Paint;
use crate::error::Result;
use crate::figure::write::failed;
use crate::geometry::{Mesh, V3};
use gltf_json::accessor::{ComponentType, GenericComponentType, Type};
use gltf_json::animation::{Channel, Interpolation, Property, Sampler, Target};
use gltf_json::material::{AlphaMode, PbrBaseColorFactor, PbrMetallicRoughness, StrengthFactor};
use gltf_json::mesh::{Mode, Primitive, Semantic};
use gltf_json::validation::Checked::Valid;
use gltf_json::{Accessor, Animation, Buffer, Index, Material, Node, Root, Scene, buffer};

/// A matt finish, which looks alike in any light.
const ROUGHNESS: f32 = 0.6;

#[derive(Default)]
pub struct File {
    root: Root,
    numbers: Vec<u8>,
    materials: Vec<(Paint, Index<Material>)>,
    channels: Vec<Channel>,
    samplers: Vec<Sampler>,
}

pub fn single(vector: &V3) -> [f32; 3] {
    vector.cast::<f32>().into()
}

/// glTF gives colours in linear light.
fn linear(channel: u8) -> f32 {
    match f32::from(channel) / 255.0 {
        dark @ ..=0.04045 => dark / 12.92,
        light => ((light + 0.055) / 1.055).powf(2.4).min(1.0),
    }
}

impl File {
    pub fn size(&self) -> usize {
        self.numbers.len()
    }

    pub fn moves(&self) -> bool {
        !self.channels.is_empty()
    }

    pub fn has_meshes(&self) -> bool {
        !self.root.meshes.is_empty()
    }

    fn accessor(
        &mut self,
        words: &[[u8; 4]],
        width: usize,
        component: ComponentType,
        target: Option<buffer::Target>,
    ) -> Accessor {
        let bytes = words.as_flattened();
        let view = self.root.push(buffer::View {
            buffer: Index::new(0),
            byte_length: bytes.len().into(),
            byte_offset: Some(self.numbers.len().into()),
            byte_stride: None,
            name: None,
            target: target.map(Valid),
            extensions: None,
            extras: Default::default(),
        });
        self.numbers.extend(bytes);
        Accessor {
            buffer_view: Some(view),
            byte_offset: None,
            count: (words.len() / width).into(),
            component_type: Valid(GenericComponentType(component)),
            type_: Valid([Type::Scalar, Type::Vec2, Type::Vec3, Type::Vec4][width - 1]),
            min: None,
            max: None,
            name: None,
            normalized: false,
            sparse: None,
            extensions: None,
            extras: Default::default(),
        }
    }

    fn floats<const WIDTH: usize>(
        &mut self,
        rows: &[[f32; WIDTH]],
        target: Option<buffer::Target>,
    ) -> Index<Accessor> {
        let words = Vec::from_iter(rows.iter().flatten().map(|value| value.to_le_bytes()));
        let bound = |pick: fn(f32, f32) -> f32| {
            let of_column = |column: usize| rows.iter().map(|row| row[column]).reduce(pick);
            Some(Vec::from_iter((0..WIDTH).filter_map(of_column)).into())
        };
        let accessor = Accessor {
            min: bound(f32::min),
            max: bound(f32::max),
            ..self.accessor(&words, WIDTH, ComponentType::F32, target)
        };
        self.root.push(accessor)
    }

    fn material(&mut self, paint: Paint) -> Index<Material> {
        if let Some((_, known)) = self.materials.iter().find(|(other, _)| *other == paint) {
            return *known;
        }
        let [red, green, blue] = paint.colour.0.map(linear);
        let is_translucent = paint.opacity < 1.0;
        let material = self.root.push(Material {
            name: Some(paint.colour.to_string()),
            alpha_mode: Valid(match is_translucent {
                true => AlphaMode::Blend,
                false => AlphaMode::Opaque,
            }),
            double_sided: true,
            pbr_metallic_roughness: PbrMetallicRoughness {
                base_color_factor: PbrBaseColorFactor([red, green, blue, paint.opacity as f32]),
                metallic_factor: StrengthFactor(0.0),
                roughness_factor: StrengthFactor(ROUGHNESS),
                ..Default::default()
            },
            ..Default::default()
        });
        self.materials.push((paint, material));
        material
    }

    fn primitive(&mut self, paint: Paint, mesh: &Mesh) -> Primitive {
        let mut vertices = |vectors: &[V3]| {
            let rows = Vec::from_iter(vectors.iter().map(single));
            self.floats(&rows, Some(buffer::Target::ArrayBuffer))
        };
        let attributes = [
            (Valid(Semantic::Positions), vertices(&mesh.points)),
            (Valid(Semantic::Normals), vertices(&mesh.normals)),
        ];
        let corners = mesh.triangles.iter().flatten();
        let words = Vec::from_iter(corners.map(|corner| corner.to_le_bytes()));
        let target = Some(buffer::Target::ElementArrayBuffer);
        let indices = self.accessor(&words, 1, ComponentType::U32, target);
        Primitive {
            attributes: attributes.into(),
            indices: Some(self.root.push(indices)),
            material: Some(self.material(paint)),
            mode: Valid(Mode::Triangles),
            targets: None,
            extensions: None,
            extras: Default::default(),
        }
    }

    /// `None` if there are no triangles.
    pub fn mesh(&mut self, name: &str, parts: &[(Paint, Mesh)]) -> Option<Index<gltf_json::Mesh>> {
        let parts = parts.iter().filter(|(_, mesh)| !mesh.triangles.is_empty());
        let mesh = gltf_json::Mesh {
            name: Some(name.to_owned()),
            primitives: Vec::from_iter(parts.map(|(paint, mesh)| self.primitive(*paint, mesh))),
            weights: None,
            extensions: None,
            extras: Default::default(),
        };
        (!mesh.primitives.is_empty()).then(|| self.root.push(mesh))
    }

    pub fn node(&mut self, node: Node) -> Index<Node> {
        self.root.push(node)
    }

    /// Gives a property of `node` its values at ascending times, in seconds.
    pub fn animate<const WIDTH: usize>(
        &mut self,
        node: Index<Node>,
        property: Property,
        interpolation: Interpolation,
        keys: impl Iterator<Item = (f64, [f32; WIDTH])>,
    ) {
        let (times, values): (Vec<_>, Vec<_>) =
            keys.map(|(time, value)| ([time as f32], value)).unzip();
        let sampler = Sampler {
            input: self.floats(&times, None),
            interpolation: Valid(interpolation),
            output: self.floats(&values, None),
            extensions: None,
            extras: Default::default(),
        };
        self.channels.push(Channel {
            sampler: Index::push(&mut self.samplers, sampler),
            target: Target {
                node,
                path: Valid(property),
                extensions: None,
                extras: Default::default(),
            },
            extensions: None,
            extras: Default::default(),
        });
    }

    /// The bytes of a model whose only scene holds the node `whole`.
    pub fn finish(mut self, name: &str, whole: Index<Node>) -> Result<Vec<u8>> {
        let root = &mut self.root;
        root.asset.generator = Some("Linkwright".to_owned());
        root.scene = Some(root.push(Scene {
            name: Some(name.to_owned()),
            nodes: vec![whole],
            extensions: None,
            extras: Default::default(),
        }));
        root.push(Buffer {
            byte_length: self.numbers.len().into(),
            name: None,
            uri: None,
            extensions: None,
            extras: Default::default(),
        });
        if !self.channels.is_empty() {
            root.push(Animation {
                name: Some("cycle".to_owned()),
                channels: self.channels,
                samplers: self.samplers,
                extensions: None,
                extras: Default::default(),
            });
        }
        let mut json = root.to_vec().map_err(failed("glTF"))?;
        json.resize(json.len().next_multiple_of(4), b' ');
        let word = |number: usize| (number as u32).to_le_bytes();
        let chunk = |kind: &[u8], content: &[u8]| [&word(content.len()), kind, content].concat();
        let chunks = [chunk(b"JSON", &json), chunk(b"BIN\0", &self.numbers)].concat();
        const VERSION: usize = 2;
        const HEADER_LENGTH: usize = 12;
        let header = [*b"glTF", word(VERSION), word(HEADER_LENGTH + chunks.len())];
        Ok([header.as_flattened(), &chunks].concat())
    }
}
