@import org.telegrapher.bank.Ask
@import org.telegrapher.bank.Option
@import org.telegrapher.bank.Part
@import org.telegrapher.message.Message
@import org.telegrapher.render.ProblemView
@param ProblemView view
<div class="room">${Message.of("render.working").in(view.language())}</div>
<div class="answers">
  @for(Part part : view.variant().template().parts())
    <div class="answer${part.ask() instanceof Ask.Value ? "" : " wide"}">
      <div>$unsafe{view.labelHtml(part)} <small>(${Message.of("render.points", part.points()).in(view.language())})</small></div>
      @if(part.ask() instanceof Ask.Choice choice)
        <ul class="options">
          @for(Option option : choice.options())
            <li>(${option.id()}) $unsafe{view.optionHtml(option)}</li>
          @endfor
        </ul>
      @endif
      <div class="box">
        <code>${view.variant().template().id()}.${part.id()}</code>
        @if(!part.symbolTex().isEmpty())
          <span class="math">${part.symbolTex()} =</span>
        @endif
        @if(!part.unit().symbol().isEmpty())
          <span class="unit">[${part.unit().symbol()}]</span>
        @endif
      </div>
    </div>
  @endfor
</div>
@for(String instruction : view.instructions())
  <p class="instruction">${instruction}</p>
@endfor
