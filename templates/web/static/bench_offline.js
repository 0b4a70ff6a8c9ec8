// While the server is out of reach, the count goes on with what waits in the outbox. Only the server says "Passed".

import { numberIn } from "./bench_questions.js";
import * as outbox from "./outbox.js";
import { counted, isFailure } from "./unsent.js";

const trial = document.getElementById("trial");

export function fails(entry) {
  const value = numberIn(entry.fields.value), { lower = -Infinity, upper = Infinity } = trial.dataset;
  return isFailure(entry) || value < Number(lower) || value > Number(upper);
}

async function waitingResults() {
  const all = outbox.fault ? (await outbox.entries()).filter((entry) => !entry.refused) : [];
  const undone = new Set(all.map((entry) => entry.fields.undone_id));
  const isOwn = ({ url, fields }) => url === trial.dataset.outbox && fields.series === trial.elements.series.value;
  return all.filter((entry) => isOwn(entry) && !undone.has(entry.fields.id));
}

function passesAmong(results) {
  const counts = (fields) => (trial.elements.serial.required ? fields.serial.trim() : fields.id);
  const byUnit = new Map(results.map(({ fields }) => [counts(fields), Number(fields.passes ?? 1)]));
  return [...byUnit.values()].reduce((sum, passes) => sum + passes, 0);
}

function countWith(results, remaining) {
  if (results.some(fails)) return ["Failure", "It is not sent yet. Stop, unless the plan allows this failure."];
  if (!results.length || !Number(remaining)) return null;
  const passes = passesAmong(results);
  const basis = `This counts ${counted(passes, "pass", "passes")} that the server has not checked yet.`;
  return [`${Math.max(remaining - passes, 0).toLocaleString("en")} to go`, basis];
}

async function showWaiting() {
  const results = await waitingResults();
  const standing = document.getElementById("standing"), ahead = standing.querySelector(".ahead");
  const { remaining } = standing.querySelector(".verdict").dataset;
  const count = !standing.matches("[role=alert]") && countWith(results, remaining);
  if (ahead) ahead.hidden = !count;
  standing.classList.toggle("unconfirmed", Boolean(count));
  standing.classList.toggle("failing", Boolean(count) && results.some(fails));
  if (count) count.forEach((text, line) => (ahead.children[line].textContent = text));

  for (const row of document.querySelectorAll("#units tr[data-running]:not([data-serial=''])")) {
    const own = results.filter(({ fields }) => fields.running || fields.serial?.trim() === row.dataset.serial);
    const last = own.find(isFailure) ?? own.at(-1);
    const entered = last && (isFailure(last) ? "Failed" : last.fields.reading || last.fields.duration);
    row.querySelector(".ahead").textContent = last ? `${entered}, not sent yet` : "";
  }
}

if (trial) outbox.events.addEventListener("change", showWaiting);
