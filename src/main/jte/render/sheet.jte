@import org.telegrapher.message.Message
@import org.telegrapher.render.ProblemView
@import org.telegrapher.render.Sheet
@import org.telegrapher.render.Sheets
@param Sheets.Page page
@param Sheet sheet
@param boolean isSolved
<article class="sheet${isSolved ? " solved" : ""}">
  <header>
    <div class="banner">
      <h1>${isSolved ? Message.of("render.solutions-of", page.title()).in(page.language()) : page.title()}</h1>
      <div class="who"><small>${Message.of("render.number").in(page.language())}</small> <bdi>${sheet.student()}</bdi></div>
      <div class="who name"><small>${Message.of("render.name").in(page.language())}</small> <bdi>${sheet.name()}</bdi></div>
    </div>
  </header>
  @for(int i = 0; i < sheet.problems().size(); i++)
    !{ProblemView view = ProblemView.of(sheet.problems().get(i), page.language());}
    <section class="problem">
      <div class="cell">
        <h2><span class="number">${Message.of("render.problem", i + 1).in(page.language())}</span> ${view.title()}</h2>
        <div class="statement">
          <div>$unsafe{view.statementHtml()}</div>
          $unsafe{view.circuitSvg().orElse("")}
        </div>
        @if(isSolved)
          @template.render.solution(view)
        @else
          @template.render.answers(view)
        @endif
      </div>
    </section>
  @endfor
</article>
