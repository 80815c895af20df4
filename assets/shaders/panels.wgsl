// Takes the place of bevy_egui's shader, which raises six powers for each pixel of every panel. A product
// of colours is nearly the same in linear light as in gamma, so only the corners' colours are converted.

// How points scale, then how they shift.
@group(0) @binding(0) var<uniform> to_clip: vec4<f32>;
@group(1) @binding(0) var atlas: texture_2d<f32>;
@group(1) @binding(1) var filtering: sampler;

struct Corner {
    @builtin(position) clip: vec4<f32>,
    @location(0) tint: vec4<f32>,
    @location(1) in_atlas: vec2<f32>,
}

@vertex
fn vs_main(@location(0) place: vec2<f32>, @location(1) in_atlas: vec2<f32>, @location(2) srgb: vec4<f32>) -> Corner {
    let light = select(pow((srgb.rgb + 0.055) / 1.055, vec3(2.4)), srgb.rgb / 12.92, srgb.rgb < vec3(0.04045));
    return Corner(vec4(place * to_clip.xy + to_clip.zw, 0.0, 1.0), vec4(light, srgb.a), in_atlas);
}

@fragment
fn fs_main(corner: Corner) -> @location(0) vec4<f32> {
    return corner.tint * textureSampleLevel(atlas, filtering, corner.in_atlas, 0.0);
}
