@import gg.jte.Content
@import java.util.List
@import org.telegrapher.course.model.Course
@import org.telegrapher.web.page.Crumb
@import org.telegrapher.web.page.Links
@import org.telegrapher.web.page.Page
@import org.telegrapher.web.teach.page.Places
@param Page page
@param Course course
@param String tab
@param String title
@param Content content
@param boolean maths = false
!{String base = Places.to(course);}
@template.teach.shared.frame(page = page, title = title + " · " + course.title(), crumbs = List.of(new Crumb(page.t("teach.courses"), Links.TEACH)), maths = maths, htmx = maths, content = @`
  <h1 class="no-print">${course.title()}</h1>
  <nav class="tabs" aria-label="${page.t("teach.course.nav")}">
    <a href="${base}" aria-current="${String.valueOf(tab.isEmpty())}">${page.t("teach.tab.assignments")}</a>
    @for(String name : List.of("students", "settings"))
      <a href="${base}/${name}" aria-current="${String.valueOf(tab.equals(name))}">${page.t("teach.tab." + name)}</a>
    @endfor
  </nav>
  ${content}
`)
