@import org.telegrapher.course.student.Question
@import org.telegrapher.web.page.Page
@param Page page
@param Question question
<section class="card statement" aria-label="${page.t("student.problem")}">
  $unsafe{question.statementHtml(page.language())}
  $unsafe{question.circuitSvg(page.language()).orElse("")}
</section>
