@import gg.jte.Content
@import org.telegrapher.web.page.Page
@param Page page
@param String label
@param Content content
@param boolean stacks = false
<div class="table-scroll" tabindex="0" role="region" aria-label="${label}">
  <table class="${stacks ? "stacks" : null}">${content}</table>
</div>
