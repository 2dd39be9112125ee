@import org.telegrapher.bank.Ask
@import org.telegrapher.bank.Part
@import org.telegrapher.render.ProblemView
@import org.telegrapher.web.page.Page
@param Page page
@param ProblemView view
@param Part part
<span class="muted small">${page.t("teach.key")}</span>
@if(part.ask() instanceof Ask.Choice choice)
  (${view.variant().key(part).text()}) $unsafe{view.optionHtml(view.variant().rightOption(choice))}
@else
  <span class="math">${view.variant().key(part).tex()}</span> ${part.unit().symbol()}
@endif
