// The engine's space is the screen's, so the viewer looks along -z and the light is fixed to the window.
#import bevy_pbr::forward_io::VertexOutput

@group(#{MATERIAL_BIND_GROUP}) @binding(0) var<uniform> colour: vec4<f32>;

@fragment
fn fragment(in: VertexOutput, @builtin(front_facing) front: bool) -> @location(0) vec4<f32> {
#ifdef VERTEX_COLORS
    // A line: uv holds the distance from its middle and its half width, from which its edge is smoothed.
    let pixel = max(length(vec2(dpdx(in.uv.x), dpdy(in.uv.x))), 1e-6);
    let cover = clamp((in.uv.y - abs(in.uv.x)) / pixel + 0.5, 0.0, 1.0);
    // Blending is in linear light, which thins dark lines and fattens light ones; colour.x makes up for it.
    return vec4(in.color.rgb, in.color.a * mix(cover * cover, cover * (2.0 - cover), colour.x));
#else
    let normal = normalize(in.world_normal) * select(-1.0, 1.0, front);
    let light = max(dot(normal, vec3(-0.37, 0.52, 0.77)), 0.0);
    if colour.a < 1.0 {
        // A surface thickens where it turns from the light, which gives it form.
        let opacity = min(colour.a * (1.7 - 1.2 * light), 0.9);
#ifdef BLEND_MULTIPLY
        // On white paper it tints as ink does; the square roots make up for blending in linear light.
        let tint = mix(vec3(1.0), sqrt(colour.rgb), opacity);
        return vec4(tint * tint, 1.0);
#else
        return vec4(colour.rgb, 0.25 * opacity);
#endif
    }
    let lit = 0.62 + 0.38 * light;
    let fourth = light * light * light * light;
    return vec4(mix(colour.rgb * lit * lit, vec3(1.0), 0.22 * fourth * fourth * fourth), 1.0);
#endif
}
