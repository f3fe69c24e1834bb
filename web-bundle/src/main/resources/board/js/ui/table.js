import { html, nothing } from './html.js';

/**
 * A table of items.
 * @template T @param {T[]} items
 * @param {Record<string, (item: T, index: number) => unknown>} columns each heading with its cell
 * @param {number} [limit] rows beyond it are counted instead of shown
 */
export function table(items, columns, limit = items.length) {
  const cells = Object.values(columns);
  return html`<div class="table"><table>
    <thead><tr>${Object.keys(columns).map((heading) => html`<th scope="col">${heading}</th>`)}</tr></thead>
    <tbody>${items.slice(0, limit).map((item, index) => html`<tr>${cells.map((cell) => html`<td>${cell(item, index)}</td>`)}</tr>`)}</tbody>
  </table>${items.length > limit ? html`<p class="muted">and ${items.length - limit} more</p>` : nothing}</div>`;
}

/** Labelled figures. @param {Record<string, unknown>} values those that are undefined are left out */
export const facts = (values) =>
  html`<dl class="facts">${Object.entries(values).map(([label, value]) =>
    value === undefined ? nothing : html`<div><dt>${label}</dt><dd>${value}</dd></div>`,
  )}</dl>`;
