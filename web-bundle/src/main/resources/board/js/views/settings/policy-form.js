/** @import { Policy, Strategy } from '../../types.js' */
/** @import { Setting } from './settings.js' */
import { Action } from '../../state/action.js';
import { shop } from '../../state/live.js';
import { Resource, recently } from '../../state/resource.js';
import { may, perShop, state, update } from '../../state/store.js';
import { loaded, problem } from '../../ui/feedback.js';
import { withValue } from '../../ui/fields.js';
import { html, nothing } from '../../ui/html.js';
import { notify } from '../../ui/notices.js';
import { FURTHER_SETTINGS, MAIN_SETTINGS } from './settings.js';

/** Only what was edited is sent, so two people changing different settings do not undo each other. */
const own = perShop(() => ({ edits: /** @type {Record<string, string>} */ ({}), saving: new Action() }));
/** @type {Resource<Policy>} */
const policy = new Resource();

export const policyInForce = () => policy.read(state.shopId, recently(), shop().policy);

/** @param {Policy} changes */
export async function changePolicy(changes) {
  policy.value = await shop().changePolicy(changes);
  policy.reload();
  notify({ text: 'The policy is changed, from the next decision on.' });
}

/** @param {Strategy[]} strategies */
export function policyForm(strategies) {
  const { edits, saving } = own();
  const discard = () => {
    Object.assign(own(), { edits: {}, saving: new Action() });
    update();
  };
  const unchanged = Object.keys(edits).length === 0;
  return html`<form class="card stack" aria-label="Policy" @submit=${saving.submit(() => changePolicy(edits).then(discard))}>
    <h2>Policy of this shop</h2>
    ${loaded(policyInForce(), (inForce) => {
      const values = { ...inForce, ...edits };
      const names = strategies.map(({ name }) => name);
      const parameters = parameterSettings(strategies.find(({ name }) => name === values.strategy));
      /** @param {Setting[]} settings */
      const fields = (settings) =>
        html`<fieldset class="fields" ?disabled=${!may('admin')}>${settings.map((setting) => field(setting, String(values[setting.key] ?? ''), names))}</fieldset>`;
      return html`${fields(MAIN_SETTINGS)}
        <details><summary>Further settings</summary>${fields(FURTHER_SETTINGS)}</details>
        ${parameters.length > 0 ? html`<details><summary>Parameters of ${values.strategy}</summary>${fields(parameters)}</details>` : nothing}`;
    })}
    ${problem(saving.error)}
    ${
      may('admin')
        ? html`<div class="actions"><button type="button" ?disabled=${unchanged} @click=${discard}>Discard</button>
            <button class="primary" ?disabled=${unchanged || saving.busy}>Save policy</button></div>`
        : html`<p class="muted">Only an administrator can change the policy.</p>`
    }
  </form>`;
}

/** @param {Strategy | undefined} strategy @returns {Setting[]} */
const parameterSettings = (strategy) =>
  strategy?.parameters.map((parameter) => ({
    key: `parameters.${strategy.name}.${parameter.name}`,
    label: parameter.name,
    help: `${parameter.description} (default ${parameter.default})`,
  })) ?? [];

/** @param {Setting} setting @param {string} value @param {string[]} installed */
function field({ key, label, help, choices, strategies }, value, installed) {
  const edit = withValue((typed) => {
    own().edits[key] = typed;
    update();
  });
  const offered = strategies
    ? strategyChoices(installed, value, strategies === 'optional')
    : choices && Object.entries(choices);
  const control = offered
    ? html`<select name=${key} @change=${edit}>${offered.map(([choice, text]) => html`<option value=${choice} .selected=${choice === value}>${text}</option>`)}</select>`
    : html`<input name=${key} autocomplete="off" .value=${value} @input=${edit}>`;
  return html`<label>${label}${control}<small>${help}</small></label>`;
}

/** @param {string[]} installed @param {string} chosen @param {boolean} optional */
const strategyChoices = (installed, chosen, optional) => [
  ...(optional ? [['', 'None']] : []),
  ...installed.map((name) => [name, name]),
  ...(chosen && !installed.includes(chosen) ? [[chosen, `${chosen} (not installed)`]] : []),
];
