@import org.telegrapher.course.account.Accounts
@import org.telegrapher.web.page.Page
@import org.telegrapher.web.signin.SetupPage
@param Page page
@param SetupPage.Typed model
@template.ui.layout(page = page, title = page.t("signin.setup.title"), width = "narrow", content = @`
  <section class="card">
    <h1>${page.t("signin.setup.title")}</h1>
    <p class="muted">${page.t("signin.setup.lead")}</p>
    @template.ui.alert(page = page, message = model.error())
    <form method="post" action="/setup" data-from-link="fill">
      @template.ui.csrf(page = page)
      <div data-hide-when-filled hidden="${!model.secret().isEmpty()}">
        <label for="secret">${page.t("signin.setup.secret")}</label>
        <input id="secret" name="secret" class="code" value="${model.secret()}" required data-link-field
               autocomplete="off" spellcheck="false" aria-describedby="secret-hint">
        <small id="secret-hint">${page.t("signin.setup.secret.hint")}</small>
      </div>
      <label for="name">${page.t("signin.setup.name")}</label>
      <input id="name" name="name" value="${model.name()}" autocomplete="name">
      <label for="login">${page.t("signin.login")}</label>
      <input id="login" name="login" value="${model.login()}" required
             autocomplete="username" autocapitalize="none" spellcheck="false" aria-describedby="login-hint">
      <small id="login-hint">${page.t("signin.setup.login.hint")}</small>
      <label for="password">${page.t("signin.password")}</label>
      <input id="password" name="password" type="password" required minlength="${Accounts.SHORTEST_PASSWORD}"
             autocomplete="new-password" aria-describedby="password-hint">
      <small id="password-hint">${page.t("signin.setup.password.hint", Accounts.SHORTEST_PASSWORD)}</small>
      <label for="again">${page.t("signin.setup.again")}</label>
      <input id="again" name="again" type="password" required autocomplete="new-password">
      <button class="block">${page.t("signin.setup.submit")}</button>
    </form>
  </section>
`)
