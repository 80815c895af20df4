// The engine's space is the screen's, so the viewer looks along -z and the light is fixed to the window.
#import bevy_pbr::forward_io::VertexOutput

// The colours in full light, half way to the deepest shade, and there; then the highlight's strength.
@group(#{MATERIAL_BIND_GROUP}) @binding(0) var<uniform> tones: mat4x4<f32>;

@fragment
fn fragment(in: VertexOutput) -> @location(0) vec4<f32> {
#ifdef VERTEX_COLORS
    // A line: uv holds the distance from its middle and its half width, from which its edge is smoothed.
    let pixel = max(length(vec2(dpdx(in.uv.x), dpdy(in.uv.x))), 1e-6);
    let cover = clamp((in.uv.y - abs(in.uv.x)) / pixel + 0.5, 0.0, 1.0);
    // Blending is in linear light, which thins dark lines and fattens light ones; the paper's colour makes up for it.
    return vec4(in.color.rgb, in.color.a * mix(cover * cover, cover * (2.0 - cover), step(0.5, tones[0].x)));
#else
    let normal = normalize(in.world_normal) * select(-1.0, 1.0, in.world_normal.z >= 0.0);
    let darkness = clamp((1.0 - dot(normal, vec3(-0.37, 0.52, 0.77))) / 1.45, 0.0, 1.0);
    // The parabola through the three tones.
    let bulge = 4.0 * tones[1] - 2.0 * (tones[0] + tones[2]);
    let tone = mix(tones[0], tones[2], darkness) + bulge * darkness * (1.0 - darkness);
    let highlight = max(1.0 - 6.0 * darkness, 0.0);
    return vec4(mix(tone.rgb, vec3(1.0), tones[3].x * highlight * highlight), tone.a);
#endif
}
