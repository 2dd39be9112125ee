@import org.telegrapher.bank.ProblemSet
@import org.telegrapher.bank.Template
@import org.telegrapher.course.model.Course
@import org.telegrapher.web.page.Page
@import org.telegrapher.web.teach.assignment.BuilderPages
@import org.telegrapher.web.teach.page.FormState
@import org.telegrapher.web.teach.page.Places
@import org.telegrapher.web.teach.page.Screen
@param Page page
@param Screen<BuilderPages.Builder> model
!{
  Course course = model.visit().course();
  FormState form = model.view().form();
}
@template.teach.shared.course(page = page, course = course, tab = "", title = page.t("teach-build.new"), maths = true, content = @`
  <h2>${page.t("teach-build.new")}</h2>
  @template.ui.alert(page = page, message = form.mistake())
  <form method="post" action="${Places.to(course)}/new-assignment" class="split" data-picker>
    @template.ui.csrf(page = page)
    <section class="card">
      <label for="set">${page.t("teach-build.set")}</label>
      <select id="set" name="set">
        <option value="">${page.t("teach-build.set-none")}</option>
        @for(ProblemSet set : model.view().sets())
          <option value="${set.id()}" selected="${form.text("set").equals(set.id())}" data-problems="${String.join(" ", set.problems().stream().map(Template::id).toList())}">${page.t("teach-build.set-option", set.title(), set.problems().size())}</option>
        @endfor
      </select>
      <h3>${page.t("teach-build.bank")}</h3>
      @template.teach.assignment.picker(page = page, builder = model.view())
    </section>
    <section class="card">
      @template.teach.shared.field(page = page, form = form, name = "title", label = page.t("teach-build.title"), hint = page.t("teach-build.title-hint"))
      @template.teach.assignment.mainRules(page = page, form = form, zone = course.zone())
      <details open="${form.isRefused() && form.invalid("problem") == null}">
        <summary>${page.t("teach-build.more")}</summary>
        @template.teach.assignment.moreRules(page = page, form = form)
        @template.teach.shared.field(page = page, form = form, name = "id", label = page.t("teach.id.label"), hint = page.t("teach.id.hint"))
        @template.teach.assignment.seed(page = page, form = form)
      </details>
      <p class="muted small">${page.t("teach-build.publish-hint")}</p>
      <%-- Enter in a field presses the first button, so that must not be the one that publishes. --%>
      <div class="cluster">
        <button class="quiet">${page.t("teach-build.save-draft")}</button>
        <button name="publish" value="on">${page.t("teach-build.publish")}</button>
      </div>
    </section>
  </form>
`)
