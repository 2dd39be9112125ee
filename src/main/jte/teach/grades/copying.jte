@import org.telegrapher.course.insight.Insights
@import org.telegrapher.course.model.Assignment
@import org.telegrapher.web.page.Page
@import org.telegrapher.web.teach.grades.InsightPages
@import org.telegrapher.web.teach.page.Places
@import org.telegrapher.web.teach.page.Screen
@param Page page
@param Screen<InsightPages.Likenesses> model
!{Assignment assignment = model.visit().assignment();}
@template.teach.shared.assignment(page = page, visit = model.visit(), tab = "copying", content = @`
  @if(!model.view().all().isEmpty())
    <p class="notice">${page.t("teach-grades.copying.lead")}</p>
  @endif
  @for(Insights.Likeness likeness : model.view().all())
    <section class="card">
      <h2>@template.teach.shared.who(page = page, student = likeness.student(), href = Places.work(assignment, likeness.student().id()))</h2>
      <p class="breakable">${page.t("teach-grades.copying.matches", likeness.matches().size(), likeness.classmate().id(), likeness.classmate().name())}</p>
      @template.teach.shared.table(page = page, label = likeness.student().id(), stacks = true, content = @`
        <thead><tr><th scope="col">${page.t("teach-grades.part")}</th><th scope="col">${page.t("teach-grades.typed")}</th><th scope="col">${page.t("teach-grades.copying.theirs")}</th><th scope="col">${page.t("teach-grades.copying.own")}</th></tr></thead>
        <tbody>
          @for(Insights.Match match : likeness.matches())
            <tr>
              <th scope="row">${match.part().toString()}</th>
              <td class="typed" data-label="${page.t("teach-grades.typed")}">${match.typed()}</td>
              <td class="typed" data-label="${page.t("teach-grades.copying.theirs")}">${match.classmateKey()}</td>
              <td class="typed muted" data-label="${page.t("teach-grades.copying.own")}">${match.ownKey()}</td>
            </tr>
          @endfor
        </tbody>
      `)
    </section>
  @else
    <p class="card empty">${page.t("teach-grades.copying.empty")}</p>
  @endfor
`)
