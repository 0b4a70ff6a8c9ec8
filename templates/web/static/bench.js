// Records in place, through the outbox. Without this script the same forms are sent as forms.

import { fails } from "./bench_offline.js";
import { agreesTo, doubtAbout } from "./bench_questions.js";
import { bench, formNamed, isTypedIn, serverTime } from "./bench_state.js";
import * as outbox from "./outbox.js";
import { inBrief, isFailure, showReceipt } from "./unsent.js";

const DOUBLE_CLICK_MS = 500;
const TYPING_MS = 250;

const [trial, batch, seen, tested, receipts, undo] =
  ["trial", "batch", "seen", "tested", "receipts", "undo"].map((id) => document.getElementById(id));
const typedIn = (form) => [...form.querySelectorAll("input:not([type=hidden], [data-kept]), textarea")];
// The results that were recorded on this page and whose outcome their value will decide.
const undecided = new Set();
let undoable, undoTimer;

function clear(form) {
  typedIn(form).forEach((input) => (input.type === "checkbox" ? (input.checked = false) : (input.value = "")));
}

function newId() {
  const bytes = crypto.getRandomValues(new Uint8Array(12));
  return `bench-${[...bytes].map((byte) => byte.toString(16).padStart(2, "0")).join("")}`;
}

function entryOf(form, fields) {
  return { url: form.dataset.outbox, bench: bench.dataset.name, fields };
}

// Where the browser can keep nothing, the form is sent as it would be with scripts off.
function sendPlainly(form, fields) {
  for (const [name, value] of Object.entries(fields)) {
    const field = form.querySelector(`input[name=${name}]`) ?? form.appendChild(document.createElement("input"));
    Object.assign(field, field.name ? { value } : { type: "hidden", name, value });
  }
  form.submit();
}

async function record(event) {
  const form = event.target;
  if (form.dataset.outbox !== trial.dataset.outbox) return;
  event.preventDefault();
  if (form === batch && !isTypedIn(form)) return;
  const { csrf_token, nonce, ...typed } = Object.fromEntries(new FormData(form));
  if (event.submitter?.name) typed.outcome = event.submitter.value;
  if (form === trial && typed.outcome === "pass" && typed.reading === "" && !typed.duration && !typed.withdrawn) {
    return askForDuration();
  }
  const doubt = doubtAbout(form, typed);
  if (doubt && !(await agreesTo(`${doubt} Store it anyway?`))) return;
  const fields = { ...typed, id: newId(), at: serverTime(), operator: bench.dataset.operator };
  // Cleared at once, so that the next scan cannot be mixed with this one. Found by name, since a unit's form may have
  // been renewed while the question was open.
  clear(formNamed(typed.form) ?? form);
  const entry = entryOf(form, fields);
  receipts.replaceChildren();
  showReceipt(`${inBrief(entry)}: not stored yet.`, fails(entry) ? "failure" : "waiting");
  offerUndo(entry);
  tested.replaceChildren();
  // On a touch screen the focus would bring up the keyboard, unless the tester is using that already.
  const usesKeys = matchMedia("(hover: hover)").matches || form.contains(document.activeElement);
  if (usesKeys) nextInput(form)?.focus({ preventScroll: form === trial });
  outbox.add(entry).then(
    () => isFailure(entry) && askWhatWasSeen({ id: fields.id }),
    () => sendPlainly(form, { ...typed, anyway: "yes" }),
  );
  if (fields.outcome === "") undecided.add(fields.id);
}

function askForDuration() {
  trial.elements.duration.required = true;
  trial.elements.duration.reportValidity();
  trial.elements.reading.oninput = trial.elements.withdrawn.oninput = () => (trial.elements.duration.required = false);
}

function nextInput(form) {
  if (!form.matches(".entry")) return trial.elements.serial;
  return form.closest("tr")?.nextElementSibling?.querySelector("input:not([type=hidden])");
}

function offerUndo(entry) {
  undoable = entry;
  undo.hidden = false;
  clearTimeout(undoTimer);
  undoTimer = setTimeout(() => (undo.hidden = true), undo.dataset.seconds * 1000);
}

// The entry is sent even if it still waits here, so that the record has both it and its undoing.
async function takeBack(event) {
  if (!undoable) return;
  event.preventDefault();
  const entry = undoable;
  const fields = { uid: entry.fields.uid, undone_id: entry.fields.id, at: serverTime() };
  const question = "Undo this failure? Do that only if nothing failed. The certificate will still mention it.";
  if (fails(entry) && !(await agreesTo(question))) return;
  undo.hidden = true;
  undecided.delete(entry.fields.id);
  if (fails(entry) && !isTypedIn(seen)) closeDescription();
  receipts.replaceChildren();
  showReceipt(`Undo of “${inBrief(entry)}”: not stored yet.`, "waiting");
  await outbox.add({ ...entryOf(undo, fields), undoes: inBrief(entry) });
}

async function askWhatWasSeen({ id = "", number = "" }) {
  // Words about the previous failure are not thrown away, nor given to this one.
  if (isTypedIn(seen) && !(await describe())) return;
  seen.elements.failure_id.value = id;
  seen.elements.failure.value = number;
  seen.querySelector("h2 span").textContent = number ? `trial ${number}` : "the failure";
  seen.hidden = false;
  // Not before a double click is over, or its second half would land on something else.
  setTimeout(() => seen.scrollIntoView({ block: "nearest", behavior: "smooth" }), DOUBLE_CLICK_MS);
}

async function describe() {
  const { failure, failure_id, photograph, mode, seen: words } = seen.elements;
  const photographs = [...photograph.files], most = Number(photograph.dataset.mostBytes);
  const tooLarge = photographs.find((file) => file.size > most);
  if (tooLarge) showReceipt(`${tooLarge.name} is over the limit of ${most >> 20} MB, and is left out.`, "caution");
  const target = { failure: failure.value, failure_id: failure_id.value, uid: seen.elements.uid.value };
  const said = { seen: words.value.trim(), mode: mode.value.trim() };
  const additions = [
    ...(said.seen || said.mode ? [entryOf(seen, { ...target, ...said })] : []),
    ...photographs.filter((file) => file.size <= most).map((file) => ({ ...entryOf(seen, target), photograph: file })),
  ];
  try {
    await outbox.add(...additions.map((entry) => ({ ...entry, describes: true })));
  } catch {
    seen.submit();
    return false;
  }
  // A failure that has been described can no longer be undone.
  if (failure_id.value === undoable?.fields.id) undo.hidden = true;
  closeDescription();
  return true;
}

function closeDescription() {
  clear(seen);
  seen.hidden = true;
}

async function warnOfSerial() {
  const serial = trial.elements.serial.value.trim();
  const isSame = (entry) => entry.url === trial.dataset.outbox && entry.fields.serial?.trim() === serial;
  let warning = "";
  if (serial && (await outbox.entries()).some(isSame)) warning = `'${serial}' was already tested, and is not sent yet.`;
  else if (serial) warning = (await outbox.ask(`${trial.dataset.serial}?${new URLSearchParams({ serial })}`)).warning;
  if (serial === trial.elements.serial.value.trim()) tested.textContent = warning ?? "";
}

// Only the button that was clicked rests, and only for the pointer: Fail right after Pass always counts.
function countDoubleClicksOnce() {
  const buttonOf = (event) => event.target.closest("button[name=outcome]");
  // If the second click left the focus on the button, a scanner's Enter would press it.
  bench.addEventListener("mousedown", (event) => buttonOf(event) && event.preventDefault());
  bench.addEventListener("click", (event) => {
    const button = buttonOf(event);
    if (!button || !event.detail) return;
    if (event.detail > 1 || button.hasAttribute("aria-disabled")) return event.preventDefault();
    button.setAttribute("aria-disabled", "true");
    setTimeout(() => button.removeAttribute("aria-disabled"), DOUBLE_CLICK_MS);
  });
}

function listenToTrialForm() {
  const serial = trial.elements.serial;
  let typing;
  serial.addEventListener("input", () => {
    clearTimeout(typing);
    typing = setTimeout(warnOfSerial, TYPING_MS);
  });
  // A scanner ends with Enter. The reading comes next; with none, selecting lets the next scan replace this one.
  serial.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    const next = trial.querySelector(".readings input:not([name=serial], [data-kept])") ?? serial;
    next.focus();
    next.select();
  });
  // With Alt, because a scanner types letters.
  document.addEventListener("keydown", (event) => {
    const outcome = { KeyP: "passed", KeyF: "failed" }[event.code];
    if (!outcome || !event.altKey || event.ctrlKey) return;
    event.preventDefault();
    const isAsking = document.getElementById("question").open;
    if (!event.repeat && !isAsking) trial.querySelector(`button.${outcome}`)?.click();
  });
}

function listenToDescriptions() {
  seen.addEventListener("submit", (event) => {
    event.preventDefault();
    if (isTypedIn(seen)) describe();
    else seen.elements.seen.focus();
  });
  seen.querySelector("a").addEventListener("click", (event) => {
    event.preventDefault();
    closeDescription();
  });
  bench.addEventListener("click", (event) => {
    if (!event.target.dataset.failure) return;
    event.preventDefault();
    askWhatWasSeen({ number: event.target.dataset.failure }).then(() => seen.elements.seen.focus());
  });
  outbox.events.addEventListener("stored", ({ detail: { entry, receipt } }) => {
    if (undecided.delete(entry.fields.id) && receipt.failure) askWhatWasSeen({ number: receipt.failure });
  });
}

// A viewer has no forms.
if (trial) {
  countDoubleClicksOnce();
  listenToTrialForm();
  listenToDescriptions();
  bench.addEventListener("submit", record);
  undo.addEventListener("submit", takeBack);
}
