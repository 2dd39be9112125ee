@import org.telegrapher.web.page.Page
@import org.telegrapher.web.teach.courses.CoursePages
@import org.telegrapher.web.teach.page.Places
@import org.telegrapher.web.teach.page.Screen
@param Page page
@param Screen<CoursePages.Home> model
!{CoursePages.Home home = model.view();}
@template.teach.shared.frame(page = page, title = page.t("teach.courses"), content = @`
  <div class="page-head">
    <h1>${page.t("teach.courses")}</h1>
    @if(model.visit().instructor().administrator())
      <a href="/teach/instructors" role="button" class="quiet small">${page.t("teach.staff.title")}</a>
    @endif
  </div>
  @if(home.courses().isEmpty())
    <section class="card">
      <h2>${page.t("teach.course.first")}</h2>
      <p class="muted">${page.t("teach.course.first-lead")}</p>
      @template.teach.courses.create(page = page, home = home)
    </section>
  @else
    <ul class="card rows">
      @for(CoursePages.Card card : home.courses())
        <li>
          <div>
            <a class="row-link breakable" href="${Places.to(card.course())}">${card.course().title()}</a>
            <p class="muted small breakable">${card.course().id()} · ${page.t("teach.course.counts", card.students(), card.assignments())}</p>
          </div>
        </li>
      @endfor
    </ul>
    <details class="card" open="${home.form().isRefused()}">
      <summary>${page.t("teach.course.new")}</summary>
      @template.teach.courses.create(page = page, home = home)
    </details>
  @endif
`)
