package org.telegrapher.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.javalin.Javalin;
import io.javalin.router.Endpoint;
import io.javalin.security.Roles;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.telegrapher.web.http.Role;

/** A route as Javalin itself holds it, however it was added. */
record Route(String method, String pattern, Role role) {
  private static final Pattern PARAMETER = Pattern.compile("[{<](\\w+)[}>]");

  /** Fails if any has no role. */
  static List<Route> allOf(Javalin javalin) {
    return javalin.unsafe.internalRouter.allHttpHandlers().stream()
        .map(parsed -> parsed.endpoint)
        .filter(endpoint -> endpoint.method.isHttpMethod())
        .map(Route::of)
        .toList();
  }

  private static Route of(Endpoint endpoint) {
    Roles roles = endpoint.metadata(Roles.class);
    assertThat(roles == null ? Set.of() : roles.getRoles())
        .as("the role of %s %s", endpoint.method, endpoint.path)
        .hasSize(1);
    return new Route(
        endpoint.method.name(), endpoint.path, (Role) roles.getRoles().iterator().next());
  }

  boolean isApi() {
    return pattern.startsWith("/api/") || pattern.equals("/healthz");
  }

  boolean changes() {
    return !method.equals("GET") && !method.equals("HEAD");
  }

  String path(Map<String, String> values) {
    return PARAMETER.matcher(pattern).replaceAll(name -> values.getOrDefault(name.group(1), "1"));
  }

  @Override
  public String toString() {
    return method + " " + pattern;
  }
}
