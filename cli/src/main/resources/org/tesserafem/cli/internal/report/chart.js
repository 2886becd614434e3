// Line charts, drawn by uPlot.
import { el } from './dom.js';
import { number } from './numbers.js';

const INKS = ['#23648c', '#c26a1b', '#3f8a5a', '#7d5ba6'];
const HEIGHT = 230;
const FONT = '12px system-ui, sans-serif';
const LINE = { stroke: '#e7eaee', width: 1 };

/**
 * Each of the series is { name, values, dashed }. The options: `log` and `logX` for logarithmic
 * axes, and `whole` if the abscissae are counts.
 */
export function chart(xName, xs, series, { log = false, logX = false, whole = false } = {}) {
  // Logarithms are plotted on plain axes, which also copes with hundreds of decades.
  const placed = (values, logs) => values.map((v) => (!logs ? v : v > 0 ? Math.log10(v) : null));
  const shown = (logs, digits) => (v) => (v == null ? '–' : number(logs ? 10 ** v : v, digits));
  const axis = (logs, counts) => ({
    font: FONT, labelFont: FONT, stroke: '#5b6672', grid: LINE, ticks: { show: false },
    values: (_, splits) => splits.map(shown(logs, logs ? 2 : 10)),
    ...((logs || counts) && { incrs: [1, 2, 5, 10, 20, 50, 100, 200, 500, 1e3, 2e3, 5e3, 1e4, 1e5, 1e6, 1e7] }),
  });
  const decades = (_, low, high) => [Math.floor(low - 0.01), Math.ceil(high + 0.01)];
  const options = {
    width: 480,
    height: HEIGHT,
    pxAlign: 0,
    padding: [10, 24, 0, 0],
    scales: { x: { time: false, ...(logX && { range: decades }) }, y: log ? { range: decades } : {} },
    cursor: { y: false, drag: { x: false } },
    axes: [
      { ...axis(logX, whole), label: xName, size: 26, labelSize: 18 },
      { ...axis(log, false), size: (_, labels) => 16 + 7 * Math.max(4, ...(labels ?? []).map((l) => l.length)) },
    ],
    series: [
      { label: xName, value: (_, v) => (v == null ? '' : shown(logX, 6)(v)) },
      ...series.map(({ name, dashed }, k) => ({
        label: name,
        stroke: dashed ? '#8a94a0' : INKS[k % INKS.length],
        width: dashed ? 1 : 1.75,
        dash: dashed ? [5, 4] : [],
        points: { show: !dashed && xs.length <= 40, size: 5, fill: INKS[k % INKS.length] },
        value: (_, v) => (v == null ? '' : shown(log, 6)(v)),
      })),
    ],
  };
  const names = series.map(({ name }) => name).join(', ');
  const box = el('div', { class: 'chart', role: 'img', 'aria-label': `${names} against ${xName}` });
  const plot = new uPlot(options, [placed(xs, logX), ...series.map((s) => placed(s.values, log))], box);
  new ResizeObserver(() => box.clientWidth && plot.setSize({ width: box.clientWidth, height: HEIGHT }))
    .observe(box);
  return box;
}
