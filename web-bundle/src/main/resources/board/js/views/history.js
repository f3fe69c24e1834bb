/** @import { Plan } from '../state/plan.js' */
/** @import { Cause, Changes, RevisionSummary } from '../types.js' */
import { shop } from '../state/live.js';
import { Resource } from '../state/resource.js';
import { perShop, state, update } from '../state/store.js';
import { number } from '../time/plant-clock.js';
import { counted, loaded } from '../ui/feedback.js';
import { html, nothing } from '../ui/html.js';
import { facts } from '../ui/table.js';
import { movesTable, newlyLateTable } from './changes.js';

const PAGE = 50;
const CAUSES_NAMED = 2;
/** @type {Record<string, string>} */
const WORDS = { 'system.tick': 'Periodic reschedule', 'system.snapshot': 'Floor verified' };

const own = perShop(() => ({
  /** Where each page turned to begins; none is the newest. */
  pages: /** @type {number[]} */ ([]),
  chosen: /** @type {RevisionSummary | undefined} */ (undefined),
}));
/** @type {Resource<RevisionSummary[]>} */
const revisions = new Resource();
/** @type {Resource<Changes>} */
const changes = new Resource();

/** @param {Partial<ReturnType<typeof own>>} next */
function change(next) {
  Object.assign(own(), next);
  update();
}

/** Every revision, and what the chosen one changed. @param {Plan} plan */
export function historyView(plan) {
  const { pages } = own();
  const before = pages.at(-1);
  revisions.read(`${state.shopId}/${before}`, before ?? plan.timeline.revision, () => shop().revisions(PAGE, before));
  return html`<section class="page history">${loaded(revisions, (list) => {
    const chosen = own().chosen ?? list[0];
    const oldest = list.at(-1)?.revision ?? 0;
    return html`<div class="stack">
        <div class="page-title"><h1>History</h1><div class="segmented">
          <button ?disabled=${pages.length === 0} @click=${() => change({ pages: pages.slice(0, -1) })}>Newer</button>
          <button ?disabled=${list.length < PAGE || oldest === 0} @click=${() => change({ pages: [...pages, oldest] })}>Older</button>
        </div></div>
        <ol class="revisions card">${list.map((revision) => entry(plan, revision, revision.revision === chosen.revision))}</ol>
      </div>
      ${chosen ? detail(plan, chosen) : nothing}`;
  })}</section>`;
}

/** "Machine failed: M3". @param {Cause} cause */
function causeText({ type, subject }) {
  const words = WORDS[type] ?? type[0].toUpperCase() + type.slice(1).replace('.', ' ');
  return subject ? `${words}: ${subject}` : words;
}

/** @param {RevisionSummary} revision */
function headline({ revision, events, eventCount }) {
  if (events.length === 0) return revision === 0 ? 'First plan' : 'Rescheduled';
  const more = eventCount > CAUSES_NAMED ? ` and ${eventCount - CAUSES_NAMED} more` : '';
  return events.slice(0, CAUSES_NAMED).map(causeText).join(', ') + more;
}

/** @param {Plan} plan @param {RevisionSummary} revision @param {boolean} chosen */
const entry = ({ clock }, revision, chosen) =>
  html`<li><button aria-current=${chosen} @click=${() => change({ chosen: revision })}>
    <span class="number">${revision.revision}</span>
    <span><b>${headline(revision)}</b>
      <small>${clock.format(revision.at)} · σ ${revision.sigma.toFixed(2)} · ${revision.strategy} </small></span>
  </button></li>`;

/** @param {Plan} plan @param {RevisionSummary} revision */
function detail({ clock }, revision) {
  changes.read(`${state.shopId}/${revision.revision}`, true, () => shop().changes(revision.revision));
  /** @param {Changes} found */
  const difference = (found) =>
    html`<p>${counted(found.moved, 'operation')} moved, ${found.machineChanges} to another machine; ${found.added} new, ${found.removed} removed.</p>
      ${newlyLateTable(clock, found)}${found.operations.length > 0 ? movesTable(clock, found.operations) : nothing}`;
  return html`<article class="card stack revision" aria-label="Revision">
    <h2>Revision ${revision.revision}: ${headline(revision)}</h2>
    <p>${revision.reason}</p>
    ${revision.notices.map((notice) => html`<p class="banner">${notice}</p>`)}
    ${facts({
      'Impact σ': revision.sigma.toFixed(2),
      Strategy: revision.strategy,
      'All done': clock.format(revision.makespan),
      'Weighted lateness': clock.duration(revision.tardiness),
      'Decided in': `${number(Math.round(revision.millis))} ms`,
    })}
    ${revision.revision === 0 ? nothing : html`<h3>Difference from revision ${revision.revision - 1}</h3>${loaded(changes, difference)}`}
  </article>`;
}
