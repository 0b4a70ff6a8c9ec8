// Keeps the bench up to date with the server: its standing, its clock and its login.

import * as outbox from "./outbox.js";
import { loginLink } from "./unsent.js";

const POLL_MS = 2000;

export const bench = document.getElementById("bench");
const contact = document.getElementById("contact");

// Results are dated by the server's clock plus the time that has passed since. This computer's clock is never read.
const arrived = performance.getEntriesByType("navigation")[0]?.responseStart || performance.now();
let reading = { clock: Number(bench.dataset.clock), at: arrived };
let latest = 0;

// In microseconds, and never before the previous result.
export function serverTime() {
  latest = Math.max(latest, reading.clock + Math.round((performance.now() - reading.at) * 1000));
  return latest;
}

export const isTypedIn = (part) =>
  [...part.querySelectorAll("input:not([type=hidden]), textarea")].some((input) => input.value.trim());

export const formNamed = (name) => [...document.forms].find((form) => form.elements.form?.value === name);

// The units are read one after another, so their table is renewed around what is being typed.
function replaceKeepingTyping(old, part) {
  const focused = document.activeElement;
  old.replaceWith(part);
  for (const input of old.querySelectorAll("input:not([type=hidden])")) {
    const renewed = formNamed(input.form.elements.form.value)?.elements[input.name];
    if (renewed) renewed.value = input.value;
    if (input === focused) renewed?.focus({ preventScroll: true });
  }
}

// Any other part that is being filled in stays as it is. A fix then names its old series, and the server refuses it.
function show(html) {
  for (const part of new DOMParser().parseFromString(html, "text/html").querySelectorAll("[data-shows]")) {
    const old = document.getElementById(part.id);
    if (old.dataset.shows === part.dataset.shows) continue;
    if ("keepsTyping" in part.dataset) replaceKeepingTyping(old, part);
    else if (!isTypedIn(old)) old.replaceWith(part);
  }
}

function showContact(state) {
  const problem = state.refused ?? state.fault ?? "";
  if (problem === (contact.dataset.problem ?? "")) return;
  contact.dataset.problem = problem;
  contact.hidden = !problem;
  if (state.fault === "login") contact.replaceChildren("You are logged out. ", loginLink());
  else contact.textContent = state.refused ?? "No contact with the server, so the count may be out of date.";
}

let asked = 0, answered = 0;

async function refresh() {
  const request = ++asked;
  const state = await outbox.ask(`${bench.dataset.state}&entry=${bench.dataset.entry}`);
  if (request < answered) return;
  answered = request;
  showContact(state);
  if (!state.token) return;
  reading = { clock: state.clock, at: performance.now() };
  Object.assign(bench.dataset, { entry: state.entry, operator: state.operator ?? "" });
  if (state.html) show(state.html);
  document.querySelectorAll("[name=csrf_token]").forEach((input) => (input.value = state.token));
}

const poll = () => refresh().finally(() => setTimeout(poll, POLL_MS));
poll();
outbox.events.addEventListener("stored", ({ detail: { entry } }) => {
  // It may be another tab's, which reckons a little ahead of this one.
  if (entry.bench === bench.dataset.name) latest = Math.max(latest, entry.fields.at ?? 0);
  refresh();
});
document.addEventListener("visibilitychange", () => document.hidden || refresh());
