/**
 * Both sides of a surface are shaded alike: many of these surfaces have only one side, or cover themselves twice with
 * opposite sides out. The lights move with the camera, and the colour changes with height.
 */
import { DoubleSide, ShaderMaterial, type Color } from 'three';

const VERTEX = /* glsl */ `
  varying vec3 vNormal;
  varying vec3 vView;
  varying float vHeight;
  void main() {
    vec4 seen = modelViewMatrix * vec4(position, 1.0);
    vNormal = normalMatrix * normal;
    vView = -seen.xyz;
    vHeight = (modelMatrix * vec4(position, 1.0)).z;
    // A little further along the same ray, so that lines on the surface are not buried in it.
    gl_Position = projectionMatrix * vec4(seen.xyz + 0.004 * normalize(seen.xyz), 1.0);
  }`;

const FRAGMENT = /* glsl */ `
  uniform vec3 low;
  uniform vec3 high;
  uniform vec3 shade;
  varying vec3 vNormal;
  varying vec3 vView;
  varying float vHeight;
  const vec3 KEY = normalize(vec3(-0.5, 0.7, 0.55));
  const vec3 FILL = normalize(vec3(0.85, -0.35, 0.25));
  void main() {
    vec3 view = normalize(vView);
    vec3 n = normalize(vNormal);
    n = faceforward(n, -view, n);
    vec3 base = mix(low, high, smoothstep(-0.8, 0.8, vHeight));
    float key = clamp(0.7 * dot(n, KEY) + 0.3, 0.0, 1.0);
    float fill = max(dot(n, FILL), 0.0);
    float facing = max(dot(n, normalize(KEY + view)), 0.0);
    vec3 colour = mix(base * shade, base, key * key) + 0.22 * fill * fill * mix(base, high, 0.5);
    colour += 0.3 * pow(facing, 90.0) + 0.07 * pow(facing, 12.0) + 0.16 * pow(1.0 - min(dot(n, view), 1.0), 4.0) * high;
    gl_FragColor = vec4(colour, 1.0);
    #include <colorspace_fragment>
  }`;

export function surfaceMaterial(low: Color, high: Color, shade: Color): ShaderMaterial {
  return new ShaderMaterial({
    uniforms: { low: { value: low }, high: { value: high }, shade: { value: shade } },
    vertexShader: VERTEX,
    fragmentShader: FRAGMENT,
    side: DoubleSide,
    polygonOffset: true,
    polygonOffsetFactor: 1,
  });
}
