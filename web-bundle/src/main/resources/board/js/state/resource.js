import { ApiError } from '../api/client.js';
import { update } from './store.js';

/**
 * Something that a view reads from the API while it is drawn. The last answer stays on show during a reload.
 * @template T
 */
export class Resource {
  /** @type {T | undefined} */
  value;
  /** @type {ApiError | undefined} */
  error;
  #subject = '';
  /** @type {unknown} */
  #version;
  #loading = false;

  /**
   * @param {string} subject what is read; an answer about another subject is never shown
   * @param {unknown} version a change of it causes a reload
   * @param {() => Promise<T>} load
   */
  read(subject, version, load) {
    if (subject !== this.#subject) {
      this.#subject = subject;
      this.value = this.error = this.#version = undefined;
    }
    if (version !== this.#version && !this.#loading) {
      this.#version = version;
      this.#load(subject, load);
    }
    return this;
  }

  reload() {
    this.#version = undefined;
    update();
  }

  /** @param {string} subject @param {() => Promise<T>} load */
  async #load(subject, load) {
    this.#loading = true;
    const outcome = await load().then(
      (value) => ({ value, error: undefined }),
      (error) => ({ error: ApiError.from(error) }),
    );
    if (subject === this.#subject) Object.assign(this, outcome);
    this.#loading = false;
    update();
  }
}

/** A version that changes every few seconds, for what the event stream does not announce. */
export const recently = () => Math.floor(Date.now() / 4000);
