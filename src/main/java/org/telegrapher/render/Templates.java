package org.telegrapher.render;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.TemplateException;
import gg.jte.TemplateOutput;
import gg.jte.output.StringOutput;

/** Runs the templates in src/main/jte/render. */
final class Templates {
  private static final TemplateEngine ENGINE = TemplateEngine.createPrecompiled(ContentType.Html);

  private Templates() {}

  static String html(String name, Object model) {
    StringOutput out = new StringOutput();
    write(name, model, out);
    return out.toString();
  }

  static void write(String name, Object model, TemplateOutput out) {
    try {
      ENGINE.render("render/" + name + ".jte", model, out);
    } catch (TemplateException e) {
      // A refusal or a full disk must reach the caller as itself, to be told as a message.
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
