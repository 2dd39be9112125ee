package org.telegrapher.web.page;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.util.Map;

/** The templates of src/main/jte, which the build has compiled. They escape all that they print. */
public final class Templates {
  private final TemplateEngine engine =
      TemplateEngine.createPrecompiled(null, ContentType.Html, Templates.class.getClassLoader());

  public String render(String template, Page page, Object model) {
    StringOutput html = new StringOutput();
    engine.render(template, Map.of("page", page, "model", model), html);
    return html.toString();
  }
}
