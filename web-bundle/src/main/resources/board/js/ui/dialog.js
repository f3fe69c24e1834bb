import { Action } from '../state/action.js';
import { update } from '../state/store.js';
import { problem } from './feedback.js';
import { html } from './html.js';

/**
 * Asks for a few fields in a modal form, which stays open with the reason if the answer is refused.
 * @param {{title: string, confirm: string, body: unknown, submit: (fields: Record<string, string>) => Promise<unknown>}} form
 */
export function ask({ title, confirm, body, submit }) {
  const action = new Action();
  const close = () => document.querySelector('dialog')?.close();
  const handler = action.submit((fields) => submit(fields).then(close));
  update({
    dialog: () => html`<dialog aria-label=${title} @close=${() => update({ dialog: undefined })}>
      <form class="stack" @submit=${handler}>
        <h2>${title}</h2>${body}${problem(action.error)}
        <div class="actions">
          <button type="button" @click=${close}>Cancel</button>
          <button class="primary" ?disabled=${action.busy}>${confirm}</button>
        </div>
      </form>
    </dialog>`,
  });
}
