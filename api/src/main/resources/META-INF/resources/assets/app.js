// What every view shares: calls to the API, live updates and messages.
//
// Events on the document:
//   drumline:plan       a newer plan than the page shows; its detail is the headline
//   drumline:refreshed  the elements with data-live and an id have been replaced by the server's newest
'use strict';
window.drumline = (() => {
  const RETRY_MILLIS = 3000;
  const {board} = document.body.dataset;
  const csrf = {'X-CSRF-Token': document.querySelector('meta[name=csrf-token]').content};
  const tell = (name, detail) => document.dispatchEvent(new CustomEvent(`drumline:${name}`, {detail, bubbles: true}));

  /** Calls /api/v1. A file or a string goes as it is, anything else as JSON. Rejects with an Error that has `status`. */
  async function api(method, path, body, headers) {
    const raw = body instanceof Blob || typeof body === 'string';
    const type = body === undefined ? {} : {'Content-Type': raw ? 'application/octet-stream' : 'application/json'};
    const answer = await fetch(path.startsWith('/api/v1/') ? path : `/api/v1${path}`, {
      method,
      headers: {...csrf, ...type, ...headers},
      body: raw || body === undefined ? body : JSON.stringify(body),
    }).catch(() => {
      throw new Error('Drumline does not answer. Check the connection and try again.');
    });
    const json = await answer.json().catch(() => null);
    if (answer.ok) return json;
    const detail = answer.status === 401 ? 'You are signed out. Reload the page to sign in.' : json?.detail;
    throw Object.assign(new Error(detail ?? `Drumline answered ${answer.status}. Try again.`), {status: answer.status});
  }

  let toastTimer;
  /** Says for a few seconds what an action did. */
  function say(text) {
    const toast = document.getElementById('toast');
    toast.textContent = text;
    clearTimeout(toastTimer);
    toastTimer = setTimeout(() => toast.replaceChildren(), 8000);
  }

  function showConnection(text) {
    const notice = document.getElementById('connection');
    if (notice.textContent !== text) notice.textContent = text;
  }

  function showLoss(status) {
    showConnection({
      401: 'You are signed out, so this page no longer updates. Reload it to sign in.',
      404: 'This board has been deleted.',
    }[status] ?? 'Connection lost. This page may be out of date. Trying again…');
  }

  /** What the reader opened, scrolled or focused is found again by its id. */
  function replace(region, fresh) {
    const focused = region.contains(document.activeElement) ? document.activeElement.id : '';
    const kept = [region, ...region.querySelectorAll('details[id], .scroll[id]')]
      .map(({id, open, scrollLeft, scrollTop}) => ({id, open, scrollLeft, scrollTop}));
    region.replaceWith(fresh);
    for (const {id, open, ...scroll} of kept) {
      const element = document.getElementById(id);
      if (element && open !== undefined) element.open = open;
      if (element) Object.assign(element, scroll);
    }
    if (focused) document.getElementById(focused)?.focus({preventScroll: true});
  }

  async function load() {
    const answer = await fetch(location.href).catch(() => null);
    const html = answer?.ok ? await answer.text().catch(() => null) : null;
    if (html === null) {
      showLoss(answer?.status);
      if (board && ![401, 404].includes(answer?.status)) setTimeout(refresh, RETRY_MILLIS);
      return;
    }
    if (!board || stream?.readyState === EventSource.OPEN) showConnection('');
    const page = new DOMParser().parseFromString(html, 'text/html');
    if (page.getElementById('sign-in')) {
      location.reload();
      return;
    }
    const {scrollX, scrollY} = window;
    for (const region of document.querySelectorAll('[data-live][id]')) {
      const fresh = page.getElementById(region.id);
      if (fresh && !fresh.isEqualNode(region)) replace(region, fresh);
    }
    scrollTo(scrollX, scrollY);
    tell('refreshed');
  }

  let running = Promise.resolve();
  let queued = null;
  /** Brings the live regions up to date. A burst of calls makes one request after the one under way. */
  function refresh() {
    queued ??= running.then(() => {
      queued = null;
      running = load().catch(reportError);
      return running;
    });
    return queued;
  }

  let stream;
  let position = Number(document.body.dataset.position);
  function follow() {
    stream?.close();
    // A browser gives a site six connections, which tabs in the background would use up.
    if (document.hidden) return;
    const opened = stream = new EventSource(`/api/v1/boards/${board}/stream`);
    opened.onopen = () => showConnection('');
    opened.addEventListener('plan', (event) => {
      if (Number(event.lastEventId) <= position) return;
      position = Number(event.lastEventId);
      tell('plan', JSON.parse(event.data));
      if (document.querySelector('main [data-live]')) refresh();
    });
    opened.onerror = async () => {
      opened.close();
      const status = await api('GET', `/boards/${board}/plans?limit=1`).then(() => 200, (error) => error.status);
      if (stream !== opened) return;
      showLoss(status);
      if (status !== 401 && status !== 404) setTimeout(follow, RETRY_MILLIS);
    };
  }

  if (board) {
    // Once every deferred script listens.
    document.addEventListener('DOMContentLoaded', follow);
    document.addEventListener('visibilitychange', follow);
  }
  document.getElementById('sign-out').addEventListener('click', async () => {
    const answer = await fetch('/session', {method: 'DELETE', headers: csrf}).catch(() => null);
    if (answer?.ok || answer?.status === 401) location.assign('/');
    else say('You are still signed in. Reload the page and try again.');
  });

  /** The value of one of the style sheet's tokens, such as `red`, for a chart. */
  const colour = (name) => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();

  return {board, api, refresh, say, colour};
})();
