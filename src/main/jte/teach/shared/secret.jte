@import org.telegrapher.web.page.Page
@param Page page
@param String title
@param String secret
@param String advice
<section class="notice good" role="status">
  <h2>${title}</h2>
  <p class="cluster"><code id="secret" class="breakable">${secret}</code> <button type="button" class="quiet small" data-copy="#secret">${page.t("teach.copy")}</button></p>
  <p>${advice}</p>
</section>
