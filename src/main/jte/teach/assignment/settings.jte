@import org.telegrapher.course.model.Assignment
@import org.telegrapher.web.page.Page
@import org.telegrapher.web.teach.page.FormState
@import org.telegrapher.web.teach.page.Places
@import org.telegrapher.web.teach.page.Screen
@param Page page
@param Screen<FormState> model
!{
  Assignment assignment = model.visit().assignment();
  FormState form = model.view();
  String base = Places.to(assignment);
}
@template.teach.shared.assignment(page = page, visit = model.visit(), tab = "settings", content = @`
  @template.ui.alert(page = page, message = form.mistake())
  <section class="card">
    <form method="post" action="${base}/settings" class="measure">
      @template.ui.csrf(page = page)
      <div class="columns">
        @template.teach.shared.field(page = page, form = form, name = "titleEn", label = page.t("teach-build.title-en"))
        @template.teach.shared.field(page = page, form = form, name = "titleJa", label = page.t("teach-build.title-ja"))
      </div>
      @template.teach.assignment.mainRules(page = page, form = form, zone = assignment.course().zone())
      @template.teach.assignment.moreRules(page = page, form = form)
      @if(assignment.published())
        <p class="muted small">${page.t("teach-build.applies-at-once")}</p>
      @else
        @template.teach.assignment.seed(page = page, form = form)
      @endif
      <button>${page.t("teach.save")}</button>
    </form>
  </section>
  @if(assignment.published())
    <details class="card">
      <summary>${page.t("teach-build.unpublish.title")}</summary>
      <form method="post" action="${base}/unpublish">
        @template.ui.csrf(page = page)
        <p>${page.t("teach-build.unpublish.lead")}</p>
        <button class="quiet">${page.t("teach-build.unpublish.button")}</button>
      </form>
    </details>
  @endif
  @template.teach.shared.delete(page = page, form = form, action = base + "/delete", name = assignment.id(), title = page.t("teach-build.delete.title"), warning = page.t("teach-build.delete.warning"))
`)
