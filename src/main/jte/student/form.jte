@import gg.jte.Content
@import java.time.ZoneId
@import org.telegrapher.web.page.Page
@import org.telegrapher.web.student.AnswerForm
@param Page page
@param AnswerForm form
@param ZoneId zone
@param Content links
@param String sent = ""
<form id="answers" class="card" method="post" action="${form.action()}" autocomplete="off" aria-label="${page.t("student.answers")}"
      data-use="${form.use().name()}" data-preview="${form.previewAction()}" data-sending="${page.t("student.sending")}"
      data-retrying="${page.t("student.retrying")}" data-no-preview="${page.t("student.no-preview")}"
      data-nothing-typed="${page.t("student.nothing-typed")}" data-interrupted="${page.t("student.interrupted")}">
  @template.ui.csrf(page = page)
  <input type="hidden" name="nonce" value="${form.nonce()}">
  @for(var field : form.fields())
    @template.student.field(page = page, field = field, zone = zone)
  @endfor
  <div class="actions">
    @if(form.use() != AnswerForm.Use.LOOK)
      <button id="send" hidden="${!form.canSend()}">${page.t(form.use() == AnswerForm.Use.GRADED ? "student.submit" : "student.check")}</button>
    @endif
    <div id="links" data-live>${links}</div>
  </div>
  <p id="send-status" role="status">${sent}</p>
  <p id="signed-out" class="notice warn" role="alert" hidden>
    ${page.t("student.signed-out")} <a href="${form.action()}">${page.t("student.sign-in-again")}</a>
  </p>
</form>
