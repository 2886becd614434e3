// How a run went: convergence, time, subdomains and settings.
import { chart } from './chart.js';
import { subdomainColour } from './colours.js';
import { bar, el, remark, section, table, wide } from './dom.js';
import { count, number } from './numbers.js';

const MOST_SUBDOMAINS_LISTED = 16;

export function convergence({ summary, residuals: [xs, values], solverSettings, newtonResiduals }) {
  const { relativeResidual, eigenvalueRange: spectrum } = summary.solver;
  const several = summary.steps != null || summary.adapt || newtonResiduals?.length > 0;
  const drawn = xs.length > 1 && values.some((value) => value > 0);
  const series = [
    { name: 'relative residual', values },
    { name: 'tolerance', values: xs.map(() => solverSettings.tolerance), dashed: true },
  ];
  return section('Convergence',
    drawn ? chart('iteration', xs, series, { log: true, whole: true }) : remark('There are no iterations to plot.'),
    remark(
      drawn && several && 'The chart is that of the last of several solves. ',
      relativeResidual !== null &&
        `The ${several ? 'run’s' : 'true'} relative residual is ${number(relativeResidual, 2)}. `,
      spectrum && `The preconditioned condition number is estimated at ${number(spectrum[1] / spectrum[0], 3)}.`));
}

export function newton({ newtonResiduals: values }) {
  return section('Newton’s method',
    values.some((value) => value > 0) &&
      chart('iteration', values.map((_, k) => k), [{ name: 'relative residual', values }], { log: true, whole: true }),
    remark(`The last step took ${count(values.length - 1, 'iteration')}.`));
}

export function phases({ summary: { seconds }, command }) {
  const times = Object.values(seconds);
  const total = times.reduce((a, b) => a + b, 0);
  const rows = Object.entries(seconds).map(([name, time]) => [
    command === 'solve' && name === 'mesh' ? 'reading' : name,
    bar(time / Math.max(...times)), time.toFixed(2), `${Math.round((100 * time) / total)}%`,
  ]);
  return section('Time by phase', table(['Phase', '', 'Seconds', 'Share'], rows, [['All', '', total.toFixed(2), '']]));
}

export function subdomains({ picture, summary }) {
  if (!picture || summary.subdomains === 1) return false;
  const cells = picture.cellCounts;
  const all = cells.reduce((a, b) => a + b);
  const most = cells.reduce((a, b) => Math.max(a, b));
  const rows = cells.length <= MOST_SUBDOMAINS_LISTED
    ? cells.map((own, k) => [String(k), bar(own / most, subdomainColour(k)), count(own)])
    : [['Smallest', '', count(cells.reduce((a, b) => Math.min(a, b)))], ['Largest', '', count(most)]];
  return section('Subdomains',
    table(['Subdomain', '', 'Cells'], rows, [['All', '', count(all)]]),
    remark(`Partitioned by ${summary.partitioner}. The largest has ${((most * cells.length) / all).toFixed(2)} times the mean. `,
      summary.recoveries > 0 && `The run survived the loss of ${count(summary.recoveries, 'member')}.`));
}

export function tree({ summary: { solver } }) {
  const figures = Object.entries(solver.figures)
    .map(([name, value]) => [name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`), Number.isInteger(value) ? count(value) : value]);
  return section('Solver',
    el('pre', {}, solver.description),
    figures.length > 0 && table([], figures));
}

export function settings(data) {
  const tables = new Map();
  const overridden = new Set();
  for (const [name, key, value, origin] of data.settings ?? []) {
    if (name !== 'solver') tables.set(name, [...(tables.get(name) ?? []), [key, value, origin]]);
    else if (origin) overridden.add(key);
  }
  // With its defaults, which the file does not show.
  tables.set('solver', Object.entries(data.solverSettings).map(([key, value]) =>
    [key, typeof value === 'number' ? number(value, 15) : value, overridden.has(key) ? '--set' : '']));
  const entry = ([key, value, origin]) =>
    [el('dt', {}, key), el('dd', {}, value, origin !== '' && el('mark', {}, origin))];
  return wide(section('Settings', el('div', { class: 'settings' },
    [...tables].map(([name, rows]) => el('div', {}, el('h3', {}, name), el('dl', {}, rows.map(entry)))))));
}
