// Puts the page together.
import { el } from './dom.js';
import { showRun } from './run.js';
import { showStudy } from './study.js';

export async function show() {
  const data = JSON.parse(document.getElementById('data').textContent);
  const main = document.querySelector('main');
  main.append(
    el('header', {},
      el('p', { class: 'origin' }, el('b', {}, 'Tessera'), ` ${data.command} · ${data.source}`),
      el('h1', {}, data.title)));
  await (data.command === 'study' ? showStudy : showRun)(data, main);
}
