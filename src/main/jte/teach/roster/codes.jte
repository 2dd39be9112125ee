@import org.telegrapher.course.enrolment.Rosters
@import org.telegrapher.course.model.Course
@import org.telegrapher.message.Message
@import org.telegrapher.web.page.Page
@import org.telegrapher.web.teach.page.Places
@import org.telegrapher.web.teach.page.Screen
@import org.telegrapher.web.teach.roster.CodeSheet
@import org.telegrapher.web.teach.roster.QrCode
@param Page page
@param Screen<CodeSheet> model
!{
  Course course = model.visit().course();
  CodeSheet sheet = model.view();
}
@template.teach.shared.course(page = page, course = course, tab = "students", title = page.t("teach-roster.codes.title"), content = @`
  <section class="card no-print">
    <h2>${page.t("teach-roster.codes.issued", sheet.codes().size())}</h2>
    <p class="notice warn">${page.t("teach-roster.codes.once")}</p>
    @if(sheet.isOnlyHere())
      <p class="notice">${page.t("teach-roster.codes.local", sheet.site())}</p>
    @endif
    <div class="cluster">
      <button type="button" data-print>${page.t("teach-roster.codes.print")}</button>
      <form method="post" action="${Places.to(course)}/codes.csv" data-download>
        @template.ui.csrf(page = page)
        @for(Rosters.IssuedCode issued : sheet.codes())
          <input type="hidden" name="code" value="${issued.code()}">
        @endfor
        <button class="quiet">${page.t("teach-roster.codes.download")}</button>
      </form>
      <a href="${Places.to(course)}">${page.t("teach-roster.codes.next")}</a>
    </div>
  </section>
  <ul class="slips">
    @for(Rosters.IssuedCode slip : sheet.codes())
      !{QrCode qr = sheet.qr(slip);}
      <li>
        <div class="breakable">
          <p class="small">${course.title()}</p>
          <p><strong>${slip.student().id()}</strong> ${slip.student().name()}</p>
          <p class="code">${slip.code()}</p>
          <p class="small" lang="${course.language().tag()}">${Message.of("teach-roster.codes.how", sheet.site()).in(course.language())}</p>
        </div>
        <svg viewBox="0 0 ${qr.side()} ${qr.side()}" role="img" aria-label="${page.t("teach-roster.codes.qr", slip.student().id())}"><path d="${qr.path()}"></path></svg>
      </li>
    @endfor
  </ul>
`)
