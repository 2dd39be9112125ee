@import org.telegrapher.message.Message
@import org.telegrapher.web.page.Page
@import org.telegrapher.web.signin.SignInForm
@param Page page
@param SignInForm model
@template.ui.layout(page = page, title = page.t("signin.title"), width = "narrow", content = @`
  <section class="card">
    <h1>${page.t("signin.title")}</h1>
    <p class="muted">${page.t(model.next().isEmpty() ? "signin.student.lead" : "signin.student.continue")}</p>
    @template.ui.alert(page = page, message = model.error())
    <form method="post" action="/sign-in" data-from-link="submit">
      @template.ui.csrf(page = page)
      <input type="hidden" name="next" value="${model.next()}">
      <label for="code">${page.t("signin.code")}</label>
      <input id="code" name="code" class="code" value="${model.typed()}" required autofocus data-link-field
             autocomplete="off" autocapitalize="characters" spellcheck="false" placeholder="XXXX-XXXX-XXXX-XXXX"
             aria-describedby="code-hint">
      <small id="code-hint">${page.t("signin.code.hint")}</small>
      <label><input type="checkbox" name="remember">${page.t("signin.remember")}</label>
      <button class="block">${page.t("signin.submit")}</button>
    </form>
  </section>
  @if(model.noAccountYet())
    <p class="notice">${page.t("signin.no-account-yet")}</p>
  @endif
  <p class="cluster centred">
    <a href="/sign-in/instructor">${page.t("signin.for-instructors")}</a>
    <a href="/help">${page.t("web.help")}</a>
  </p>
`)
