@import gg.jte.Content
@import java.util.List
@import org.telegrapher.web.page.Crumb
@import org.telegrapher.web.page.Page
@param Page page
@param String title
@param Content content
@param List<Crumb> crumbs = java.util.List.of()
@param boolean maths = false
@param boolean htmx = false
@template.ui.layout(page = page, title = title, crumbs = crumbs, width = "wide", maths = maths, htmx = htmx, content = content, head = @`
  <link rel="stylesheet" href="${page.asset("teach.css")}">
  <script defer src="${page.asset("teach.js")}"></script>
`)
