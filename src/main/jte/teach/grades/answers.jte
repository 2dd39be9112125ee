@import java.time.ZoneId
@import java.util.List
@import org.telegrapher.course.gradebook.Grades
@import org.telegrapher.course.model.Answer
@import org.telegrapher.web.page.Page
@param Page page
@param List<Grades.Marked> answers
@param ZoneId zone
<ol class="answers">
  @for(Grades.Marked marked : answers)
    !{Answer answer = marked.answer();}
    <li class="${marked.counts() ? "counts" : null}">
      <div class="cluster tight">
        <span class="typed">${answer.typed().text()}</span>
        @template.ui.verdict(page = page, verdict = answer.outcome().verdict())
        @for(var slip : answer.outcome().slips())
          <span class="badge">${page.t(slip.title())}</span>
        @endfor
        @if(marked.counts() && answers.size() > 1)
          <span class="badge info">${page.t("teach-grades.counts")}</span>
        @endif
      </div>
      <p class="muted small">
        @template.ui.time(page = page, at = answer.at(), zone = zone)
        @if(answer.origin() instanceof Answer.Uploaded row)
          · ${page.t("teach-grades.uploaded", row.line())}
        @elseif(answer.attempt() > 0)
          · ${page.t("teach-grades.attempt", answer.attempt())}
        @endif
        · ${page.t("teach-grades.points", page.points(marked.score()))}
        @if(marked.penalty() > 0)
          · ${page.t("teach-grades.penalty", page.points(marked.penalty()))}
        @endif
      </p>
      @if(!answer.doubt().isEmpty())
        <p class="small breakable">${page.t(answer.doubt())}</p>
      @endif
    </li>
  @else
    <li class="muted small">${page.t("teach-grades.no-answer")}</li>
  @endfor
</ol>
