/** @import { Correction, Plugin, ShadowRecord, Strategy } from '../../types.js' */
import { api } from '../../api/routes.js';
import { shop } from '../../state/live.js';
import { Resource, recently } from '../../state/resource.js';
import { may, state } from '../../state/store.js';
import { badge, loaded } from '../../ui/feedback.js';
import { html, nothing } from '../../ui/html.js';
import { attempt } from '../../ui/notices.js';
import { table } from '../../ui/table.js';
import { changePolicy, policyForm, policyInForce } from './policy-form.js';

const CORRECTIONS_LISTED = 50;

/** @type {Resource<[Strategy[], Plugin[], ShadowRecord[], Correction[]]>} */
const records = new Resource();

/** What is installed, how it is doing, and the policy that chooses among it. */
export function strategiesView() {
  records.read(state.shopId, recently(), () =>
    Promise.all([api.strategies(), api.plugins(), shop().shadows(), shop().corrections()]),
  );
  return html`<section class="page"><h1>Strategies and policy</h1>${loaded(
    records,
    ([
      strategies,
      plugins,
      shadows,
      corrections,
    ]) => html`${plugins.filter((plugin) => plugin.problem).map(brokenPlugin)}
      <div class="settings">
        <div class="stack">${policyForm(strategies)}<div class="card stack"><h2>Learned corrections</h2>${correctionTable(corrections)}</div></div>
        <div class="stack">
          <div class="card stack" aria-label="Installed strategies"><h2>Installed</h2>${strategyTable(strategies)}</div>
          <div class="card stack"><h2>Shadow record</h2>${shadowTable(shadows)}</div>
        </div>
      </div>`,
  )}</section>`;
}

/** @param {Plugin} plugin */
const brokenPlugin = (plugin) =>
  html`<p class="problem" role="alert"><b>${plugin.file} is not running:</b> ${plugin.problem}</p>`;

/** "+12%". @param {number} share */
const percent = (share) => `${share > 0 ? '+' : ''}${(share * 100).toFixed(1)}%`;

/** @param {Strategy[]} strategies */
function strategyTable(strategies) {
  const { strategy: inForce, shadow } = policyInForce().value ?? {};
  return table(strategies, {
    Strategy: ({ name }) =>
      html`<b>${name}</b> ${name === inForce ? badge('In force', 'good') : name === shadow ? badge('Shadow') : nothing}`,
    Bundle: ({ bundle, version }) => `${bundle} ${version}`,
    Runs: ({ runs }) => runs,
    Health: health,
  });
}

/** @param {Strategy} strategy */
function health({ name, suspended, failures, lastFailure }) {
  if (failures === 0 && !suspended) return 'Healthy';
  const resume = () => attempt('Not resumed', () => api.resume(name).then(() => records.reload()));
  return html`${suspended ? badge('Suspended', 'bad') : badge(`${failures} failed`, 'warn')}
    ${suspended && may('admin') ? html`<button class="small" @click=${resume}>Resume</button>` : nothing}<small>${lastFailure}</small>`;
}

/** @param {ShadowRecord[]} shadows */
function shadowTable(shadows) {
  if (shadows.length === 0)
    return html`<p class="muted">Choose a shadow strategy to see how it does on this shop's full reschedules before you rely on it.</p>`;
  /** @param {string} strategy */
  const promote = (strategy) => attempt('Not promoted', () => changePolicy({ strategy, shadow: '' }));
  return table(shadows, {
    Candidate: ({ candidate, incumbent }) => html`<b>${candidate}</b><small>against ${incumbent}</small>`,
    Better: ({ wins }) => wins,
    Equal: ({ ties }) => ties,
    Worse: ({ losses }) => losses,
    Failed: ({ failures }) => failures,
    'Mean gain': ({ meanGain }) => percent(meanGain),
    '': ({ candidate }) =>
      may('admin') && candidate !== policyInForce().value?.strategy
        ? html`<button class="small" @click=${() => promote(candidate)}>Promote</button>`
        : nothing,
  });
}

/** @param {Correction[]} corrections */
function correctionTable(corrections) {
  if (corrections.length === 0)
    return html`<p class="muted">None yet. They are learned from reported starts and completions.</p>`;
  return table(
    corrections.toSorted((a, b) => Math.abs(b.factor - 1) - Math.abs(a.factor - 1)),
    {
      Family: ({ family }) => family || '–',
      Machine: ({ machine }) => machine,
      'Actual against planned': ({ factor }) => percent(factor - 1),
      Reports: ({ samples }) => samples,
    },
    CORRECTIONS_LISTED,
  );
}
