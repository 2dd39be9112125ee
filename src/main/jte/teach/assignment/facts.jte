@import java.time.ZoneId
@import org.telegrapher.course.model.Assignment
@import org.telegrapher.course.model.Rules
@import org.telegrapher.web.page.Page
@param Page page
@param Assignment assignment
!{
  Rules rules = assignment.rules();
  ZoneId zone = assignment.course().zone();
}
<dl class="facts card">
  @if(rules.opens().isPresent())
    <div><dt>${page.t("teach-build.rules.opens")}</dt><dd>@template.ui.time(page = page, at = rules.opens().get(), zone = zone)</dd></div>
  @endif
  <div><dt>${page.t("teach-build.rules.due")}</dt><dd>${rules.due().map(due -> page.time(due, zone)).orElse(page.t("teach-build.no-deadline"))}</dd></div>
  @if(!rules.late().window().isZero())
    <div>
      <dt>${page.t("teach-build.late")}</dt>
      <dd>${page.t(rules.late().perDay() ? "teach-build.late-daily" : "teach-build.late-once", page.points(rules.late().window().toMinutes() / 1440.0), page.points(100 * rules.late().penalty()))}</dd>
    </div>
  @endif
  <div><dt>${page.t("teach-build.rules.attempts")}</dt><dd>${rules.attempts().isPresent() ? Integer.toString(rules.attempts().getAsInt()) : page.t("teach-build.unlimited")}</dd></div>
  <div><dt>${page.t("teach-build.rules.counting")}</dt><dd>${page.t("teach-build.option.counting." + rules.counting())}</dd></div>
  <div><dt>${page.t("teach-build.rules.marks")}</dt><dd>${page.t("teach-build.option.marks." + rules.marks())}</dd></div>
  <div><dt>${page.t("teach-build.rules.solutions")}</dt><dd>${page.t("teach-build.option.solutions." + rules.solutions())}</dd></div>
</dl>
