@import org.telegrapher.message.Message
@import org.telegrapher.web.page.Page
@import org.telegrapher.web.student.ReadBack
@param Page page
@param ReadBack model
@if(!model.steps().isEmpty())
  <p><span class="muted small">${page.t("student.read-as")}</span>
    @for(int i = 0; i < model.steps().size(); i++)
      <span class="math">${i == 0 ? "" : "="}${model.steps().get(i)}</span>
    @endfor
  </p>
@endif
@if(!model.alternative().isEmpty())
  <p><span class="muted small">${page.t("student.also-read-as")}</span> <span class="math">${model.alternative()}</span></p>
@endif
@if(!model.problem().equals(Message.NONE))
  <p class="unreadable">${page.t(model.problem())}</p>
@endif
