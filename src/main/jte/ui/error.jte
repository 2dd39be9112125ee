@import org.telegrapher.web.page.ErrorPage
@import org.telegrapher.web.page.Page
@param Page page
@param ErrorPage model
@template.ui.layout(page = page, title = page.t(model.heading()), width = "narrow", content = @`
  <section class="card">
    <h1>${page.t(model.heading())}</h1>
    <p>${page.t(model.why())}</p>
    <p class="cluster">
      <button type="button" data-back hidden>${page.t("web.back")}</button>
      <a href="${page.student().isPresent() ? "/assignments" : "/"}">${page.t("web.home")}</a>
    </p>
  </section>
`)
