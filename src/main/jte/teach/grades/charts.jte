@import org.telegrapher.bank.Template
@import org.telegrapher.course.insight.Statistics
@import org.telegrapher.course.model.Assignment
@import org.telegrapher.web.page.Page
@import org.telegrapher.web.teach.page.Screen
@param Page page
@param Screen<Statistics> model
!{
  Statistics figures = model.view();
  Assignment assignment = model.visit().assignment();
}
@template.teach.shared.assignment(page = page, visit = model.visit(), tab = "charts", content = @`
  @if(figures.started() == 0)
    <p class="card empty">${page.t("teach-grades.chart.empty")}</p>
  @else
    <dl class="facts card figures">
      <div><dt>${page.t("teach-grades.chart.answered")}</dt><dd>${figures.started()} / ${figures.students()}</dd></div>
      <div><dt>${page.t("teach-grades.chart.mean")}</dt><dd>${page.points(figures.mean())}</dd></div>
      <div><dt>${page.t("teach-grades.chart.median")}</dt><dd>${page.points(figures.median())}</dd></div>
      <div><dt>${page.t("teach-grades.full-score")}</dt><dd>${page.points(figures.maxTotal())}</dd></div>
    </dl>
    <div class="halves">
      <div>
        <section class="card">
          <h2>${page.t("teach-grades.chart.distribution")}</h2>
          <p class="muted small">${page.t("teach-grades.chart.distribution-lead")}</p>
          @template.teach.grades.histogram(page = page, counts = figures.distribution())
        </section>
        <section class="card">
          <h2>${page.t("teach-grades.chart.slips")}</h2>
          <p class="muted small">${page.t("teach-grades.chart.slips-lead")}</p>
          <ul class="bars">
            @for(Statistics.SlipCount slip : figures.slips().stream().limit(8).toList())
              <li>
                <span>${page.t(slip.slip().title())} <span class="muted small">${page.t("teach-grades.chart.mostly", slip.commonestPart())}</span></span>
                <strong class="number">${slip.students()}</strong>
                @template.teach.grades.bar(page = page, share = (double) slip.students() / figures.slips().get(0).students())
              </li>
            @else
              <li class="muted">${page.t("teach-grades.chart.no-slips")}</li>
            @endfor
          </ul>
        </section>
      </div>
      <section class="card">
        <h2>${page.t("teach-grades.chart.success")}</h2>
        <p class="muted small">${page.t("teach-grades.chart.success-lead")}</p>
        @for(Template problem : assignment.problems())
          <h3>${page.t(problem.title())}</h3>
          <ul class="bars">
            @for(Statistics.PartRate rate : figures.parts())
              @if(rate.part().id().problem().equals(problem.id()))
                <li>
                  <span>${rate.part().id().part()} <span class="muted small">${page.t(rate.carried() > 0 ? "teach-grades.chart.right-carried" : "teach-grades.chart.right", rate.correct(), rate.answered(), rate.carried())}</span></span>
                  <strong class="number">${rate.answered() == 0 ? "–" : Math.round(100 * rate.success()) + "%"}</strong>
                  @template.teach.grades.bar(page = page, share = rate.success(), second = (double) rate.carried() / Math.max(1, rate.answered()))
                </li>
              @endif
            @endfor
          </ul>
        @endfor
      </section>
    </div>
  @endif
`)
