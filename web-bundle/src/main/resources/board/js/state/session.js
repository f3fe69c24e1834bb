import { ApiError, token } from '../api/client.js';
import { api } from '../api/routes.js';
import { openAddressedShop } from './navigation.js';
import { update } from './store.js';

/** @param {string} secret */
export async function signIn(secret) {
  if (!/^[\x21-\x7e]+$/.test(secret)) {
    throw new ApiError(401, 'That is not a token: a token has no spaces or accents. Copy it again.');
  }
  token.set(secret);
  try {
    const [user, shops] = await Promise.all([api.me(), api.shops()]);
    update({ user, shops, signInError: undefined });
    openAddressedShop();
  } catch (error) {
    if (ApiError.from(error).status === 401) token.clear();
    throw error;
  }
}

/** Reloading leaves nothing of the last user's in memory. */
export function signOut() {
  token.clear();
  location.reload();
}

/** Signs in again after a reload of the page. */
export async function resumeSession() {
  const secret = token.get();
  if (secret) await signIn(secret).catch((error) => update({ signInError: ApiError.from(error) }));
  update({ starting: false });
}
