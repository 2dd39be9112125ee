@import java.util.List
@import org.telegrapher.bank.Template
@import org.telegrapher.course.gradebook.Scores
@import org.telegrapher.course.model.Assignment
@import org.telegrapher.course.model.PartScore
@import org.telegrapher.course.model.ScoredPart
@import org.telegrapher.web.page.Links
@import org.telegrapher.web.page.Page
@import org.telegrapher.web.teach.grades.GradebookPages
@import org.telegrapher.web.teach.page.Places
@import org.telegrapher.web.teach.page.Screen
@import org.telegrapher.web.teach.page.Visit
@param Page page
@param Screen<GradebookPages.Book> model
!{
  Visit visit = model.visit();
  Scores scores = model.view().scores();
  Assignment assignment = scores.assignment();
  List<ScoredPart> parts = scores.parts();
  List<String> anchors = parts.stream().map(part -> "#" + Links.escape(part.id().toString())).toList();
}
@template.teach.shared.assignment(page = page, visit = visit, tab = "gradebook", content = @`
  @if(scores.lines().isEmpty())
    <p class="card empty">${page.t("teach-build.no-students")} <a href="${Places.to(assignment.course())}/students">${page.t("teach-roster.add-many")}</a></p>
  @else
    <section class="card">
      <div class="page-head">
        <p>${page.t("teach-grades.started", scores.lines().stream().filter(Scores.Line::started).count(), scores.lines().size())}</p>
        <form action="${Places.to(assignment)}/gradebook" class="toolbar">
          <input type="search" name="q" value="${visit.query("q")}" aria-label="${page.t("teach.search.label")}" placeholder="${page.t("teach.search.label")}">
          <select name="order" aria-label="${page.t("teach-grades.order-label")}">
            @for(String order : List.of("roster", "lowest", "highest", "unstarted"))
              <option value="${order}" selected="${visit.query("order").equals(order)}">${page.t("teach-grades.order." + order)}</option>
            @endfor
          </select>
          <button class="quiet small">${page.t("teach-grades.show")}</button>
        </form>
      </div>
      <div class="gradebook">
        @template.teach.shared.table(page = page, label = page.t("teach.tab.gradebook"), content = @`
          <thead>
            <tr>
              <th scope="col" rowspan="2" class="pinned">${page.t("teach-grades.student")}</th>
              <th scope="col" rowspan="2">${page.t("teach-grades.total")}<small>/ ${page.points(scores.maxTotal())}</small></th>
              @for(Template problem : assignment.problems())
                <th scope="colgroup" colspan="${problem.parts().size()}" class="problem" title="${page.t(problem.title())}">${page.t(problem.title())}</th>
              @endfor
            </tr>
            <tr>
              @for(ScoredPart part : parts)
                <th scope="col">${part.id().part()}<small>${part.dropped() ? page.t("teach-grades.dropped") : "/ " + page.points(part.maxScore())}</small></th>
              @endfor
            </tr>
          </thead>
          <tbody>
            @for(Scores.Line line : model.view().page().items())
              !{String work = Places.work(assignment, line.student().id());}
              <tr>
                <th scope="row" class="pinned">@template.teach.shared.who(page = page, student = line.student(), href = work)</th>
                <td><strong>${line.started() ? page.points(line.total()) : "–"}</strong></td>
                @for(int column = 0; column < parts.size(); column++)
                  !{PartScore cell = line.parts().get(column);}
                  @if(cell.override().isPresent())
                    <td><a class="overridden" href="${work}${anchors.get(column)}">${page.points(cell.score())}*</a></td>
                  @elseif(cell.verdict().isPresent())
                    <td><a class="${cell.verdict().get().id()}" href="${work}${anchors.get(column)}">${page.points(cell.score())}${cell.penalty() > 0 ? "†" : ""}</a></td>
                  @else
                    <td class="muted">–</td>
                  @endif
                @endfor
              </tr>
            @endfor
          </tbody>
        `)
      </div>
      @if(model.view().page().items().isEmpty())
        <p class="empty">${page.t("teach.search.nobody")}</p>
      @endif
      @template.teach.shared.pager(page = page, visit = visit, paging = model.view().page())
      <p class="muted small footnote">${page.t("teach-grades.legend")}</p>
    </section>
    <section class="card exports">
      <h2>${page.t("teach-grades.export")}</h2>
      @template.teach.assignment.exports(page = page, assignment = assignment)
    </section>
  @endif
`)
