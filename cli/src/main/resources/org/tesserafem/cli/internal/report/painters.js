// Two ways to paint a scene: with WebGL, and on a plain canvas for a browser that lacks it.
// A scene has `positions` and `shades` for the corners of its triangles, a `palette`, whether that
// is `smooth`, and `lines`. A shade runs from 0 to 1 along the palette, and is MISSING for no value.
import * as THREE from 'three';
import { channels } from './colours.js';

export const MISSING = -1e30;

/** Faces that look at the viewer keep their colour exactly, as it must match the colour bar. */
const AMBIENT = 0.68;
const LIGHT = new THREE.Vector3(-0.3, 0.45, 1).normalize();

const VERTEX_SHADER = `
  attribute float shade;
  varying float vShade;
  varying vec3 vPlace;
  void main() {
    vShade = shade;
    vec4 place = modelViewMatrix * vec4(position, 1.0);
    vPlace = place.xyz;
    gl_Position = projectionMatrix * place;
  }`;

const FRAGMENT_SHADER = `
  uniform sampler2D palette;
  uniform float colours;
  uniform vec3 light;
  varying float vShade;
  varying vec3 vPlace;
  void main() {
    float along = (clamp(vShade, 0.0, 1.0) * (colours - 1.0) + 0.5) / colours;
    vec3 colour = vShade < ${(MISSING / 1e10).toExponential()} ? vec3(0.7) : texture2D(palette, vec2(along, 0.5)).rgb;
    vec3 normal = normalize(cross(normalize(dFdx(vPlace)), normalize(dFdy(vPlace))));
    float lit = min(1.0, abs(dot(normal, light)) / light.z);
    gl_FragColor = vec4(colour * mix(${AMBIENT}, 1.0, lit), 1.0);
  }`;

export function painterFor(canvas) {
  const context = canvas.getContext('webgl2', { antialias: true, preserveDrawingBuffer: true });
  return context ? new WebGlPainter(canvas, context) : new PlainPainter(canvas);
}

function geometryOf(positions) {
  return new THREE.BufferGeometry().setAttribute('position', new THREE.BufferAttribute(positions, 3));
}

class WebGlPainter {
  scene = new THREE.Scene();
  inks = new Map();

  constructor(canvas, context) {
    this.renderer = new THREE.WebGLRenderer({ canvas, context });
    this.renderer.setClearColor(0xffffff, 0);
    this.material = new THREE.ShaderMaterial({
      vertexShader: VERTEX_SHADER,
      fragmentShader: FRAGMENT_SHADER,
      uniforms: { palette: { value: null }, colours: { value: 1 }, light: { value: LIGHT } },
      side: THREE.DoubleSide,
      // Lines that lie on the surface must win over it.
      polygonOffset: true,
      polygonOffsetFactor: 1,
      polygonOffsetUnits: 2,
    });
  }

  set({ positions, shades, palette, smooth, lines }) {
    for (const child of this.scene.children) child.geometry.dispose();
    this.scene.clear();
    const { uniforms } = this.material;
    const texture = new THREE.DataTexture(channels(palette), palette.length, 1);
    texture.magFilter = texture.minFilter = smooth ? THREE.LinearFilter : THREE.NearestFilter;
    texture.needsUpdate = true;
    uniforms.palette.value?.dispose();
    uniforms.palette.value = texture;
    uniforms.colours.value = palette.length;
    const geometry = geometryOf(positions).setAttribute('shade', new THREE.BufferAttribute(shades, 1));
    // After the opaque lines, which so stay behind it.
    this.scene.add(Object.assign(new THREE.Mesh(geometry, this.material), { renderOrder: 1 }));
    for (const { ends, ink } of lines) {
      if (!this.inks.has(ink)) this.inks.set(ink, new THREE.LineBasicMaterial({ transparent: true, ...ink }));
      this.scene.add(new THREE.LineSegments(geometryOf(ends), this.inks.get(ink)));
    }
  }

  paint(camera, width, height) {
    this.renderer.setSize(width, height, false);
    this.renderer.render(this.scene, camera);
  }
}

/** Paints from back to front, one colour a triangle, and no lines. */
class PlainPainter {
  plain = true;

  constructor(canvas) {
    this.canvas = canvas;
  }

  set(scene) {
    this.scene = scene;
  }

  paint(camera, width, height) {
    const { positions, shades, palette } = this.scene;
    Object.assign(this.canvas, { width, height });
    const pen = this.canvas.getContext('2d');
    const rgba = channels(palette);
    const normal = new THREE.Vector3();
    const triangles = Array.from({ length: shades.length / 3 }, (_, k) => {
      const corners = [0, 3, 6].map((at) =>
        new THREE.Vector3().fromArray(positions, 9 * k + at).applyMatrix4(camera.matrixWorldInverse));
      return { corners, shade: (shades[3 * k] + shades[3 * k + 1] + shades[3 * k + 2]) / 3 };
    });
    const depth = ({ corners: [a, b, c] }) => a.z + b.z + c.z;
    for (const { corners, shade } of triangles.sort((one, other) => depth(one) - depth(other))) {
      const lit = Math.min(1, Math.abs(THREE.Triangle.getNormal(...corners, normal).dot(LIGHT)) / LIGHT.z);
      const along = Math.max(0, Math.min(1, shade)) * (palette.length - 1);
      const colour = [0, 1, 2].map((c) => (shade < MISSING / 1e10 ? 180
        : THREE.MathUtils.lerp(rgba[4 * Math.floor(along) + c], rgba[4 * Math.ceil(along) + c], along % 1)));
      pen.fillStyle = pen.strokeStyle = `rgb(${colour.map((c) => c * THREE.MathUtils.lerp(AMBIENT, 1, lit))})`;
      pen.lineJoin = 'round';
      pen.beginPath();
      for (const corner of corners) {
        corner.applyMatrix4(camera.projectionMatrix);
        pen.lineTo(((1 + corner.x) * width) / 2, ((1 - corner.y) * height) / 2);
      }
      pen.closePath();
      pen.fill();
      pen.stroke();
    }
  }
}
