@import org.telegrapher.web.page.Page
@param Page page
@param double share
@param double second = 0
<svg class="bar" width="100%" height="12" aria-hidden="true">
  <rect class="track" width="100%" height="12" rx="3"></rect>
  <rect class="second" width="${page.points(100 * (share + second))}%" height="12" rx="3"></rect>
  <rect width="${page.points(100 * share)}%" height="12" rx="3"></rect>
</svg>
