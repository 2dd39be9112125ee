@import java.time.ZoneId
@import java.util.Set
@import org.telegrapher.course.assignment.Extensions
@import org.telegrapher.course.model.Assignment
@import org.telegrapher.course.model.Enrolment
@import org.telegrapher.web.page.Page
@import org.telegrapher.web.teach.assignment.ExtensionPages
@import org.telegrapher.web.teach.page.FormState
@import org.telegrapher.web.teach.page.Places
@import org.telegrapher.web.teach.page.Screen
@param Page page
@param Screen<ExtensionPages.Listing> model
!{
  Assignment assignment = model.visit().assignment();
  ExtensionPages.Listing listing = model.view();
  FormState form = listing.form();
  ZoneId zone = assignment.course().zone();
  Set<String> chosen = Set.copyOf(form.all("student"));
  String base = Places.to(assignment) + "/extensions";
}
@template.teach.shared.assignment(page = page, visit = model.visit(), tab = "extensions", content = @`
  @template.ui.alert(page = page, message = form.mistake())
  <div class="halves">
    <form method="post" action="${base}" class="card">
      @template.ui.csrf(page = page)
      <h2>${page.t("teach-build.extension.new")}</h2>
      <fieldset data-filtered>
        <legend>${page.t("teach.tab.students")}</legend>
        <div class="toolbar">
          <input type="search" aria-label="${page.t("teach.search.label")}" placeholder="${page.t("teach.search.label")}">
          <label class="tick"><input type="checkbox" data-tick-all="student"><span>${page.t("teach.all-shown")}</span></label>
        </div>
        <div class="tall choices">
          @for(Enrolment student : listing.students())
            <label class="tick"><input type="checkbox" name="student" value="${student.id()}" checked="${chosen.contains(student.id())}"><span>${student.id()} ${student.name()}</span></label>
          @else
            <p class="muted">${page.t("teach-build.no-students")}</p>
          @endfor
        </div>
      </fieldset>
      <div class="columns">
        @template.teach.shared.field(page = page, form = form, name = "due", type = "datetime-local", label = page.t("teach-build.extension.due"), hint = page.t("teach-build.extension.class-due", assignment.rules().due().map(due -> page.time(due, zone)).orElse(page.t("teach-build.no-deadline"))))
        @template.teach.shared.field(page = page, form = form, name = "extra", inputmode = "numeric", label = page.t("teach-build.extension.extra"))
      </div>
      @template.teach.shared.tick(page = page, form = form, name = "reopen", label = page.t("teach-build.extension.reopen"))
      <button>${page.t("teach-build.extension.give")}</button>
    </form>
    <section class="card">
      <h2>${page.t("teach-build.extension.given")}</h2>
      <ul class="rows inset">
        @for(Extensions.Granted granted : listing.granted())
          <li>
            <div>
              @template.teach.shared.who(page = page, student = granted.student(), href = Places.to(granted.student()))
              @if(granted.extension().due().isPresent())
                <p class="small">${page.t("teach-build.extension.until", page.time(granted.extension().due().get(), zone))}</p>
              @endif
              @if(granted.extension().extraAttempts() > 0)
                <p class="small">${page.t("teach-build.extension.attempts", granted.extension().extraAttempts())}</p>
              @endif
              @if(granted.sawSolutions())
                <p class="muted small">${page.t("teach-build.extension.saw")}</p>
              @endif
            </div>
            <form method="post" action="${base}/remove">
              @template.ui.csrf(page = page)
              <button name="student" value="${granted.student().id()}" class="quiet small">${page.t("teach-build.extension.remove")}</button>
            </form>
          </li>
        @else
          <li class="muted">${page.t("teach-build.extension.none")}</li>
        @endfor
      </ul>
    </section>
  </div>
`)
