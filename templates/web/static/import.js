// The mapping screen works without this script. It adds the browser's zone, and a preview that follows each change.

const main = document.querySelector("main");
const announcer = Object.assign(document.createElement("p"), { className: "unseen", role: "status" });
document.body.append(announcer);
let latest = 0;

const upload = document.getElementById("upload");
if (upload) {
  upload.elements.browser_zone.value = Intl.DateTimeFormat().resolvedOptions().timeZone ?? "";
  upload.elements.file.addEventListener("change", () => upload.elements.file.files.length && upload.submit());
}

main.addEventListener("change", (event) => {
  if (event.target.form?.id === "mapping") refresh(event.target.form);
});

async function refresh(form) {
  const request = ++latest;
  const sent = fieldsOf(form);
  setBusy(form, true);
  const page = await previewOf(form, sent);
  if (request !== latest) return;
  // Showing this answer would wipe what was typed while it was on its way.
  if (String(fieldsOf(form)) !== String(sent)) return refresh(form);
  if (page?.getElementById("mapping")) return show(page);
  // The button sends the form in the plain way, and so shows what went wrong.
  setBusy(form, false);
  document.getElementById("confirm")?.remove();
  const advice = "The preview could not be updated. Press “Update the preview”.";
  announcer.textContent = document.getElementById("outlook").textContent = advice;
}

function fieldsOf(form) {
  return new URLSearchParams(new FormData(form));
}

function setBusy(form, busy) {
  form.ariaBusy = String(busy);
  document.getElementById("confirm")?.toggleAttribute("disabled", busy);
}

async function previewOf(form, body) {
  try {
    const response = await fetch(form.action, { method: "POST", body });
    return new DOMParser().parseFromString(await response.text(), "text/html");
  } catch {
    return null;
  }
}

// The focus, the folds and the scrolling stay as they were.
function show(page) {
  const focused = document.activeElement;
  const top = focused.getBoundingClientRect().top;
  const scrolled = [...main.querySelectorAll(".scroll")].map((region) => region.scrollLeft);
  for (const fold of main.querySelectorAll("details[open]")) page.getElementById(fold.id)?.setAttribute("open", "");
  main.replaceChildren(...page.querySelector("main").childNodes);
  main.querySelectorAll(".scroll").forEach((region, place) => (region.scrollLeft = scrolled[place] ?? 0));
  const twin = twinOf(focused);
  if (twin) {
    twin.focus({ preventScroll: true });
    if (twin.selectionStart != null) twin.setSelectionRange(focused.selectionStart, focused.selectionEnd);
    window.scrollBy(0, twin.getBoundingClientRect().top - top);
  }
  announcer.textContent = document.getElementById("outlook").textContent;
}

function twinOf(control) {
  if (!control.name) return control.id ? document.getElementById(control.id) : null;
  const named = [...document.getElementsByName(control.name)];
  return named.find((other) => other.checked) ?? named[0];
}
