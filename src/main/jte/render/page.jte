@import org.telegrapher.message.Message
@import org.telegrapher.render.Sheet
@import org.telegrapher.render.Sheets
@param Sheets.Page page
<!DOCTYPE html>
<html lang="${page.language().tag()}">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${page.hasSolutions() ? Message.of("render.solutions-of", page.title()).in(page.language()) : page.title()}</title>
  <link rel="icon" href="data:,">
  <style>$unsafe{page.style()}</style>
  @for(String script : page.scripts())
    <script>$unsafe{script}</script>
  @endfor
</head>
<body data-typeset="later">
  <noscript><p>${Message.of("render.needs-script").in(page.language())}</p></noscript>
  <form class="toolbar" hidden>
    <label>${Message.of("render.from").in(page.language())} <select name="first"></select></label>
    <label>${Message.of("render.to").in(page.language())} <select name="last"></select></label>
    <button>${Message.of("render.print").in(page.language())}</button>
    <small>${Message.of("render.print-hint").in(page.language())}</small>
  </form>
  <main>
    @for(Sheet sheet : page.sheets())
      @if(page.hasProblems())
        @template.render.sheet(page, sheet, false)
      @endif
      @if(page.hasSolutions())
        @template.render.sheet(page, sheet, true)
      @endif
    @endfor
  </main>
</body>
</html>
