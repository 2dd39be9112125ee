@import org.telegrapher.web.page.Page
@import org.telegrapher.web.teach.page.FormState
@param Page page
@param FormState form
@param String name
@param Enum<?>[] options
<div>
  <label for="${name}">${page.t("teach-build.rules." + name)}</label>
  <select id="${name}" name="${name}" aria-invalid="${form.invalid(name)}">
    @for(Enum<?> option : options)
      <option value="${option.name()}" selected="${form.text(name).equals(option.name())}">${page.t("teach-build.option." + name + "." + option.name())}</option>
    @endfor
  </select>
</div>
