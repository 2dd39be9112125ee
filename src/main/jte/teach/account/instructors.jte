@import java.util.List
@import org.telegrapher.course.model.Instructor
@import org.telegrapher.web.page.Crumb
@import org.telegrapher.web.page.Links
@import org.telegrapher.web.page.Page
@import org.telegrapher.web.teach.account.InstructorPages
@import org.telegrapher.web.teach.page.FormState
@import org.telegrapher.web.teach.page.Screen
@param Page page
@param Screen<InstructorPages.Staff> model
!{
  InstructorPages.Staff staff = model.view();
  FormState form = staff.form();
}
@template.teach.shared.frame(page = page, title = page.t("teach.staff.title"), crumbs = List.of(new Crumb(page.t("teach.courses"), Links.TEACH)), content = @`
  <h1>${page.t("teach.staff.title")}</h1>
  @template.ui.alert(page = page, message = form.mistake())
  @if(staff.issued().isPresent())
    @template.teach.shared.secret(page = page, title = page.t("teach.staff.password", staff.issued().get().instructor().login()), secret = staff.issued().get().password(), advice = page.t("teach.staff.advice"))
  @endif
  <div class="split">
    <ul class="card rows wrapping">
      @for(Instructor instructor : staff.instructors())
        <li>
          <div class="breakable">
            <strong>${instructor.name()}</strong>
            @if(instructor.administrator())
              <span class="badge info">${page.t("teach.staff.administrator")}</span>
            @endif
            <p class="muted small">${instructor.login()}</p>
          </div>
          @if(instructor.key() != model.visit().instructor().key())
            <form method="post" action="/teach/instructors/reset" class="cluster">
              @template.ui.csrf(page = page)
              <input type="hidden" name="login" value="${instructor.login()}">
              <button class="quiet small" data-confirm="${page.t("teach.staff.reset-confirm", instructor.login())}">${page.t("teach.staff.reset")}</button>
              <button class="danger small" formaction="/teach/instructors/remove" data-confirm="${page.t("teach.staff.remove-confirm", instructor.login())}">${page.t("teach.remove")}</button>
            </form>
          @endif
        </li>
      @endfor
    </ul>
    <section class="card">
      <h2>${page.t("teach.staff.add")}</h2>
      <form method="post" action="/teach/instructors">
        @template.ui.csrf(page = page)
        @template.teach.shared.field(page = page, form = form, name = "name", label = page.t("teach.name"))
        @template.teach.shared.field(page = page, form = form, name = "login", required = true, label = page.t("teach.staff.login"), hint = page.t("teach.staff.login-hint"))
        @template.teach.shared.tick(page = page, form = form, name = "administrator", label = page.t("teach.staff.make-administrator"))
        <button>${page.t("teach.add")}</button>
      </form>
    </section>
  </div>
`)
