import { ApiError, send } from './client.js';

const RETRY_MILLIS = [500, 1000, 2000, 4000];
/** The service sends a heartbeat every 10 s, so this much silence means that the line is dead. */
const SILENCE_MILLIS = 25_000;

/**
 * Follows server-sent events until `signal` aborts, reconnecting as often as it takes.
 * It is built on fetch because EventSource cannot send a token.
 *
 * @param {string} path
 * @param {AbortSignal} signal
 * @param {{opened: () => void, received: () => void, lost: (error: ApiError) => void}} listener
 */
export async function follow(path, signal, listener) {
  let lastId = '';
  for (let failures = 0; !signal.aborted; failures++) {
    const silence = new AbortController();
    const expectSoon = () => setTimeout(() => silence.abort(), SILENCE_MILLIS);
    let watchdog = expectSoon();
    let cause = new ApiError(0, 'The service closed the connection.');
    try {
      const response = await send(path, {
        signal: AbortSignal.any([signal, silence.signal]),
        headers: lastId ? { 'Last-Event-ID': lastId } : {},
      });
      failures = 0;
      listener.opened();
      for await (const line of lines(response)) {
        clearTimeout(watchdog);
        watchdog = expectSoon();
        if (line.startsWith('id:')) lastId = line.slice(3).trim();
        if (line.startsWith('data:')) listener.received();
      }
    } catch (error) {
      cause = ApiError.from(error);
    }
    clearTimeout(watchdog);
    if (signal.aborted) return;
    listener.lost(cause);
    await new Promise((resolve) => setTimeout(resolve, RETRY_MILLIS[Math.min(failures, RETRY_MILLIS.length - 1)]));
  }
}

/** @param {Response} response */
async function* lines(response) {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let rest = '';
  while (reader) {
    const { value, done } = await reader.read();
    if (done) return;
    const complete = (rest + value).split('\n');
    rest = complete.pop() ?? '';
    yield* complete;
  }
}
