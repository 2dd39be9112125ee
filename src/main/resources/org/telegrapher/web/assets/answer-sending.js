// Sends the answers without leaving the page, and goes on trying until the server has them. Each
// try carries the same nonce, so however many arrive they are one submission.
"use strict";
(() => {
  const TIMEOUT_MILLIS = 20000;
  const LONGEST_WAIT_MILLIS = 10000;
  const form = document.getElementById("answers");
  const button = document.getElementById("send");
  const status = document.getElementById("send-status");
  const signedOut = document.getElementById("signed-out");
  let pending = answerDrafts.pending;
  let confirmedAt = 0;
  let busy = false;
  let askedAgain = false;
  let retry;

  function say(text, tone) {
    status.textContent = text;
    status.className = tone ? `notice ${tone}` : "";
  }

  function settle(next) {
    pending = next;
    answerDrafts.setPending(next);
  }

  function show(reply) {
    for (const region of document.querySelectorAll("[data-live]")) {
      const wasOpen = region.querySelector("details")?.open;
      region.replaceChildren(...reply.getElementById(region.id).childNodes);
      if (wasOpen) region.querySelector("details").open = true;
    }
    for (const input of form.querySelectorAll(".part input")) {
      const { readOnly, disabled } = reply.getElementById(input.id);
      Object.assign(input, { readOnly, disabled });
    }
    for (const part of answerDrafts.parts) {
      const sent = reply.getElementById(part.id).dataset.sent;
      const box = form.elements[part.dataset.name];
      // A box left alone follows an answer given in another tab, or it would be sent as an edit.
      if (box.value === part.dataset.sent && box.value !== sent) {
        box.value = sent;
        part.querySelector(".preview")?.replaceChildren();
      }
      part.dataset.sent = sent;
      answerDrafts.keep(part);
    }
    button.hidden = reply.getElementById("send").hidden;
    say(reply.getElementById("send-status").textContent);
  }

  /** Whether the server gave a final reply. */
  async function deliver() {
    const fields = [["nonce", pending.nonce], ...pending.answers];
    const signal = AbortSignal.timeout?.(TIMEOUT_MILLIS);
    const response = await answerDrafts.post(form.action, fields, signal);
    const isProblem = response.headers.get("Content-Type")?.includes("problem+json");
    const text = await response.text();
    signedOut.hidden = response.status !== 401;
    if (response.status === 401) {
      say("");
    } else if (response.ok) {
      show(new DOMParser().parseFromString(text, "text/html"));
      confirmedAt = Date.now();
      settle(undefined);
    } else if (isProblem && response.status < 500 && response.status !== 429) {
      say(JSON.parse(text).detail, "bad");
      settle(undefined);
    } else {
      say(`${isProblem ? JSON.parse(text).detail : ""} ${form.dataset.retrying}`, "warn");
      return false;
    }
    return true;
  }

  async function send(wait = 1000) {
    clearTimeout(retry);
    retry = undefined;
    busy = true;
    button.setAttribute("aria-busy", "true");
    const done = await deliver().catch(() => say(form.dataset.retrying, "warn"));
    button.removeAttribute("aria-busy");
    busy = false;
    if (!done) {
      // A random share of the wait keeps a whole class from coming back at one instant.
      const next = Math.min(2 * wait, LONGEST_WAIT_MILLIS);
      retry = setTimeout(send, wait * (0.5 + Math.random()), next);
    }
    if (askedAgain) {
      askedAgain = false;
      submit();
    }
  }

  function submit() {
    const answers = answerDrafts.answers();
    const isSame = (other) => JSON.stringify(other?.answers) === JSON.stringify(answers);
    const isDoubleClick = Date.now() - confirmedAt < 1000 && !form.querySelector(".part.edited");
    if (busy) {
      askedAgain = !isSame(pending);
    } else if (answers.length === 0) {
      say(form.dataset.nothingTyped, "warn");
    } else if (!isDoubleClick) {
      if (!isSame(pending)) {
        settle({ answers, nonce: crypto.getRandomValues(new Uint32Array(4)).join("-") });
      }
      say(form.dataset.sending);
      send();
    }
  }

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    if (button && !button.hidden) submit();
  });
  form.addEventListener("input", () => pending || say(""));
  addEventListener("online", () => retry && send());
  addEventListener("beforeunload", (event) => retry && event.preventDefault());

  // The page was left while answers were on their way. Any that arrived now show as sent.
  if (pending && form.querySelector(".part.edited")) say(form.dataset.interrupted, "warn");
  else if (pending) settle(undefined);
})();
