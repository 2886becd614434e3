// Unpacks the picture that the class PictureData packed.

const TOP = 65534;
const MOTION = ['ux', 'uy', 'uz'];

export class Model {
  constructor(picture, base64) {
    const text = atob(base64);
    const bytes = new Uint8Array(text.length);
    for (let k = 0; k < bytes.length; k++) bytes[k] = text.charCodeAt(k);
    const { buffer } = bytes;
    const Indices = picture.indexBytes === 2 ? Uint16Array : Uint32Array;
    this.points = picture.points;
    this.size = picture.size;
    this.centre = picture.centre;
    this.positions = new Float32Array(buffer, picture.positions, 3 * this.points);
    const blocks = picture.blocks.map(([type, subdomain, start, length]) => {
      const [width, order, faces] = picture.types[type];
      return { width, order, faces, subdomain, points: new Indices(buffer, start, length) };
    });
    this.faces = blocks.filter((block) => block.faces.length === 1);
    this.solids = blocks.filter((block) => block.faces.length > 1);
    this.width = picture.frames[0][1].length / 2;
    this.frames = picture.frames.map(([time, ranges, start]) =>
      ({ time, ranges, levels: new Uint16Array(buffer, start, this.width * this.points) }));
    this.low = [0, 1, 2].map((axis) => extent(this.positions, axis, 3)[0]);
    this.fields = picture.arrays.flatMap(fieldsOf);
    // A plate's displacement has one component, whose name the array takes.
    const motion = picture.arrays.find(([name]) => name === 'displacement' || name === 'uz');
    this.motion = MOTION.map((name) => (motion?.[2].includes(name) ? motion[1] + motion[2].indexOf(name) : -1));
    this.moves = this.motion.some((column) => column >= 0);
    this.flat = this.solids.length === 0 && this.low[2] > -1e-9 && this.motion[2] < 0;
  }

  column(frame, column) {
    const { ranges, levels } = this.frames[frame];
    const low = ranges[2 * column];
    const step = (ranges[2 * column + 1] - low) / TOP;
    const values = new Float64Array(this.points);
    for (let point = 0; point < values.length; point++) {
      const level = levels[point * this.width + column];
      values[point] = level > TOP ? NaN : low + level * step;
    }
    return values;
  }

  /** A field of several columns is their magnitude. */
  values(frame, { columns }) {
    const [first, ...others] = columns.map((column) => this.column(frame, column));
    for (const other of others) {
      for (let point = 0; point < first.length; point++) first[point] = Math.hypot(first[point], other[point]);
    }
    return first;
  }

  /** Returns the least and the greatest value in some frames. */
  range(frames, field) {
    const [column] = field.columns;
    const ends = frames.flatMap((frame) => (field.columns.length > 1
      ? extent(this.values(frame, field))
      : this.frames[frame].ranges.slice(2 * column, 2 * column + 2)));
    const [low, high] = extent(ends.filter(Number.isFinite));
    // Components that are zero come back as up to half a level.
    return [field.columns.length > 1 && low < (2 * high) / TOP ? 0 : low, high];
  }

  /** Returns the largest component of any displacement in some frames. */
  reach(frames) {
    const ends = this.motion.filter((column) => column >= 0)
      .flatMap((column) => this.range(frames, { columns: [column] }));
    return Math.max(0, ...ends.map(Math.abs));
  }

  /** Returns the positions, moved by a multiple of the displacement. */
  warped(frame, factor) {
    const moved = this.positions.slice();
    this.motion.forEach((column, axis) => {
      if (column < 0 || factor === 0) return;
      this.column(frame, column).forEach((shift, point) => {
        moved[3 * point + axis] += (factor * shift) / this.size || 0;
      });
    });
    return moved;
  }
}

function fieldsOf([name, first, components]) {
  const group = components.length > 1 ? name : null;
  const fields = components.map((component, k) => ({ name: component, group, columns: [first + k] }));
  // Components such as stress_xy are a tensor's, whose root sum of squares means nothing.
  const vector = group && components.length <= 3 && !components.some((c) => /_[xyz]{2}$/.test(c));
  const magnitude = { name: `${name} magnitude`, group, columns: fields.map(({ columns }) => columns[0]) };
  return vector ? [magnitude, ...fields] : fields;
}

export function extent(values, first = 0, stride = 1) {
  let low = Infinity;
  let high = -Infinity;
  for (let k = first; k < values.length; k += stride) {
    if (values[k] < low) low = values[k];
    if (values[k] > high) high = values[k];
  }
  return low <= high ? [low, high] : [0, 0];
}
