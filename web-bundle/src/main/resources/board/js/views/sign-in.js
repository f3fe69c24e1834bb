import { Action } from '../state/action.js';
import { signIn } from '../state/session.js';
import { state } from '../state/store.js';
import { problem } from '../ui/feedback.js';
import { html } from '../ui/html.js';

const signingIn = new Action();

export const signInView = () =>
  html`<main class="centred"><form class="card stack sign-in" @submit=${signingIn.submit(({ token }) => signIn(token.trim()))}>
    <h1 class="brand"><img src="icon.svg" alt="" width="32" height="32">Replan</h1>
    <label>Access token
      <input name="token" type="password" autocomplete="current-password" required autofocus>
      <small>The service prints the first token when it first starts. An administrator can issue more.</small>
    </label>
    ${problem(signingIn.error ?? state.signInError)}
    <button class="primary" ?disabled=${signingIn.busy}>Sign in</button>
  </form></main>`;
