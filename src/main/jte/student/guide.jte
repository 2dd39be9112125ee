@import org.telegrapher.web.page.Page
@param Page page
@param String model
@template.student.layout(page = page, title = page.t("web.help"), content = @`
  <div class="card guide">$unsafe{model}</div>
`)
