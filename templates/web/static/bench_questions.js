// Asks before a likely slip is stored. The server says which numbers are usual, and what to say of the others.

const dialog = document.getElementById("question");

// As "24,5 N". The server reads it strictly; this is only to decide whether to ask.
export const numberIn = (text) => parseFloat((text ?? "").replace(",", "."));

export function doubtAbout(form, typed) {
  const general = document.getElementById("questions").dataset;
  const isNameless = typed.outcome === "pass" && !typed.running && !typed.serial?.trim();
  if (isNameless && general.noSerial) return general.noSerial;
  const usual = JSON.parse(form.dataset.questions ?? general.questions);
  for (const [name, { least, most, doubt }] of Object.entries(usual)) {
    const number = numberIn(typed[name]);
    if (number < (least ?? -Infinity) || number > (most ?? Infinity)) return doubt.replace("{}", () => typed[name]);
  }
  return null;
}

export function agreesTo(question) {
  dialog.querySelector("p").textContent = question;
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => (dialog.onclose = () => resolve(dialog.returnValue === "yes")));
}
