@import org.telegrapher.message.Message
@import org.telegrapher.web.page.Page
@param Page page
<header class="site-header">
  @if(!page.banner().equals(Message.NONE))
    <p class="banner">${page.t(page.banner())}</p>
  @endif
  <div class="site-bar">
    <a class="brand" href="${page.student().isPresent() ? "/assignments" : "/"}"><img src="${page.asset("icon.svg")}" alt="" width="26" height="26"><span>Telegrapher</span></a>
    @if(page.viewer().isPresent())
      <nav class="site-nav" aria-label="${page.t("web.nav")}">
        @if(page.student().isPresent())
          <a href="/assignments" aria-current="${page.current("/assignments")}">${page.t("web.nav.assignments")}</a>
          @if(page.student().get().course().practice())
            <a href="/practice" aria-current="${page.current("/practice")}">${page.t("web.nav.practice")}</a>
          @endif
        @else
          <a href="/teach" aria-current="${page.here().matches("/teach(\\?.*)?") ? "true" : page.current("/teach/courses")}">${page.t("web.nav.courses")}</a>
          <a href="/teach/account" aria-current="${page.current("/teach/account")}">${page.t("web.nav.account")}</a>
        @endif
        <a href="/help" aria-current="${page.current("/help")}">${page.t("web.nav.help")}</a>
      </nav>
    @endif
    <div class="site-tools">
      @if(page.student().isPresent())
        !{var student = page.student().get();}
        <span class="who">${student.name().isEmpty() ? student.id() : student.name()}</span>
      @elseif(page.instructor().isPresent())
        <span class="who">${page.instructor().get().name()}</span>
      @endif
      <a href="${page.inOtherLanguage()}" lang="${page.otherLanguage().tag()}" data-keep-fragment>${Message.of("web.language").in(page.otherLanguage())}</a>
      @if(page.viewer().isPresent())
        <form method="post" action="/sign-out" data-sign-out>
          @template.ui.csrf(page = page)
          <button class="link">${page.t("web.sign-out")}</button>
        </form>
      @endif
    </div>
  </div>
</header>
