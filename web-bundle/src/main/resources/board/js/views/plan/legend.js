import { html } from '../../ui/html.js';

const ALWAYS = {
  setup: 'Set-up',
  closed: 'Closed',
  failure: 'Failure',
  finished: 'Finished',
  cut: 'Cut',
  begun: 'Begun',
  pinned: 'Pinned',
  urgent: 'Urgent',
  late: 'Late order',
};
const EXTRA = { chain: 'Holds the order up', selected: 'This order' };

/** @param {(keyof typeof EXTRA)[]} extras @param {string} hint */
export function legend(extras, hint) {
  const entries = [...Object.entries(ALWAYS), ...extras.map((kind) => [kind, EXTRA[kind]])];
  return html`<ul class="legend" aria-label="Legend">
    ${entries.map(([kind, text]) => html`<li><legend-swatch kind=${kind}></legend-swatch>${text}</li>`)}
    <li class="hint">${hint}</li>
  </ul>`;
}
