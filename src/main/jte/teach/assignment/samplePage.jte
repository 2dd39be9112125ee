@import org.telegrapher.web.page.Page
@import org.telegrapher.web.teach.assignment.BankPages
@import org.telegrapher.web.teach.page.Screen
@param Page page
@param Screen<BankPages.Sample> model
!{String title = page.t(model.view().variant().template().title());}
@template.teach.shared.frame(page = page, title = title, maths = true, content = @`
  <h1>${title}</h1>
  <div class="card">@template.teach.assignment.sample(page = page, model = model)</div>
`)
