// What a run found: ranges, probes, reactions, modes, histories and adaptive passes.
import { chart } from './chart.js';
import { el, remark, section, table, wide } from './dom.js';
import { count, number } from './numbers.js';

const FORCES = ['ux', 'uy', 'uz'];
const NORMS = { l2: 'L2', h1: 'H1', max: 'maximum' };

function moment(summary) {
  if (summary.frequencies) return remark('Of mode 1.');
  return summary.time != null && remark(`At the final time, t = ${number(summary.time)}.`);
}

export function ranges({ summary }) {
  const rows = Object.entries(summary.fields ?? {}).map(([name, { min, max }]) => [name, min, max]);
  return rows.length > 0 &&
    section('Ranges', table(['Field', 'Least', 'Greatest'], rows), moment(summary));
}

export function probes({ summary }) {
  const rows = Object.entries(summary.probes ?? {});
  const errors = Object.entries(summary.errors ?? {}).map(([name, value]) => [NORMS[name] ?? name, value]);
  return [
    rows.length > 0 && section('Probes', table(['Probe', 'Value'], rows), moment(summary)),
    errors.length > 0 &&
      section('Error against the exact solution', table(['Norm', 'Error'], errors), moment(summary)),
  ];
}

export function reactions({ summary, components }) {
  const rows = Object.entries(summary.reactions ?? {});
  if (rows.length === 0 || summary.frequencies) return false;
  const sums = components.map((_, k) => rows.reduce((sum, [, values]) => sum + values[k], 0));
  const { loads } = summary;
  const totals = rows.length > 1 ? [['All supports', ...sums]] : [];
  if (loads) totals.push(['Applied loads', ...loads]);
  // Moments at nodes do not cancel, as the forces have lever arms; nor does anything in motion.
  const balances = loads && summary.time == null && components.some((name) => FORCES.includes(name));
  if (balances) {
    const left = components.map((name, k) => (FORCES.includes(name) ? number(sums[k] + loads[k], 2) : '–'));
    totals.push(['Out of balance', ...left]);
  }
  const all = section('Reactions and loads',
    table(['Support', ...components], rows.map(([name, values]) => [name, ...values]), totals),
    remark('A reaction is what the support puts on the body. ',
      !balances && 'Loads and reactions need not cancel here: storage, inertia, transfer or convection may take a share.'),
    moment(summary));
  return components.length > 3 ? wide(all) : all;
}

export function modes({ summary: { frequencies } }) {
  return frequencies && section('Natural frequencies',
    table(['Mode', 'Frequency', 'Period'], frequencies.map((f, k) => [String(k + 1), f, 1 / f])),
    remark('In cycles per unit of time.'));
}

export function histories(data) {
  return (data.histories ?? []).map(([name, [times, values]]) =>
    section(['History: ', name], chart('time', times, [{ name, values }])));
}

export function passes({ summary: { adapt } }) {
  if (!adapt) return false;
  const column = (read) => adapt.passes.map(read);
  const series = [{ name: 'estimated, relative', values: column((pass) => pass.estimatedError) }];
  if (adapt.passes[0].errors) series.push({ name: 'true, H1', values: column((pass) => pass.errors.h1) });
  const rows = column((pass, k) => [
    String(k + 1), count(pass.cells), count(pass.unknowns), count(pass.iterations),
    number(pass.estimatedError, 3),
  ]);
  return [
    section('Adaptive passes',
      table(['Pass', 'Cells', 'Unknowns', 'Iterations', 'Estimated error'], rows),
      remark(adapt.targetMet ? 'The target was met.' : el('b', { class: 'bad' }, 'The target was not met.'))),
    section('Error by pass',
      chart('unknowns', column((pass) => pass.unknowns), series, { log: true, logX: true })),
  ];
}
