/** @import { Fault } from '../types.js' */

const TOKEN_KEY = 'replan.token';

/** A refusal by the service, or the lack of an answer (status 0). */
export class ApiError extends Error {
  /** @param {number} status @param {string} message @param {Fault[]} [faults] */
  constructor(status, message, faults = []) {
    super(message);
    this.status = status;
    this.faults = faults;
  }

  /** @param {unknown} error */
  static from(error) {
    return error instanceof ApiError ? error : new ApiError(0, error instanceof Error ? error.message : String(error));
  }
}

/** The token lasts as long as the tab, so a shared terminal forgets it. */
export const token = {
  get: () => sessionStorage.getItem(TOKEN_KEY),
  /** @param {string} value */
  set: (value) => sessionStorage.setItem(TOKEN_KEY, value),
  clear: () => sessionStorage.removeItem(TOKEN_KEY),
};

/**
 * @param {string} path under `/api/v1`
 * @param {RequestInit & {headers?: Record<string, string>}} [init]
 * @throws {ApiError} unless the service accepts the request
 */
export async function send(path, init = {}) {
  const headers = { ...init.headers, Authorization: `Bearer ${token.get()}` };
  const response = await fetch(`api/v1${path}`, { ...init, headers }).catch(() => {
    throw new ApiError(0, 'The service cannot be reached. Check the connection and try again.');
  });
  if (response.ok) return response;
  const problem = await response.json().catch(() => ({}));
  throw new ApiError(response.status, problem.detail ?? `The service answered ${response.status}.`, problem.faults);
}

/** @param {string} method @param {string} path @param {unknown} [body] */
export async function json(method, path, body) {
  const content = { body: JSON.stringify(body), headers: { 'Content-Type': 'application/json' } };
  const response = await send(path, body === undefined ? { method } : { method, ...content });
  return response.status === 204 ? undefined : response.json();
}

/** Saves what a route answers as a file. @param {string} path @param {string} fileName */
export async function download(path, fileName) {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(await (await send(path)).blob());
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
