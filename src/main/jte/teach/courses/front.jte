@import org.telegrapher.course.model.Assignment
@import org.telegrapher.course.model.Course
@import org.telegrapher.web.page.Page
@import org.telegrapher.web.teach.courses.CoursePages
@import org.telegrapher.web.teach.page.Places
@import org.telegrapher.web.teach.page.Screen
@param Page page
@param Screen<CoursePages.Front> model
!{
  Course course = model.visit().course();
  CoursePages.Front front = model.view();
  String base = Places.to(course);
}
@template.teach.shared.course(page = page, course = course, tab = "", title = page.t("teach.tab.assignments"), content = @`
  @if(front.students() == 0 || front.assignments().isEmpty())
    <ol class="card rows steps">
      <li>
        <div>
          <h2>${page.t("teach.step.students")}</h2>
          <p class="muted">${page.t("teach.step.students-lead")}</p>
        </div>
        @if(front.students() == 0)
          <a href="${base}/students" role="button">${page.t("teach-roster.add-many")}</a>
        @else
          <span class="badge good">${page.t("teach-roster.count", front.students())}</span>
        @endif
      </li>
      @if(front.assignments().isEmpty())
        <li>
          <div>
            <h2>${page.t("teach.step.assignment")}</h2>
            <p class="muted">${page.t("teach.step.assignment-lead")}</p>
          </div>
          <a href="${base}/new-assignment" role="button" class="${front.students() == 0 ? "quiet" : null}">${page.t("teach-build.new")}</a>
        </li>
      @endif
    </ol>
  @endif
  @if(!front.assignments().isEmpty())
    <div class="page-head">
      <h2>${page.t("teach.tab.assignments")}</h2>
      <a href="${base}/new-assignment" role="button">${page.t("teach-build.new")}</a>
    </div>
    <ul class="card rows">
      @for(Assignment assignment : front.assignments())
        <li>
          <div>
            <a class="row-link breakable" href="${Places.to(assignment)}">${page.t(assignment.title())}</a>
            <p class="muted small">
              ${page.t("teach-build.size", assignment.problems().size(), page.points(assignment.maxScore()))}
              @if(assignment.rules().due().isPresent())
                · ${page.t("teach-build.due-at", page.time(assignment.rules().due().get(), course.zone()))}
              @endif
            </p>
          </div>
          @template.teach.shared.phase(page = page, assignment = assignment)
        </li>
      @endfor
    </ul>
  @endif
`)
