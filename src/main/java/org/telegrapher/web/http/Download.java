package org.telegrapher.web.http;

import java.io.IOException;
import java.io.OutputStream;
import org.telegrapher.web.page.Links;

/** The content of a file to be saved, written as it is sent. */
@FunctionalInterface
public interface Download {
  String CSV = "text/csv; charset=utf-8";
  String HTML = "text/html; charset=utf-8";
  String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

  void writeTo(OutputStream out) throws IOException;

  /** An attachment's header, in which no name can end the line, the quotes or the folder. */
  static String disposition(String fileName) {
    String name = fileName.replaceAll("[\\p{Cc}\\p{Cf}/\\\\:*?\"<>|]", "_");
    return "attachment; filename=\""
        + name.replaceAll("[^\\w. -]", "_")
        + "\"; filename*=UTF-8''"
        + Links.escape(name);
  }
}
