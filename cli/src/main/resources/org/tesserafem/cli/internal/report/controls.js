// The viewer's inputs. Each tells the viewer of a change, and `refresh` shows the viewer's state.
import { el } from './dom.js';
import { number } from './numbers.js';
import { VIEWS } from './stage.js';

const MILLISECONDS_A_FRAME = 90;
const MILLISECONDS_A_MODE = 900;

/** The slider's end, as a multiple of the first warp. */
const MOST_WARP = 3;

export function controlsFor(viewer) {
  const { model } = viewer;
  const parts = [field(viewer)];
  if (model.moves) parts.push(warp(viewer));
  if (model.solids.length > 0) parts.push(cut(viewer));
  if (!viewer.reduced && !viewer.stage.painter.plain) parts.push(meshLines(viewer));
  parts.push(views(viewer));
  const below = model.frames.length > 1 ? [timeline(viewer)] : [];
  return {
    toolbar: el('div', { class: 'toolbar' }, parts.map((part) => part.element)),
    timeline: below.map((part) => part.element),
    refresh: () => [...parts, ...below].forEach((part) => part.refresh?.(viewer.state)),
  };
}

function group(name, ...children) {
  return el('div', { class: 'control', role: 'group', 'aria-label': name }, el('span', {}, name), children);
}

function slider(id, label, max, step, change) {
  return el('input', {
    id, type: 'range', min: 0, max, step, 'aria-label': label,
    input: ({ target }) => change(Number(target.value)),
  });
}

function field(viewer) {
  const { fields } = viewer.model;
  const select = el('select', {
    id: 'field', 'aria-label': 'Field',
    change: () => viewer.change({ field: fields[select.selectedIndex] ?? null, range: null }),
  });
  for (const { name, group: label } of fields) {
    if (label && select.lastChild?.label !== label) select.append(el('optgroup', { label }));
    (label ? select.lastChild : select).append(el('option', {}, name));
  }
  select.append(el('option', {}, 'subdomains'));
  return {
    element: group('Field', select),
    refresh: (state) => (select.selectedIndex = state.field ? fields.indexOf(state.field) : fields.length),
  };
}

function warp(viewer) {
  const range = slider('warp', 'Warp', MOST_WARP, 0.05, (share) => viewer.change({ warp: share }));
  const factor = el('input', {
    class: 'factor', 'aria-label': 'Factor on the displacement', title: '1 is true scale',
    change: () => {
      const typed = Number(factor.value.replaceAll('−', '-'));
      viewer.change(Number.isFinite(typed) ? { warp: typed / viewer.firstWarp() } : {});
    },
  });
  return {
    element: group('Warp', range, '×', factor),
    refresh: (state) => {
      range.value = state.warp;
      factor.value = number(viewer.factor(), 3);
    },
  };
}

function cut(viewer) {
  const select = el('select', {
    id: 'cut', 'aria-label': 'Axis of the cut',
    change: () => viewer.change({ axis: select.selectedIndex - 1, flipped: false }),
  }, ['none', 'x', 'y', 'z'].map((name) => el('option', {}, name)));
  const range = slider('depth', 'Place of the cut', 1, 0.005, (depth) => viewer.change({ depth }));
  const flip = el('button', {
    title: 'Keep the other side',
    click: () => viewer.change({ flipped: !viewer.state.flipped }),
  }, 'Flip');
  return {
    element: group('Cut', select, range, flip),
    refresh: (state) => {
      select.selectedIndex = state.axis + 1;
      range.value = state.depth;
      range.disabled = flip.disabled = state.axis < 0;
    },
  };
}

function meshLines(viewer) {
  const box = el('input', { id: 'mesh', type: 'checkbox', change: () => viewer.change({ mesh: box.checked }) });
  return {
    element: el('label', { class: 'control' }, box, el('span', {}, 'Mesh')),
    refresh: (state) => (box.checked = state.mesh),
  };
}

function views(viewer) {
  const button = (name, direction) => el('button', { click: () => viewer.look(direction) }, name);
  const buttons = viewer.model.flat
    ? [button('Fit', VIEWS.Z)]
    : Object.entries(VIEWS).map((view) => button(...view));
  return { element: el('div', { class: 'views', role: 'group', 'aria-label': 'View' }, buttons) };
}

function timeline(viewer) {
  const count = viewer.model.frames.length;
  const name = viewer.frequencies ? 'Mode' : 'Time';
  const range = slider('frame', name, count - 1, 1, (frame) => viewer.change({ frame }));
  const label = el('output');
  let timer = null;
  const advance = () => {
    viewer.change({ frame: (viewer.state.frame + 1) % count });
    timer = setTimeout(advance, viewer.frequencies ? MILLISECONDS_A_MODE : MILLISECONDS_A_FRAME);
  };
  const play = el('button', {
    click: () => {
      const playing = timer !== null;
      clearTimeout(timer);
      timer = null;
      play.textContent = playing ? 'Play' : 'Pause';
      if (!playing) advance();
    },
  }, 'Play');
  return {
    element: el('div', { class: 'timeline' }, play, range, label),
    refresh: (state) => {
      range.value = state.frame;
      label.textContent = viewer.moment();
    },
  };
}
