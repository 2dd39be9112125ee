@import org.telegrapher.course.model.Terms
@import org.telegrapher.web.page.Page
@import org.telegrapher.web.student.Deadlines
@import org.telegrapher.web.student.ProblemPage
@import org.telegrapher.web.student.Progress
@param Page page
@param ProblemPage model
!{var seat = model.seat(); var assignment = model.assignment(); var state = model.state();}
@template.student.layout(page = page, title = page.t(state.title()), crumbs = model.crumbs(), answers = true, content = @`
  @template.student.viewing(page = page, seat = seat)
  <div id="standing" data-live>
    <div class="page-head">
      <div>
        <h1>${page.t(state.title())}</h1>
        <p class="small muted details">
          <span>@template.student.score(page = page, score = state.score(), max = state.maxScore())</span>
          @if(assignment.terms().due().isPresent())
            <span>${page.t("student.due")} @template.ui.time(page = page, at = assignment.terms().due().get(), zone = seat.zone())</span>
          @endif
        </p>
      </div>
      <nav class="steps" aria-label="${page.t("student.problems")}">
        !{int number = 0;}
        @for(var each : assignment.problems())
          !{var progress = Progress.of(each); number++;}
          <a class="step ${progress.stage()}" href="${seat.problem(each.id())}" aria-current="${each.id().equals(state.id()) ? "page" : "false"}"
             title="${page.t(each.title())}" aria-label="${number}. ${page.t(each.title())} (${page.t(progress.inWords())})">${number}</a>
        @endfor
      </nav>
    </div>
    @if(state.closed().isPresent())
      <p class="notice">${page.t(state.closed().get())}</p>
    @elseif(assignment.phase() == Terms.Phase.LATE)
      <p class="notice warn">${page.t("student.late.now")} ${page.t(Deadlines.lateWork(assignment.terms(), page, seat.zone()))}</p>
    @endif
  </div>
  <div class="workbench">
    @template.student.statement(page = page, question = model.question())
    @template.student.form(page = page, form = model.form(), zone = seat.zone(), sent = page.t(model.sent()), links = @`
      @if(state.solutionAvailable())
        <a href="${seat.solution(state.id())}" role="button" class="quiet">${page.t("student.solution.see")}</a>
      @endif
      @if(model.next().isPresent())
        <a class="onward" href="${seat.problem(model.next().get().id())}">${page.t("student.next")}</a>
      @else
        <a class="onward" href="${seat.assignment()}">${page.t("student.overview")}</a>
      @endif
    `)
  </div>
`)
