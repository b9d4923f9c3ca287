#version 300 es
// One triangle that covers the viewport.

// 0 to 1 across the plot, from the bottom left.
out vec2 place;

void main() {
    place = vec2((gl_VertexID & 1) * 2, gl_VertexID & 2);
    gl_Position = vec4(place * 2.0 - 1.0, 0.0, 1.0);
}
