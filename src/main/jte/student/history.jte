@import java.time.ZoneId
@import java.util.List
@import org.telegrapher.course.student.AssignmentView
@import org.telegrapher.web.page.Page
@param Page page
@param List<AssignmentView.PastAnswer> history
@param ZoneId zone
@if(!history.isEmpty())
  <details class="history">
    <summary>${page.t("student.history", history.size())}</summary>
    <ol>
      @for(var answer : history)
        !{var mark = answer.mark();}
        <li>
          <div class="cluster">
            <span class="typed">${answer.text()}</span>
            @template.ui.verdict(page = page, verdict = mark.verdict())
            @if(mark.verdict().costsAttempt() && mark.score().isPresent())
              @template.student.score(page = page, score = mark.score(), max = mark.maxScore())
            @endif
          </div>
          <p class="muted">${page.t(mark.feedback())}</p>
          <p class="muted details">
            <span>@template.ui.time(page = page, at = answer.at(), zone = zone)</span>
            @if(answer.attempt() > 0)
              <span>${page.t("student.history.attempt", answer.attempt())}</span>
            @endif
            @if(answer.late())
              <span>${page.t("student.history.late")}</span>
            @endif
            @if(answer.uploaded())
              <span>${page.t("student.history.uploaded")}</span>
            @endif
          </p>
        </li>
      @endfor
    </ol>
  </details>
@endif
