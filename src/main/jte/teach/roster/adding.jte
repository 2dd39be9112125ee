@import org.telegrapher.web.page.Page
@import org.telegrapher.web.teach.page.FormState
@param Page page
@param String base
@param FormState form
<section class="card">
  <h2>${page.t("teach-roster.upload.title")}</h2>
  <form method="post" action="${base}/roster/preview" enctype="multipart/form-data">
    @template.ui.csrf(page = page)
    <label for="file" class="visually-hidden">${page.t("teach-roster.upload.file")}</label>
    <input id="file" name="file" type="file" required accept=".csv,.tsv,.txt,.xlsx" aria-describedby="file-hint">
    <small id="file-hint">${page.t("teach-roster.upload.hint")}</small>
    <button>${page.t("teach-roster.upload.button")}</button>
  </form>
</section>
<details class="card" open="${form.ticked("pasted")}">
  <summary>${page.t("teach-roster.paste.title")}</summary>
  <form method="post" action="${base}/roster/preview" enctype="multipart/form-data">
    @template.ui.csrf(page = page)
    <label for="pasted">${page.t("teach-roster.paste.label")}</label>
    <textarea id="pasted" name="pasted" rows="7" required spellcheck="false">${form.ticked("pasted") ? form.text("pasted") : page.t("teach-roster.paste.headings") + "\n"}</textarea>
    <button class="quiet">${page.t("teach-roster.paste.button")}</button>
  </form>
</details>
<details class="card" open="${form.invalid("student") != null}">
  <summary>${page.t("teach-roster.add-one")}</summary>
  <form method="post" action="${base}/students">
    @template.ui.csrf(page = page)
    @template.teach.shared.field(page = page, form = form, name = "student", required = true, label = page.t("teach-roster.id"))
    @template.teach.shared.field(page = page, form = form, name = "name", label = page.t("teach.name"))
    @template.teach.shared.field(page = page, form = form, name = "email", inputmode = "email", label = page.t("teach-roster.email"))
    <button class="quiet">${page.t("teach.add")}</button>
  </form>
</details>
