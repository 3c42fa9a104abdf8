// The form sends its file at every change, and once more to apply it.

const form = document.querySelector(".table-import");

// Without this, choosing the same file again after correcting it would not count as a change.
form.elements.file.addEventListener("click", ({ target }) => {
  target.value = "";
  document.getElementById("preview").replaceChildren();
});

const REASONS = {
  403: "You are signed out. Reload the page to sign in.",
  413: "The file is too large.",
  429: "There have been too many imports. Wait a minute.",
  503: "The server or its database is busy or away. Try again in a moment.",
  507: "The server's disk is full. Ask its operator to make room.",
};

function fail(reason) {
  const notice = Object.assign(document.createElement("p"), { className: "notice error errornote", textContent: reason });
  document.getElementById("preview").replaceChildren(notice);
}

form.addEventListener("htmx:responseError", ({ detail }) => fail(REASONS[detail.xhr.status] ?? "The server could not answer."));
form.addEventListener("htmx:sendError", () => fail("The file could not be sent. If you have saved it since, choose it again."));

// On a slow line a file can be chosen before htmx is listening.
let sent = false;
form.addEventListener("htmx:beforeRequest", () => (sent = true));
window.addEventListener("load", () => {
  if (!sent && form.elements.file.value) form.elements.file.dispatchEvent(new Event("change", { bubbles: true }));
});
