@import org.telegrapher.web.page.Page
@import org.telegrapher.web.student.PracticePages
@param Page page
@param PracticePages.Exercise model
@template.student.layout(page = page, title = page.t(model.question().title()), crumbs = model.crumbs(), answers = true, content = @`
  <div class="page-head">
    <h1>${page.t(model.question().title())}</h1>
    <span class="badge info">${page.t("student.practice.badge")}</span>
  </div>
  <div class="workbench">
    @template.student.statement(page = page, question = model.question())
    @template.student.form(page = page, form = model.form(), zone = page.student().orElseThrow().course().zone(), links = @`
      <a href="${model.solution()}" role="button" class="quiet">${page.t("student.solution.see")}</a>
      <a class="onward" href="${model.another()}">${page.t("student.practice.another")}</a>
    `)
  </div>
`)
