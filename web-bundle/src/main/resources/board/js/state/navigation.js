import { openShop } from './live.js';
import { state, update } from './store.js';

/** The address of a view, so that it can be bookmarked and the back button works. @param {string} view */
export const address = (view, shopId = state.shopId) => `#${new URLSearchParams({ shop: shopId, view })}`;

/** @param {string} view */
export function go(view, shopId = state.shopId) {
  location.hash = address(view, shopId);
}

export function openAddressedShop() {
  const wanted = new URLSearchParams(location.hash.slice(1));
  const shop = state.shops.find(({ id }) => id === wanted.get('shop')) ?? state.shops[0];
  update({ view: wanted.get('view') ?? 'plan', dialog: undefined });
  if (shop && shop.id !== state.shopId) openShop(shop.id);
}

export function followAddress() {
  addEventListener('hashchange', openAddressedShop);
}
