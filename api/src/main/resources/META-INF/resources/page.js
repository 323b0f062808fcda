// Shows one board's order and follows its stream. Text from the server only ever goes into textContent.

const RETRY_MILLIS = 2000;
const SILENCE_MILLIS = 25000; // The server sends a heartbeat every 10 s.
const MOST_ROWS = 500;

const element = (id) => document.getElementById(id);
const hours = (value) => `${value.toLocaleString(undefined, { maximumFractionDigits: 1 })} h`;
const date = (instant) => new Date(instant).toLocaleDateString(undefined, { dateStyle: "medium" });
const dateAndTime = (instant) =>
  new Date(instant).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });

let following = new AbortController();

function make(tag, text, className = "") {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

function say(text, className = "") {
  Object.assign(element("status"), { textContent: text, className });
}

async function get(path, signal) {
  const headers = { Authorization: `Bearer ${sessionStorage.getItem("token")}` };
  const response = await fetch(`api/v1/${path}`, { headers, signal });
  if (!response.ok) {
    throw Object.assign(new Error(response.statusText), { status: response.status });
  }
  return response;
}

// EventSource cannot send a token, so the stream is read by hand. Each read yields the headlines it completed.
async function* headlines(board, signal) {
  const response = await get(`boards/${board}/stream`, signal);
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (;;) {
    const silence = setTimeout(() => reader.cancel(), SILENCE_MILLIS);
    const { value, done } = await reader.read().finally(() => clearTimeout(silence));
    if (done) return;
    const events = (rest + value).split("\n\n");
    rest = events.pop();
    yield events
      .filter((event) => /^event: ?plan$/m.test(event))
      .map((event) => JSON.parse(/(?:^|\n)data:([^\n]*)/.exec(event)[1]));
  }
}

function changesByItem(changes) {
  const notes = new Map();
  const note = (item, text) => notes.set(item, [...(notes.get(item) ?? []), text]);
  changes.added.forEach((item) => note(item, "new"));
  changes.moved.forEach(({ item, from, to }) => note(item, `${to < from ? "↑" : "↓"} from ${from}`));
  changes.resized.forEach(({ item, resource, from, to }) => note(item, `${resource}: ${hours(from)} → ${hours(to)}`));
  return notes;
}

function row(item, place, notes) {
  const late = item.late > 0;
  const line = make("tr", "", notes ? "changed" : "");
  line.append(
    make("td", place, "number"),
    make("td", item.item, "key"),
    make("td", item.title ?? "", "title"),
    make("td", notes?.join(", ") ?? ""),
    make("td", hours(item.hours), "number"),
    make("td", `${late ? "late · " : ""}${dateAndTime(item.endsAt)}`, late ? "number late" : "number"),
  );
  return line;
}

function show(plan, headline) {
  const ranked = plan.candidates.find((candidate) => candidate.algorithm === "fifo").makespan;
  const items = new Map(plan.items.map((item) => [item.item, item]));
  const notes = changesByItem(headline.changes);
  const shown = plan.order.slice(0, MOST_ROWS);
  element("ends").textContent = shown.length ? date(headline.endsAt) : "No work left";
  element("makespan").textContent = hours(plan.makespan);
  element("ranked").textContent = hours(ranked);
  element("difference-name").textContent = plan.makespan > ranked ? "Longer by" : "Saved";
  element("difference").textContent = hours(Math.abs(ranked - plan.makespan));
  element("warnings").replaceChildren(...plan.warnings.map((warning) => make("li", warning.message)));
  element("order").replaceChildren(...shown.map((key, index) => row(items.get(key), index + 1, notes.get(key))));
  element("about").textContent =
    (shown.length < plan.order.length ? `The first ${shown.length} of ${plan.order.length} items. ` : "") +
    `Revision ${plan.revision}, ordered by ${plan.algorithm}${plan.final ? "" : " while the search goes on"}. ` +
    "Times are in your time zone.";
  element("plan").hidden = false;
}

async function chooseBoard(signal) {
  const boards = await (await get("boards", signal)).json();
  const chosen = location.hash.slice(1) || boards[0]?.board;
  element("boards").replaceChildren(...boards.map(({ board, name }) => new Option(name ?? board, board)));
  element("boards").value = chosen;
  element("boards").hidden = boards.length === 0;
  element("signed-in").hidden = false;
  if (boards.some(({ board }) => board === chosen)) {
    history.replaceState(null, "", `#${chosen}`);
    return chosen;
  }
  element("plan").hidden = true;
  say(chosen ? `There is no board "${chosen}".` : "There are no boards yet. Import a file or send an event to make one.");
  return null;
}

async function follow(board, signal) {
  if (element("plan").hidden) say("Waiting for the plan…");
  for await (const batch of headlines(board, signal)) {
    const headline = batch.at(-1);
    if (headline) {
      show(await (await get(`boards/${board}/plans/${headline.revision}`, signal)).json(), headline);
      say("Live", "live");
    }
  }
  throw new Error("The stream ended");
}

async function start() {
  following.abort();
  following = new AbortController();
  const { signal } = following;
  const signedIn = sessionStorage.getItem("token") !== null;
  element("sign-in").hidden = signedIn;
  element("signed-in").hidden = element("plan").hidden = true;
  say("");
  while (signedIn && !signal.aborted) {
    const attempt = new AbortController();
    try {
      const either = AbortSignal.any([signal, attempt.signal]);
      const board = await chooseBoard(either);
      if (board) await follow(board, either);
    } catch (error) {
      if (signal.aborted) return;
      if (error.status === 401) return signOut("That token is not known.");
      say("The connection is lost, so the order may be out of date. Trying again…", "trouble");
    } finally {
      attempt.abort();
    }
    await new Promise((resolve) => setTimeout(resolve, RETRY_MILLIS));
  }
}

function signOut(reason) {
  sessionStorage.removeItem("token");
  start();
  say(reason, "trouble");
}

element("sign-in").addEventListener("submit", (event) => {
  event.preventDefault();
  const token = element("token").value.trim();
  element("token").value = "";
  if (!/^[ -~]+$/.test(token)) return signOut("That token has characters that a token cannot have. Paste it again.");
  sessionStorage.setItem("token", token);
  start();
});
element("sign-out").addEventListener("click", () => signOut(""));
element("boards").addEventListener("change", (event) => (location.hash = event.target.value));
addEventListener("hashchange", start);
start();
