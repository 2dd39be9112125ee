@import org.telegrapher.course.model.Course
@import org.telegrapher.course.model.Instructor
@import org.telegrapher.web.page.Page
@import org.telegrapher.web.teach.courses.CoursePages
@import org.telegrapher.web.teach.page.FormState
@import org.telegrapher.web.teach.page.Places
@import org.telegrapher.web.teach.page.Screen
@param Page page
@param Screen<CoursePages.Settings> model
!{
  Course course = model.visit().course();
  FormState form = model.view().form();
  String base = Places.to(course);
}
@template.teach.shared.course(page = page, course = course, tab = "settings", title = page.t("teach.tab.settings"), content = @`
  @template.ui.alert(page = page, message = form.mistake())
  <section class="card">
    <form method="post" action="${base}/settings" class="measure">
      @template.ui.csrf(page = page)
      @template.teach.courses.fields(page = page, form = form, zones = model.view().zones())
      @template.teach.shared.tick(page = page, form = form, name = "practice", label = page.t("teach.course.practice"))
      <button>${page.t("teach.save")}</button>
    </form>
  </section>
  @if(!model.view().instructors().isEmpty())
    <details class="card">
      <summary>${page.t("teach.course.hand-over")}</summary>
      <form method="post" action="${base}/owner" class="measure">
        @template.ui.csrf(page = page)
        <label for="login">${page.t("teach.course.owner")}</label>
        <select id="login" name="login">
          @for(Instructor instructor : model.view().instructors())
            <option value="${instructor.login()}" selected="${instructor.key() == course.owner()}">${instructor.name()} (${instructor.login()})</option>
          @endfor
        </select>
        <button class="quiet">${page.t("teach.course.hand-over-button")}</button>
      </form>
    </details>
  @endif
  @template.teach.shared.delete(page = page, form = form, action = base + "/delete", name = course.id(), title = page.t("teach.course.delete"), warning = page.t("teach.course.delete-warning"))
`)
