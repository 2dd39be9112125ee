@import org.telegrapher.course.model.Enrolment
@import org.telegrapher.web.page.Links
@import org.telegrapher.web.page.Page
@import org.telegrapher.web.teach.page.FormState
@import org.telegrapher.web.teach.page.Places
@import org.telegrapher.web.teach.page.Screen
@import org.telegrapher.web.teach.roster.StudentPages
@param Page page
@param Screen<StudentPages.Card> model
!{
  Enrolment student = model.view().student();
  FormState form = model.view().form();
  String base = Places.to(student.course()) + "/student";
  String query = "?student=" + Links.escape(student.id());
}
@template.teach.shared.course(page = page, course = student.course(), tab = "students", title = student.id(), content = @`
  <h2 class="breakable">${student.id()} ${student.name()} @if(student.dropped())<span class="badge">${page.t("teach-roster.dropped")}</span>@endif</h2>
  @template.ui.alert(page = page, message = form.mistake())
  <div class="split">
    <div>
      @if(!model.view().results().isEmpty())
        <ul class="card rows">
          @for(StudentPages.Result result : model.view().results())
            <li>
              <a class="row-link breakable" href="${Places.work(result.assignment(), student.id())}">${page.t(result.assignment().title())}</a>
              <span class="number">${page.points(result.total())} / ${page.points(result.assignment().maxScore())}</span>
            </li>
          @endfor
        </ul>
      @endif
      <form method="post" action="${base}${query}" class="card">
        @template.ui.csrf(page = page)
        <div class="columns">
          @template.teach.shared.field(page = page, form = form, name = "name", label = page.t("teach.name"))
          @template.teach.shared.field(page = page, form = form, name = "email", inputmode = "email", label = page.t("teach-roster.email"))
        </div>
        <button>${page.t(student.dropped() ? "teach-roster.student.restore" : "teach.save")}</button>
      </form>
    </div>
    <div>
      @if(!student.dropped())
        <form method="post" action="${base}/code${query}" class="card" data-confirm="${page.t("teach-roster.reissue.confirm")}">
          @template.ui.csrf(page = page)
          <p>${page.t("teach-roster.reissue.lead")}</p>
          <button class="quiet">${page.t("teach-roster.reissue.button")}</button>
        </form>
        <form method="post" action="${base}/drop${query}" class="card" data-confirm="${page.t("teach-roster.drop.confirm")}">
          @template.ui.csrf(page = page)
          <p>${page.t("teach-roster.drop.lead")}</p>
          <button class="quiet">${page.t("teach-roster.drop.button")}</button>
        </form>
      @endif
      @template.teach.shared.delete(page = page, form = form, action = base + "/delete" + query, name = student.id(), title = page.t("teach-roster.delete.title"), warning = page.t("teach-roster.delete.warning"))
    </div>
  </div>
`)
