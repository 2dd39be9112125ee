package org.telegrapher.web.http;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import java.io.IOException;
import org.telegrapher.course.Campus;
import org.telegrapher.web.page.Assets;

/**
 * The only way to add a route, so that none can lack a role. A path under {@code /api/} takes a
 * bearer token and fails in JSON; any other takes a cookie, and a CSRF token with each change.
 */
public final class Router {
  private static final int FORM_MEGABYTES = 1;
  private static final int FILE_MEGABYTES = 128;

  private final RoutesConfig routes;
  private final Site site;
  private final Guard guard;

  /** What a route does, once the request has been let in. */
  @FunctionalInterface
  public interface Action {
    void handle(Exchange exchange) throws IOException;
  }

  public Router(RoutesConfig routes, Campus campus, Settings settings, Assets assets) {
    this.routes = routes;
    this.site = Site.of(campus, settings, assets);
    this.guard = new Guard(campus);
    routes.exception(
        HttpResponseException.class,
        (unmatched, context) -> Failures.replyUnmatched(open(context, FORM_MEGABYTES), unmatched));
  }

  public void get(Role role, String path, Action action) {
    add(HandlerType.GET, role, path, FORM_MEGABYTES, action);
    // Left to itself, Javalin answers 200 to any HEAD without running the route.
    add(HandlerType.HEAD, role, path, FORM_MEGABYTES, action);
  }

  public void post(Role role, String path, Action action) {
    add(HandlerType.POST, role, path, FORM_MEGABYTES, action);
  }

  /** A POST that has a deadline, and so is timed before the database is asked who sent it. */
  public void timed(Role role, String path, Action action) {
    add(HandlerType.POST, role, path, FORM_MEGABYTES, Exchange::arrived, action);
  }

  /** A POST that may carry a large file. */
  public void upload(Role role, String path, Action action) {
    add(HandlerType.POST, role, path, FILE_MEGABYTES, action);
  }

  public void patch(Role role, String path, Action action) {
    add(HandlerType.PATCH, role, path, FORM_MEGABYTES, action);
  }

  public void delete(Role role, String path, Action action) {
    add(HandlerType.DELETE, role, path, FORM_MEGABYTES, action);
  }

  private void add(HandlerType method, Role role, String path, int megabytes, Action action) {
    add(method, role, path, megabytes, exchange -> {}, action);
  }

  private void add(
      HandlerType method, Role role, String path, int megabytes, Action first, Action action) {
    routes.addHttpHandler(
        method,
        path,
        context -> {
          Exchange exchange = open(context, megabytes);
          try {
            first.handle(exchange);
            guard.admit(exchange, role);
            action.handle(exchange);
          } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            Failures.reply(exchange, failure, method.name() + " " + path);
          }
        },
        role);
  }

  private Exchange open(Context context, int megabytes) {
    Exchange exchange = new Exchange(context, site, megabytes);
    SecurityHeaders.add(context::header, exchange.isApi(), exchange.client().isSecure());
    if (!exchange.isApi()) {
      Languages.rememberSwitch(exchange);
    }
    return exchange;
  }
}
