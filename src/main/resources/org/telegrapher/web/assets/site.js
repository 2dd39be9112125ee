// What any page may ask for with a data- attribute.
"use strict";
(() => {
  const toast = document.getElementById("toast");
  let toastTimer;

  function warn(text) {
    toast.textContent = text;
    clearTimeout(toastTimer);
    toastTimer = setTimeout(() => (toast.textContent = ""), 10000);
  }

  // A link carries its secret in the fragment, which is never sent to a server.
  function fillFromLink() {
    const form = document.querySelector("form[data-from-link]");
    const values = new URLSearchParams(location.hash.slice(1));
    const fields = [...(form?.querySelectorAll("[data-link-field]") ?? [])];
    if (!form || !fields.every((field) => values.get(field.name))) return;
    for (const field of fields) {
      field.value = values.get(field.name);
      field.closest("[data-hide-when-filled]")?.setAttribute("hidden", "");
    }
    if (form.dataset.fromLink === "submit") {
      history.replaceState(null, "", location.pathname + location.search);
      form.submit();
    } else {
      document.querySelector("[data-keep-fragment]").hash = location.hash;
    }
  }

  async function copy(button) {
    const source = document.querySelector(button.dataset.copy);
    getSelection().selectAllChildren(source);
    source.select?.();
    // The clipboard is there only over HTTPS and on localhost.
    if (navigator.clipboard) await navigator.clipboard.writeText(source.value ?? source.textContent);
    else if (!document.execCommand("copy")) return;
    button.dataset.label ??= button.textContent;
    button.textContent = document.body.dataset.copied;
    setTimeout(() => (button.textContent = button.dataset.label), 2000);
  }

  function forgetDrafts() {
    try {
      Object.keys(localStorage)
        .filter((key) => key.startsWith("draft "))
        .forEach((key) => localStorage.removeItem(key));
    } catch {
      // Storage is turned off, so nothing was kept.
    }
  }

  document.addEventListener("click", (event) => {
    const button = event.target.closest("button");
    if (button?.matches("[data-print]")) print();
    if (button?.matches("[data-back]")) history.back();
    if (button?.matches("[data-copy]")) copy(button).catch(() => {});
  });

  document.addEventListener("submit", (event) => {
    const question = event.submitter?.dataset.confirm ?? event.target.dataset.confirm;
    if (question && !confirm(question)) event.preventDefault();
    if (event.target.matches("[data-sign-out]")) forgetDrafts();
  });

  document.addEventListener("htmx:configRequest", (event) => {
    event.detail.headers["X-CSRF-Token"] = document.body.dataset.csrf;
  });
  document.addEventListener("htmx:load", (event) => window.typesetMath?.(event.target));
  document.addEventListener("htmx:sendError", () => warn(document.body.dataset.offline));
  document.addEventListener("htmx:responseError", ({ detail: { xhr } }) => {
    const isProblem = xhr.getResponseHeader("Content-Type")?.includes("problem+json");
    warn(isProblem ? JSON.parse(xhr.responseText).detail : document.body.dataset.offline);
  });

  document.querySelectorAll("[data-back]").forEach((button) => (button.hidden = history.length < 2));
  addEventListener("hashchange", fillFromLink);
  fillFromLink();
})();
