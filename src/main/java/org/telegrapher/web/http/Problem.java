package org.telegrapher.web.http;

import io.javalin.http.HttpStatus;

/** An RFC 9457 problem document. */
record Problem(String type, String title, int status, String detail, String code) {
  static final String MEDIA_TYPE = "application/problem+json";

  static Problem of(int status, Trouble trouble, String detail) {
    String title = HttpStatus.forStatus(status).getMessage();
    return new Problem("about:blank", title, status, detail, trouble.id());
  }
}
