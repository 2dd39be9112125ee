// Typesets every <span class="math"> with KaTeX. The page is done when it loads; call
// typesetMath(element) for anything inserted later.
(() => {
  "use strict";

  // Shorter TeX than this fits any screen, and is not worth measuring.
  const LONG_TEX = 40;
  const SMALLEST_READABLE = 0.85;
  const NUMBER = String.raw`[\d.]+(?: \\times 10\^\{-?\d+\})?`;
  const COMPLEX_NUMBER = new RegExp(`([([])(-?${NUMBER} [+-] j${NUMBER})`, "g");
  const sources = new WeakMap();

  function render(span, tex) {
    katex.render(tex, span, {
      displayMode: span.classList.contains("display"),
      throwOnError: false,
      trust: false,
      strict: false,
      maxSize: 20,
      errorColor: "currentColor",
    });
  }

  /** The index just past the braced group that starts at an index. */
  function groupEnd(tex, start) {
    let depth = 0;
    for (let at = start; at < tex.length; at += tex[at] === "\\" ? 2 : 1) {
      depth += tex[at] === "{" ? 1 : tex[at] === "}" ? -1 : 0;
      if (depth === 0) return at + 1;
    }
    return tex.length;
  }

  /** TeX never breaks a fraction, a root or \left(…\right), so write the long ones in line. */
  function breakable(tex) {
    const found = /\\frac(?=\{)|\\sqrt(?=\{)/.exec(tex);
    if (!found) return tex.replace(/\\(left|right)(?=[()[\]|])/g, "");
    const first = found.index + found[0].length;
    const second = groupEnd(tex, first);
    const end = found[0] === "\\frac" ? groupEnd(tex, second) : second;
    const inner = (from, to) => `\\bigl[${breakable(tex.slice(from + 1, to - 1))}\\bigr]`;
    let middle = tex.slice(found.index, end);
    if (Math.max(second - first, end - second) > LONG_TEX) {
      middle = inner(first, second)
        + (end > second ? `\\big/\\allowbreak${inner(second, end)}` : "^{1/2}");
    }
    return breakable(tex.slice(0, found.index)) + middle + breakable(tex.slice(end));
  }

  /** The share of its size at which a formula's widest unbreakable piece would fit. */
  function fitting(span) {
    let block = span.parentElement;
    while (/inline$|contents/.test(getComputedStyle(block).display)) block = block.parentElement;
    const room = block.clientWidth;
    const pieces = [...span.querySelectorAll(".katex-base")].map((piece) => piece.offsetWidth);
    return room && pieces.length ? (room - 2) / Math.max(...pieces) : 1;
  }

  /** Measures all and then changes all, because every change between measures costs a layout. */
  function fit(root) {
    const long = [...root.querySelectorAll(".math")].filter((span) => sources.has(span));
    for (const span of long.filter((each) => each.classList.contains("fitted"))) {
      span.classList.remove("fitted");
      span.style.fontSize = "";
      render(span, sources.get(span));
    }
    for (const span of long.filter((each) => fitting(each) < SMALLEST_READABLE)) {
      span.classList.add("fitted");
      // A line may break between two factors, but not inside a complex number.
      const tex = breakable(sources.get(span))
        .replace(COMPLEX_NUMBER, "$1{$2}")
        .replace(/\)\s*(?=\(|\\overline)/g, ")\\allowbreak");
      render(span, tex);
    }
    for (const [span, share] of long.map((each) => [each, fitting(each)])) {
      if (share < 1) {
        span.classList.add("fitted");
        span.style.fontSize = `${Math.floor(share * 100)}%`;
      }
    }
  }

  window.typesetMath = (root = document) => {
    const fresh = ".math:not(.typeset)";
    const spans = root.matches?.(fresh) ? [root] : root.querySelectorAll(fresh);
    for (const span of spans) {
      const tex = span.textContent;
      span.classList.add("typeset");
      render(span, tex);
      if (tex.length > LONG_TEX) sources.set(span, tex);
    }
    fit(root);
  };

  let width = innerWidth;
  addEventListener("resize", () => {
    if (width !== innerWidth) fit(document);
    width = innerWidth;
  });
  document.addEventListener("toggle", (event) => fit(event.target), true);
  document.fonts.addEventListener("loadingdone", () => fit(document));

  const start = () => document.body.dataset.typeset === "later" || window.typesetMath();
  if (document.readyState === "loading") {
    document.addEventListener("DOMContentLoaded", start);
  } else {
    start();
  }
})();
