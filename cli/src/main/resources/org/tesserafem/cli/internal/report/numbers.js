// Numbers for people to read, alike in every locale.

export function number(value, digits = 6) {
  if (!Number.isFinite(value)) return '–';
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  const plain = size === 0 || (size >= 1e-3 && size < 1e6);
  return (plain ? String(rounded) : rounded.toExponential().replace('e+', 'e')).replaceAll('-', '−');
}

export function count(value, noun) {
  const digits = value.toLocaleString('en-US');
  return noun ? `${digits} ${noun}${value === 1 ? '' : 's'}` : digits;
}

/** Returns 1, 2 or 5 times a power of ten, near the value. */
export function round(value) {
  const power = 10 ** Math.floor(Math.log10(value));
  const lead = value / power;
  return Number((power * (lead < 1.5 ? 1 : lead < 3.5 ? 2 : lead < 7.5 ? 5 : 10)).toPrecision(1));
}

/** Returns about `wanted` round values from low to high. */
export function ticks(low, high, wanted) {
  const step = round((high - low) / wanted);
  const values = [];
  for (let k = Math.ceil(low / step); k * step <= high && values.length < 4 * wanted; k++) {
    values.push(k * step);
  }
  return values;
}

/** Returns the digits that tell values apart in a range, however far it lies from zero. */
export function digitsFor(low, high) {
  const extra = Math.log10(Math.max(Math.abs(low), Math.abs(high)) / (high - low));
  return high > low ? Math.min(15, 4 + Math.max(0, Math.floor(extra))) : 4;
}
