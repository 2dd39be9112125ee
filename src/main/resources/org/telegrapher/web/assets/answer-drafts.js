// Keeps what a student has typed and not yet sent. A draft is filed under its owner, so the next
// person at a shared computer never sees it, and signing out removes it.
"use strict";
const answerDrafts = (() => {
  const KEPT_MILLIS = 30 * 24 * 3600 * 1000;
  const form = document.getElementById("answers");
  const owner = document.body.dataset.csrf.split(".")[1];
  const storageKey = `draft ${owner} ${form.getAttribute("action")}`;
  const parts = [...form.querySelectorAll(".part")];
  const control = (part) => form.elements[part.dataset.name];
  const isLocked = (part) => part.querySelector("input:is([readonly], :disabled)") !== null;
  const isEdited = (part) => !["", part.dataset.sent].includes(control(part).value);

  function read(key) {
    try {
      return JSON.parse(localStorage.getItem(key)) ?? {};
    } catch {
      return {};
    }
  }

  // Only what changed is written, so that a second tab does not wipe the first one's draft.
  function update(change) {
    if (form.dataset.use === "LOOK") return;
    try {
      const draft = { texts: {}, ...read(storageKey), at: Date.now() };
      change(draft);
      if (draft.pending || Object.keys(draft.texts).length) {
        localStorage.setItem(storageKey, JSON.stringify(draft));
      } else {
        localStorage.removeItem(storageKey);
      }
    } catch {
      // Storage is full or turned off. The page still holds the text.
    }
  }

  function keep(part) {
    const text = control(part).value;
    part.classList.toggle("edited", text !== part.dataset.sent);
    // The server keeps no practice answer, so there a draft is the only copy.
    const isOnlyCopy = form.dataset.use === "PRACTICE" ? text !== "" : isEdited(part);
    update((draft) => {
      if (isOnlyCopy) draft.texts[part.dataset.part] = text;
      else delete draft.texts[part.dataset.part];
    });
  }

  // A box left alone is not sent along with the others: it may be older than an answer given in
  // another tab, or be one that the instructor entered, which would then take an attempt.
  function answers() {
    const filled = parts.filter((part) => !isLocked(part) && control(part).value.trim() !== "");
    const edited = form.dataset.use === "GRADED" ? filled.filter(isEdited) : [];
    return (edited.length ? edited : filled).map((part) => [part.dataset.name, control(part).value]);
  }

  function forgetOld() {
    try {
      Object.keys(localStorage)
        .filter((key) => key.startsWith("draft ") && !(read(key).at > Date.now() - KEPT_MILLIS))
        .forEach((key) => localStorage.removeItem(key));
    } catch {
      // Storage is turned off.
    }
  }

  forgetOld();
  const found = read(storageKey);
  for (const part of parts) {
    const text = found.texts?.[part.dataset.part];
    if (text !== undefined) control(part).value = text;
    if (text !== undefined || isEdited(part)) keep(part);
  }
  form.addEventListener("input", (event) => keep(event.target.closest(".part")));

  return {
    parts,
    keep,
    pending: found.pending,
    setPending: (pending) => update((draft) => (draft.pending = pending)),
    answers,
    post: (url, fields, signal) =>
      fetch(url, {
        method: "POST",
        headers: { "HX-Request": "true", "X-CSRF-Token": document.body.dataset.csrf },
        body: new URLSearchParams(fields),
        signal,
      }),
  };
})();
