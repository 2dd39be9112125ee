// Conveniences on the instructor's pages. Every form works without them.
"use strict";
(() => {
  const all = (selector, within = document) => [...within.querySelectorAll(selector)];
  const folded = (text) => text.normalize("NFKC").replace(/\s/g, "").toLowerCase();

  // The server's zone is a poor guess at the class's.
  for (const select of all("[data-guess-zone]")) {
    const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
    if ([...select.options].some((option) => option.value === zone)) select.value = zone;
  }

  for (const form of all("[data-picker]")) {
    const set = form.elements.set;
    const tally = () => {
      for (const topic of all(".topic", form)) {
        const ticked = all(":checked", topic).length;
        const total = all("[name=problem]", topic).length;
        const badge = topic.querySelector("[data-tally]");
        badge.textContent = ticked ? `${ticked} / ${total}` : total;
        badge.classList.toggle("info", ticked > 0);
      }
    };
    form.addEventListener("change", ({ target }) => {
      if (target === set) {
        const ids = set.selectedOptions[0].dataset.problems?.split(" ") ?? [];
        all("[name=problem]", form).forEach((box) => (box.checked = ids.includes(box.value)));
        all(".topic", form).forEach((topic) => (topic.open = all(":checked", topic).length > 0));
      } else if (set && target.name === "problem" && !all("[name=problem]:checked", form).length) {
        set.value = "";
      }
      tally();
    });
    tally();
  }

  for (const list of all("[data-filtered]")) {
    const search = list.querySelector("[type=search]");
    search.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && !event.isComposing) event.preventDefault();
    });
    search.addEventListener("input", () => {
      for (const label of all(".choices label", list)) {
        label.hidden = !folded(label.textContent).includes(folded(search.value));
      }
    });
  }

  document.addEventListener("change", ({ target }) => {
    if (target.dataset.tickAll) {
      all(`[name=${target.dataset.tickAll}]`, target.form)
        .filter((box) => !box.closest("[hidden]"))
        .forEach((box) => (box.checked = target.checked));
    }
    // What is confirmed must be what was previewed.
    const changed = target.closest("[data-changes-preview]");
    if (changed) {
      all("[data-as-previewed]").forEach((button) => (button.disabled = true));
      changed.querySelector("button").classList.remove("quiet");
    }
  });

  // A second click would replace the reply to the first, which may hold codes that are shown once.
  document.addEventListener("submit", (event) => {
    if (event.defaultPrevented || !event.target.matches("[method=post]:not([data-download])")) return;
    if (event.target.querySelector("[aria-busy]")) return event.preventDefault();
    event.submitter?.setAttribute("aria-busy", "true");
  });
  const release = () => all("button[aria-busy]").forEach((button) => button.removeAttribute("aria-busy"));
  addEventListener("pageshow", release);
  window.navigation?.addEventListener("navigateerror", release);

  document.querySelector("[aria-invalid=true]")?.focus();
})();
