package org.telegrapher.web.http;

import java.nio.ByteBuffer;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;

/** Answers what never reaches a route: a malformed request, or one that comes during a stop. */
public final class JettyErrors implements Request.Handler {
  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    int status = response.getStatus();
    Problem problem;
    if (status == Trouble.UNAVAILABLE.status()) {
      problem = Problem.of(status, Trouble.UNAVAILABLE, Message.of("web.stopping").in(Language.EN));
    } else if (status == Trouble.FAULT.status()) {
      problem = Problem.of(status, Trouble.FAULT, Message.of("web.fault").in(Language.EN));
    } else {
      problem =
          Problem.of(status, Trouble.BAD_REQUEST, Message.of("web.malformed").in(Language.EN));
    }
    SecurityHeaders.add(response.getHeaders()::put, true, false);
    response.getHeaders().put("Content-Type", Problem.MEDIA_TYPE);
    response.write(true, ByteBuffer.wrap(Json.bytes(problem)), callback);
    return true;
  }
}
