@import org.telegrapher.web.page.Page
@import org.telegrapher.web.student.SolutionPage
@param Page page
@param SolutionPage model
!{var title = page.t("student.solution.of", model.question().title());}
@template.student.layout(page = page, title = title, crumbs = model.crumbs(), maths = true, content = @`
  <h1>${title}</h1>
  @template.student.statement(page = page, question = model.question())
  <section class="card" aria-label="${page.t("student.solution")}">$unsafe{model.html()}</section>
  <p class="no-print"><a href="${model.back()}" role="button" class="quiet">${page.t("student.solution.back")}</a></p>
`)
