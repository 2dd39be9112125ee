@import org.telegrapher.course.gradebook.Grades
@import org.telegrapher.course.model.Assignment
@import org.telegrapher.course.model.Enrolment
@import org.telegrapher.course.model.PartId
@import org.telegrapher.message.Message
@import org.telegrapher.web.page.Links
@import org.telegrapher.web.page.Page
@import org.telegrapher.web.teach.page.FormState
@import org.telegrapher.web.teach.page.Places
@param Page page
@param Assignment assignment
@param Enrolment student
@param Grades.PartWork work
@param FormState refused
!{
  PartId id = work.part().id();
  boolean typed = refused.text("problem").equals(id.problem()) && refused.text("part").equals(id.part());
  String query = "?student=" + Links.escape(student.id());
  var override = work.score().override();
}
@if(override.isPresent())
  <p class="notice small breakable">${page.t("teach-grades.override.by", page.points(override.get().score()), override.get().by(), override.get().reason())}</p>
@endif
<details class="override" open="${typed}">
  <summary>${page.t("teach-grades.override.title")}</summary>
  <form method="post" action="${Places.to(assignment)}/override${query}#${Links.escape(id.toString())}">
    @template.ui.csrf(page = page)
    @template.ui.alert(page = page, message = typed ? refused.mistake() : Message.NONE)
    <input type="hidden" name="problem" value="${id.problem()}">
    <input type="hidden" name="part" value="${id.part()}">
    <label>${page.t("teach-grades.override.score", page.points(work.part().part().points()))}
      <input name="score" inputmode="decimal" required autocomplete="off" value="${typed ? refused.text("score") : ""}" aria-invalid="${typed ? refused.invalid("score") : null}">
    </label>
    <label>${page.t("teach-grades.reason")}
      <input name="reason" required value="${typed ? refused.text("reason") : ""}">
    </label>
    <div class="cluster">
      <button class="small">${page.t("teach-grades.override.save")}</button>
      @if(override.isPresent())
        <button class="quiet small" formnovalidate formaction="${Places.to(assignment)}/override/remove${query}">${page.t("teach-grades.override.remove")}</button>
      @endif
    </div>
  </form>
</details>
