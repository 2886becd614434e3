// The canvas and its camera: turning, zooming, fitting, and what lies under the pointer.
import { OrbitControls } from 'orbit-controls';
import * as THREE from 'three';
import { el } from './dom.js';
import { painterFor } from './painters.js';

/** Where the camera stands, with z up. The view down z leans a hair, so that y is up in it. */
export const VIEWS = { '3D': [0.95, -1.25, 0.85], X: [1, 0, 0], Y: [0, -1, 0], Z: [0, -1e-5, 1] };

/** In units of the model's size; far enough for any warp that makes sense. */
const DISTANCE = 20;
const MARGIN = 1.12;

export class Stage {
  canvas = el('canvas', { tabindex: 0, role: 'img', 'aria-label': 'The solution on the mesh' });
  axes = el('canvas', { class: 'axes', width: 160, height: 160 });
  camera = new THREE.OrthographicCamera(-1, 1, 1, -1, 0, 2 * DISTANCE);
  painter = painterFor(this.canvas);
  half = [1, 1];

  constructor(flat) {
    this.flat = flat;
    this.camera.up.set(0, 0, 1);
    this.orbit = new OrbitControls(this.camera, this.canvas);
    this.orbit.zoomToCursor = true;
    this.orbit.listenToKeyEvents(this.canvas);
    if (flat) {
      this.orbit.enableRotate = false;
      this.orbit.mouseButtons.LEFT = THREE.MOUSE.PAN;
      this.orbit.touches.ONE = THREE.TOUCH.PAN;
    }
    // The wheel scrolls the page until the picture has been clicked.
    this.orbit.enableZoom = false;
    this.canvas.addEventListener('pointerdown', () => this.canvas.focus({ preventScroll: true }));
    this.canvas.addEventListener('focus', () => (this.orbit.enableZoom = true));
    this.canvas.addEventListener('blur', () => (this.orbit.enableZoom = false));
    this.canvas.addEventListener('webglcontextrestored', () => this.paint());
    this.orbit.addEventListener('change', () => this.paint());
    new ResizeObserver(() => this.paint()).observe(this.canvas);
  }

  set(scene) {
    this.scene = scene;
    this.painter.set(scene);
    this.paint();
  }

  /** Looks from a direction, so that all the positions in some arrays fill the canvas. */
  look(direction, arrays) {
    const { camera, orbit } = this;
    const offset = new THREE.Vector3(...direction).setLength(DISTANCE);
    camera.position.copy(offset);
    camera.lookAt(0, 0, 0);
    const inverse = camera.quaternion.clone().invert();
    const box = new THREE.Box3();
    const point = new THREE.Vector3();
    for (const positions of arrays) {
      for (let at = 0; at < positions.length; at += 3) {
        box.expandByPoint(point.fromArray(positions, at).applyQuaternion(inverse));
      }
    }
    box.getCenter(orbit.target).applyQuaternion(camera.quaternion);
    box.getSize(point);
    this.half = [(MARGIN * point.x) / 2, (MARGIN * point.y) / 2];
    camera.position.addVectors(orbit.target, offset);
    camera.zoom = 1;
    orbit.update();
    this.paint();
  }

  paint() {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    if (!this.scene || width === 0) return;
    const top = Math.max(this.half[1], (this.half[0] * height) / width);
    const right = (top * width) / height;
    Object.assign(this.camera, { top, bottom: -top, right, left: -right });
    this.camera.updateProjectionMatrix();
    this.camera.updateMatrixWorld();
    // Twice the pixels even on a coarse screen: lines are finer, and the picture prints well.
    this.painter.paint(this.camera, 2 * width, 2 * height);
    this.paintAxes();
  }

  paintAxes() {
    const pen = this.axes.getContext('2d');
    const middle = this.axes.width / 2;
    pen.clearRect(0, 0, 2 * middle, 2 * middle);
    Object.assign(pen, { font: '24px system-ui, sans-serif', textAlign: 'center', textBaseline: 'middle' });
    Object.assign(pen, { strokeStyle: '#8a94a0', fillStyle: '#5b6672', lineWidth: 2 });
    ['x', 'y', 'z'].forEach((name, axis) => {
      const { x, y } = new THREE.Vector3().setComponent(axis, 1).transformDirection(this.camera.matrixWorldInverse);
      const length = Math.hypot(x, y);
      if (length < 0.1) return;
      pen.beginPath();
      pen.moveTo(middle, middle);
      pen.lineTo(middle + 48 * x, middle - 48 * y);
      pen.stroke();
      pen.fillText(name, middle + (48 + 16 / length) * x, middle - (48 + 16 / length) * y);
    });
  }

  /** Returns the nearest triangle under the pointer and the weights of its corners, or null. */
  pick({ clientX, clientY }) {
    const { left, top, width, height } = this.canvas.getBoundingClientRect();
    const caster = new THREE.Raycaster();
    caster.setFromCamera({ x: (2 * (clientX - left)) / width - 1, y: 1 - (2 * (clientY - top)) / height }, this.camera);
    const { positions } = this.scene;
    const [a, b, c, hit] = [0, 1, 2, 3].map(() => new THREE.Vector3());
    let nearest = null;
    for (let at = 0; at < positions.length; at += 9) {
      a.fromArray(positions, at);
      b.fromArray(positions, at + 3);
      c.fromArray(positions, at + 6);
      if (!caster.ray.intersectTriangle(a, b, c, false, hit)) continue;
      const distance = hit.distanceTo(caster.ray.origin);
      const weights = THREE.Triangle.getBarycoord(hit, a, b, c, new THREE.Vector3())?.toArray();
      if (weights && !(nearest?.distance <= distance)) nearest = { triangle: at / 9, distance, weights };
    }
    return nearest;
  }
}
