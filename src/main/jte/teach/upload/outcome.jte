@import org.telegrapher.course.model.Assignment
@import org.telegrapher.course.model.Upload
@import org.telegrapher.message.Message
@import org.telegrapher.web.page.Page
@import org.telegrapher.web.teach.page.Places
@import org.telegrapher.web.teach.page.Screen
@import org.telegrapher.web.teach.upload.UploadPages
@param Page page
@param Screen<UploadPages.Outcome> model
!{
  Assignment assignment = model.visit().assignment();
  Upload upload = model.view().report().upload();
  String base = Places.to(assignment, upload);
  boolean running = upload.state() == Upload.State.APPLYING;
  boolean applied = upload.state() == Upload.State.APPLIED;
}
@template.teach.shared.assignment(page = page, visit = model.visit(), tab = "uploads", htmx = true, content = @`
  <div id="outcome" hx-get="${running ? base : null}" hx-trigger="${running ? "every 700ms" : null}" hx-select="#outcome" hx-swap="outerHTML">
    <form method="post" action="${base}/withdraw" class="card" data-confirm="${page.t("teach-upload.withdraw-confirm")}">
      @template.ui.csrf(page = page)
      <h2 class="breakable">${upload.fileName()} @template.teach.upload.state(page = page, upload = upload)</h2>
      <p role="status">${page.t(Message.of("teach-upload.outcome." + upload.state(), upload.done(), upload.answers()))} ${page.t(upload.failure())}</p>
      @if(running)
        <progress value="${upload.answers() == 0 ? null : Integer.toString(upload.done())}" max="${Math.max(1, upload.answers())}" aria-label="${page.t("teach-upload.state.APPLYING")}"></progress>
      @elseif(applied)
        <dl class="facts figures">
          @template.teach.upload.verdicts(page = page, verdicts = model.view().report().verdicts())
          <div><dt>${page.t("teach-upload.rejected-rows")}</dt><dd>${upload.rejected()}</dd></div>
        </dl>
      @endif
      <div class="cluster">
        <a href="${Places.to(assignment)}/gradebook" role="button" class="quiet">${page.t("teach-upload.to-gradebook")}</a>
        @if(running || applied)
          <button class="danger">${page.t("teach-upload.withdraw")}</button>
        @endif
      </div>
    </form>
    @if(applied && model.view().rejected().total() > 0)
      <section class="card">
        <h3>${page.t("teach-upload.rejected-rows")}</h3>
        @template.teach.upload.rejected(page = page, rows = model.view().rejected().items())
        @template.teach.shared.pager(page = page, visit = model.visit(), paging = model.view().rejected())
      </section>
    @endif
  </div>
`)
