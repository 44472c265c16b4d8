// What a panel keeps under `key`. While the browser refuses to store it, it lasts as long as the page.
function keeping(key) {
  let unsaved = null;
  return {
    isUnsaved: () => unsaved !== null,
    stored() {
      try {
        return unsaved ?? localStorage.getItem(key) ?? "";
      } catch {
        return "";
      }
    },
    store(text) {
      try {
        localStorage.setItem(key, text);
        unsaved = null;
      } catch {
        unsaved = text;
      }
    },
  };
}

function download(name, buffers, type) {
  const link = Object.assign(document.createElement("a"), { download: name });
  link.href = URL.createObjectURL(new Blob(buffers, { type }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
