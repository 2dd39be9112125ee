@import org.telegrapher.course.model.Terms
@import org.telegrapher.web.page.Page
@import org.telegrapher.web.student.AssignmentPages
@import org.telegrapher.web.student.Deadlines
@import org.telegrapher.web.student.Progress
@param Page page
@param AssignmentPages.Home model
@template.student.layout(page = page, title = page.t("web.nav.assignments"), content = @`
  <h1>${model.course().title()}</h1>
  @if(model.assignments().isEmpty())
    <p class="card empty">${page.t("student.no-assignments")}</p>
  @else
    <ul class="card rows">
      @for(var assignment : model.assignments())
        !{var terms = assignment.terms(); var progress = Progress.of(assignment);}
        <li>
          <div>
            <p class="row-title">
              <a class="row-link" href="/assignments/${assignment.id()}">${page.t(assignment.title())}</a>
              <span class="badge ${Deadlines.tone(assignment, page.now())}">${page.t(Deadlines.state(assignment, page.now()))}</span>
            </p>
            @if(assignment.phase() == Terms.Phase.UPCOMING)
              <p class="small">${page.t("student.opens")} @template.ui.time(page = page, at = terms.rules().opens().orElseThrow(), zone = model.course().zone())</p>
            @endif
            @if(terms.due().isPresent())
              <p class="small">${page.t("student.due")} @template.ui.time(page = page, at = terms.due().get(), zone = model.course().zone())</p>
            @else
              <p class="small">${page.t("student.no-deadline")}</p>
            @endif
            @if(assignment.phase() != Terms.Phase.UPCOMING)
              <p class="small muted details">
                <span>${page.t(progress.inWords())}</span>
                @if(assignment.phase() != Terms.Phase.CLOSED)
                  <span>${page.t(progress.attemptsInWords())}</span>
                @endif
                @if(assignment.score().isEmpty())
                  <span>${page.t("student.marks-later")}</span>
                @endif
              </p>
            @endif
          </div>
          @if(assignment.phase() != Terms.Phase.UPCOMING)
            @template.student.score(page = page, score = assignment.score(), max = assignment.maxScore())
          @endif
        </li>
      @endfor
    </ul>
  @endif
`)
