import './gantt/gantt-chart.js';
import './gantt/legend-swatch.js';
import { followAddress } from './state/navigation.js';
import { resumeSession } from './state/session.js';
import { onChange, update } from './state/store.js';
import { render } from './ui/html.js';
import { shell } from './views/shell.js';

const CLOCK_TICK_MILLIS = 5000;
const root = /** @type {HTMLElement} */ (document.getElementById('app'));

onChange(() => {
  render(shell(), root);
  const dialog = root.querySelector('dialog');
  if (dialog && !dialog.open) dialog.showModal();
});
followAddress();
resumeSession();
setInterval(() => update(), CLOCK_TICK_MILLIS);
