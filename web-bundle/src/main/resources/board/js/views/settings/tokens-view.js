/** @import { TokenInfo } from '../../types.js' */
import { api } from '../../api/routes.js';
import { Action } from '../../state/action.js';
import { Resource } from '../../state/resource.js';
import { ask } from '../../ui/dialog.js';
import { loaded, problem } from '../../ui/feedback.js';
import { html, nothing } from '../../ui/html.js';
import { table } from '../../ui/table.js';

/** @type {Resource<TokenInfo[]>} */
const tokens = new Resource();
const issuing = new Action();
/** @type {{name: string, token: string} | undefined} */
let issued;

addEventListener('hashchange', () => {
  issued = undefined;
});

export function tokensView() {
  const issue = issuing.submit(async ({ name, role }) => {
    issued = await api.issueToken(name.trim(), role);
    tokens.reload();
  });
  return html`<section class="page narrow">
    <h1>Access tokens</h1>
    <form class="card fields" @submit=${issue}>
      <label>For whom or what<input name="name" required maxlength="100"></label>
      <label>Role<select name="role">
        <option value="viewer">Viewer: reads only</option>
        <option value="operator">Operator: also events, quotes, pins</option>
        <option value="admin">Admin: also shops, policy, tokens</option>
      </select></label>
      <button class="primary" ?disabled=${issuing.busy}>Issue token</button>
    </form>
    ${problem(issuing.error)}
    ${issued ? html`<p class="banner" role="status">Copy the token for ${issued.name} now; it is not shown again. <code>${issued.token}</code></p>` : nothing}
    <div class="card">${loaded(tokens.read('tokens', true, api.tokens), list)}</div>
  </section>`;
}

/** @param {TokenInfo[]} all */
function list(all) {
  if (all.length === 0) return html`<p class="muted">None issued. The token in REPLAN_TOKEN is not listed.</p>`;
  return table(all, {
    Name: ({ name }) => name,
    Role: ({ role }) => role,
    Issued: ({ created }) => created.slice(0, 10),
    '': (token) => html`<button class="small" @click=${() => revoke(token)}>Revoke…</button>`,
  });
}

/** @param {TokenInfo} token */
const revoke = ({ id, name }) =>
  ask({
    title: `Revoke the token of ${name}?`,
    confirm: 'Revoke',
    body: html`<p>Whoever uses it is signed out at once. This cannot be undone.</p>`,
    submit: () => api.revokeToken(id).then(() => tokens.reload()),
  });
