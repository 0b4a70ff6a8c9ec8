"use strict";

// Every page works without this script. It adds local times, lists that sort at once, and the live planner.

// Year first, so that no reader can take the day for the month.
function showLocalTimes() {
  const zoneNames = new Intl.DateTimeFormat("en", { timeZoneName: "short" });
  const two = (number) => String(number).padStart(2, "0");
  for (const element of document.querySelectorAll("time[datetime]:not([title])")) {
    const at = new Date(element.dateTime);
    if (Number.isNaN(at.getTime())) continue;
    const day = `${at.getFullYear()}-${two(at.getMonth() + 1)}-${two(at.getDate())}`;
    const zone = zoneNames.formatToParts(at).find((part) => part.type === "timeZoneName").value;
    element.title = element.textContent;
    element.textContent = `${day} ${two(at.getHours())}:${two(at.getMinutes())} ${zone}`;
  }
}
showLocalTimes();
new MutationObserver(showLocalTimes).observe(document.body, { childList: true, subtree: true });

// A keyboard passes through every option on its way, so only a pointer's choice is sent at once.
for (const choice of document.querySelectorAll("form.filters select")) {
  let pointed = false;
  choice.addEventListener("pointerdown", () => (pointed = true));
  choice.addEventListener("keydown", () => (pointed = false));
  choice.addEventListener("change", () => pointed && choice.form.submit());
}

const planner = document.querySelector("form[data-live]");
if (planner) {
  const result = document.getElementById("plan");
  let timer, latest = 0, shown = result.innerHTML;
  planner.addEventListener("input", (event) => {
    if (!event.target.closest(".inputs")) return;
    // A confidence and a risk say the same thing, so typing one clears the other.
    const other = { confidence: "risk", risk: "confidence" }[event.target.name];
    if (other) planner.elements[other].value = "";
    clearTimeout(timer);
    timer = setTimeout(async () => {
      const request = ++latest;
      const body = new URLSearchParams(new FormData(planner));
      const response = await fetch(planner.dataset.live, { method: "POST", body }).catch(() => null);
      const html = response?.ok
        ? await response.text()
        : '<p class="alert">The server did not answer. Reload the page.</p>';
      if (request === latest && html !== shown) result.innerHTML = shown = html;
    }, 200);
  });
}
