@import java.util.List
@import org.telegrapher.course.model.Rules
@import org.telegrapher.course.model.Terms
@import org.telegrapher.message.Message
@import org.telegrapher.web.page.Page
@import org.telegrapher.web.student.AssignmentPages
@import org.telegrapher.web.student.Deadlines
@import org.telegrapher.web.student.Progress
@param Page page
@param AssignmentPages.Overview model
!{var seat = model.seat(); var assignment = model.assignment(); var terms = assignment.terms(); var rules = terms.rules();}
@template.student.layout(page = page, title = page.t(assignment.title()), crumbs = List.of(seat.above()), content = @`
  @template.student.viewing(page = page, seat = seat)
  <div class="page-head">
    <h1>${page.t(assignment.title())}</h1>
    <span class="badge ${Deadlines.tone(assignment, page.now())}">${page.t(Deadlines.state(assignment, page.now()))}</span>
  </div>
  <section class="card">
    <dl class="facts">
      @if(assignment.phase() == Terms.Phase.UPCOMING)
        <div><dt>${page.t("student.opens")}</dt><dd>@template.ui.time(page = page, at = rules.opens().orElseThrow(), zone = seat.zone())</dd></div>
      @endif
      <div>
        <dt>${page.t("student.due")}</dt>
        <dd>
          @if(terms.due().isPresent())
            @template.ui.time(page = page, at = terms.due().get(), zone = seat.zone())
          @else
            ${page.t("student.no-deadline")}
          @endif
          @if(!terms.due().equals(rules.due()))
            <span class="badge good">${page.t("student.extended")}</span>
          @endif
        </dd>
      </div>
      <div>
        <dt>${page.t("student.attempts")}</dt>
        <dd>${rules.attempts().isEmpty() ? page.t("student.attempts.no-limit") : page.t("student.attempts.each", terms.attemptsLeft(0).getAsInt())}</dd>
      </div>
      <div>
        <dt>${page.t("student.score")}</dt>
        <dd>${assignment.score().isPresent() ? page.points(assignment.score().getAsDouble()) : "–"} / ${page.points(assignment.maxScore())}</dd>
      </div>
    </dl>
    <p class="small muted terms">${page.t(
        Message.of("student.counting." + rules.counting())
            .then(Deadlines.lateWork(terms, page, seat.zone()))
            .then(assignment.score().isPresent() ? Message.NONE : Message.of("student.marks." + rules.marks()))
            .then(rules.solutions() == Rules.Solutions.HIDDEN ? Message.NONE : Message.of("student.solutions." + rules.solutions())))}</p>
  </section>
  @if(assignment.problems().isEmpty())
    <p class="card empty">${page.t("student.not-open")}</p>
  @else
    <ol class="card rows">
      !{int number = 0;}
      @for(var problem : assignment.problems())
        !{var progress = Progress.of(problem); number++;}
        <li>
          <span class="step ${progress.stage()}" aria-hidden="true">${number}</span>
          <div class="grow">
            <a class="row-link" href="${seat.problem(problem.id())}">${page.t(problem.title())}</a>
            <p class="small muted details">
              <span>${page.t(progress.inWords())}</span>
              @if(problem.solutionAvailable())
                <span>${page.t("student.solution.available")}</span>
              @elseif(problem.closed().isEmpty() && progress.attemptsLeft().isPresent())
                <span>${page.t(progress.attemptsInWords())}</span>
              @endif
            </p>
          </div>
          @template.student.score(page = page, score = problem.score(), max = problem.maxScore())
        </li>
      @endfor
    </ol>
  @endif
`)
