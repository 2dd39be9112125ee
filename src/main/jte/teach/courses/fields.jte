@import java.util.List
@import org.telegrapher.message.Language
@import org.telegrapher.message.Message
@import org.telegrapher.web.page.Page
@import org.telegrapher.web.teach.page.FormState
@param Page page
@param FormState form
@param List<String> zones
@param boolean guessZone = false
@template.teach.shared.field(page = page, form = form, name = "title", label = page.t("teach.course.title"), required = true, placeholder = page.t("teach.course.example"))
<div class="columns">
  <div>
    <label for="zone">${page.t("teach.course.zone")}</label>
    <select id="zone" name="zone" data-guess-zone="${guessZone}" aria-invalid="${form.invalid("zone")}" aria-describedby="zone-hint">
      @for(String zone : zones)
        <option selected="${form.text("zone").equals(zone)}">${zone}</option>
      @endfor
    </select>
    <small id="zone-hint">${page.t("teach.course.zone-hint")}</small>
  </div>
  <div>
    <label for="language">${page.t("teach.course.language")}</label>
    <select id="language" name="language" aria-describedby="language-hint">
      @for(Language language : Language.values())
        <option value="${language}" lang="${language.tag()}" selected="${form.text("language").equals(language.name())}">${Message.of("web.language").in(language)}</option>
      @endfor
    </select>
    <small id="language-hint">${page.t("teach.course.language-hint")}</small>
  </div>
</div>
