import { api, shopApi } from '../api/routes.js';
import { Action } from '../state/action.js';
import { go } from '../state/navigation.js';
import { may, state, update } from '../state/store.js';
import { empty, problem, waiting } from '../ui/feedback.js';
import { html, nothing } from '../ui/html.js';
import { attempt } from '../ui/notices.js';

const creating = new Action();

/** The first run: a shop from the planner's own file, or the demo. */
export function newShopView() {
  if (!may('admin'))
    return empty('There is no shop yet', 'An administrator can upload one. Reload this page afterwards.');
  return html`<section class="page narrow">
    <h1>Add a shop</h1>
    <p class="muted">A shop is your machines, their calendars and the open orders. It is planned as soon as it is read.</p>
    <div class="columns">
      <div class="card stack" @dragover=${(/** @type {DragEvent} */ event) => event.preventDefault()} @drop=${dropped}>
        <h2>From your own data</h2>
        <p>Choose an Excel workbook, a JSON shop or a benchmark file, or drop it here. The shop takes the file's name.</p>
        <label>Shop file<input type="file" accept=".xlsx,.json,.zip,.fjs,.txt" ?disabled=${creating.busy} @change=${chosen}></label>
        <button class="link" @click=${() => attempt('No template', api.saveTemplate)}>Download a workbook to fill in</button>
      </div>
      <div class="card stack">
        <h2>Just looking</h2>
        <p>A small workshop of nine orders on eight machines, on which to try rush orders, failures and pins.</p>
        <button class="primary" ?disabled=${creating.busy} @click=${loadDemo}>Load the demo</button>
      </div>
    </div>
    ${creating.busy ? waiting('Reading and planning…') : nothing}${problem(creating.error)}
  </section>`;
}

const loadDemo = () => create('demo', async (id) => shopApi(id).create(await api.demoShop()));

/** @param {Event} event */
function chosen(event) {
  const input = /** @type {HTMLInputElement} */ (event.target);
  upload(input.files?.[0]);
  input.value = ''; // so that the corrected file can be chosen again
}

/** @param {DragEvent} event */
function dropped(event) {
  event.preventDefault();
  upload(event.dataTransfer?.files[0]);
}

/** @param {File | undefined} file */
function upload(file) {
  if (file) create(file.name.replace(/\.[^.]*$/, ''), (id) => shopApi(id).upload(file));
}

/** @param {string} name @param {(id: string) => Promise<unknown>} put */
function create(name, put) {
  const stem =
    name
      .replace(/[^A-Za-z0-9]+/g, '-')
      .replace(/^-|-$/g, '')
      .slice(0, 48)
      .toLowerCase() || 'shop';
  let id = stem;
  for (let suffix = 2; state.shops.some((shop) => shop.id === id); suffix++) id = `${stem}-${suffix}`;
  creating.run(async () => {
    await put(id);
    update({ shops: await api.shops() });
    go('plan', id);
  });
}
