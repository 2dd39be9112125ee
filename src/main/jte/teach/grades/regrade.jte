@import org.telegrapher.course.gradebook.Regrades
@import org.telegrapher.course.model.Assignment
@import org.telegrapher.message.Message
@import org.telegrapher.web.page.Page
@import org.telegrapher.web.teach.grades.MarkingPages
@import org.telegrapher.web.teach.page.FormState
@import org.telegrapher.web.teach.page.Places
@import org.telegrapher.web.teach.page.Screen
@param Page page
@param Screen<MarkingPages.Proposal> model
!{
  Assignment assignment = model.visit().assignment();
  FormState form = model.view().form();
  Regrades.Effect effect = model.view().effect();
  long gains = effect.shifts().stream().filter(shift -> shift.gain() > 0).count();
  String base = Places.to(assignment) + "/marking";
}
@template.teach.shared.assignment(page = page, visit = model.visit(), tab = "marking", content = @`
  <form method="post" action="${base}" class="card">
    @template.ui.csrf(page = page)
    @for(String field : model.view().fields())
      <input type="hidden" name="${field}" value="${form.text(field)}">
    @endfor
    <h2>${page.t("teach-grades.regrade.title")}</h2>
    @if(effect.changesNothing())
      <p>${page.t("teach-grades.regrade.nothing")}</p>
      <button class="quiet" formaction="${base}/amend">${page.t("teach-grades.regrade.back")}</button>
    @else
      <ul>
        @for(Message setting : effect.settings())
          <li>${page.t(setting)}</li>
        @endfor
      </ul>
      <dl class="facts figures">
        <div><dt>${page.t("teach-grades.regrade.gain")}</dt><dd>${gains}</dd></div>
        <div><dt>${page.t("teach-grades.regrade.lose")}</dt><dd>${effect.shifts().size() - gains}</dd></div>
        <div><dt>${page.t("teach-grades.regrade.answers")}</dt><dd>${effect.answersChanged()}</dd></div>
        <div><dt>${page.t("teach-grades.full-score")}</dt><dd>${page.points(effect.maxBefore())}@if(effect.maxBefore() != effect.maxAfter()) → ${page.points(effect.maxAfter())}@endif</dd></div>
      </dl>
      <div class="measure">
        @template.teach.shared.field(page = page, form = form, name = "reason", label = page.t("teach-grades.regrade.reason"))
        <div class="cluster">
          <button>${page.t("teach-grades.regrade.apply")}</button>
          <button class="quiet" formaction="${base}/amend">${page.t("teach-grades.regrade.back")}</button>
        </div>
      </div>
    @endif
  </form>
  @if(!effect.shifts().isEmpty())
    <section class="card">
      @template.teach.shared.table(page = page, label = page.t("teach-grades.regrade.title"), content = @`
        <thead><tr><th scope="col">${page.t("teach-grades.student")}</th><th scope="col" class="number">${page.t("teach-grades.regrade.before")}</th><th scope="col" class="number">${page.t("teach-grades.regrade.after")}</th><th scope="col" class="number">${page.t("teach-grades.regrade.change")}</th></tr></thead>
        <tbody>
          @for(Regrades.Shift shift : effect.shifts())
            <tr>
              <th scope="row" class="breakable">${shift.student().id()} <span class="muted">${shift.student().name()}</span></th>
              <td class="number">${page.points(shift.before())}</td>
              <td class="number">${page.points(shift.after())}</td>
              <td class="number"><span class="badge ${shift.gain() > 0 ? "good" : "bad"}">${shift.gain() > 0 ? "+" : "−"}${page.points(Math.abs(shift.gain()))}</span></td>
            </tr>
          @endfor
        </tbody>
      `)
    </section>
  @endif
`)
