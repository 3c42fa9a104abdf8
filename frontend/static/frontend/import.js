// Sends the chosen file to be read, and hands the page the token that comes back. Follows a large import.

import { discard, followTask, runTask } from "./tasks.js";

const byId = (id) => document.getElementById(id);
const pick = (control, detail) => control.dispatchEvent(new CustomEvent("pick", { bubbles: true, detail }));

async function tokenOf(file, form) {
  const mostBytes = Number(form.dataset.mostBytes);
  if (file.size > mostBytes) throw new Error(`The limit for a building model is ${mostBytes / 1e6} MB. Export a part of it.`);
  const task = await runTask(file.name, "imports/", new FormData(form));
  if (task) discard(task);
  return task?.result.token;
}

document.addEventListener("change", async ({ target }) => {
  const form = target.closest("#upload");
  const [file] = form?.elements.file.files ?? [];
  if (!file) return;
  const say = (className, textContent) => Object.assign(byId("upload-status"), { className, textContent });
  say("notice", `Reading ${file.name}…`);
  try {
    const token = await tokenOf(file, form);
    if (token) return pick(form, token);
    say("notice", `The reading of ${file.name} was cancelled.`);
  } catch (error) {
    say("notice error", `${file.name}: ${error.message}`);
  }
  form.elements.file.value = ""; // so that the same file can be chosen again
});

let followed = null;

// The page names the task of an import that is under way, and is told when that has ended.
async function followImport() {
  const id = byId("import-task")?.dataset.task;
  if (!id || id === followed) return;
  followed = id;
  await followTask("Importing", id).catch(() => {}); // the page says what became of it
  pick(byId("import-task"), id);
}

new MutationObserver(followImport).observe(byId("live"), { childList: true, subtree: true, attributeFilter: ["data-task"] });
followImport();
