// The key to the picture's colours.
import { RAMP, SUBDOMAINS, subdomainColour } from './colours.js';
import { el, remark } from './dom.js';
import { digitsFor, number, ticks } from './numbers.js';

/** The ends are inputs, so that a singular peak need not take all the colours. */
export function colourBar(name, [low, high], [least, greatest], setRange) {
  const digits = digitsFor(low, high);
  const end = (label, value, rangeWith) => el('input', {
    value: number(value, digits),
    'aria-label': label,
    title: 'Type another limit, or clear it to restore the range',
    change: ({ target }) => {
      const range = rangeWith(Number(target.value.replaceAll('−', '-').trim() || NaN));
      setRange(range[0] < range[1] && range.every(Number.isFinite) ? range : null);
    },
  });
  const share = (value) => (value - low) / (high - low);
  const marks = (high > low ? ticks(low, high, 6) : [])
    .filter((value) => share(value) > 0.04 && share(value) < 0.96)
    .map((value) => el('span', { style: `bottom: ${100 * share(value)}%` }, number(value, digits)));
  return [
    el('h3', {}, name),
    end('Top of the colour bar', high, (value) => [low, value]),
    el('div', { class: 'ramp', style: `background: linear-gradient(to top, ${RAMP})` }, marks),
    end('Bottom of the colour bar', low, (value) => [value, high]),
    ...(low > least || high < greatest
      ? [remark(`Clipped from ${number(least, digits)} to ${number(greatest, digits)}`)] : []),
  ];
}

export function subdomainKey(count) {
  const swatch = (_, k) => el('li', {}, el('i', { style: `background: ${subdomainColour(k)}` }), String(k));
  return [
    el('h3', {}, 'Subdomains'),
    el('ul', {}, Array.from({ length: Math.min(count, SUBDOMAINS.length) }, swatch)),
    ...(count > SUBDOMAINS.length ? [remark('The colours repeat.')] : []),
  ];
}
