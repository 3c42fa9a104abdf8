// A live page. Changes queue up and go to the server one request at a time, so a late reply cannot overtake.

import { forget, keep, kept } from "./drafts.js";
import { morph } from "./morph.js";
import "./picker.js";
import { watchRows } from "./rows.js";

const root = document.getElementById("live");
const failure = document.getElementById("live-failure");
const restored = document.getElementById("live-restored");
const initial = JSON.parse(document.getElementById("live-state").textContent);
const { units } = document.documentElement.dataset; // those that this page shows
const MOVES_ROWS = new Set(["insert", "remove", "move", "copy", "undo", "redo", "add_material"]);
const UNDO_DEPTH = 50;

let state = { draft: initial.draft, view: initial.view, clean: JSON.stringify(initial.draft), queue: [] };
let history = { undo: [], redo: [], typingIn: null };
let sending = null;
let showsThisDraft = true;
let rowsMoved = false; // in the draft, and not yet on the page
let typedAhead = { from: null, text: "" };
let notDone = [];
let leaving = false;

const isTyping = (change) => change.action === "enter";
const movesRows = (change) => MOVES_ROWS.has(change.action);
const isDirty = () => state.queue.some(isTyping) || JSON.stringify(state.draft) !== state.clean;
// Until moved rows are redrawn, a path through a row may name another one.
const isUnsure = (path = "") => /\.\d/.test(path) && (rowsMoved || state.queue.some(movesRows));

function remember() {
  if (!initial.remember) return;
  const dirty = isDirty();
  root.toggleAttribute("data-unsaved", dirty);
  keep({ draft: state.draft, view: state.view, queue: state.queue.filter(isTyping), dirty });
}

function restore() {
  const earlier = initial.remember && kept();
  if (!earlier) return;
  if (earlier.dirty) state = { ...state, draft: earlier.draft, view: earlier.view, queue: earlier.queue };
  else state.view = { ...earlier.view, ...initial.view };
  restored.hidden = !earlier.dirty;
  rowsMoved = earlier.dirty;
  showsThisDraft = !earlier.dirty;
  if (earlier.dirty || JSON.stringify(state.view) !== JSON.stringify(initial.view)) submit({ action: "redraw" });
}

function submit(change) {
  if (leaving || isUnsure(change.path)) return;
  const last = state.queue.at(-1);
  const replaces = last && last !== sending?.at(-1) && isTyping(change) && isTyping(last);
  if (replaces && last.path === change.path) state.queue.pop();
  if (movesRows(change)) typedAhead.from = document.activeElement;
  state.queue.push({ ...change, units }); // it may wait here until after the unit switch
  remember();
  send();
}

async function send() {
  if (sending || !state.queue.length) return;
  root.ariaBusy = "true";
  const step = history[state.queue[0].action];
  const upToHistory = state.queue.findIndex((change, index) => index && ["undo", "redo"].includes(change.action));
  sending = state.queue.slice(0, step ? 1 : upToHistory < 0 ? 200 : upToHistory);
  try {
    accept(await post(step?.at(-1) ?? state.draft, sending), sending);
  } catch (error) {
    fail(error);
  }
  sending = null;
  if (failure.hidden && state.queue.length) send();
  else root.ariaBusy = "false";
}

// Typing stays in the queue. Anything else is done only if the user asks again.
function fail(error) {
  notDone = state.queue.filter((change) => !isTyping(change) && change.action !== "redraw");
  state.queue = state.queue.filter(isTyping);
  typedAhead = { from: null, text: "" };
  const outcome = notDone.length ? "That was not done, but nothing" : "Nothing";
  failure.firstChild.textContent = `${error.message} ${outcome} you typed is lost.`;
  failure.hidden = false;
  root.firstElementChild.dataset.stale = "";
}

async function post(draft, changes) {
  const url = new URL(location.href);
  url.searchParams.set("units", units);
  const token = document.cookie.match(/csrftoken=(\w+)/)?.[1] ?? root.dataset.csrf; // it changes at sign-in
  const response = await fetch(url, {
    method: "POST",
    headers: { "Content-Type": "application/json", "X-CSRFToken": token, "X-Page": location.pathname + location.search },
    body: JSON.stringify({ draft, view: state.view, changes }),
  }).catch(() => Promise.reject(new Error("The server cannot be reached.")));
  if (response.redirected || response.status === 403) throw new Error("You are signed out. Reload the page to sign in.");
  if (response.status === 404) throw new Error("This no longer exists, or is no longer shared with you.");
  if (response.status === 429) throw new Error("There have been too many requests. Wait a minute.");
  if (response.status === 503) throw new Error("The server or its database is busy or away. Try again in a moment.");
  if (response.status === 507) throw new Error("The server's disk is full. Ask its operator to make room.");
  if (!response.ok) throw new Error("The server could not answer.");
  return response.json();
}

function accept(reply, changes) {
  failure.hidden = true;
  record(changes, reply.draft);
  state = { ...state, draft: reply.draft, view: reply.view, queue: state.queue.slice(changes.length) };
  rowsMoved ||= changes.some(movesRows);
  if (reply.redirect) state.queue = []; // such as the second half of a double click
  if (reply.stored) {
    state.clean = JSON.stringify(reply.draft);
    restored.hidden = true;
  }
  remember();
  leaving ||= Boolean(reply.redirect);
  if (reply.redirect) location.assign(reply.redirect);
  else if (!state.queue.length) draw(reply); // otherwise it is already out of date
}

function draw(reply) {
  const fresh = Object.assign(document.createElement("template"), { innerHTML: reply.html }).content.firstElementChild;
  morph(root.firstElementChild, fresh, showsThisDraft && "stale" in fresh.dataset);
  showsThisDraft = true;
  const focused = reply.focus && document.getElementById(reply.focus);
  focused?.focus?.();
  focused?.select?.();
  if (!rowsMoved) return;
  rowsMoved = false;
  const { text } = typedAhead;
  typedAhead = { from: null, text: "" };
  if (text) document.execCommand("insertText", false, text);
}

// A run of typing in one field is one step to undo.
function record(changes, draft) {
  const { action, path } = changes.at(-1);
  if (action === "undo" || action === "redo") {
    if (history[action].pop()) history[action === "undo" ? "redo" : "undo"].push(state.draft);
    history.typingIn = null;
  } else if (JSON.stringify(draft) !== JSON.stringify(state.draft)) {
    const typingIn = action === "enter" ? path : null;
    const undo = typingIn && typingIn === history.typingIn ? history.undo : [...history.undo, state.draft];
    history = { undo: undo.slice(-UNDO_DEPTH), redo: [], typingIn };
  }
}

function act(control, value) {
  const { action = "enter", path = control.name } = control.dataset;
  submit({ action, path, value });
}

root.addEventListener("input", ({ target }) => {
  if (target.dataset.picker || target.form || !(target.name || target.dataset.action)) return;
  act(target, target.type === "checkbox" ? target.checked : target.value);
});
// What a fold holds is calculated only while it is open.
root.addEventListener("toggle", ({ target }) => {
  const path = target.dataset.fold;
  if (!path) return;
  // A fold that is drawn open toggles too, and the server knows of that one.
  const asked = state.queue.findLast((change) => change.action === "view" && change.path === path)?.value;
  if (target.open !== Boolean(asked ?? state.view[path])) submit({ action: "view", path, value: target.open ? "open" : "" });
}, true);
root.addEventListener("pick", (event) => act(event.target, event.detail));
// Keys pressed straight after a choice or an undo wait for its page, and then go where the focus is.
root.addEventListener("beforeinput", (event) => {
  const { target } = event;
  const waits = target.ariaBusy === "true" || (target === typedAhead.from && (target.dataset.picker || isUnsure(target.name)));
  if (waits || isUnsure(target.name)) event.preventDefault();
  typedAhead.text = waits ? typedAhead.text + (event.data ?? "") : "";
});

document.addEventListener("click", ({ target }) => {
  const button = target.closest("button, [data-action][role=button]");
  if (!button) return;
  if (button.dataset.action) act(button, button.getAttribute("value") ?? "");
  if (button.dataset.history) submit({ action: button.dataset.history });
  if (button.dataset.reveal) document.getElementById(button.dataset.reveal).scrollIntoView({ behavior: "smooth" });
  if ("retry" in button.dataset) {
    state.queue.push(...notDone.splice(0));
    submit({ action: "redraw" });
  }
  if ("discard" in button.dataset) {
    initial.remember = false; // a reply on its way must not bring the draft back
    forget();
    location.reload();
  }
});

document.addEventListener("keydown", (event) => {
  const command = (event.ctrlKey || event.metaKey) && event.key.toLowerCase();
  const save = document.getElementById("save");
  if (command === "z" || command === "y") {
    event.preventDefault();
    submit({ action: command === "y" || event.shiftKey ? "redo" : "undo" });
  } else if (command === "s" && save) {
    event.preventDefault();
    save.click();
  } else if (event.target.role === "tab") {
    const { previousElementSibling: before, nextElementSibling: after, parentElement: list } = event.target;
    const upright = list.ariaOrientation === "vertical" && { ArrowUp: before, ArrowDown: after };
    const next = { ArrowLeft: before, ArrowRight: after, ...upright }[event.key];
    if (next) event.preventDefault();
    next?.focus();
    next?.click();
  }
});

// The browser may bring the page back as it was left, which can be before its last answer was drawn.
window.addEventListener("pageshow", (event) => {
  leaving = false;
  if (event.persisted) submit({ action: "redraw" });
});

watchRows(root, (path, to) => submit({ action: "move", path, value: String(to) }));
root.ariaBusy = "false";
restore();
