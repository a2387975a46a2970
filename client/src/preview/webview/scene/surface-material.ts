/**
 * Both sides of a surface are shaded alike: many of these surfaces have only one side, or cover themselves twice with
 * opposite sides out. The lights move with the camera, and the colour changes with height.
 */
import { DoubleSide, ShaderMaterial, type Color } from 'three';

const VERTEX = /* glsl */ `
  varying vec3 vNormal;
  varying vec3 vView;
  varying float vHeight;
  varying float vNearness;
  void main() {
    vec4 seen = modelViewMatrix * vec4(position, 1.0);
    vNormal = normalMatrix * normal;
    vView = -seen.xyz;
    vHeight = (modelMatrix * vec4(position, 1.0)).z;
    vNearness = seen.z - viewMatrix[3].z;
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
  varying float vNearness;
  const vec3 KEY = normalize(vec3(-0.5, 0.7, 0.55));
  const vec3 FILL = normalize(vec3(0.85, -0.35, 0.25));
  void main() {
    vec3 view = normalize(vView);
    vec3 n = normalize(vNormal);
    n = faceforward(n, -view, n);
    vec3 base = mix(low, high, smoothstep(-0.9, 0.9, 0.8 * vHeight + 0.3 * n.y - 0.2 * n.x));
    float key = smoothstep(-0.35, 1.05, dot(n, KEY));
    float fill = max(dot(n, FILL), 0.0);
    float facing = max(dot(n, normalize(KEY + view)), 0.0);
    vec3 colour = mix(base * shade, base, key) + 0.2 * fill * fill * mix(base, vec3(0.9, 0.5, 0.9), 0.4);
    // What is further away is darker, which sets apart the sheets that overlap.
    colour *= mix(sqrt(shade), vec3(1.0), smoothstep(-1.3, 0.5, vNearness));
    colour += 0.35 * pow(facing, 110.0) + 0.09 * pow(facing, 14.0) + 0.14 * pow(1.0 - min(dot(n, view), 1.0), 4.0) * high;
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
