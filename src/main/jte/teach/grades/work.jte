@import java.util.List
@import org.telegrapher.bank.Template
@import org.telegrapher.course.gradebook.Grades
@import org.telegrapher.course.model.Assignment
@import org.telegrapher.course.model.Enrolment
@import org.telegrapher.render.ProblemView
@import org.telegrapher.web.page.Links
@import org.telegrapher.web.page.Page
@import org.telegrapher.web.teach.grades.GradebookPages
@import org.telegrapher.web.teach.page.Places
@import org.telegrapher.web.teach.page.Screen
@param Page page
@param Screen<GradebookPages.Script> model
!{
  Assignment assignment = model.visit().assignment();
  GradebookPages.Script script = model.view();
  Enrolment student = script.work().student();
}
@template.teach.shared.assignment(page = page, visit = model.visit(), tab = "gradebook", maths = true, content = @`
  <div class="page-head">
    <h2 class="breakable">${student.id()} ${student.name()} <span class="badge info">${page.points(script.work().total())} / ${page.points(assignment.maxScore())}</span></h2>
    <div class="cluster small">
      <a href="${Links.viewAs(assignment.course().id(), assignment.id(), student.id())}">${page.t("teach-grades.view-as")}</a>
      <a href="${Places.to(assignment)}/extensions?student=${Links.escape(student.id())}">${page.t("teach-build.extension.new")}</a>
      @if(script.previous().isPresent())
        <a href="${Places.work(assignment, script.previous().get().id())}" rel="prev">${page.t("teach-grades.previous")}</a>
      @endif
      @if(script.next().isPresent())
        <a href="${Places.work(assignment, script.next().get().id())}" rel="next">${page.t("teach-grades.next")}</a>
      @endif
    </div>
  </div>
  @for(Template problem : assignment.problems())
    !{
      List<Grades.PartWork> parts = script.work().parts().stream().filter(each -> each.part().id().problem().equals(problem.id())).toList();
      ProblemView view = ProblemView.of(parts.get(0).variant(), page.language());
    }
    <section class="card">
      <h3>${page.t(problem.title())}</h3>
      @template.teach.shared.statement(page = page, view = view)
      @for(Grades.PartWork work : parts)
        <div class="part-work" id="${work.part().id().toString()}">
          <div>
            <p><code>${work.part().id().part()}</code> $unsafe{view.labelHtml(work.part().part())}</p>
            <p>@template.teach.shared.key(page = page, view = view, part = work.part().part())</p>
          </div>
          <div>
            @template.teach.grades.answers(page = page, answers = work.answers(), zone = assignment.course().zone())
            @template.teach.grades.override(page = page, assignment = assignment, student = student, work = work, refused = script.form())
          </div>
          <strong class="number">${work.part().dropped() ? page.t("teach-grades.dropped") : page.points(work.score().score()) + " / " + page.points(work.part().maxScore())}</strong>
        </div>
      @endfor
    </section>
  @endfor
`)
