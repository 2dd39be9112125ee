@import org.telegrapher.course.model.Assignment
@import org.telegrapher.web.page.Page
@import org.telegrapher.web.teach.assignment.BuilderPages
@import org.telegrapher.web.teach.page.Places
@import org.telegrapher.web.teach.page.Screen
@param Page page
@param Screen<BuilderPages.Builder> model
!{Assignment assignment = model.visit().assignment();}
@template.teach.shared.assignment(page = page, visit = model.visit(), tab = "problems", maths = true, htmx = true, content = @`
  @if(assignment.published())
    <p class="card empty">${page.t("course.frozen")}</p>
  @else
    @template.ui.alert(page = page, message = model.view().form().mistake())
    <form method="post" action="${Places.to(assignment)}/problems" class="card" data-picker>
      @template.ui.csrf(page = page)
      <h2>${page.t("teach-build.bank")}</h2>
      @template.teach.assignment.picker(page = page, builder = model.view())
      <button>${page.t("teach.save")}</button>
    </form>
  @endif
`)
