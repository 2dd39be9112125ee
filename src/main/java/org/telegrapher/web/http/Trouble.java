package org.telegrapher.web.http;

import java.util.Locale;
import org.telegrapher.course.model.Denied;
import org.telegrapher.course.storage.Unavailable;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;

/** The ways that a request fails. Scripts see each one's id as the {@code code} of a problem. */
enum Trouble {
  BAD_REQUEST(400),
  UNAUTHORIZED(401),
  FORBIDDEN(403),
  CLOSED(403),
  NOT_FOUND(404),
  METHOD_NOT_ALLOWED(405),
  CONFLICT(409),
  TOO_LARGE(413),
  KEY_REUSED(422),
  TOO_MANY_REQUESTS(429),
  FAULT(500),
  UNAVAILABLE(503);

  private final int status;

  Trouble(int status) {
    this.status = status;
  }

  static Trouble of(Refusal refusal) {
    if (refusal instanceof Refused refused) {
      return refused.trouble();
    }
    if (refusal instanceof Denied denied) {
      return switch (denied.kind()) {
        case NOT_FOUND -> NOT_FOUND;
        case FORBIDDEN -> FORBIDDEN;
        case CONFLICT -> CONFLICT;
        case CLOSED -> CLOSED;
        case KEY_REUSED -> KEY_REUSED;
      };
    }
    return refusal instanceof Unavailable ? UNAVAILABLE : BAD_REQUEST;
  }

  int status() {
    return status;
  }

  String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  Message heading() {
    return Message.of("web.trouble." + id());
  }
}
