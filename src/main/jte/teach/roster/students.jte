@import org.telegrapher.course.model.Course
@import org.telegrapher.course.model.Enrolment
@import org.telegrapher.web.page.Page
@import org.telegrapher.web.teach.page.Places
@import org.telegrapher.web.teach.page.Screen
@import org.telegrapher.web.teach.roster.RosterPages
@param Page page
@param Screen<RosterPages.Students> model
!{
  Course course = model.visit().course();
  RosterPages.Students students = model.view();
  String base = Places.to(course);
}
@template.teach.shared.course(page = page, course = course, tab = "students", title = page.t("teach.tab.students"), content = @`
  @template.ui.alert(page = page, message = students.form().mistake())
  @if(students.listed() == 0)
    <div class="measure">
      <p>${page.t("teach-roster.empty")}</p>
      @template.teach.roster.adding(page = page, base = base, form = students.form())
    </div>
  @else
    <div class="split">
      <section class="card">
        <div class="page-head">
          <h2>${page.t("teach-roster.count", students.enrolled())}</h2>
          <form action="${base}/students" class="toolbar">
            <input type="search" name="q" value="${model.visit().query("q")}" aria-label="${page.t("teach.search.label")}" placeholder="${page.t("teach.search.label")}">
            <button class="quiet small">${page.t("teach.search.button")}</button>
          </form>
        </div>
        @if(students.page().items().isEmpty())
          <p class="empty">${page.t("teach.search.nobody")}</p>
        @else
          @template.teach.shared.table(page = page, label = page.t("teach.tab.students"), content = @`
            <thead><tr><th scope="col">${page.t("teach-roster.id")}</th><th scope="col">${page.t("teach.name")}</th><th scope="col" class="roomy">${page.t("teach-roster.email")}</th></tr></thead>
            <tbody>
              @for(Enrolment student : students.page().items())
                <tr>
                  <th scope="row"><a href="${Places.to(student)}">${student.id()}</a></th>
                  <td>${student.name()} @if(student.dropped())<span class="badge">${page.t("teach-roster.dropped")}</span>@endif</td>
                  <td class="muted roomy">${student.email()}</td>
                </tr>
              @endfor
            </tbody>
          `)
          @template.teach.shared.pager(page = page, visit = model.visit(), paging = students.page())
        @endif
      </section>
      <div>
        @template.teach.roster.adding(page = page, base = base, form = students.form())
        <details class="card">
          <summary>${page.t("teach-roster.reissue.all")}</summary>
          <p>${page.t("teach-roster.reissue.all-lead")}</p>
          <form method="post" action="${base}/codes" data-confirm="${page.t("teach-roster.reissue.all-confirm")}">
            @template.ui.csrf(page = page)
            <button class="danger">${page.t("teach-roster.reissue.all-button")}</button>
          </form>
        </details>
      </div>
    </div>
  @endif
`)
