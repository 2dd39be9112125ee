// A large class has more formulas than a browser can typeset at once. So the first sheets are done
// at the start, and the others when they are scrolled to or printed.
document.addEventListener("DOMContentLoaded", () => {
  "use strict";

  const FORMULAS_AT_START = 1500;
  // In pixels: Letter is the shorter paper. This is less its margins, and 6 mm to be safe.
  const LETTER_HEIGHT = (248 / 25.4) * 96;
  const ZOOMS = [0.93, 0.86, 0.8, 0.75];
  const sheets = [...document.querySelectorAll(".sheet")];
  const toolbar = document.querySelector(".toolbar");
  const { first, last } = toolbar.elements;

  // Printing does not wait for a font that is first needed then.
  document.fonts.forEach((font) => font.load());

  const nearby = new IntersectionObserver(
    (entries) => entries.forEach((entry) => entry.isIntersecting && typesetMath(entry.target)),
    { rootMargin: "100% 0px" },
  );
  let formulas = 0;
  for (const sheet of sheets) {
    if (formulas < FORMULAS_AT_START) {
      formulas += sheet.querySelectorAll(".math").length;
      typesetMath(sheet);
    } else {
      nearby.observe(sheet);
    }
  }

  const pageHeight = (sheet) => LETTER_HEIGHT - sheet.querySelector("header").offsetHeight;
  const problems = (sheet) => [...sheet.querySelectorAll(".problem")];

  /** A long solution is set smaller, so that no page break cuts it. */
  function shrinkToPage(chosen) {
    let tall = chosen.flatMap(problems);
    for (const zoom of ZOOMS) {
      tall = tall.filter((problem) => problem.offsetHeight > pageHeight(problem.parentElement));
      tall.forEach((problem) => problem.style.setProperty("--zoom", zoom));
    }
  }

  /** Each page's problems, with their share of the space that is left at its foot. */
  function spareRoom(sheet) {
    const pages = [];
    for (const problem of problems(sheet)) {
      if (!(pages.at(-1)?.left >= problem.offsetHeight)) {
        pages.push({ left: pageHeight(sheet), problems: [] });
      }
      pages.at(-1).left -= problem.offsetHeight;
      pages.at(-1).problems.push(problem);
    }
    return pages.flatMap((page) =>
      page.problems.map((problem) => [problem, Math.max(0, page.left) / page.problems.length]));
  }

  addEventListener("beforeprint", () => {
    const chosen = sheets.filter((sheet) => !sheet.hidden);
    document.body.classList.add("printing");
    chosen.flatMap(problems).forEach((problem) => problem.removeAttribute("style"));
    chosen.forEach((sheet) => typesetMath(sheet));
    shrinkToPage(chosen);
    for (const [problem, spare] of chosen.flatMap(spareRoom)) {
      problem.style.setProperty("--spare", `${spare}px`);
    }
  });
  addEventListener("afterprint", () => document.body.classList.remove("printing"));

  const students = sheets.map((sheet) => sheet.querySelector(".who bdi").textContent);
  for (const list of [first, last]) {
    students.forEach((student) => list.add(new Option(student)));
  }
  last.selectedIndex = sheets.length - 1;
  toolbar.hidden = new Set(students).size < 2;
  toolbar.addEventListener("change", (event) => {
    if (first.selectedIndex > last.selectedIndex) {
      first.selectedIndex = last.selectedIndex = event.target.selectedIndex;
    }
    sheets.forEach((sheet, i) => {
      sheet.hidden = i < first.selectedIndex || i > last.selectedIndex;
    });
  });
  toolbar.addEventListener("submit", (event) => {
    event.preventDefault();
    print();
  });
});
