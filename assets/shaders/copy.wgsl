// Takes the place of the engine's last pass. The picture has the size of its target, so nothing needs sampling.
@group(0) @binding(0) var picture: texture_2d<f32>;

@fragment
fn fs_main(@builtin(position) pixel: vec4<f32>) -> @location(0) vec4<f32> {
    return textureLoad(picture, vec2<i32>(pixel.xy), 0);
}
