@import org.telegrapher.bank.Ask
@import org.telegrapher.bank.Template
@import org.telegrapher.bank.Tolerance
@import org.telegrapher.course.model.Assignment
@import org.telegrapher.course.model.ScoredPart
@import org.telegrapher.web.page.Page
@import org.telegrapher.web.teach.page.FormState
@import org.telegrapher.web.teach.page.Places
@import org.telegrapher.web.teach.page.Screen
@param Page page
@param Screen<FormState> model
!{
  Assignment assignment = model.visit().assignment();
  FormState form = model.view();
}
@template.teach.shared.assignment(page = page, visit = model.visit(), tab = "marking", content = @`
  @template.ui.alert(page = page, message = form.mistake())
  <form method="post" action="${Places.to(assignment)}/marking${assignment.published() ? "/preview" : ""}" class="card">
    @template.ui.csrf(page = page)
    <div class="measure">
      @if(assignment.published())
        <p>${page.t("teach-grades.marking.lead")}</p>
      @endif
      <table class="marking">
        <thead><tr><th scope="col">${page.t("teach-grades.part")}</th><th scope="col">${page.t("teach-grades.marking.points")}</th><th scope="col">${page.t("teach-grades.marking.tolerance")}</th><th scope="col">${page.t("teach-grades.marking.drop")}</th></tr></thead>
        @for(Template problem : assignment.problems())
          <tbody>
            <tr><th scope="rowgroup" colspan="4">${page.t(problem.title())}</th></tr>
            @for(ScoredPart part : assignment.parts(problem))
              <tr>
                <th scope="row"><code>${part.id().part()}</code></th>
                <td><input name="points:${part.id().toString()}" value="${form.text("points:" + part.id())}" inputmode="decimal" autocomplete="off" aria-invalid="${form.invalid("points:" + part.id())}" aria-label="${page.t("teach-grades.marking.points-of", part.id())}"></td>
                <td>
                  @if(part.part().ask() instanceof Ask.Value)
                    <input name="tolerance:${part.id().toString()}" value="${form.text("tolerance:" + part.id())}" inputmode="decimal" autocomplete="off" aria-invalid="${form.invalid("tolerance:" + part.id())}" aria-label="${page.t("teach-grades.marking.tolerance-of", part.id())}">
                    !{Tolerance own = ScoredPart.named(problem, part.id().part()).tolerance();}
                    @if(!(own instanceof Tolerance.Relative))
                      <span class="muted small">${page.t("teach-grades.marking.own", own.inWords(part.part().unit()))}</span>
                    @endif
                  @else
                    <span class="muted small">${page.t(part.part().ask() instanceof Ask.Choice ? "teach-grades.marking.choice" : "teach-grades.marking.formula")}</span>
                  @endif
                </td>
                <td><input type="checkbox" name="dropped:${part.id().toString()}" checked="${form.ticked("dropped:" + part.id())}" aria-label="${page.t("teach-grades.marking.drop-of", part.id())}"></td>
              </tr>
            @endfor
          </tbody>
        @endfor
      </table>
      @template.teach.shared.field(page = page, form = form, name = "carried", inputmode = "decimal", required = true, label = page.t("teach-grades.marking.carried"), hint = page.t("teach-grades.marking.carried-hint"))
      @template.teach.shared.tick(page = page, form = form, name = "hints", label = page.t("teach-grades.marking.hints"))
      <button>${page.t(assignment.published() ? "teach-grades.marking.preview" : "teach.save")}</button>
    </div>
  </form>
`)
