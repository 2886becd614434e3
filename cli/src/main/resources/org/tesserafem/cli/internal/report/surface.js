// Turns cells into triangles and lines: the skin, its outline, and a plane cut through a solid.

/** By a face's count of nodes: its triangles, and the nodes around its rim. */
const TRIANGLES = {
  3: [0, 1, 2],
  4: [0, 1, 2, 0, 2, 3],
  6: [0, 3, 5, 3, 1, 4, 5, 4, 2, 3, 4, 5],
  8: [0, 4, 7, 4, 1, 5, 5, 2, 6, 6, 3, 7, 4, 5, 6, 4, 6, 7],
  9: [0, 4, 8, 4, 1, 8, 1, 5, 8, 5, 2, 8, 2, 6, 8, 6, 3, 8, 3, 7, 8, 7, 0, 8],
};
const OTHER_DIAGONAL = [1, 2, 3, 1, 3, 0];
const RIMS = { 3: [0, 1, 2], 4: [0, 1, 2, 3], 6: [0, 3, 1, 4, 2, 5], 8: [0, 4, 1, 5, 2, 6, 3, 7] };
RIMS[9] = RIMS[8];

/** The cosine of the least angle between two faces that counts as an edge of the body. */
const CREASE = 0.64;

/** Vertices that each lie between two points of the model, and so follow its values and motion. */
export class Vertices {
  from = [];
  to = [];
  share = [];
  /** A number for each triangle: its subdomain. */
  owners = [];

  add(from, to = from, share = 0) {
    this.from.push(from);
    this.to.push(to);
    this.share.push(share);
  }

  /** Adds the place between two points where their heights over a plane pass through zero. */
  cross(from, to, heights) {
    this.add(from, to, from === to ? 0 : heights[from] / (heights[from] - heights[to]));
  }

  /** Adds a convex polygon, each of whose corners is a pair for `cross`. */
  fan(corners, heights, owner) {
    for (let k = 2; k < corners.length; k++) {
      for (const corner of [0, k - 1, k]) this.cross(...corners[corner], heights);
      this.owners.push(owner);
    }
  }

  /** Interpolates an array that has so many numbers for each point of the model. */
  sample(array, width, Type = Float32Array) {
    const { from, to, share } = this;
    const sampled = new Type(width * from.length);
    for (let k = 0; k < from.length; k++) {
      for (let c = 0; c < width; c++) {
        const start = array[width * from[k] + c];
        sampled[width * k + c] = start + share[k] * (array[width * to[k] + c] - start);
      }
    }
    return sampled;
  }
}

/** A quadrilateral is split through its lowest point, so that the cells on both sides agree. */
function eachTriangle(face, visit) {
  const other = face.length === 4 && Math.min(face[1], face[3]) < Math.min(face[0], face[2]);
  const table = other ? OTHER_DIAGONAL : TRIANGLES[face.length];
  for (let k = 0; k < table.length; k += 3) {
    const [a, b, c] = [face[table[k]], face[table[k + 1]], face[table[k + 2]]];
    if (a !== b && b !== c && c !== a) visit(a, b, c);
  }
}

function eachCell(blocks, visit) {
  for (const block of blocks) {
    for (let at = 0; at < block.points.length; at += block.width) {
      visit(block.points.subarray(at, at + block.width), block);
    }
  }
}

/** Returns, as pairs of points, the sides of all faces, and those that are rims or creases. */
export function edgesOf({ faces, positions, points }) {
  // Subdomains and materials each have their own point at a node that they share.
  const firstAt = new Map();
  const nodes = Int32Array.from({ length: points }, (_, point) => {
    const place = `${positions[3 * point]} ${positions[3 * point + 1]} ${positions[3 * point + 2]}`;
    if (!firstAt.has(place)) firstAt.set(place, point);
    return firstAt.get(place);
  });
  const sides = new Map();
  eachCell(faces, (face) => {
    const normal = normalOf(face, positions);
    const rim = RIMS[face.length];
    rim.forEach((local, k) => {
      const [a, b] = [face[local], face[rim[(k + 1) % rim.length]]];
      if (a === b) return;
      const key = Math.min(nodes[a], nodes[b]) * points + Math.max(nodes[a], nodes[b]);
      const side = sides.get(key);
      if (!side) sides.set(key, { a, b, normal, sharp: true });
      else side.sharp = Math.abs(normal.reduce((sum, n, axis) => sum + n * side.normal[axis], 0)) < CREASE;
    });
  });
  const pairs = (list) => list.flatMap(({ a, b }) => [a, b]);
  const all = [...sides.values()];
  return { all: pairs(all), outline: pairs(all.filter((side) => side.sharp)) };
}

function normalOf(face, positions) {
  const span = (from, to) => [0, 1, 2].map((axis) => positions[3 * face[to] + axis] - positions[3 * face[from] + axis]);
  const [u, v] = [span(0, 2), span(1, face.length === 3 || face.length === 6 ? 2 : 3)];
  const normal = [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
  const length = Math.hypot(...normal);
  return normal.map((n) => n / length);
}

/** Returns each point's height over a cut, which removes what is above; without one, all are below. */
export function heightsOver({ positions, points }, cut) {
  return Float64Array.from({ length: points }, (_, point) =>
    (cut ? cut.sign * (positions[3 * point + cut.axis] - cut.at) : -1));
}

/** Returns the parts of some lines that a cut leaves. */
export function linesBelow(pairs, heights) {
  const lines = new Vertices();
  for (let k = 0; k < pairs.length; k += 2) {
    const [a, b] = heights[pairs[k]] <= 0 ? [pairs[k], pairs[k + 1]] : [pairs[k + 1], pairs[k]];
    if (heights[a] > 0) continue;
    lines.add(a);
    lines.cross(heights[b] > 0 ? a : b, b, heights);
  }
  return lines;
}

/** Returns the triangles of what a cut leaves, and adds the line along which it meets the skin. */
export function surfaceBelow(model, heights, outline) {
  const surface = new Vertices();
  eachCell(model.faces, (face, { subdomain }) => eachTriangle(face, (a, b, c) => {
    const corners = [];
    for (const [from, to] of [[a, b], [b, c], [c, a]]) {
      if (heights[from] <= 0) corners.push([from, from]);
      if (heights[from] <= 0 !== heights[to] <= 0) {
        corners.push([from, to]);
        outline.cross(from, to, heights);
      }
    }
    surface.fan(corners, heights, subdomain);
  }));
  if (heights.some((height) => height > 0)) {
    for (const block of model.solids) addSection(block, heights, surface);
  }
  return surface;
}

/** Each cell that the plane meets is split into tetrahedra, from one node to the faces off it. */
function addSection({ points, width, order, faces, subdomain }, heights, surface) {
  for (let at = 0; at < points.length; at += width) {
    let above = 0;
    for (let k = at; k < at + width; k++) above += heights[points[k]] > 0 ? 1 : 0;
    if (above === 0 || above === width) continue;
    const cell = points.subarray(at, at + width);
    const apex = order === 1 ? Math.min(...cell) : cell[width - 1];
    for (const locals of faces) {
      const face = locals.map((local) => cell[local]);
      if (face.includes(apex)) continue;
      eachTriangle(face, (...base) => surface.fan(slice([apex, ...base], heights), heights, subdomain));
    }
  }
}

/** Returns the edges of a tetrahedron that the plane crosses, in order around the section. */
function slice(corners, heights) {
  const above = corners.filter((point) => heights[point] > 0);
  const below = corners.filter((point) => heights[point] <= 0);
  const edges = above.flatMap((top) => below.map((bottom) => [top, bottom]));
  return edges.length === 4 ? [edges[0], edges[1], edges[3], edges[2]] : edges;
}
