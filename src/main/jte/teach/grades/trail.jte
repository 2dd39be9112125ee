@import org.telegrapher.course.model.Assignment
@import org.telegrapher.course.model.AuditEntry
@import org.telegrapher.web.page.Page
@import org.telegrapher.web.teach.grades.GradebookPages
@import org.telegrapher.web.teach.page.Places
@import org.telegrapher.web.teach.page.Screen
@param Page page
@param Screen<GradebookPages.Trail> model
!{Assignment assignment = model.visit().assignment();}
@template.teach.shared.assignment(page = page, visit = model.visit(), tab = "history", content = @`
  <section class="card">
    <p>${page.t("teach-grades.trail.lead")}</p>
    @template.teach.shared.table(page = page, label = page.t("teach.tab.history"), stacks = true, content = @`
      <thead><tr><th scope="col">${page.t("teach-grades.trail.when")}</th><th scope="col">${page.t("teach-grades.student")}</th><th scope="col">${page.t("teach-grades.trail.what")}</th></tr></thead>
      <tbody>
        @for(AuditEntry entry : model.view().page().items())
          <tr>
            <td class="muted small when">@template.ui.time(page = page, at = entry.at(), zone = assignment.course().zone()) · ${entry.by()}</td>
            <td>@if(!entry.student().isEmpty())<a href="${Places.work(assignment, entry.student())}">${entry.student()}</a>@endif</td>
            <td class="words">${page.t(entry.what())} @if(!entry.reason().isEmpty())<span class="muted">${page.t("teach-grades.trail.reason", entry.reason())}</span>@endif</td>
          </tr>
        @endfor
      </tbody>
    `)
    @template.teach.shared.pager(page = page, visit = model.visit(), paging = model.view().page())
  </section>
`)
