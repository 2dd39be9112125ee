@import java.util.List
@import org.telegrapher.batch.Student
@import org.telegrapher.web.page.Page
@param Page page
@param String title
@param List<Student> students
@param boolean open = false
@if(!students.isEmpty())
  <details class="card" open="${open}">
    <summary>${title} <span class="badge">${students.size()}</span></summary>
    <div class="tall">
      @template.teach.shared.table(page = page, label = title, content = @`
        <thead><tr><th scope="col">${page.t("teach-roster.id")}</th><th scope="col">${page.t("teach.name")}</th><th scope="col">${page.t("teach-roster.email")}</th></tr></thead>
        <tbody>
          @for(Student student : students)
            <tr><th scope="row">${student.id()}</th><td>${student.name()}</td><td class="muted">${student.email()}</td></tr>
          @endfor
        </tbody>
      `)
    </div>
  </details>
@endif
