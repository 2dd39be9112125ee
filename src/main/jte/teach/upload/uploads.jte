@import org.telegrapher.course.model.Assignment
@import org.telegrapher.course.model.Upload
@import org.telegrapher.web.page.Page
@import org.telegrapher.web.teach.page.Places
@import org.telegrapher.web.teach.page.Screen
@import org.telegrapher.web.teach.upload.UploadPages
@param Page page
@param Screen<UploadPages.Listing> model
!{
  Assignment assignment = model.visit().assignment();
  String base = Places.to(assignment);
}
@template.teach.shared.assignment(page = page, visit = model.visit(), tab = "uploads", content = @`
  @template.ui.alert(page = page, message = model.view().form().mistake())
  <div class="halves">
    <form method="post" action="${base}/uploads" enctype="multipart/form-data" class="card">
      @template.ui.csrf(page = page)
      <h2><label for="file">${page.t("teach-upload.title")}</label></h2>
      <p>${page.t("teach-upload.lead")}</p>
      <input id="file" name="file" type="file" required accept=".csv,.tsv,.txt,.xlsx">
      <div class="cluster">
        <button>${page.t("teach-roster.upload.button")}</button>
        <a href="${base}/files/answers.xlsx">${page.t("teach-build.file.blank")}</a>
      </div>
    </form>
    <ul class="card rows">
      @for(Upload upload : model.view().uploads())
        <li>
          <div>
            <a class="row-link breakable" href="${Places.to(assignment, upload)}">${upload.fileName()}</a>
            <p class="muted small">@template.ui.time(page = page, at = upload.at(), zone = assignment.course().zone()) · ${upload.by()}</p>
          </div>
          @template.teach.upload.state(page = page, upload = upload)
        </li>
      @else
        <li class="muted">${page.t("teach-upload.none")}</li>
      @endfor
    </ul>
  </div>
`)
