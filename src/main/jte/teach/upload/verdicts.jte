@import java.util.Map
@import org.telegrapher.grading.Verdict
@import org.telegrapher.web.page.Page
@param Page page
@param Map<Verdict, Integer> verdicts
@for(Verdict verdict : Verdict.values())
  @if(verdicts.getOrDefault(verdict, 0) > 0)
    <div><dt>${page.t("web.verdict." + verdict.id())}</dt><dd>${verdicts.get(verdict)}</dd></div>
  @endif
@endfor
