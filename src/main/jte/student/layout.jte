@import gg.jte.Content
@import java.util.List
@import org.telegrapher.web.page.Crumb
@import org.telegrapher.web.page.Page
@param Page page
@param String title
@param Content content
@param List<Crumb> crumbs = java.util.List.of()
@param boolean maths = false
@param boolean answers = false
@template.ui.layout(page = page, title = title, crumbs = crumbs, maths = maths || answers, width = answers ? "wide" : "normal", content = content, head = @`
  <link rel="stylesheet" href="${page.asset("student.css")}">
  @if(answers)
    <script defer src="${page.asset("answer-drafts.js")}"></script>
    <script defer src="${page.asset("answer-typing.js")}"></script>
    <script defer src="${page.asset("answer-sending.js")}"></script>
  @endif
`)
