// The picture of the solution: what is chosen, and the scene and the caption that follow from it.
import { INKS, RAMP, SUBDOMAINS } from './colours.js';
import { controlsFor } from './controls.js';
import { el, present, remark } from './dom.js';
import { colourBar, subdomainKey } from './legend.js';
import { Model, extent } from './model.js';
import { count, digitsFor, number, round } from './numbers.js';
import { MISSING } from './painters.js';
import { Stage, VIEWS } from './stage.js';
import { edgesOf, heightsOver, linesBelow, surfaceBelow } from './surface.js';

/** At first the largest displacement is drawn as this share of the model's size. */
const WARP_SHARE = 0.07;

/** With more sides than this, the mesh's lines would hide the colours. */
const MOST_SIDES_AT_FIRST = 25000;

/** A solid starts cut open if its skin shows less than this share of the range. */
const DULL_SKIN = 0.35;

export function showViewer(data, section) {
  new Viewer(data, section);
}

class Viewer {
  legend = el('div', { class: 'legend' });
  readout = el('output', { class: 'readout' });
  caption = el('figcaption');

  constructor({ picture, summary }, section) {
    this.model = new Model(picture, document.getElementById('arrays').textContent);
    this.picture = picture;
    this.reduced = picture.reduced;
    this.frequencies = summary.frequencies;
    this.edges = edgesOf(this.model);
    this.stage = new Stage(this.model.flat);
    this.state = this.firstState();
    this.controls = controlsFor(this);
    const { canvas, axes, painter } = this.stage;
    const drag = this.model.flat ? 'Drag to move' : 'Drag to turn · right-drag to move';
    section.append(el('figure', { class: 'viewer' },
      this.controls.toolbar,
      el('div', { class: 'view' },
        el('div', { class: 'stage' }, canvas, axes, this.readout,
          el('span', { class: 'hint' }, `${drag} · click, then scroll to zoom`)),
        this.legend),
      this.controls.timeline,
      this.caption));
    if (painter.plain) section.append(remark('This browser has no WebGL, so the picture is plainer and slower.'));
    canvas.addEventListener('pointermove', (event) => event.buttons === 0 && this.read(event));
    canvas.addEventListener('pointerleave', () => this.readout.replaceChildren());
    this.change({});
    this.look(this.model.flat ? VIEWS.Z : VIEWS['3D']);
  }

  firstState() {
    const { model } = this;
    const frame = this.frequencies ? 0 : model.frames.length - 1;
    const stress = model.frames[0].time === null && model.fields.find(({ name }) => name === 'von_mises');
    const field = stress || model.fields[0];
    const values = model.values(frame, field);
    const spread = (list) => extent(list).reduce((low, high) => high - low);
    const dull = model.solids.length > 0 &&
      spread(this.edges.all.map((point) => values[point])) < DULL_SKIN * spread(values);
    const mesh = !this.reduced && this.edges.all.length / 2 <= MOST_SIDES_AT_FIRST;
    return { field, frame, mesh, range: null, warp: 1, axis: dull ? 1 : -1, depth: 0.5, flipped: false };
  }

  /** Time steps share their scales, so that they can be compared; each mode has its own. */
  peers() {
    return this.frequencies ? [this.state.frame] : this.model.frames.map((_, frame) => frame);
  }

  /** A displacement that is plain to see is drawn at true scale. A mode has no true scale. */
  firstWarp() {
    const factor = (WARP_SHARE * this.model.size) / this.model.reach(this.peers());
    if (!Number.isFinite(factor)) return 1;
    return factor < 1 && factor > WARP_SHARE && !this.frequencies ? 1 : round(factor);
  }

  factor() {
    return this.state.warp * this.firstWarp();
  }

  /** The side that faces the first view is the one removed. */
  cut() {
    const { axis, depth, flipped } = this.state;
    if (axis < 0) return null;
    // A hair inside the ends, so that there is always a section.
    const at = this.model.low[axis] * (1 - 2 * depth) * (1 - 1e-6);
    return { axis, at, sign: Math.sign(VIEWS['3D'][axis]) * (flipped ? -1 : 1) };
  }

  look(direction) {
    this.stage.look(direction, [this.model.positions, this.model.warped(this.state.frame, this.factor())]);
  }

  change(changes) {
    const { model } = this;
    const state = Object.assign(this.state, changes);
    if (!this.surface || ['axis', 'depth', 'flipped'].some((key) => key in changes)) {
      const heights = heightsOver(model, this.cut());
      this.outline = linesBelow(this.edges.outline, heights);
      this.sides = linesBelow(this.reduced ? [] : this.edges.all, heights);
      this.surface = surfaceBelow(model, heights, this.outline);
      this.ghost = linesBelow(this.edges.outline, heightsOver(model, null)).sample(model.positions, 3);
    }
    if (state.field && (!this.whole || 'field' in changes || this.frequencies)) {
      this.whole = model.range(this.peers(), state.field);
    }
    const moved = model.warped(state.frame, this.factor());
    this.stage.set({
      positions: this.surface.sample(moved, 3),
      ...(state.field ? this.fieldColours() : this.subdomainColours()),
      lines: present([
        { ends: this.outline.sample(moved, 3), ink: INKS.outline },
        state.mesh && { ends: this.sides.sample(moved, 3), ink: INKS.mesh },
        (this.cut() || (model.moves && state.warp !== 0)) && { ends: this.ghost, ink: this.cut() ? INKS.removed : INKS.rest },
      ]),
    });
    this.controls.refresh();
    this.caption.textContent = this.describe();
    this.readout.replaceChildren();
  }

  fieldColours() {
    const { field, frame } = this.state;
    const [low, high] = this.state.range ?? this.whole;
    this.values = this.surface.sample(this.model.values(frame, field), 1, Float64Array);
    const shades = new Float32Array(this.values.length);
    this.values.forEach((value, k) => {
      shades[k] = Number.isNaN(value) ? MISSING : high > low ? (value - low) / (high - low) : 0.5;
    });
    this.legend.replaceChildren(...colourBar(field.name, [low, high], this.whole, (range) => this.change({ range })));
    return { shades, palette: RAMP, smooth: true };
  }

  subdomainColours() {
    const { owners } = this.surface;
    const shades = Float32Array.from({ length: 3 * owners.length }, (_, k) =>
      (owners[Math.floor(k / 3)] % SUBDOMAINS.length) / (SUBDOMAINS.length - 1));
    this.legend.replaceChildren(...subdomainKey(this.picture.cellCounts.length));
    return { shades, palette: SUBDOMAINS, smooth: false };
  }

  /** Shows the value under the pointer, and where that is on the body at rest. */
  read(event) {
    const hit = this.stage.pick(event);
    if (!hit) return this.readout.replaceChildren();
    const { model, surface } = this;
    const { field } = this.state;
    const blend = (valueAt) => hit.weights.reduce((sum, w, k) => sum + w * valueAt(3 * hit.triangle + k), 0);
    const place = (model.flat ? [0, 1] : [0, 1, 2]).map((axis) => this.coordinate(axis, blend((k) =>
      (1 - surface.share[k]) * model.positions[3 * surface.from[k] + axis] +
        surface.share[k] * model.positions[3 * surface.to[k] + axis])));
    const value = field
      ? `${field.name} ≈ ${number(blend((k) => this.values[k]), digitsFor(...this.whole))}`
      : `subdomain ${surface.owners[hit.triangle]}`;
    this.readout.replaceChildren(el('b', {}, value), ` at (${place.join(', ')})`);
  }

  coordinate(axis, position) {
    const { centre, size } = this.model;
    const grain = 10 ** Math.floor(Math.log10(size) - 3);
    return number(Math.round((centre[axis] + size * position) / grain) * grain, 12);
  }

  moment() {
    const { time } = this.model.frames[this.state.frame];
    if (time === null) return null;
    return this.frequencies ? `mode ${time}, frequency ${number(this.frequencies[time - 1], 5)}` : `t = ${number(time)}`;
  }

  describe() {
    const { model, picture, state } = this;
    const cut = this.cut();
    const cells = count(picture.cellCounts.reduce((a, b) => a + b), 'cell');
    const { length } = model.frames;
    const outlined = !this.stage.painter.plain;
    return present([
      present([state.field?.name ?? 'Subdomains', this.moment()]).join(', ') + '.',
      model.moves && state.warp !== 0 &&
        `Displacements are drawn ×${number(this.factor(), 3)}${outlined ? '; the faint outline is the body at rest' : ''}.`,
      cut && `Cut at ${'xyz'[cut.axis]} = ${this.coordinate(cut.axis, cut.at)}.`,
      this.reduced
        ? `The mesh of ${cells} is drawn on ${count(model.points)} of its nodes, so small features and peaks may not show.`
        : `The mesh has ${cells}.`,
      length < picture.offered && (this.frequencies
        ? `The lowest ${length} of ${picture.offered} modes are shown.`
        : `${length} of ${count(picture.offered)} saved times are shown.`),
      length > 1 && !this.frequencies && state.field && !state.range && 'The colour bar spans all times shown.',
    ]).join(' ');
  }
}
