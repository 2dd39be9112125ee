@import org.telegrapher.course.gradebook.Review
@import org.telegrapher.course.model.Assignment
@import org.telegrapher.web.page.Page
@import org.telegrapher.web.teach.grades.ReviewPages
@import org.telegrapher.web.teach.page.Paging
@import org.telegrapher.web.teach.page.Places
@import org.telegrapher.web.teach.page.Screen
@param Page page
@param Screen<ReviewPages.Listing> model
!{
  Assignment assignment = model.visit().assignment();
  Paging<Review.Item> items = model.view().page();
}
@template.teach.shared.assignment(page = page, visit = model.visit(), tab = "review", content = @`
  @if(items.total() == 0)
    <p class="card empty">${page.t("teach-grades.review.empty")}</p>
  @else
    <form method="post" action="${Places.to(assignment)}/review" class="card">
      @template.ui.csrf(page = page)
      <p>${page.t("teach-grades.review.lead")}</p>
      @template.teach.shared.table(page = page, label = page.t("teach.tab.review"), stacks = true, content = @`
        <thead><tr><th scope="col"><span class="visually-hidden">${page.t("teach-grades.review.choose")}</span></th><th scope="col">${page.t("teach-grades.student")}</th><th scope="col">${page.t("teach-grades.part")}</th><th scope="col">${page.t("teach-grades.typed")}</th><th scope="col">${page.t("teach-grades.why")}</th></tr></thead>
        <tbody>
          @for(Review.Item item : items.items())
            <tr>
              <td class="box"><input type="checkbox" name="answer" value="${item.answer().id()}" aria-label="${item.student().id()} ${item.answer().part().toString()}"></td>
              <th scope="row">@template.teach.shared.who(page = page, student = item.student(), href = Places.work(assignment, item.student().id(), item.answer().part()))</th>
              <td class="id">${item.answer().part().toString()}</td>
              <td class="typed">${item.answer().typed().text()}</td>
              <td class="words">${page.t(item.why())} @if(item.settled())<span class="badge good">${page.t("teach-grades.review.settled")}</span>@endif</td>
            </tr>
          @endfor
        </tbody>
      `)
      @template.teach.shared.pager(page = page, visit = model.visit(), paging = items)
      <div class="cluster footnote">
        <label class="tick"><input type="checkbox" data-tick-all="answer"><span>${page.t("teach-grades.review.all")}</span></label>
        <button class="quiet">${page.t("teach-grades.review.dismiss")}</button>
      </div>
    </form>
  @endif
`)
