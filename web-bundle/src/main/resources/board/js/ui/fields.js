/** @import { PlantClock } from '../time/plant-clock.js' */
import { html } from './html.js';

/** An input handler that is given the field's text. @param {(value: string) => void} use */
export const withValue = (use) => (/** @type {Event} */ event) =>
  use(/** @type {HTMLInputElement} */ (event.target).value);

/** @param {string[]} values @param {unknown} chosen */
export const options = (values, chosen) =>
  values.map((value) => html`<option value=${value} .selected=${value === chosen}>${value}</option>`);

/**
 * A field for an instant: a date and time of the plant, or a number where the shop has no dates.
 * @param {PlantClock} clock
 * @param {{label: string, name: string, value?: string, input?: (value: string) => void}} field
 */
export const instantField = (clock, { label, name, value = '', input = () => {} }) =>
  html`<label>${label}
    <input name=${name} type=${clock.dated ? 'datetime-local' : 'number'} step="any" .value=${value} @input=${withValue(input)}>
    <small>${clock.dated ? `Plant time, ${clock.timeZone}` : `In ${clock.symbol} since the start`}</small>
  </label>`;

/** Buttons of which one is pressed.
 * @param {string} label @param {Record<string, string>} choices @param {string} chosen @param {(key: string) => void} choose */
export const segmented = (label, choices, chosen, choose) =>
  html`<div class="segmented" role="group" aria-label=${label}>${Object.entries(choices).map(
    ([key, text]) =>
      html`<button type="button" aria-pressed=${key === chosen} @click=${() => choose(key)}>${text}</button>`,
  )}</div>`;
