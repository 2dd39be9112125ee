@import org.telegrapher.render.ProblemView
@import org.telegrapher.web.page.Page
@param Page page
@param ProblemView view
<div class="statement">
  <div>$unsafe{view.statementHtml()}</div>
  $unsafe{view.circuitSvg().orElse("")}
</div>
