// Shows, on every page, what this browser has recorded and the server has not stored.

import * as outbox from "./outbox.js";

// Most results are stored sooner than this, and are never listed.
const GRACE_MS = 1000;
const MOST_LISTED = 8;
const CORRECTABLE = {
  serial: "Serial",
  lot: "Lot",
  value: "Value",
  duration: "Duration",
  reading: "Meter",
  passes: "Passes",
  failures: "Failures",
};

export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function loginLink() {
  const address = new URL("../login", import.meta.url);
  address.searchParams.set("next", location.pathname);
  return element("a", { href: address }, "Log in");
}

function place(id) {
  const found = document.getElementById(id);
  if (found) return found;
  const made = element("div", { id });
  document.querySelector("main").prepend(made);
  return made;
}

export const counted = (number, one, many) => `${number} ${Number(number) === 1 ? one : many}`;
export const isFailure = ({ fields }) => fields.outcome === "fail" || Number(fields.failures) > 0;

function kindOf({ fields, describes, photograph, undoes }) {
  if (photograph) return `Photograph ${photograph.name}`;
  if (describes) return `Description “${(fields.seen || fields.mode).slice(0, 80)}”`;
  if (undoes) return `Undo of “${undoes}”`;
  if (fields.running) return "All running units";
  if (fields.form !== "batch") return { pass: "Pass", fail: "Fail" }[fields.outcome] ?? "Value";
  return `${counted(fields.passes || 0, "pass", "passes")} and ${counted(fields.failures || 0, "failure", "failures")}`;
}

const detailsOf = ({ fields: { serial, value, duration, reading } }) =>
  [value, serial, duration && `duration ${duration}`, reading && `meter ${reading}`].filter(Boolean);

export const inBrief = (entry) => [kindOf(entry), ...detailsOf(entry)].join(" · ");

function inWords(entry) {
  const { series, at } = entry.fields;
  const time = at && new Date(at / 1000).toLocaleTimeString();
  const details = [...detailsOf(entry), entry.bench, series && `series ${series}`, time];
  return [element("b", {}, kindOf(entry)), ` · ${details.filter(Boolean).join(" · ")}`];
}

function waitingList(waiting) {
  const way = outbox.fault === "login"
    ? [loginLink(), " as an operator, and everything will be sent."]
    : ["This browser keeps everything, and sends it as soon as the server answers."];
  // Failures are always listed.
  const shown = waiting.filter((entry, index) => isFailure(entry) || index >= waiting.length - MOST_LISTED);
  const rest = waiting.length - shown.length;
  return element(
    "div",
    { className: "alert", role: "alert" },
    element("b", {}, `Not sent yet: ${counted(waiting.length, "entry", "entries")}. `),
    ...way,
    element("ul", {}, ...shown.map((entry) => element("li", {}, ...inWords(entry)))),
    rest ? `Not listed: ${counted(rest, "earlier entry", "earlier entries")}.` : "",
  );
}

// A correction keeps the entry's id, series and time.
function refusal(entry) {
  const fields = Object.keys(CORRECTABLE).filter((name) => name in entry.fields).map((name) => {
    const input = element("input", { name, value: entry.fields[name], autocomplete: "off" });
    return element("label", { className: "field" }, element("span", {}, CORRECTABLE[name]), input);
  });
  const discard = element("button", { type: "button", className: "secondary" }, "Discard");
  const form = element(
    "form",
    { className: "alert refused" },
    element("p", { role: "alert" }, element("b", {}, "Not stored. "), entry.refused),
    element("p", {}, ...inWords(entry)),
    element("div", { className: "row" }, ...fields),
    entry.undoes ? "" : element("button", {}, "Send again"),
    " ",
    discard,
  );
  form.onsubmit = (event) => {
    event.preventDefault();
    const corrected = { ...entry.fields, ...Object.fromEntries(new FormData(form)) };
    outbox.update(entry, { fields: corrected, refused: null }).then(outbox.send);
  };
  const question = isFailure(entry)
    ? "This FAILURE is not on the record. Discard it only if it has been recorded in another way. Discard it?"
    : "This entry is not on the record. Discard it?";
  discard.onclick = () => confirm(question) && outbox.remove(entry);
  return form;
}

const firstSeen = new Map();
const listed = new Set();
let drawn = new Map();

async function draw() {
  const all = await outbox.entries(), now = performance.now();
  for (const { key } of all.filter((entry) => !firstSeen.has(entry.key))) {
    firstSeen.set(key, now);
    setTimeout(draw, GRACE_MS + 1);
  }
  const waiting = all.filter((entry) => !entry.refused);
  const overdue = waiting.some((entry) => outbox.fault || now - firstSeen.get(entry.key) >= GRACE_MS);

  // What has not changed is left alone, since the tester may be typing in it.
  const wanted = new Map();
  const want = (key, make) => wanted.set(key, drawn.get(key) ?? make());
  for (const entry of all.filter((item) => item.refused)) want(`${entry.key} ${entry.refused}`, () => refusal(entry));
  if (overdue) {
    waiting.forEach((entry) => listed.add(entry.key));
    want(`${waiting.map((entry) => entry.key)} ${outbox.fault === "login"}`, () => waitingList(waiting));
  }
  drawn.forEach((node, key) => wanted.has(key) || node.remove());
  wanted.forEach((node) => node.isConnected || place("unsent").append(node));
  drawn = wanted;
  if (wanted.size) place("unsent").dataset.summary = `Not stored yet: ${counted(all.length, "entry", "entries")}`;
  // Nothing is sent while no page is open. Leaving to log in is the way out, so that is not held up.
  window.onbeforeunload = overdue && outbox.fault === "offline" ? (event) => event.preventDefault() : null;
}

// A plain receipt gives way to the next one. A warning stays until the tester records again.
// The `tone` is "caution" for a warning, "failure", "waiting", "undone", or none for good news.
export function showReceipt(message, tone = "") {
  const receipts = place("receipts");
  if (tone !== "caution") receipts.querySelectorAll(".notice:not(.caution)").forEach((old) => old.remove());
  if ([...receipts.children].some((old) => old.textContent === message)) return;
  receipts.append(element("p", { className: `notice ${tone}` }, message));
}

outbox.events.addEventListener("change", draw);
outbox.events.addEventListener("stored", ({ detail: { entry, receipt } }) => {
  const isHere = entry.url.startsWith(`${document.getElementById("trial")?.getAttribute("action")}/`);
  const whose = isHere ? "" : `${entry.bench}: `;
  if (isHere || receipt.warning || listed.has(entry.key)) {
    showReceipt(whose + receipt.message, receipt.failure ? "failure" : entry.undoes ? "undone" : "");
  }
  if (receipt.warning) showReceipt(whose + receipt.warning, "caution");
});
draw();
