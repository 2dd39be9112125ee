@import gg.jte.Content
@import java.util.List
@import org.telegrapher.web.page.Crumb
@import org.telegrapher.web.page.Page
@param Page page
@param String title
@param Content content
@param List<Crumb> crumbs = java.util.List.of()
@param String width = "normal"
@param boolean maths = false
@param boolean htmx = false
@param Content head = null
<!DOCTYPE html>
<html lang="${page.language().tag()}">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="color-scheme" content="light dark">
  <meta name="robots" content="noindex">
  <title>${title} · Telegrapher</title>
  <link rel="icon" href="${page.asset("icon.svg")}">
  <link rel="stylesheet" href="${page.asset("pico.css")}">
  @if(maths)
    <link rel="stylesheet" href="${page.asset("katex/katex.min.css")}">
    <link rel="stylesheet" href="${page.asset("problem.css")}">
    <script defer src="${page.asset("katex/katex.min.js")}"></script>
    <script defer src="${page.asset("math.js")}"></script>
  @endif
  <link rel="stylesheet" href="${page.asset("site.css")}">
  @if(htmx)
    <meta name="htmx-config" content='{"includeIndicatorStyles":false,"allowEval":false,"historyEnabled":false,"attributesToSettle":["class"]}'>
    <script defer src="${page.asset("htmx.js")}"></script>
  @endif
  <script defer src="${page.asset("site.js")}"></script>
  ${head}
</head>
<body class="${width}" data-csrf="${page.csrf()}" data-offline="${page.t("web.offline")}" data-copied="${page.t("web.copied")}">
  <a class="skip" href="#main">${page.t("web.skip")}</a>
  @template.ui.header(page = page)
  <main id="main">
    @if(!crumbs.isEmpty())
      <nav class="crumbs" aria-label="${page.t("web.crumbs")}">
        @for(Crumb crumb : crumbs)
          <a href="${crumb.href()}">${crumb.label()}</a>
        @endfor
      </nav>
    @endif
    @if(!page.notice().isEmpty())
      <p class="notice good no-print" role="status">${page.notice()}</p>
    @endif
    ${content}
  </main>
  <div id="toast" class="notice bad" role="alert"></div>
</body>
</html>
