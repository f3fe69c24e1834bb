import { ApiError } from '../api/client.js';
import { update } from './store.js';

/** Something that the planner asks for: it runs once at a time and remembers why it failed. */
export class Action {
  busy = false;
  /** @type {ApiError | undefined} */
  error;

  /** @param {() => Promise<unknown>} work */
  async run(work) {
    if (this.busy) return;
    this.busy = true;
    this.error = undefined;
    update();
    try {
      await work();
    } catch (error) {
      this.error = ApiError.from(error);
    }
    this.busy = false;
    update();
  }

  /** A form's submit handler. @param {(fields: Record<string, string>) => Promise<unknown>} work */
  submit(work) {
    return (/** @type {SubmitEvent} */ event) => {
      event.preventDefault();
      const data = new FormData(/** @type {HTMLFormElement} */ (event.currentTarget), event.submitter);
      this.run(() => work(Object.fromEntries([...data].map(([name, value]) => [name, String(value)]))));
    };
  }
}
