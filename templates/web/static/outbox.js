// Keeps what a bench records until the server confirms it. Each entry is a row of its own in the browser's database,
// so tabs cannot overwrite one another. Two tabs may send the same entry: the server knows it by its id.
//
// An entry has the `url` that takes it, its `fields`, the name of its `bench`, and perhaps a `photograph`.
// `describes` marks an addition to a failure, and `undoes` names the result that it takes back.
// `refused` holds the server's reason for not storing it.

// This also stops every script that imports the outbox, so the forms are sent as forms.
if (!document.getElementById("old-browser").hidden) throw new Error("This browser is too old for the outbox.");

const RETRY_MS = 2000;
const TIMEOUT_MS = 15000;
const PHOTOGRAPH_TIMEOUT_MS = 300000;
const MOST_SERVER_ERRORS = 3;

// Fires "change", and "stored" with the entry and its receipt, whichever tab did it.
export const events = new EventTarget();
const otherTabs = new BroadcastChannel("campaign-outbox");
otherTabs.onmessage = ({ data }) => events.dispatchEvent(new CustomEvent(data.type, data));

function announce(type, detail) {
  events.dispatchEvent(new CustomEvent(type, { detail }));
  otherTabs.postMessage({ type, detail });
}

let opened;

function database() {
  return (opened ??= new Promise((resolve, reject) => {
    const request = indexedDB.open("campaign-outbox", 1);
    const numbered = { keyPath: "key", autoIncrement: true };
    request.onupgradeneeded = () => request.result.createObjectStore("entries", numbered);
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  }));
}

async function transact(mode, act) {
  try {
    const transaction = (await database()).transaction("entries", mode, { durability: "strict" });
    const request = act(transaction.objectStore("entries"));
    return await new Promise((resolve, reject) => {
      transaction.oncomplete = () => resolve(request?.result);
      transaction.onabort = () => reject(transaction.error);
    });
  } catch (error) {
    opened = undefined; // a browser may close the database under a page
    throw error;
  }
}

async function change(act) {
  await transact("readwrite", act);
  announce("change");
}

export const entries = () => transact("readonly", (store) => store.getAll()).catch(() => []);

// Tabs reckon the time a little differently, so no result is dated before one of its bench that is already waiting.
function inTurn(entry, waiting) {
  const earlier = waiting.filter((other) => other.url === entry.url && other.fields.at);
  const at = Math.max(entry.fields.at, ...earlier.map((other) => other.fields.at));
  return entry.describes ? entry : { ...entry, fields: { ...entry.fields, at } };
}

export const add = (...added) =>
  change((store) => {
    store.getAll().onsuccess = ({ target }) => added.forEach((entry) => store.add(inTurn(entry, target.result)));
  }).then(send);

export const remove = (entry) => change((store) => store.delete(entry.key));

// An entry that another tab has removed meanwhile stays removed.
export const update = (entry, changes) =>
  change((store) => {
    store.get(entry.key).onsuccess = ({ target }) => target.result && store.put({ ...target.result, ...changes });
  });

// The server's JSON, or else the `fault`: "offline", "login", "too large" or "server".
export async function ask(url, options = {}, timeout = TIMEOUT_MS) {
  const waiting = new AbortController(), timer = setTimeout(() => waiting.abort(), timeout);
  try {
    const response = await fetch(url, { ...options, redirect: "manual", signal: waiting.signal });
    if (response.type === "opaqueredirect" || [401, 403].includes(response.status)) return { fault: "login" };
    const answer = response.headers.get("Content-Type") === "application/json" ? await response.json() : null;
    if (answer && (response.ok || answer.refused)) return answer;
    return { fault: { 413: "too large", 500: "server" }[response.status] ?? "offline" };
  } catch {
    return { fault: "offline" };
  } finally {
    clearTimeout(timer);
  }
}

// Why the latest attempt to send did not get through, if it did not.
export let fault = null;
const serverErrors = new Map();

async function post(entry) {
  // A token is fetched each time, as a restart or a new login may have changed it.
  const session = await ask(new URL("../bench/token", import.meta.url));
  if (!session.token) return { fault: session.fault === "login" ? "login" : "offline" };
  const body = new FormData();
  Object.entries({ ...entry.fields, csrf_token: session.token }).forEach(([name, value]) => body.set(name, value));
  if (entry.photograph) body.set("photograph", entry.photograph);
  const answer = await ask(entry.url, { method: "POST", body }, entry.photograph && PHOTOGRAPH_TIMEOUT_MS);
  if (answer.fault === "too large") return { refused: "The entry is too large for the server." };
  if (answer.fault === "server") {
    // One entry that the server cannot take must not hold up the rest for ever.
    serverErrors.set(entry.key, (serverErrors.get(entry.key) ?? 0) + 1);
    if (serverErrors.get(entry.key) >= MOST_SERVER_ERRORS) return { refused: "The server had an error." };
  }
  return answer;
}

// Sends the entries that `belongs` chooses, oldest first, and stops at the first that does not get through.
function lane(belongs) {
  let busy = false, wanted = false;
  async function drain() {
    for (;;) {
      const all = await entries();
      const entry = all.find((item) => !item.refused && belongs(item, all));
      if (!all.length) fault = null;
      if (!entry) return;
      const { stored, refused, ...rest } = await post(entry);
      fault = stored || refused ? null : (rest.fault ?? "offline");
      if (fault) return events.dispatchEvent(new Event("change"));
      if (stored) announce("stored", { entry, receipt: stored });
      await (stored ? remove(entry) : update(entry, { refused }));
    }
  }
  return async () => {
    wanted = true;
    if (busy) return;
    busy = true;
    try {
      while (wanted) {
        wanted = false;
        await drain();
      }
    } finally {
      busy = false;
    }
  };
}

// A photograph waits for its failure, and no result waits for a photograph.
const sendResults = lane((entry) => !entry.describes);
const awaits = (addition, other) => !other.describes && other.fields.id === addition.fields.failure_id;
const sendAdditions = lane((entry, all) => entry.describes && !all.some((other) => awaits(entry, other)));

export function send() {
  sendResults().then(sendAdditions);
}

addEventListener("online", send);
setInterval(send, RETRY_MS);
send();
