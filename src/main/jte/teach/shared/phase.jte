@import org.telegrapher.course.model.Assignment
@import org.telegrapher.course.model.Extension
@import org.telegrapher.course.model.Terms
@import org.telegrapher.web.page.Page
@param Page page
@param Assignment assignment
@if(assignment.published())
  !{Terms.Phase phase = new Terms(assignment.rules(), Extension.NONE).phase(page.now());}
  <span class="badge phase-${phase}">${page.t("teach.phase." + phase)}</span>
@else
  <span class="badge warn">${page.t("teach.draft")}</span>
@endif
