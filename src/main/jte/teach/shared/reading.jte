@import java.util.List
@import org.telegrapher.web.page.Page
@import org.telegrapher.web.teach.page.FormState
@import org.telegrapher.web.teach.page.Reading
@param Page page
@param FormState form
<div>
  <label for="encoding">${page.t("teach.reading.encoding")}</label>
  <select id="encoding" name="encoding">
    <option value="">${page.t("teach.reading.detect")}</option>
    @for(String encoding : Reading.ENCODINGS)
      <option value="${encoding}" selected="${form.text("encoding").equals(encoding)}">${encoding.equals("CP932") ? "Shift_JIS (CP932)" : encoding}</option>
    @endfor
  </select>
</div>
<div>
  <label for="separator">${page.t("teach.reading.separator")}</label>
  <select id="separator" name="separator">
    <option value="">${page.t("teach.reading.detect")}</option>
    @for(String separator : List.of("comma", "semicolon", "tab"))
      <option value="${separator}" selected="${form.text("separator").equals(separator)}">${page.t("teach.separator." + separator)}</option>
    @endfor
  </select>
</div>
@template.teach.shared.field(page = page, form = form, name = "sheet", label = page.t("teach.reading.sheet"), placeholder = page.t("teach.reading.detect"))
