@import org.telegrapher.web.page.Page
@import org.telegrapher.web.student.Seat
@param Page page
@param Seat seat
@if(!seat.own())
  <p class="notice warn">${page.t("student.view-as", (seat.student().id() + " " + seat.student().name()).strip())}</p>
@endif
