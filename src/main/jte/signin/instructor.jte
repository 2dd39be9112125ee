@import org.telegrapher.web.page.Page
@import org.telegrapher.web.signin.SignInForm
@param Page page
@param SignInForm model
@template.ui.layout(page = page, title = page.t("signin.for-instructors"), width = "narrow", content = @`
  <section class="card">
    <h1>${page.t("signin.for-instructors")}</h1>
    @if(model.noAccountYet())
      <p class="notice">${page.t("signin.no-account-yet")}</p>
    @endif
    @template.ui.alert(page = page, message = model.error())
    <form method="post" action="/sign-in/instructor" data-from-link="submit">
      @template.ui.csrf(page = page)
      <input type="hidden" name="next" value="${model.next()}">
      <label for="login">${page.t("signin.login")}</label>
      <input id="login" name="login" value="${model.typed()}" required autofocus data-link-field
             autocomplete="username" autocapitalize="none" spellcheck="false">
      <label for="password">${page.t("signin.password")}</label>
      <input id="password" name="password" type="password" required data-link-field
             autocomplete="current-password" aria-describedby="password-hint">
      <small id="password-hint">${page.t("signin.password.hint")}</small>
      <label><input type="checkbox" name="remember">${page.t("signin.remember")}</label>
      <button class="block">${page.t("signin.submit")}</button>
    </form>
  </section>
  <p class="cluster centred"><a href="/sign-in">${page.t("signin.for-students")}</a></p>
`)
