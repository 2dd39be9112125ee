@import java.util.Optional
@import org.telegrapher.course.upload.Findings
@import org.telegrapher.course.upload.Uploads
@import org.telegrapher.message.Message
@import org.telegrapher.web.page.Page
@import org.telegrapher.web.teach.page.FormState
@import org.telegrapher.web.teach.page.Places
@import org.telegrapher.web.teach.page.Screen
@import org.telegrapher.web.teach.upload.UploadPages
@param Page page
@param Screen<UploadPages.Check> model
!{
  FormState form = model.view().form();
  Optional<Uploads.Preview> preview = model.view().preview();
  Optional<Findings> findings = preview.flatMap(Uploads.Preview::findings);
  String base = Places.to(model.visit().assignment(), model.view().upload());
}
@template.teach.shared.assignment(page = page, visit = model.visit(), tab = "uploads", content = @`
  <h2 class="breakable">${model.view().upload().fileName()}</h2>
  @template.ui.alert(page = page, message = form.mistake())
  <form method="post" action="${base}">
    @template.ui.csrf(page = page)
    <%-- Enter in a field presses the first button, so that must be the one that reads again. --%>
    <button hidden>${page.t("teach.reading.again")}</button>
    <section class="card">
      @if(findings.isPresent())
        !{Findings found = findings.get();}
        <dl class="facts figures">
          <div><dt>${page.t("teach-upload.answers")}</dt><dd>${found.answers()}</dd></div>
          <div><dt>${page.t("teach.tab.students")}</dt><dd>${found.students()}</dd></div>
          @template.teach.upload.verdicts(page = page, verdicts = found.verdicts())
          <div><dt>${page.t("teach-upload.rejected-rows")}</dt><dd>${found.rejected().size()}</dd></div>
        </dl>
        <p class="breakable">${page.t(found.notes().stream().reduce(Message.NONE, Message::then))}</p>
        @if(found.duplicate())
          <p class="notice warn">${page.t("teach-upload.duplicate")}</p>
        @endif
      @elseif(preview.isPresent())
        <p class="notice warn">${page.t("teach-upload.unmapped")}</p>
        <p class="muted breakable">${page.t(preview.get().file().unusable().orElse(Message.NONE))}</p>
      @endif
      <div class="cluster">
        @if(findings.isPresent())
          <button formaction="${base}/confirm" data-as-previewed>${page.t("teach-upload.confirm")}</button>
        @endif
        <button class="quiet" formaction="${base}/withdraw">${page.t("teach-upload.discard")}</button>
        <span class="muted small">${page.t("teach-upload.nothing-counts")}</span>
      </div>
    </section>
    @if(findings.isPresent())
      @template.teach.upload.findings(page = page, findings = findings.get())
    @endif
    <section class="card" data-changes-preview>
      @if(preview.isPresent())
        <h3>${page.t("teach-upload.columns")}</h3>
        @template.teach.upload.columns(page = page, file = preview.get().file(), form = form)
      @endif
      <h3>${page.t("teach-upload.reading")}</h3>
      <div class="columns mapping">
        @template.teach.shared.reading(page = page, form = form)
        <div>
          <label for="decimal">${page.t("teach-upload.decimal")}</label>
          <select id="decimal" name="decimal">
            <option value="">${page.t("teach.reading.detect")}</option>
            <option value="POINT" selected="${form.text("decimal").equals("POINT")}">${page.t("teach-upload.point")}</option>
            <option value="COMMA" selected="${form.text("decimal").equals("COMMA")}">${page.t("teach-upload.comma")}</option>
          </select>
        </div>
      </div>
      <button class="${findings.isPresent() ? "quiet" : null}">${page.t("teach.reading.again")}</button>
    </section>
  </form>
`)
