@import org.telegrapher.web.page.Links
@import org.telegrapher.web.page.Page
@import org.telegrapher.web.student.PracticePages
@param Page page
@param PracticePages.Menu model
@template.student.layout(page = page, title = page.t("web.nav.practice"), content = @`
  <h1>${page.t("web.nav.practice")}</h1>
  @if(model.topics().isEmpty())
    <p class="card empty">${page.t("course.practice-off")}</p>
  @else
    <p class="muted">${page.t("student.practice.lead")}</p>
  @endif
  @for(var topic : model.topics().entrySet())
    <h2 class="topic">${page.t(topic.getKey())}</h2>
    <ul class="card rows compact">
      @for(var offer : topic.getValue())
        <li><a class="row-link" href="/practice/${Links.escape(offer.id())}">${page.t(offer.title())}</a></li>
      @endfor
    </ul>
  @endfor
`)
