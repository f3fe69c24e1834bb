/** @import * as T from '../types.js' */
import { download, json, send } from './client.js';

/** @param {string} path */
const get = (path) => json('GET', path);

/** The routes that belong to no one shop. */
export const api = {
  /** @returns {Promise<T.User>} */
  me: () => get('/me'),
  /** @returns {Promise<T.ShopSummary[]>} */
  shops: async () => (await get('/shops')).shops,
  /** @returns {Promise<T.Strategy[]>} */
  strategies: () => get('/strategies'),
  /** @param {string} name */
  resume: (name) => json('POST', `/strategies/${encodeURIComponent(name)}/resume`),
  /** @returns {Promise<T.Plugin[]>} */
  plugins: async () => (await get('/plugins')).plugins,
  /** @returns {Promise<T.TokenInfo[]>} */
  tokens: async () => (await get('/tokens')).tokens,
  /** @param {string} name @param {string} role @returns {Promise<T.TokenInfo & {token: string}>} */
  issueToken: (name, role) => json('POST', '/tokens', { name, role }),
  /** @param {string} id */
  revokeToken: (id) => json('DELETE', `/tokens/${encodeURIComponent(id)}`),
  /** @returns {Promise<object>} */
  demoShop: () => get('/demo-shop'),
  saveTemplate: () => download('/template', 'shop-template.xlsx'),
};

/** The routes of one shop. @param {string} id */
export function shopApi(id) {
  const base = `/shops/${encodeURIComponent(id)}`;
  return {
    streamPath: `${base}/stream`,
    /** @param {object} shop */
    create: (shop) => json('PUT', base, shop),
    /** @param {File} file */
    upload: (file) => send(`${base}?file=${encodeURIComponent(file.name)}`, { method: 'PUT', body: file }),
    /** @returns {Promise<T.Timeline>} */
    timeline: () => get(`${base}/timeline`),
    /** @returns {Promise<T.FloorState>} */
    state: () => get(`${base}/state`),
    /** @param {string} order @returns {Promise<T.OrderDetail>} */
    order: (order) => get(`${base}/order?id=${encodeURIComponent(order)}`),
    /** @param {number} limit @param {number} [before] @returns {Promise<T.RevisionSummary[]>} */
    revisions: async (limit, before) =>
      (await get(`${base}/revisions?limit=${limit}${before === undefined ? '' : `&before=${before}`}`)).revisions,
    /** @param {number} revision @returns {Promise<T.Changes>} */
    changes: (revision) => get(`${base}/revisions/${revision}/changes`),
    /** @param {T.Order} order @returns {Promise<T.Quote>} */
    quote: (order) => json('POST', `${base}/quotes`, { order }),
    /** @param {string} quote @param {T.Choice} option */
    commit: (quote, option) => json('POST', `${base}/quotes/${encodeURIComponent(quote)}/commit`, { option }),
    /** @returns {Promise<T.Policy>} */
    policy: () => get(`${base}/policy`),
    /** @param {T.Policy} changes @returns {Promise<T.Policy>} */
    changePolicy: (changes) => json('PUT', `${base}/policy`, changes),
    /** @returns {Promise<T.ShadowRecord[]>} */
    shadows: async () => (await get(`${base}/shadows`)).shadows,
    /** @returns {Promise<T.Correction[]>} */
    corrections: async () => (await get(`${base}/corrections`)).corrections,
    /** @param {string} format */
    savePlan: (format) => download(`${base}/plan?format=${format}`, `${id}-plan.${format}`),
    /** Sends an event dated by the shop's clock, not the browser's. @param {string} type @param {object} fields */
    report: async (type, fields) => {
      const { now } = await get(`${base}/clock`);
      const unique = crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
      return json('POST', `${base}/events`, { id: `board-${unique}`, at: now, type, ...fields });
    },
  };
}
