@import org.telegrapher.web.page.Page
@import org.telegrapher.web.teach.page.FormState
@param Page page
@param FormState form
@template.teach.shared.field(page = page, form = form, name = "seed", label = page.t("teach-build.seed"), placeholder = page.t("teach-build.seed-random"), hint = page.t("teach-build.seed-hint"))
