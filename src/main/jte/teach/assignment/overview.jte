@import java.util.List
@import org.telegrapher.bank.Part
@import org.telegrapher.bank.Template
@import org.telegrapher.course.model.Assignment
@import org.telegrapher.course.model.Enrolment
@import org.telegrapher.web.page.Page
@import org.telegrapher.web.teach.assignment.AssignmentPages
@import org.telegrapher.web.teach.page.Places
@import org.telegrapher.web.teach.page.Screen
@param Page page
@param Screen<AssignmentPages.Overview> model
!{
  Assignment assignment = model.visit().assignment();
  List<Enrolment> students = model.view().students();
  List<Template> problems = assignment.problems();
  String base = Places.to(assignment);
}
@template.teach.shared.assignment(page = page, visit = model.visit(), tab = "overview", content = @`
  @template.ui.alert(page = page, message = model.view().form().mistake())
  @if(!assignment.published())
    <form method="post" action="${base}/publish" class="card page-head">
      @template.ui.csrf(page = page)
      <p>${page.t("teach-build.draft-lead")} ${page.t("teach-build.publish-hint")}</p>
      <button>${page.t("teach-build.publish")}</button>
    </form>
  @endif
  @if(students.isEmpty())
    <p class="notice">${page.t("teach-build.no-students")} <a href="${Places.to(assignment.course())}/students">${page.t("teach-roster.add-many")}</a></p>
  @endif
  @template.teach.assignment.facts(page = page, assignment = assignment)
  <div class="split">
    <div>
      <section class="card" id="problems">
        <h2>${page.t("teach-build.size", problems.size(), page.points(assignment.maxScore()))}</h2>
        <ol class="rows inset wrapping">
          @for(Template problem : problems)
            <li>
              <div>
                ${page.t(problem.title())}
                <p class="muted small">${problem.id()} · ${String.join(", ", problem.parts().stream().map(Part::id).toList())}</p>
              </div>
              @if(!assignment.published())
                <form method="post" action="${base}/arrange" class="cluster tight">
                  @template.ui.csrf(page = page)
                  <input type="hidden" name="problem" value="${problem.id()}">
                  <button name="move" value="up" class="quiet small" disabled="${problems.indexOf(problem) == 0}" aria-label="${page.t("teach-build.move-up", problem.title())}">↑</button>
                  <button name="move" value="down" class="quiet small" disabled="${problems.indexOf(problem) == problems.size() - 1}" aria-label="${page.t("teach-build.move-down", problem.title())}">↓</button>
                  <button name="move" value="out" class="quiet small">${page.t("teach-build.take-out")}</button>
                </form>
              @endif
            </li>
          @endfor
        </ol>
      </section>
      @if(!students.isEmpty() && !problems.isEmpty())
        <form action="${base}/view-as" class="card">
          <h2><label for="student">${page.t("teach-build.view-as")}</label></h2>
          <p class="muted small breakable">${page.t("teach-build.sign-in-at", model.visit().exchange().client().siteUrl())}</p>
          <div class="toolbar">
            <select id="student" name="student">
              @for(Enrolment student : students)
                <option value="${student.id()}">${student.id()} ${student.name()}</option>
              @endfor
            </select>
            <button class="quiet small">${page.t("teach-build.view")}</button>
          </div>
        </form>
      @endif
    </div>
    @if(!students.isEmpty() && !problems.isEmpty())
      <section class="card">
        <h2>${page.t("teach-build.downloads")}</h2>
        <h3>${page.t("teach-build.on-paper")}</h3>
        <ul class="files">
          @for(String file : List.of("sheets", "solutions"))
            <li>
              <a href="${base}/files/${file}.html?in=${page.language().tag()}">${page.t("teach-build.file." + file)}</a>
              <a class="small" href="${base}/files/${file}.html?in=${page.otherLanguage().tag()}">${page.t("teach-build.file.other-language")}</a>
            </li>
          @endfor
          <li><a href="${base}/files/answer-key.csv">${page.t("teach-build.file.key")}</a></li>
          <li><a href="${base}/files/answers.xlsx">${page.t("teach-build.file.blank")}</a> <a class="small" href="${base}/files/answers.csv">${page.t("teach-build.file.blank-csv")}</a></li>
        </ul>
        @if(assignment.published())
          <h3>${page.t("teach-build.scores")}</h3>
          @template.teach.assignment.exports(page = page, assignment = assignment)
          <p class="muted small breakable">${page.t("teach-build.scores-file", model.view().scoresFile())}</p>
        @endif
      </section>
    @endif
  </div>
`)
