// In old syntax, so that any browser can run it. With the notice shown, the pages work as they do with scripts off.

if (!(window.HTMLDialogElement && window.SubmitEvent && window.BroadcastChannel && Array.prototype.at)) {
  document.getElementById("old-browser").removeAttribute("hidden");
}
