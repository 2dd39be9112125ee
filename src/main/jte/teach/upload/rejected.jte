@import java.util.List
@import org.telegrapher.course.model.Upload
@import org.telegrapher.web.page.Page
@param Page page
@param List<Upload.RejectedRow> rows
@template.teach.shared.table(page = page, label = page.t("teach-upload.rejected-rows"), stacks = true, content = @`
  <thead><tr><th scope="col">${page.t("teach-upload.line")}</th><th scope="col">${page.t("teach-grades.student")}</th><th scope="col">${page.t("teach-grades.part")}</th><th scope="col">${page.t("teach-grades.typed")}</th><th scope="col">${page.t("teach-grades.why")}</th></tr></thead>
  <tbody>
    @for(Upload.RejectedRow row : rows)
      <tr><th scope="row">${page.t("teach-upload.line-number", row.line())}</th><td class="breakable">${row.student()}</td><td class="breakable part-name">${row.problem()}${row.part().isEmpty() ? "" : "."}${row.part()}</td><td class="typed">${row.answer()}</td><td class="words">${page.t(row.reason())}</td></tr>
    @endfor
  </tbody>
`)
