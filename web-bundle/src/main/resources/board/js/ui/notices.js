import { ApiError } from '../api/client.js';
import { update } from '../state/store.js';
import { html, nothing } from './html.js';

/** @typedef {{text: string, refusal?: boolean, undo?: () => void}} Notice */

const SHOWN_MILLIS = 8000;

/** @type {Notice | undefined} */
let current;

/** Confirms what was done. A refusal stays until it is dismissed or replaced. @param {Notice | undefined} notice */
export function notify(notice) {
  current = notice;
  if (notice && !notice.refusal) setTimeout(() => current === notice && notify(undefined), SHOWN_MILLIS);
  update();
}

/** Runs something that has no form to show its refusal in. @param {string} refused @param {() => Promise<unknown>} work */
export async function attempt(refused, work) {
  try {
    await work();
  } catch (error) {
    const { faults, message } = ApiError.from(error);
    notify({ text: `${refused}: ${faults.map((fault) => fault.message).join(' ') || message}`, refusal: true });
  }
}

export const notices = () =>
  html`<div class="notices" role="status">${
    current
      ? html`<div class="notice ${current.refusal ? 'refusal' : ''}"><span>${current.text}</span>
          ${current.undo ? html`<button @click=${current.undo}>Undo</button>` : nothing}
          <button aria-label="Dismiss" @click=${() => notify(undefined)}>×</button></div>`
      : nothing
  }</div>`;
