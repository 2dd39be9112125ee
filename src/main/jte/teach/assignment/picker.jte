@import java.util.List
@import org.telegrapher.bank.Template
@import org.telegrapher.web.page.Page
@import org.telegrapher.web.teach.assignment.BuilderPages
@param Page page
@param BuilderPages.Builder builder
!{List<String> chosen = builder.form().all("problem");}
@for(List<Template> topic : builder.topics())
  <details class="topic" open="${topic.stream().anyMatch(problem -> chosen.contains(problem.id()))}">
    <summary>${page.t(topic.get(0).topicTitle())} <span class="badge" data-tally>${topic.size()}</span></summary>
    @for(Template problem : topic)
      <div class="offer">
        <label class="tick"><input type="checkbox" name="problem" value="${problem.id()}" checked="${chosen.contains(problem.id())}"><span>${page.t(problem.title())}</span></label>
        <details hx-get="/teach/bank/${problem.id()}" hx-trigger="toggle once" hx-target="find .sample" hx-swap="outerHTML">
          <summary aria-label="${page.t("teach-build.preview-of", problem.title())}">${page.t("teach-build.preview")}</summary>
          <div class="sample"><a href="/teach/bank/${problem.id()}" target="_blank">${page.t("teach-build.preview-open")}</a></div>
        </details>
      </div>
    @endfor
  </details>
@endfor
