// The report of a run or of a bare solve, from top to bottom.
import { el, notes, present, remark, section } from './dom.js';
import { count, number } from './numbers.js';
import * as results from './results.js';
import * as solver from './solver.js';

export async function showRun(data, main) {
  const { summary } = data;
  const figure = data.picture && section('Solution');
  const convergence = [solver.convergence(data), data.newtonResiduals?.length > 0 && solver.newton(data)];
  const sheet = (...sections) => el('div', { class: 'sheet' }, sections);
  main.append(...present([
    facts(data),
    // What explains a failure comes first.
    data.failure && [failure(data), convergence],
    figure,
    notes(summary.notes),
    sheet(results.modes(data), results.ranges(data), results.probes(data), results.reactions(data),
      results.histories(data), results.passes(data)),
    sheet(!data.failure && convergence, solver.tree(data), solver.phases(data), solver.subdomains(data)),
    sheet(solver.settings(data)),
    data.command === 'run' && !figure && !data.failure &&
      remark('There is no picture, as the case sets output.fields = false.'),
  ]));
  if (figure) {
    try {
      (await import('./viewer.js')).showViewer(data, figure);
    } catch (error) {
      figure.append(remark(`This browser could not draw the solution: ${error}`));
    }
  }
}

function facts({ summary, model, failure: failed }) {
  const { method, preconditioner, iterations, relativeResidual } = summary.solver;
  const seconds = Object.values(summary.seconds).reduce((a, b) => a + b, 0);
  const fact = (name, value, detail) =>
    el('div', {}, el('dt', {}, name), el('dd', {}, value, el('small', {}, detail)));
  return el('dl', { class: 'facts' },
    fact('Status',
      el('span', { class: failed ? 'bad' : 'good' }, failed ? 'Not converged' : 'Converged'),
      `relative residual ${relativeResidual === null ? 'not finite' : number(relativeResidual, 2)}`),
    fact('Unknowns', count(summary.unknowns), model && `${model}, ${summary.element}`),
    fact('Subdomains', count(summary.subdomains),
      summary.members ? `on ${count(summary.members, 'member')}` : 'on threads'),
    fact('Iterations', count(iterations),
      preconditioner === 'none' ? method : `${method} with ${preconditioner}`),
    fact('Time', `${seconds.toFixed(2)} s`, summary.steps != null && count(summary.steps, 'step')));
}

function failure(data) {
  return el('div', { class: 'failure', role: 'alert' },
    el('h2', {}, 'No solution was written'),
    el('p', {}, `${data.failure}.`));
}
