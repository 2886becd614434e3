// Builds elements. Every string becomes a text node, so no name in a case can act as markup.
import { number } from './numbers.js';

/** Children that are false, null or undefined are left out; a function is an event's listener. */
export function el(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name, value);
    else if (value !== false) element.setAttribute(name, value);
  }
  element.append(...present(children));
  return element;
}

export function present(children) {
  return children.flat(Infinity).filter((child) => child !== false && child != null);
}

export function section(title, ...children) {
  return el('section', {}, el('h2', {}, title), children);
}

export function wide(element) {
  element.classList.add('wide');
  return element;
}

export function remark(...text) {
  return el('p', { class: 'remark' }, text);
}

export function notes(sentences) {
  const list = el('ul', { class: 'notes' }, sentences.map((text) => el('li', {}, text)));
  return sentences.length > 0 && section('Notes', list);
}

/** The first cell of a row names it. The rows of `totals` stand below a rule. */
export function table(head, rows, totals = []) {
  const cell = (value) => el('td', {}, typeof value === 'number' || value === null ? number(value) : value);
  const row = ([name, ...values]) => el('tr', {}, el('th', { scope: 'row' }, name), values.map(cell));
  return el('div', { class: 'scrolls' },
    el('table', {},
      head.length > 0 && el('thead', {}, el('tr', {}, head.map((name) => el('th', {}, name)))),
      el('tbody', {}, rows.map(row)),
      totals.length > 0 && el('tfoot', {}, totals.map(row))));
}

export function bar(share, colour = 'var(--accent)') {
  return el('div', { class: 'bar' }, el('i', { style: `width: ${100 * share}%; background: ${colour}` }));
}
