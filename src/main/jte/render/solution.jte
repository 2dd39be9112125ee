@import org.telegrapher.message.Message
@import org.telegrapher.render.ProblemView
@import org.telegrapher.render.WorkedPart
@import org.telegrapher.render.figure.Illustration
@param ProblemView view
<div class="worked">
  $unsafe{view.explanationHtml()}
  @for(WorkedPart worked : view.workedParts())
    <div class="worked-part">
      <div class="worked-label"><code>${worked.part().id()}</code> $unsafe{view.labelHtml(worked.part())}</div>
      @for(WorkedPart.Line step : worked.steps())
        <div class="worked-step">
          <div class="worked-name">${step.name().in(view.language())}</div>
          @template.render.equation(step.sides())
        </div>
      @endfor
      <div class="worked-step worked-key">
        <div class="worked-name">${Message.of("render.answer").in(view.language())}</div>
        @if(worked.option().isPresent())
          <div>(${worked.option().get().id()}) $unsafe{view.optionHtml(worked.option().get())}</div>
        @else
          @template.render.equation(worked.key())
        @endif
      </div>
    </div>
  @endfor
  <div class="worked-figures">
    @for(Illustration illustration : view.illustrations())
      <figure>
        $unsafe{illustration.svg()}
        <figcaption>${illustration.caption()}</figcaption>
      </figure>
    @endfor
  </div>
</div>
