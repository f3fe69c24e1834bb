import { ApiError } from '../api/client.js';
import { shopApi } from '../api/routes.js';
import { follow } from '../api/stream.js';
import { Plan } from './plan.js';
import { state, update } from './store.js';

/** However busy the floor is, the plan is read no more often than this. */
const PAUSE_MILLIS = 400;
const RETRY_MILLIS = 2000;

let following = new AbortController();

/** The routes of the shop on show. */
export const shop = () => shopApi(state.shopId);

/** Shows a shop and keeps its plan current. @param {string} shopId */
export function openShop(shopId) {
  following.abort();
  following = new AbortController();
  update({ shopId, plan: undefined, planError: undefined, selected: undefined, connection: 'connecting' });
  const refresh = refresher(shopId, following.signal);
  follow(shopApi(shopId).streamPath, following.signal, {
    opened: () => {
      update({ connection: 'live' });
      refresh();
    },
    received: refresh,
    lost: (error) => {
      if (error.status !== 401) return update({ connection: 'lost', planError: error });
      following.abort();
      update({ user: undefined, shopId: '', plan: undefined, signInError: error });
    },
  });
}

/** Makes a function that reads the plan again; calls made meanwhile lead to one more read.
 * @param {string} shopId @param {AbortSignal} signal */
function refresher(shopId, signal) {
  let wanted = false;
  let running = false;
  return async () => {
    wanted = true;
    if (running) return;
    running = true;
    while (wanted && !signal.aborted) {
      wanted = false;
      let pause = PAUSE_MILLIS;
      try {
        const timeline = await shopApi(shopId).timeline();
        if (!signal.aborted) update({ plan: new Plan(timeline), planError: undefined });
      } catch (error) {
        if (!signal.aborted) update({ planError: ApiError.from(error) });
        wanted = true;
        pause = RETRY_MILLIS;
      }
      await new Promise((resolve) => setTimeout(resolve, pause));
    }
    running = false;
  };
}
