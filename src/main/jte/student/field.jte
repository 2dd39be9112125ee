@import java.time.ZoneId
@import org.telegrapher.course.student.Question
@import org.telegrapher.web.page.Page
@import org.telegrapher.web.student.AnswerForm
@param Page page
@param AnswerForm.Field field
@param ZoneId zone
!{var box = field.box(); var id = box.id(); var isChoice = box.kind() == Question.Kind.CHOICE;}
<div class="part" id="part-${id}" data-part="${id}" data-name="${field.name()}" data-sent="${field.text()}">
  <div class="part-head">
    @if(isChoice)
      <span class="part-label" id="label-${id}">$unsafe{box.labelHtml()} <code>${id}</code></span>
    @else
      <label class="part-label" for="answer-${id}">$unsafe{box.labelHtml()} <code>${id}</code></label>
    @endif
    <span class="small muted details" id="standing-${id}" data-live>
      @if(field.standing().isPresent())
        !{var part = field.standing().get();}
        @if(part.attemptsLeft().isPresent() && (!field.locked() || part.attemptsLeft().getAsInt() == 0))
          <span>${page.t("student.attempts.left", part.attemptsLeft().getAsInt())}</span>
        @endif
        @if(box.dropped())
          <span>${page.t("student.dropped")}</span>
        @else
          <span>@template.student.score(page = page, score = part.score(), max = part.maxScore())</span>
        @endif
      @endif
    </span>
  </div>
  @if(isChoice)
    <div class="options" role="radiogroup" aria-labelledby="label-${id}">
      @for(var option : box.options())
        <label>
          <input type="radio" id="answer-${id}-${option.id()}" name="${field.name()}" value="${option.id()}"
                 checked="${option.id().equalsIgnoreCase(field.text().strip())}" disabled="${field.locked()}">
          <span>(${option.id()}) $unsafe{option.html()}</span>
        </label>
      @endfor
    </div>
  @else
    <div class="entry">
      <input type="text" id="answer-${id}" name="${field.name()}" value="${field.text()}" readonly="${field.locked()}"
             autocomplete="off" autocapitalize="none" autocorrect="off" spellcheck="false" enterkeyhint="send"
             aria-describedby="unit-${id} rule-${id}">
      <span class="unit" id="unit-${id}">${box.unit().symbol()}</span>
    </div>
    <div class="keys" role="toolbar" aria-label="${page.t("student.symbols")}">
      @for(var key : field.keys())
        <button type="button" class="quiet" tabindex="-1" data-insert="${key}">${key}</button>
      @endfor
    </div>
    <div class="preview" aria-live="polite"></div>
    <p class="rule" id="rule-${id}">${page.t(box.instructions())}</p>
  @endif
  <p class="unsent"><span class="badge">${page.t(field.standing().isPresent() ? "student.unsent" : "student.unchecked")}</span></p>
  <div class="result" id="result-${id}" data-live aria-live="polite">
    @if(field.mark().isPresent())
      !{var mark = field.mark().get();}
      <div class="notice verdict-${mark.verdict().id()}">
        ${page.t(mark.feedback())}
        @if(mark.penalty() > 0)
          ${page.t("student.penalty", page.points(mark.penalty()))}
        @endif
      </div>
    @endif
    @if(field.standing().isPresent() && field.standing().get().adjusted())
      <p class="small muted">${page.t("student.adjusted")}</p>
    @endif
  </div>
  <div id="history-${id}" data-live>
    @template.student.history(page = page, history = field.history(), zone = zone)
  </div>
</div>
