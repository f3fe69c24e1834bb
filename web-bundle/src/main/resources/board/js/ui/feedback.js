/** @import { ApiError } from '../api/client.js' */
/** @import { Resource } from '../state/resource.js' */
/** @import { Fault } from '../types.js' */
import { html, nothing } from './html.js';

/** Why something was refused, with each fault of an input by its place. @param {ApiError | undefined} error */
export function problem(error) {
  if (!error) return nothing;
  const { faults } = error;
  if (faults.length === 0) return html`<div class="problem" role="alert"><p>${error.message}</p></div>`;
  return html`<div class="problem" role="alert">
    ${faults.length > 1 ? html`<p><b>${faults.length} things need correcting.</b> Nothing was changed.</p>` : nothing}
    <table><tbody>${faults.map(faultRow)}</tbody></table>
  </div>`;
}

/** @param {Fault} fault */
const faultRow = ({ place, message }) =>
  html`<tr>${place ? html`<th scope="row">${place}</th>` : html`<td></td>`}<td>${message}</td></tr>`;

/** @param {string} title @param {unknown} [advice] */
export const empty = (title, advice = nothing) => html`<div class="empty"><b>${title}</b><p>${advice}</p></div>`;

/** @param {string} text */
export const waiting = (text) => html`<p class="waiting" role="status">${text}</p>`;

/** Draws what was read, or why it is not there. @template T @param {Resource<T>} resource @param {(value: T) => unknown} view */
export function loaded({ value, error }, view) {
  if (value !== undefined) return view(value);
  return error ? problem(error) : waiting('Loading…');
}

/** A state in a word. @param {string} text @param {'good' | 'bad' | 'warn' | 'plain'} [tone] */
export const badge = (text, tone = 'plain') => html`<span class="badge ${tone}">${text}</span>`;

/** "1 order", "2 orders". @param {number} count @param {string} noun */
export const counted = (count, noun) => `${count.toLocaleString('en-GB')} ${noun}${count === 1 ? '' : 's'}`;
