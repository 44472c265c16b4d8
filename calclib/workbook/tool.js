// The browser's half of tool.py. It sends one action at a time, with the fields and what is stored.
const PIECE = 2e6; // bytes of a file in one message: the kernel's socket takes 10 MB

function render({ model, el }) {
  const all = (selector) => [...el.querySelectorAll(selector)];
  const inVoila = document.body.classList.contains("rc-app");
  const { stored, store, isUnsaved } = keeping(model.get("storage"));
  let queue = Promise.resolve();
  let waiting = 0;
  let answered = () => {};
  el.classList.add("rc-tool");
  el.innerHTML = `${model.get("css")}<progress hidden></progress><div data-region="all"></div>`;
  const bar = el.querySelector("progress");

  function send(action, argument, buffers = []) {
    const fields = Object.fromEntries(all("[data-field]").map((each) => [each.dataset.field, each.value]));
    const lang = inVoila ? document.documentElement.lang : model.get("lang");
    const reply = new Promise((resolve) => { answered = resolve; });
    model.send({ action, argument, fields, lang, stored: stored() }, undefined, buffers);
    return reply;
  }

  function inTurn(work) {
    waiting += 1;
    el.classList.add("rc-busy");
    queue = queue.then(async () => {
      bar.removeAttribute("value");
      const slow = setTimeout(() => { bar.hidden = false; }, 400);
      try {
        await work();
      } catch (error) {
        console.error(error); // a file that vanished, say: the next action must still run
      }
      clearTimeout(slow);
      bar.hidden = true;
      waiting -= 1;
      el.classList.toggle("rc-busy", waiting > 0);
    });
  }
  const ask = (action, argument = "") => inTurn(() => send(action, argument));

  const upload = (action, files) => inTurn(async () => {
    await send("upload", ["", null, false]);
    for (const file of files) {
      const tooLarge = file.size > model.get("upload_limit");
      for (let start = 0; start === 0 || (start < file.size && !tooLarge); start += PIECE) {
        const piece = tooLarge ? [] : [await file.slice(start, start + PIECE).arrayBuffer()];
        await send("upload", [file.name, start, tooLarge], piece);
      }
    }
    await send(action, "");
  });

  function replace(name, markup) {
    const place = el.querySelector(`[data-region="${name}"]`);
    if (!place) return;
    const focused = place.contains(document.activeElement) && document.activeElement.dataset.field;
    place.innerHTML = markup;
    if (focused) place.querySelector(`[data-field="${focused}"]`)?.focus();
  }

  function receive(reply, buffers) {
    if (reply.progress) bar.value = reply.progress;
    if (reply.direction) el.dir = reply.direction;
    if (reply.store !== undefined) store(reply.store);
    for (const [name, markup] of Object.entries(reply.regions ?? {})) replace(name, markup);
    for (const each of all(".rc-unsaved")) each.hidden = !isUnsaved();
    for (const clock of all("[data-seconds]")) clock.dataset.ends ??= Date.now() + 1000 * clock.dataset.seconds;
    if (reply.scroll) el.querySelector(`[data-region="${reply.scroll}"]`)?.scrollIntoView({ block: "start" });
    if (reply.download) download(reply.download, buffers);
    if (reply.done) answered();
  }

  function tick() {
    for (const clock of all("[data-ends]")) {
      const left = Math.max(0, Math.ceil((clock.dataset.ends - Date.now()) / 1000));
      clock.textContent = `${Math.floor(left / 60)}:${String(left % 60).padStart(2, "0")}`;
      if (left === 0 && !waiting) ask(clock.dataset.onZero);
    }
  }

  el.addEventListener("click", ({ target }) => {
    const pressed = target.closest("[data-action]");
    if (pressed) ask(pressed.dataset.action, pressed.dataset.argument);
  });
  let typing;
  el.addEventListener("input", ({ target }) => {
    if (target.dataset.onChange && target.type === "text") el.classList.add("rc-edited");
    if (!target.dataset.onInput) return;
    clearTimeout(typing);
    typing = setTimeout(() => ask(target.dataset.onInput), 200);
  });
  el.addEventListener("focusout", () => el.classList.remove("rc-edited"));
  el.addEventListener("change", ({ target }) => {
    el.classList.remove("rc-edited");
    if (target.dataset.onChange) ask(target.dataset.onChange);
    if (target.dataset.upload && target.files.length) {
      upload(target.dataset.upload, [...target.files]);
      target.value = "";
    }
  });
  el.addEventListener("dragover", (event) => event.preventDefault());
  el.addEventListener("drop", (event) => {
    const first = el.querySelector("[data-upload]");
    if (!first || !event.dataTransfer.files.length) return;
    event.preventDefault();
    upload(first.dataset.upload, [...event.dataTransfer.files]);
  });
  model.on("msg:custom", receive);

  let spoken = document.documentElement.lang;
  const language = new MutationObserver(() => {
    if (spoken !== (spoken = document.documentElement.lang)) ask("show");
  });
  language.observe(document.documentElement, { attributeFilter: ["lang"] });
  model.on("change:lang", () => { if (!inVoila) ask("show"); });
  const clock = setInterval(tick, 500);
  ask("show");
  return () => {
    language.disconnect();
    clearInterval(clock);
  };
}

export default { render };
