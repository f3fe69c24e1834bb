/** @import { Plan } from '../../state/plan.js' */
import { address } from '../../state/navigation.js';
import { taskName } from '../../state/plan.js';
import { badge, counted, empty } from '../../ui/feedback.js';
import { html, nothing } from '../../ui/html.js';
import { facts, table } from '../../ui/table.js';

const LISTED = 200;

/** The plan's headline figures. @param {Plan} plan @param {() => void} showTrouble */
export function summary({ timeline, clock, lateOrders }, showTrouble) {
  const { blocked, orders, revision, strategy, reason, notices } = timeline;
  /** @param {string} text */
  const trouble = (text) => html`<button class="link bad" @click=${showTrouble}>${text}</button>`;
  return html`<div class="summary">
    ${facts({
      'All done': timeline.operations.length > 0 ? clock.format(timeline.makespan) : undefined,
      'Late orders':
        lateOrders.length > 0 ? trouble(`${lateOrders.length} of ${orders.length}`) : `0 of ${orders.length}`,
      'Weighted lateness': timeline.tardiness > 0 ? clock.duration(timeline.tardiness) : undefined,
      Blocked: blocked.length > 0 ? trouble(counted(blocked.length, 'operation')) : undefined,
    })}
    <p class="why"><a href=${address('history')}>Revision ${revision}</a> by ${strategy}
      ${notices.length > 0 ? html`<a href=${address('history')} title=${notices.join('\n')}>${badge(counted(notices.length, 'notice'), 'warn')}</a>` : nothing}<span class="muted" title=${reason}>${reason}</span></p>
  </div>`;
}

/** What needs the planner: blocked work, then late orders, worst first.
 * @param {Plan} plan @param {(target: {order: string}) => void} show @param {() => void} close */
export function troublePanel({ timeline: { blocked }, clock, lateOrders }, show, close) {
  /** @param {string} order @param {string} text */
  const opener = (order, text) => html`<button class="link" @click=${() => show({ order })}>${text}</button>`;
  return html`<aside class="panel" aria-label="Late and blocked work">
    <div class="panel-title"><h2>Late and blocked</h2><button aria-label="Close" @click=${close}>×</button></div>
    ${blocked.length + lateOrders.length === 0 ? empty('Every order is on time') : nothing}
    ${blocked.length > 0 ? table(blocked, { Blocked: (task) => opener(task.order, taskName(task)), Because: (task) => task.reason }, LISTED) : nothing}
    ${
      lateOrders.length > 0
        ? table(
            lateOrders,
            {
              Order: ({ id, urgent }) => html`${opener(id, id)} ${urgent ? badge('Urgent', 'warn') : nothing}`,
              Due: ({ due = 0 }) => clock.format(due),
              'Late by': ({ late = 0 }) => clock.duration(late),
            },
            LISTED,
          )
        : nothing
    }
  </aside>`;
}
