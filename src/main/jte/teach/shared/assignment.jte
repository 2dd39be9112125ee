@import gg.jte.Content
@import java.util.List
@import org.telegrapher.course.model.Assignment
@import org.telegrapher.course.model.Course
@import org.telegrapher.message.Message
@import org.telegrapher.web.page.Crumb
@import org.telegrapher.web.page.Links
@import org.telegrapher.web.page.Page
@import org.telegrapher.web.teach.page.Places
@import org.telegrapher.web.teach.page.Visit
@param Page page
@param Visit visit
@param String tab
@param Content content
@param boolean maths = false
@param boolean htmx = false
!{
  Assignment assignment = visit.assignment();
  Course course = assignment.course();
  String base = Places.to(assignment);
  String title = page.t("teach.tab." + tab) + " · " + page.t(assignment.title());
  Message warning = visit.scoresWarning();
  List<Crumb> crumbs = List.of(new Crumb(page.t("teach.courses"), Links.TEACH), new Crumb(course.title(), Places.to(course)));
  List<String> tabs = assignment.published()
      ? List.of("overview", "gradebook", "review", "charts", "copying", "uploads", "extensions", "marking", "settings", "history")
      : List.of("overview", "problems", "marking", "extensions", "settings");
}
@template.teach.shared.frame(page = page, title = title, crumbs = crumbs, maths = maths, htmx = htmx, content = @`
  <div class="cluster title-line">
    <h1>${page.t(assignment.title())}</h1>
    @template.teach.shared.phase(page = page, assignment = assignment)
  </div>
  <nav class="tabs wrapping" aria-label="${page.t("teach.assignment-nav")}">
    @for(String name : tabs)
      <a href="${name.equals("overview") ? base : base + "/" + name}" aria-current="${String.valueOf(tab.equals(name))}">${page.t("teach.tab." + name)}</a>
    @endfor
  </nav>
  @if(!warning.equals(Message.NONE))
    <p class="notice warn breakable" role="status">${page.t(warning)}</p>
  @endif
  ${content}
`)
