// A large class has more formulas than a browser can typeset at once. So the first sheets are done
// at the start, and the others when they are scrolled to or printed.
document.addEventListener("DOMContentLoaded", () => {
  "use strict";

  const FORMULAS_AT_START = 1500;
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
      sheet.classList.add("far");
      nearby.observe(sheet);
    }
  }

  addEventListener("beforeprint", () => {
    const chosen = sheets.filter((sheet) => !sheet.hidden);
    chosen.forEach((sheet) => typesetMath(sheet));
  });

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
