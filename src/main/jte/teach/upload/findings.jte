@import org.telegrapher.course.upload.Findings
@import org.telegrapher.web.page.Page
@param Page page
@param Findings findings
!{int shown = 200;}
@if(!findings.rejected().isEmpty())
  <section class="card">
    <h3>${page.t("teach-upload.rejected-rows")} <span class="badge bad">${findings.rejected().size()}</span></h3>
    <p class="muted small">${page.t("teach-upload.rejected-lead")} ${findings.rejected().size() > shown ? page.t("teach-upload.first-shown", shown) : ""}</p>
    <div class="tall">@template.teach.upload.rejected(page = page, rows = findings.rejected().stream().limit(shown).toList())</div>
  </section>
@endif
@if(!findings.doubts().isEmpty())
  <section class="card">
    <h3>${page.t("teach-upload.doubts")} <span class="badge warn">${findings.doubts().size()}</span></h3>
    <p class="muted small">${page.t("teach-upload.doubts-lead")} ${findings.doubts().size() > shown ? page.t("teach-upload.first-shown", shown) : ""}</p>
    <div class="tall">
      @template.teach.shared.table(page = page, label = page.t("teach-upload.doubts"), stacks = true, content = @`
        <thead><tr><th scope="col">${page.t("teach-upload.line")}</th><th scope="col">${page.t("teach-grades.student")}</th><th scope="col">${page.t("teach-grades.part")}</th><th scope="col">${page.t("teach-grades.typed")}</th><th scope="col">${page.t("teach-grades.why")}</th></tr></thead>
        <tbody>
          @for(Findings.Doubt doubt : findings.doubts().stream().limit(shown).toList())
            <tr><th scope="row">${page.t("teach-upload.line-number", doubt.line())}</th><td>${doubt.student()}</td><td class="id">${doubt.part().toString()}</td><td class="typed">${doubt.answer()}</td><td class="words">@template.ui.verdict(page = page, verdict = doubt.verdict()) ${page.t(doubt.why())}</td></tr>
          @endfor
        </tbody>
      `)
    </div>
  </section>
@endif
