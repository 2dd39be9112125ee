// The answer boxes: the live preview, the symbol buttons and the Enter key.
"use strict";
(() => {
  const PAUSE_MILLIS = 250;
  const IME_KEY_CODE = 229;
  const form = document.getElementById("answers");
  const boxes = [...form.querySelectorAll(".entry input")];

  async function preview(part, text, signal) {
    const shown = part.querySelector(".preview");
    if (text.trim() === "") return shown.replaceChildren();
    try {
      const fields = { part: part.dataset.part, text };
      const response = await answerDrafts.post(form.dataset.preview, fields, signal);
      document.getElementById("signed-out").hidden = response.status !== 401;
      if (!response.ok) throw new Error(response.statusText);
      shown.innerHTML = await response.text();
      window.typesetMath(shown);
    } catch {
      if (signal.aborted) return;
      const note = Object.assign(document.createElement("p"), { className: "small muted" });
      note.textContent = form.dataset.noPreview;
      shown.replaceChildren(note);
    }
  }

  function watchTyping(box, part) {
    let timer;
    let request;
    const refresh = (delay) => {
      clearTimeout(timer);
      request?.abort();
      request = new AbortController();
      timer = setTimeout(preview, delay, part, box.value, request.signal);
    };
    box.addEventListener("input", (event) => event.isComposing || refresh(PAUSE_MILLIS));
    box.addEventListener("compositionend", () => refresh(PAUSE_MILLIS));
    addEventListener("online", () => refresh(0));
    refresh(0);
  }

  // The Enter that ends a Japanese conversion must not submit. Safari sends it only after
  // compositionend, and then nothing but its key code tells.
  function watchEnter(box) {
    let composing = false;
    box.addEventListener("compositionstart", () => (composing = true));
    box.addEventListener("compositionend", () => (composing = false));
    box.addEventListener("keypress", (event) => event.key === "Enter" && event.preventDefault());
    box.addEventListener("keydown", (event) => {
      const converting = composing || event.isComposing || event.keyCode === IME_KEY_CODE;
      if (event.key === "Enter" && !converting && !event.repeat && !box.readOnly) {
        form.requestSubmit();
      }
    });
  }

  function insert(box, text) {
    const selected = box.value.slice(box.selectionStart, box.selectionEnd);
    const wraps = text.endsWith("()");
    const inserted = wraps ? `${text.slice(0, -1)}${selected})` : text;
    box.focus();
    // Unlike setRangeText, this can be undone.
    if (!document.execCommand("insertText", false, inserted)) {
      box.setRangeText(inserted, box.selectionStart, box.selectionEnd, "end");
      box.dispatchEvent(new Event("input", { bubbles: true }));
    }
    if (wraps && !selected) box.setSelectionRange(box.selectionEnd - 1, box.selectionEnd - 1);
  }

  // The row of buttons is one stop for Tab, and the arrow keys move along it.
  function watchButtons(box, row) {
    const buttons = [...row.children];
    buttons[0].tabIndex = 0;
    // Focus stays in the box, and with it a phone's keyboard.
    row.addEventListener("mousedown", (event) => event.preventDefault());
    buttons.forEach((button, place) => {
      button.addEventListener("click", () => insert(box, button.dataset.insert));
      button.addEventListener("keydown", (event) => {
        const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
        if (step) buttons.at((place + step) % buttons.length).focus();
      });
    });
  }

  function activate(box) {
    answerDrafts.parts.forEach((part) => part.classList.toggle("active", part.contains(box)));
  }

  for (const box of boxes) {
    const part = box.closest(".part");
    watchTyping(box, part);
    watchEnter(box);
    watchButtons(box, part.querySelector(".keys"));
    box.addEventListener("focus", () => activate(box));
  }
  activate(boxes.find((box) => !box.readOnly) ?? null);
})();
