#version 300 es
// Lays the ring of spectrum columns on the plot's time and note axes, and colours it by level.
precision highp float;

// Pitch runs along x and time, which wraps, along y.
uniform sampler2D ring;
// The texture's coordinates and values at the two ends of each axis and of the colour map.
uniform vec2 timeRange;
uniform vec2 noteRange;
uniform vec2 levelRange;
// The frequencies at the ends of an axis that is linear in hertz, in any unit. Equal for a note axis.
uniform vec2 linearRange;
// The colour map's two ends, in Oklch with the hue in degrees.
uniform vec2 lightnessRange;
uniform vec2 chromaRange;
uniform vec2 hueRange;

in vec2 place;
out vec4 colour;

// Björn Ottosson's Oklab, in which equal steps look equally large.
vec3 oklabToSrgb(vec3 lab) {
    vec3 cones = lab * mat3(1.0, 0.3963378, 0.2158038, 1.0, -0.1055613, -0.0638542, 1.0, -0.0894842, -1.2914855);
    vec3 light = (cones * cones * cones) *
                 mat3(4.0767417, -3.3077116, 0.2309699, -1.2684380, 2.6097574, -0.3413194, -0.0041961, -0.7034186, 1.7076147);
    light = clamp(light, 0.0, 1.0);
    return mix(12.92 * light, 1.055 * pow(light, vec3(1.0 / 2.4)) - 0.055, step(0.0031308, light));
}

float along(vec2 range, float fraction) { return mix(range.x, range.y, fraction); }

// Lightness changes evenly from end to end.
vec3 colourMap(float strength) {
    float hue = radians(along(hueRange, strength));
    float chroma = along(chromaRange, sqrt(strength));
    return oklabToSrgb(vec3(along(lightnessRange, strength), chroma * cos(hue), chroma * sin(hue)));
}

// How far through the plot's notes a height lies. It mirrors `noteAtHeight` in plot_scale.h.
float noteFraction(float height) {
    if (linearRange.x == linearRange.y) return height;
    return log2(along(linearRange, height) / linearRange.x) / log2(linearRange.y / linearRange.x);
}

void main() {
    vec2 at = vec2(along(noteRange, noteFraction(place.y)), along(timeRange, place.x));
    // Two samples a pixel, so that thin harmonics do not fall between pixels when zoomed out.
    vec2 aside = vec2(0.25 * dFdy(at.x), 0.0);
    float level = max(texture(ring, at - aside).r, texture(ring, at + aside).r);
    float strength = clamp((level - levelRange.x) / (levelRange.y - levelRange.x), 0.0, 1.0);
    // The curve lets room noise sink into the background.
    colour = vec4(colourMap(pow(strength, 1.25)), 1.0);
}
