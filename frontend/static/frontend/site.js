// What every page needs: menus that close, reports that show their progress, and no drafts left behind after signing out.

function closeMenus(except) {
  for (const menu of document.querySelectorAll("details.menu[open]")) menu.open = menu === except;
}

for (const type of ["click", "focusin"]) {
  document.addEventListener(type, (event) => closeMenus(event.target.closest("details.menu")));
}

document.addEventListener("keydown", (event) => {
  if (event.key !== "Escape") return;
  event.target.closest("details.menu")?.querySelector("summary").focus();
  closeMenus();
});

document.addEventListener("submit", (event) => {
  if (!event.target.matches("[data-sign-out]")) return;
  localStorage.clear();
  sessionStorage.clear();
});

document.addEventListener("click", async (event) => {
  const control = event.target.closest("[data-report]");
  const isSignedIn = document.querySelector("[data-sign-out]"); // a task needs an owner, so a visitor waits for the file
  if (!control || !isSignedIn || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  control.closest("details.menu")?.querySelector("summary").focus();
  closeMenus();
  const { downloadReport } = await import("./tasks.js");
  downloadReport(control);
});
