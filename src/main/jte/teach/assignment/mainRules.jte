@import java.time.ZoneId
@import org.telegrapher.web.page.Page
@import org.telegrapher.web.teach.page.FormState
@param Page page
@param FormState form
@param ZoneId zone
<div class="columns">
  @template.teach.shared.field(page = page, form = form, name = "due", type = "datetime-local", label = page.t("teach-build.rules.due"), hint = page.t("teach-build.rules.due-hint", zone.getId()))
  @template.teach.shared.field(page = page, form = form, name = "attempts", inputmode = "numeric", label = page.t("teach-build.rules.attempts"), placeholder = page.t("teach-build.unlimited"))
</div>
