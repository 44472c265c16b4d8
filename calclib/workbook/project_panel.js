// The browser's half of project_panel.py: it keeps the project, and sends one action at a time.
const KEY = "rc-workbook/project";
const LARGEST_FILE = 5e6; // what the browser's storage and the kernel's socket take
const pause = (ms) => new Promise((resume) => setTimeout(resume, ms));

function render({ model, el }) {
  const find = (selector) => el.querySelector(selector);
  const kept = { id: model.get("identity"), paper: "a4" };
  const { stored, store, isUnsaved } = keeping(KEY);
  const edited = {}; // the title block's fields, until the kernel has them
  let queue = Promise.resolve();
  let answered = () => {};
  el.classList.add("rc-project");

  function refresh() {
    const identity = find("[data-keep=id]");
    if (!identity) return;
    for (const [name, value] of Object.entries(kept)) {
      if (find(`[data-keep=${name}]`).value !== value) find(`[data-keep=${name}]`).value = value;
    }
    const taken = JSON.parse(identity.dataset.taken).includes(kept.id.trim());
    find("[data-action=add]").hidden = taken;
    find("[data-action=update]").hidden = !taken;
    find(".rc-unsaved").hidden = !isUnsaved();
  }

  function draw() {
    const open = find("details")?.open;
    const { keep, detail } = el.contains(document.activeElement) ? document.activeElement.dataset : {};
    el.innerHTML = model.get("markup");
    if (open) find("details").open = true;
    refresh();
    for (const input of el.querySelectorAll("[data-detail]")) input.value = edited[input.dataset.detail] ?? input.value;
    if (keep || detail) find(keep ? `[data-keep=${keep}]` : `[data-detail=${detail}]`)?.focus();
  }

  // A field's last keys may still be on their way to the kernel, and must not be overtaken.
  function formIsAhead() {
    const fields = document.querySelectorAll(`.${model.get("form_class")} :is(.rc-measure, .rc-rows):not(.rc-hidden)`);
    const bare = (text) => text.replace(/[\s|;]/g, "");
    return [...fields].some((field) => {
      const computed = model.get("typed")[field.className.match(/rc-input-(\w+)/)[1]] ?? "";
      return bare(typedText(field)) !== bare(computed);
    });
  }

  function ask(request, buffers = []) {
    queue = queue.then(async () => {
      el.classList.toggle("rc-busy", !["show", "details"].includes(request.action));
      while (/^(sheet|add|update)/.test(request.action) && formIsAhead()) await pause(50);
      // Only what was edited here is sent: another page may have changed the rest.
      const details = { ...edited };
      if (request.action === "details") for (const name of Object.keys(details)) delete edited[name];
      const reply = new Promise((resolve) => { answered = resolve; });
      model.send({ ...request, ...kept, id: kept.id.trim(), details, stored: stored() }, undefined, buffers);
      await reply;
      el.classList.remove("rc-busy");
    });
  }

  function receive(reply, buffers) {
    if (reply.store !== undefined) store(reply.store);
    if (reply.id !== undefined) kept.id = reply.id;
    if (reply.go) location.assign(reply.go);
    if (reply.download) download(reply.download, buffers, reply.type);
    refresh();
    if (reply.id !== undefined) el.dispatchEvent(new Event("input", { bubbles: true }));
    answered();
  }

  el.addEventListener("click", ({ target }) => {
    const button = target.closest("[data-action]");
    if (!button) return;
    if (button.dataset.action === "choose") return find("[type=file]").click();
    const member = button.closest("li")?.querySelector(".rc-name").textContent;
    ask({ action: button.dataset.action, place: Number(button.dataset.place), member });
  });
  el.addEventListener("input", ({ target }) => {
    if (target.dataset.keep) kept[target.dataset.keep] = target.value;
    if (target.dataset.detail) {
      edited[target.dataset.detail] = target.value;
      ask({ action: "details" });
    }
    refresh();
  });
  el.addEventListener("change", async ({ target }) => {
    const file = target.files?.[0];
    if (!file) return;
    const content = file.size > LARGEST_FILE ? [] : [await file.arrayBuffer()];
    ask({ action: "open", name: file.name, too_large: !content.length }, content);
    target.value = "";
  });
  const changedElsewhere = ({ key }) => { if (key === KEY) ask({ action: "show" }); };
  addEventListener("storage", changedElsewhere);
  model.on("change:markup", draw);
  model.on("change:identity", () => { kept.id = model.get("identity"); refresh(); });
  model.on("msg:custom", receive);
  draw();
  ask({ action: "show" });
  return () => removeEventListener("storage", changedElsewhere);
}

export default { render };
