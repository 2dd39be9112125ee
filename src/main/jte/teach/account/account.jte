@import org.telegrapher.course.account.Access
@import org.telegrapher.course.account.Accounts
@import org.telegrapher.course.model.Instructor
@import org.telegrapher.web.page.Page
@import org.telegrapher.web.teach.account.AccountPages
@import org.telegrapher.web.teach.page.FormState
@import org.telegrapher.web.teach.page.Screen
@param Page page
@param Screen<AccountPages.Account> model
!{
  AccountPages.Account account = model.view();
  FormState form = account.form();
  Instructor me = model.visit().instructor();
}
@template.teach.shared.frame(page = page, title = page.t("teach.account.title"), content = @`
  <div class="page-head">
    <div>
      <h1>${page.t("teach.account.title")}</h1>
      <p class="muted breakable">${page.t("teach.account.signed-in", me.login())}</p>
    </div>
    @if(me.administrator())
      <a href="/teach/instructors" role="button" class="quiet small">${page.t("teach.staff.title")}</a>
    @endif
  </div>
  @template.ui.alert(page = page, message = form.mistake())
  @if(account.made().isPresent())
    @template.teach.shared.secret(page = page, title = page.t("teach.token.made", account.made().get().token().label()), secret = account.made().get().secret(), advice = page.t("teach.token.advice"))
  @endif
  <div class="halves">
    <section class="card">
      <h2>${page.t("teach.account.password")}</h2>
      <form method="post" action="/teach/account/password">
        @template.ui.csrf(page = page)
        <input hidden name="login" value="${me.login()}" autocomplete="username">
        @template.teach.shared.field(page = page, form = form, name = "current", type = "password", autocomplete = "current-password", required = true, label = page.t("teach.account.current"))
        @template.teach.shared.field(page = page, form = form, name = "password", type = "password", autocomplete = "new-password", required = true, label = page.t("teach.account.next"), hint = page.t("teach.account.next-hint", Accounts.SHORTEST_PASSWORD))
        @template.teach.shared.field(page = page, form = form, name = "again", type = "password", autocomplete = "new-password", required = true, label = page.t("teach.account.again"))
        <button>${page.t("teach.account.change")}</button>
      </form>
    </section>
    <section class="card">
      <h2>${page.t("teach.token.title")}</h2>
      <p class="muted">${page.t("teach.token.lead")}</p>
      <ul class="rows inset">
        @for(Access.Token token : account.tokens())
          <li>
            <div class="breakable">${token.label()}<p class="muted small">@template.ui.time(page = page, at = token.created(), zone = account.zone())</p></div>
            <form method="post" action="/teach/account/tokens/${token.key()}/revoke" data-confirm="${page.t("teach.token.confirm", token.label())}">
              @template.ui.csrf(page = page)
              <button class="danger small">${page.t("teach.token.revoke")}</button>
            </form>
          </li>
        @endfor
      </ul>
      <form method="post" action="/teach/account/tokens">
        @template.ui.csrf(page = page)
        @template.teach.shared.field(page = page, form = form, name = "label", required = true, label = page.t("teach.token.label"))
        <button class="quiet">${page.t("teach.token.make")}</button>
      </form>
    </section>
  </div>
`)
