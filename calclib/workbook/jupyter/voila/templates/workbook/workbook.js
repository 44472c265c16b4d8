const jupyterConfig = () => JSON.parse(document.getElementById("jupyter-config-data").textContent);

// The link holds the inputs that the kernel last computed with. This is the link with what is typed now.
function typedLink(link) {
  const address = new URL(link.href);
  let ahead = false;
  for (const field of document.querySelectorAll(":is(.rc-measure, .rc-rows):not(.rc-hidden)")) {
    const name = field.className.match(/rc-input-(\w+)/)[1];
    const typed = typedText(field);
    if (typed.trim() === (address.searchParams.get(name) ?? "").trim()) continue;
    address.searchParams.set(name, typed);
    ahead = true;
  }
  const member = document.querySelector(".rc-project [data-keep=id]")?.value;
  if (member) address.searchParams.set("id", member);
  return { address, ahead };
}

// The address follows each key, so that a reload keeps the inputs. Results that lag for long are dimmed.
let edited = false;
let inStepAt = 0;
let watched;
function follow() {
  const link = document.querySelector(".rc-link a");
  if (!link) return;
  if (!watched) new MutationObserver(follow).observe((watched = link.closest(".rc-link")), { childList: true, subtree: true });
  speak(new URL(link.href).searchParams.get("lang"));
  const { address, ahead } = typedLink(link);
  if (!ahead) inStepAt = performance.now();
  if (!edited) return;
  if (address.href !== location.href) history.replaceState(null, "", address);
  document.body.classList.toggle("rc-behind", performance.now() - inStepAt > 1500);
}
document.addEventListener("input", (event) => {
  edited = true;
  if (event.target.type === "text") follow();
});
setInterval(follow, 200);

// A kernel would outlive its page until it is culled.
addEventListener("pagehide", () => {
  // The server wants a token that matches this cookie, and a preheated page has been sent neither.
  const token = () => document.cookie.match(/\b_xsrf=([^;]*)/)?.[1];
  if (!token()) document.cookie = `_xsrf=${crypto.randomUUID().replaceAll("-", "")}; path=/; SameSite=Strict`;
  const form = new FormData();
  form.append("_xsrf", token());
  navigator.sendBeacon(`${jupyterConfig().baseUrl}voila/api/shutdown/${jupyterConfig().kernelId}`, form);
});

// Without its kernel the page would show old results beside new inputs.
setInterval(async () => {
  if (!document.querySelector(".rc-form, .rc-tool")) return;
  const { baseUrl, kernelId } = jupyterConfig();
  const alive = await fetch(`${baseUrl}api/kernels/${kernelId}`, { cache: "no-store" })
    .then(async (reply) => reply.ok && !["dead", "restarting", "starting"].includes((await reply.json()).execution_state))
    .catch(() => false);
  document.getElementById("rc-offline").hidden = alive;
  document.body.classList.toggle("rc-disconnected", !alive);
}, 3000);

// A busy browser can sleep through a widget's arrival, and Voila then gives it up as "model not found".
// While its manager seems not to have finished, Voila tries such a widget again at each signal.
let app;
Object.defineProperty(window, "jupyterapp", {
  get: () => app,
  set(started) {
    app = started;
    const manager = app.widgetManager;
    if (!manager) return;
    Object.defineProperty(manager, "restoredStatus", { value: false });
    setInterval(() => manager.restored.emit(), 500);
  },
});

// On a very busy machine the widgets may never arrive. One reload is tried; after that the visitor is told.
addEventListener("load", () => setTimeout(() => {
  const stuck = document.querySelector(".celltag_form, .celltag_tool") && !document.querySelector(".rc-form, .rc-tool");
  const retried = history.state?.retried;
  history.replaceState({ retried: stuck }, "");
  if (stuck && !retried) location.reload();
  else if (stuck) document.getElementById("rc-offline").hidden = false;
}, 40_000));

// The form holds the language, and the frame follows it. The index has no form.
let spoken;
function speak(name) {
  if (name === spoken) return;
  spoken = name;
  const button = [...document.querySelectorAll("[data-lang]")].find((each) => each.dataset.lang === name);
  if (button) Object.assign(document.documentElement, { lang: name, dir: button.dataset.dir });
}
speak("en");
speak(new URLSearchParams(location.search).get("lang"));
document.querySelector(".rc-header nav").addEventListener("click", ({ target }) => {
  if (!target.dataset.lang) return;
  const choice = document.querySelector(".rc-input-lang select");
  if (choice) {
    choice.selectedIndex = [...target.parentNode.children].indexOf(target);
    for (const type of ["input", "change"]) choice.dispatchEvent(new Event(type, { bubbles: true }));
    return;
  }
  speak(target.dataset.lang);
  const address = new URL(location.href);
  address.searchParams.set("lang", target.dataset.lang);
  history.replaceState(null, "", address);
});

// Voila points links between notebooks at their files. They also carry the language along.
document.addEventListener("click", (event) => {
  const link = event.target.closest?.("a[href*='.ipynb']");
  if (link?.origin !== location.origin) return;
  link.pathname = link.pathname.replace(/\/files\//, "/render/");
  link.search ||= `?lang=${document.documentElement.lang}`;
}, true);
