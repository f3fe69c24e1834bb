/** @import { PlantClock } from '../time/plant-clock.js' */
/** @import { Changes, Move, Place } from '../types.js' */
import { taskName } from '../state/plan.js';
import { html, nothing } from '../ui/html.js';
import { table } from '../ui/table.js';

const LISTED = 100;

/** The orders that a plan makes late. @param {PlantClock} clock @param {Changes} changes */
export function newlyLateTable(clock, { newlyLate }) {
  if (newlyLate.length === 0) return nothing;
  return table(
    newlyLate,
    {
      'Becomes late': ({ order }) => html`<b>${order}</b>`,
      Due: ({ due }) => clock.format(due),
      Ends: ({ end }) => clock.format(end),
      'Late by': ({ late }) => clock.duration(late),
    },
    LISTED,
  );
}

/** The operations that differ between two plans. @param {PlantClock} clock @param {Move[]} moves */
export function movesTable(clock, moves) {
  /** @param {Place | undefined} at */
  const place = (at) => (at ? `${at.machine}, ${clock.format(at.start)}` : '–');
  return table(
    moves,
    {
      Operation: taskName,
      Was: ({ from }) => place(from),
      Is: ({ to }) => place(to),
      Change: (move) => inWords(clock, move),
    },
    LISTED,
  );
}

/** @param {PlantClock} clock @param {Move} move */
function inWords(clock, { from, to }) {
  if (!from || !to) return from ? 'removed' : 'new';
  const shift = to.start - from.start;
  const timing = shift !== 0 && `${clock.duration(shift)} ${shift > 0 ? 'later' : 'earlier'}`;
  return [from.machine !== to.machine && 'other machine', timing].filter(Boolean).join(', ');
}
