@import org.telegrapher.bank.Part
@import org.telegrapher.bank.Variant
@import org.telegrapher.render.ProblemView
@import org.telegrapher.web.page.Page
@import org.telegrapher.web.teach.assignment.BankPages
@import org.telegrapher.web.teach.page.Screen
@param Page page
@param Screen<BankPages.Sample> model
!{
  Variant variant = model.view().variant();
  ProblemView view = ProblemView.of(variant, page.language());
  String next = "/teach/bank/" + variant.template().id() + "?draw=" + (model.view().draw() + 1);
}
<div class="sample">
  @template.teach.shared.statement(page = page, view = view)
  <ul>
    @for(Part part : variant.template().parts())
      <li>$unsafe{view.labelHtml(part)}<br>@template.teach.shared.key(page = page, view = view, part = part)</li>
    @endfor
  </ul>
  <details>
    <summary>${page.t("teach-build.solution")}</summary>
    $unsafe{view.solutionHtml()}
  </details>
  <a href="${next}" hx-get="${next}" hx-target="closest .sample" hx-swap="outerHTML">${page.t("teach-build.other-numbers")}</a>
</div>
