@import org.telegrapher.batch.Rejection
@import org.telegrapher.course.enrolment.Rosters
@import org.telegrapher.course.model.Course
@import org.telegrapher.course.model.Enrolment
@import org.telegrapher.message.Message
@import org.telegrapher.web.page.Page
@import org.telegrapher.web.teach.page.FormState
@import org.telegrapher.web.teach.page.Places
@import org.telegrapher.web.teach.page.Screen
@import org.telegrapher.web.teach.roster.RosterPages
@param Page page
@param Screen<RosterPages.Preview> model
!{
  Course course = model.visit().course();
  FormState form = model.view().form();
  String base = Places.to(course);
}
@template.teach.shared.course(page = page, course = course, tab = "students", title = page.t("teach-roster.preview.title"), content = @`
  <h2>${page.t("teach-roster.preview.title")}</h2>
  @template.ui.alert(page = page, message = form.mistake())
  <form method="post" action="${base}/roster/preview" enctype="multipart/form-data">
    @template.ui.csrf(page = page)
    <input type="hidden" name="content" value="${form.text("content")}">
    @if(model.view().read().isPresent())
      !{
        RosterPages.Read read = model.view().read().get();
        Rosters.Preview changes = read.changes();
      }
      <section class="card">
        <p><strong>${page.t("teach-roster.preview.summary", changes.added().size(), changes.changed().size(), changes.unchanged().size())}</strong> ${page.t("teach.nothing-saved")}</p>
        <p class="muted">${page.t(read.file().notes().stream().reduce(read.file().format().inWords(), Message::then))}</p>
        @if(!read.file().rejected().isEmpty())
          <div class="notice warn breakable">
            <p>${page.t("teach-roster.preview.rejected", read.file().rejected().size())}</p>
            <ul>
              @for(Rejection rejection : read.file().rejected())
                <li>${page.t(rejection.inWords())}</li>
              @endfor
            </ul>
          </div>
        @endif
        @if(!changes.absent().isEmpty())
          @template.teach.shared.tick(page = page, form = form, name = "dropAbsent", label = page.t("teach-roster.preview.drop", changes.absent().size()))
        @endif
        <div class="cluster">
          <button formaction="${base}/roster" data-as-previewed>${page.t(changes.added().isEmpty() ? "teach-roster.preview.update" : "teach-roster.preview.enrol")}</button>
          <a href="${base}/students">${page.t("teach.cancel")}</a>
        </div>
      </section>
      @template.teach.roster.listed(page = page, title = page.t("teach-roster.preview.added"), students = changes.added(), open = true)
      @template.teach.roster.listed(page = page, title = page.t("teach-roster.preview.changed"), students = changes.changed(), open = true)
      @template.teach.roster.listed(page = page, title = page.t("teach-roster.preview.absent"), students = changes.absent().stream().map(Enrolment::student).toList())
      @template.teach.roster.listed(page = page, title = page.t("teach-roster.preview.unchanged"), students = changes.unchanged())
    @endif
    <details class="card" open="${form.isRefused()}" data-changes-preview>
      <summary>${page.t("teach.reading.title")}</summary>
      <div class="columns">@template.teach.shared.reading(page = page, form = form)</div>
      <div class="cluster">
        <button class="quiet">${page.t("teach.reading.again")}</button>
        <a href="${base}/students">${page.t("teach-roster.preview.other")}</a>
      </div>
    </details>
  </form>
`)
