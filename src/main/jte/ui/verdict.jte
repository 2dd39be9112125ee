@import org.telegrapher.grading.Verdict
@import org.telegrapher.web.page.Page
@param Page page
@param Verdict verdict
<span class="badge verdict-${verdict.id()}">${page.t("web.verdict." + verdict.id())}</span>
