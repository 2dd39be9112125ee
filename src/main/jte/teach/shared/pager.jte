@import org.telegrapher.web.page.Links
@import org.telegrapher.web.page.Page
@import org.telegrapher.web.teach.page.Paging
@import org.telegrapher.web.teach.page.Visit
@param Page page
@param Visit visit
@param Paging<?> paging
@if(paging.items().size() < paging.total())
  !{String link = "?q=" + Links.escape(visit.query("q")) + "&order=" + Links.escape(visit.query("order")) + "&page=";}
  <nav class="cluster centred pager" aria-label="${page.t("teach.pager.label")}">
    @if(paging.number() > 1)
      <a href="${link}${paging.number() - 1}" rel="prev">${page.t("teach.pager.previous")}</a>
    @endif
    <span class="muted">${page.t("teach.pager.range", paging.first(), paging.last(), paging.total())}</span>
    @if(paging.last() < paging.total())
      <a href="${link}${paging.number() + 1}" rel="next">${page.t("teach.pager.next")}</a>
    @endif
  </nav>
@endif
