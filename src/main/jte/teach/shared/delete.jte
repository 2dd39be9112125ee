@import org.telegrapher.web.page.Page
@import org.telegrapher.web.teach.page.FormState
@param Page page
@param FormState form
@param String action
@param String title
@param String warning
@param String name
<details class="card" open="${form.invalid("confirm") != null}">
  <summary>${title}</summary>
  <form method="post" action="${action}" class="measure">
    @template.ui.csrf(page = page)
    <p>${warning}</p>
    @template.teach.shared.field(page = page, form = form, name = "confirm", label = page.t("teach.delete.type", name), required = true)
    <button class="danger">${page.t("teach.delete.button")}</button>
  </form>
</details>
