// The report of a study: for each experiment, our figures against the published ones, row by row.
import { el, notes, remark, section, table } from './dom.js';
import { count, number, ticks } from './numbers.js';

/** Figures that span more than this ratio get a logarithmic axis. */
const WIDEST_LINEAR = 200;

export function showStudy(data, main) {
  main.append(
    el('p', { class: 'purpose' }, data.purpose),
    el('div', {}, data.experiments.map(experiment), notes(data.notes)));
}

function experiment([name, rows]) {
  const axis = axisFor(rows.flatMap(([, ...figures]) => figures).filter((value) => value !== null));
  const compared = rows.some(([, published]) => published !== null);
  const ruler = el('div', { class: 'track ruler' },
    axis.marks.map((mark) => el('span', { style: `left: ${axis.place(mark)}%` }, number(mark, 3))));
  const key = (kind, text) => [el('i', { class: `dot ${kind}` }), text];
  const head = compared
    ? ['Setting', ruler, key('published', 'Published'), key('ours', 'Ours'), 'Ratio']
    : ['Setting', ruler, key('ours', 'Ours')];
  const lines = rows.map(([setting, published, ours]) => {
    const ratio = published && ours !== null ? number(ours / published, 3) : '–';
    const plot = track(axis, published, ours);
    return compared ? [setting, plot, shown(published), shown(ours), ratio] : [setting, plot, shown(ours)];
  });
  const all = section(name,
    table(head, lines),
    remark(compared ? agreement(rows) : 'These have no published figures to stand beside. ',
      axis.log && 'The axis is logarithmic.'));
  all.classList.add('experiment');
  return all;
}

function shown(value) {
  return Number.isInteger(value) && Math.abs(value) < 1e15 ? count(value) : number(value, 4);
}

function axisFor(values) {
  const low = values.reduce((a, b) => Math.min(a, b), Infinity);
  const high = values.reduce((a, b) => Math.max(a, b), -Infinity);
  if (low > 0 && high / low > WIDEST_LINEAR) {
    const from = Math.floor(Math.log10(low));
    const to = Math.ceil(Math.log10(high));
    const marks = [];
    for (let power = from; power <= to; power += Math.ceil((to - from) / 6)) marks.push(10 ** power);
    return { log: true, marks, place: (value) => (100 * (Math.log10(value) - from)) / (to - from) };
  }
  const from = Math.min(0, low);
  const span = 1.04 * (Math.max(0, high) - from) || 1;
  return { log: false, marks: ticks(from, from + span, 5), place: (value) => (100 * (value - from)) / span };
}

function track(axis, published, ours) {
  const at = (kind, value) => value !== null && el('i', { class: kind, style: `left: ${axis.place(value)}%` });
  const both = published !== null && ours !== null;
  const [from, to] = both ? [axis.place(published), axis.place(ours)].sort((a, b) => a - b) : [];
  return el('div', { class: 'track' },
    axis.marks.map((mark) => at('rule', mark)),
    both && el('i', { class: 'gap', style: `left: ${from}%; width: ${to - from}%` }),
    at('dot published', published),
    at('dot ours', ours));
}

function agreement(rows) {
  const ratios = rows.filter(([, published, ours]) => published !== null && ours !== null)
    .map(([, published, ours]) => (ours === published ? 1 : ours / published))
    .sort((a, b) => a - b);
  const missing = rows.filter(([, , ours]) => ours === null).length;
  const middle = (ratios[(ratios.length - 1) >> 1] + ratios[ratios.length >> 1]) / 2;
  const equal = ratios.length > 1 && ratios.every((ratio) => ratio === 1);
  return [
    equal && `All ${ratios.length} pairs are equal. `,
    ratios.length > 1 && !equal &&
      `Over ${ratios.length} pairs, ours is ${number(ratios[0], 3)} to ${number(ratios.at(-1), 3)} times the published figure, with a median of ${number(middle, 3)}. `,
    missing > 0 && `We have no figure for ${count(missing, 'setting')}. `,
  ];
}
