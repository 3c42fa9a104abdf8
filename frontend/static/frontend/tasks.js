// Starts a task on the server and follows it, in a dialog that shows its progress and can cancel it.

const TASKS = "/api/v1/tasks/";
const POLL_MS = 500;
const MOST_MISSES = 60; // polls in a row without an answer
const QUICK_MS = 300; // what ends sooner needs no dialog

const isActive = (task) => ["queued", "running"].includes(task.state);
const headers = () => ({ "X-CSRFToken": document.cookie.match(/csrftoken=(\w+)/)?.[1] ?? "" });
const addressOf = (path) => `${TASKS}${path}?units=${document.documentElement.dataset.units}`;
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

function messageOf(errors) {
  const where = (field) => (field.startsWith("file.") ? `${field.slice(5)}: ` : "");
  return errors.slice(0, 3).map(({ field, message }) => where(field) + message).join(" ");
}

class Dialog {
  cancelled = new AbortController();

  constructor(title) {
    this.element = Object.assign(document.createElement("dialog"), {
      className: "task",
      innerHTML: `<h2 id="task-title" dir="auto"></h2><progress aria-label="Progress"></progress>
        <p role="status"></p><button type="button">Cancel</button>`,
    });
    this.element.setAttribute("aria-labelledby", "task-title");
    [this.title, this.bar, this.status, this.button] = this.element.children;
    this.title.textContent = title;
    this.button.addEventListener("click", () => this.element.close());
    this.element.addEventListener("close", () => this.cancelled.abort()); // also at Escape
    document.body.append(this.element);
    this.timer = setTimeout(() => this.element.showModal(), QUICK_MS);
  }

  show(text, share) {
    if (this.status.textContent !== text) this.status.textContent = text;
    if (share) this.bar.value = share;
    else this.bar.removeAttribute("value");
  }

  fail(message) {
    clearTimeout(this.timer);
    this.bar.remove();
    Object.assign(this.status, { className: "notice error", role: "alert", textContent: message });
    this.button.textContent = "Close";
    this.element.addEventListener("close", () => this.remove());
    if (!this.element.open) this.element.showModal();
  }

  remove() {
    clearTimeout(this.timer);
    this.element.close(); // which gives the focus back
    this.element.remove();
  }
}

// Resolves to the new task, or to null if the sending is cancelled. Only XMLHttpRequest tells how much has gone.
function start(address, body, dialog) {
  return new Promise((resolve, reject) => {
    const request = Object.assign(new XMLHttpRequest(), { responseType: "json" });
    const isForm = body instanceof FormData;
    const isJson = typeof body === "string";
    request.open("POST", address);
    const sent = { ...headers(), ...(isJson ? { "Content-Type": "application/json" } : {}) };
    for (const [name, value] of Object.entries(sent)) request.setRequestHeader(name, value);
    dialog.show("Starting…");
    if (isForm) {
      // Once all is sent, there will be a task, and that is what has to be cancelled.
      const abort = () => request.abort();
      dialog.cancelled.signal.addEventListener("abort", abort);
      request.upload.onload = () => dialog.cancelled.signal.removeEventListener("abort", abort);
      request.upload.onprogress = ({ loaded, total }) => dialog.show("Sending the file…", loaded / total);
    }
    request.onabort = () => resolve(null);
    request.onerror = () => reject(new Error("The server cannot be reached. Try again."));
    request.onload = () => (request.status === 202 ? resolve(request.response) : reject(refusal(request.status, request.response)));
    request.send(body);
  });
}

function refusal(status, reply) {
  if (status === 401) return new Error("You are signed out. Reload the page to sign in.");
  return new Error(reply?.errors ? messageOf(reply.errors) : "The server could not answer.");
}

// Resolves to the task as it ended. A cancel that comes too late leaves it done.
async function follow(task, dialog) {
  let misses = 0;
  while (isActive(task)) {
    dialog.show(task.state === "queued" ? "Waiting for its turn…" : `${task.step ?? "Starting"}…`, task.progress);
    if (!dialog.cancelled.signal.aborted || misses) await pause(POLL_MS);
    const [path, method] = dialog.cancelled.signal.aborted ? ["cancel/", "POST"] : ["", "GET"];
    const response = await fetch(`${TASKS}${task.id}/${path}`, { method, headers: headers() }).catch(() => null);
    const reply = await response?.json().catch(() => null);
    if (response?.ok && reply) [task, misses] = [reply, 0];
    else if ([401, 404].includes(response?.status) || ++misses > MOST_MISSES) throw refusal(response?.status, reply);
  }
  return task;
}

export function discard(task) {
  fetch(`${TASKS}${task.id}/`, { method: "DELETE", headers: headers(), keepalive: true }).catch(() => {});
}

// Resolves to the finished task, or to null if it is cancelled. Leaving the page stops it.
async function run(address, body, dialog) {
  const started = await start(address, body, dialog);
  if (!started) return null;
  const abandon = () => discard(started);
  window.addEventListener("pagehide", abandon);
  const task = await follow(started, dialog).finally(() => window.removeEventListener("pagehide", abandon));
  if (dialog.cancelled.signal.aborted || task.state === "cancelled") return null;
  if (task.state === "failed") throw new Error(messageOf(task.errors));
  return task;
}

export function runTask(title, path, body) {
  const dialog = new Dialog(title);
  return run(addressOf(path), body, dialog).finally(() => dialog.remove());
}

export function followTask(title, id) {
  const dialog = new Dialog(title);
  return follow({ id, state: "queued" }, dialog).finally(() => dialog.remove());
}

// A project's link names what is stored. The editor's button sends its form, which holds the design as it stands.
function reportRequest({ form, name, value, dataset }) {
  if (form) return [form.action, new URLSearchParams([...new FormData(form), [name, value], ["follow", "yes"]])];
  const { project, report: file, paper } = dataset;
  return [addressOf("reports/"), JSON.stringify({ project, file, paper: paper || null })];
}

export async function downloadReport(control) {
  const dialog = new Dialog(control.textContent);
  try {
    const task = await run(...reportRequest(control), dialog);
    dialog.remove();
    if (task) Object.assign(document.createElement("a"), { href: `${TASKS}${task.id}/download/`, download: "" }).click();
  } catch (error) {
    dialog.fail(error.message);
  }
}
