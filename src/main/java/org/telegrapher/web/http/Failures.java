package org.telegrapher.web.http;

import io.javalin.http.HttpResponseException;
import jakarta.servlet.http.HttpServletResponse;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.io.EofException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;
import org.telegrapher.web.page.ErrorPage;

/** Tells what went wrong: as a problem document to a script, and as a page to a person. */
final class Failures {
  private static final Logger LOG = LoggerFactory.getLogger(Failures.class);
  private static final int RETRY_SECONDS = 5;

  private Failures() {}

  /** Only the route's pattern is logged, never the address, which may hold anything. */
  static void reply(Exchange exchange, Throwable failure, String route) {
    Refusal refusal = refusal(failure, route);
    HttpServletResponse response = exchange.context().res();
    if (response.isCommitted()) {
      // Half a file must not pass for a whole one.
      ServletContextRequest.getServletContextRequest(exchange.context().req())
          .getServletChannel()
          .abort(failure);
      return;
    }
    response.resetBuffer();
    response.setHeader("Content-Disposition", null);
    if (refusal instanceof Refused refused && refused.retrySeconds() > 0) {
      response.setHeader("Retry-After", Long.toString(refused.retrySeconds()));
    } else if (Trouble.of(refusal) == Trouble.UNAVAILABLE) {
      response.setHeader("Retry-After", Integer.toString(RETRY_SECONDS));
    }
    tell(exchange, Trouble.of(refusal), refusal.reason());
  }

  static void replyUnmatched(Exchange exchange, HttpResponseException unmatched) {
    if (unmatched.getStatus() == Trouble.METHOD_NOT_ALLOWED.status()) {
      exchange.header("Allow", String.join(", ", unmatched.getDetails().values()));
      String method = exchange.context().req().getMethod();
      tell(exchange, Trouble.METHOD_NOT_ALLOWED, Message.of("web.wrong-method", method));
    } else {
      tell(exchange, Trouble.NOT_FOUND, Message.of("web.not-found"));
    }
  }

  private static Refusal refusal(Throwable failure, String route) {
    if (failure instanceof Refusal refusal) {
      return refusal;
    }
    if (failure instanceof EofException || failure.getCause() instanceof EofException) {
      return Refusal.of("web.cut-short");
    }
    LOG.error("{} failed", route, failure);
    return failure instanceof OutOfMemoryError
        ? new Refused(Trouble.UNAVAILABLE, Message.of("web.out-of-memory"))
        : new Refused(Trouble.FAULT, Message.of("web.fault"));
  }

  private static void tell(Exchange exchange, Trouble trouble, Message why) {
    exchange.body().discardRest();
    exchange.status(trouble.status());
    if (exchange.isApi() || exchange.isFromScript()) {
      if (trouble == Trouble.UNAUTHORIZED && exchange.isApi()) {
        exchange.header("WWW-Authenticate", "Bearer");
      }
      Problem problem = Problem.of(trouble.status(), trouble, why.in(exchange.language()));
      exchange.context().contentType(Problem.MEDIA_TYPE).result(Json.bytes(problem));
    } else if (trouble == Trouble.UNAUTHORIZED) {
      exchange.redirect(exchange.signInPath());
    } else {
      exchange.render("ui/error.jte", new ErrorPage(trouble.heading(), why));
    }
  }
}
