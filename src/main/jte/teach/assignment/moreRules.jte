@import org.telegrapher.course.model.Rules
@import org.telegrapher.web.page.Page
@import org.telegrapher.web.teach.page.FormState
@param Page page
@param FormState form
<div class="columns">
  @template.teach.shared.field(page = page, form = form, name = "opens", type = "datetime-local", label = page.t("teach-build.rules.opens"), hint = page.t("teach-build.rules.opens-hint"))
  @template.teach.assignment.choice(page = page, form = form, name = "counting", options = Rules.Counting.values())
</div>
<div class="columns">
  @template.teach.shared.field(page = page, form = form, name = "lateDays", inputmode = "decimal", label = page.t("teach-build.rules.late-days"), hint = page.t("teach-build.rules.late-days-hint"))
  <div>
    @template.teach.shared.field(page = page, form = form, name = "latePenalty", inputmode = "decimal", label = page.t("teach-build.rules.late-penalty"))
    @template.teach.shared.tick(page = page, form = form, name = "latePerDay", label = page.t("teach-build.rules.late-daily"))
  </div>
</div>
<div class="columns">
  @template.teach.assignment.choice(page = page, form = form, name = "marks", options = Rules.Marks.values())
  @template.teach.assignment.choice(page = page, form = form, name = "solutions", options = Rules.Solutions.values())
</div>
