@import org.telegrapher.web.page.Page
@import org.telegrapher.web.teach.courses.CoursePages
@import org.telegrapher.web.teach.page.FormState
@param Page page
@param CoursePages.Home home
!{FormState form = home.form();}
<form method="post" action="/teach" class="measure">
  @template.ui.csrf(page = page)
  @template.ui.alert(page = page, message = form.mistake())
  @template.teach.courses.fields(page = page, form = form, zones = home.zones(), guessZone = !form.isRefused())
  <details open="${form.ticked("id")}">
    <summary>${page.t("teach.id.own")}</summary>
    @template.teach.shared.field(page = page, form = form, name = "id", label = page.t("teach.id.label"), hint = page.t("teach.id.hint"))
  </details>
  <button>${page.t("teach.course.create")}</button>
</form>
