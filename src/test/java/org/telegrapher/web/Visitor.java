package org.telegrapher.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.telegrapher.web.page.Links;

/** Talks HTTP to a test's server. It keeps cookies and the last page's CSRF token. */
public final class Visitor {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Pattern CSRF = Pattern.compile("data-csrf=\"([^\"]*)\"");

  private final String url;
  private final Map<String, String> headers = new HashMap<>();
  private Map<String, String> cookies = new ConcurrentHashMap<>();
  private String csrf = "";

  /** A reply. Redirects are not followed. */
  public record Reply(int status, HttpHeaders headers, String body) {
    public String header(String name) {
      return headers.firstValue(name).orElse("");
    }

    public JsonNode json() {
      return parse(body);
    }
  }

  static JsonNode parse(String json) {
    try {
      return JSON.readTree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Visitor(String url) {
    this.url = url;
  }

  /** Another tab of the same browser, which also sends this header. */
  public Visitor with(String header, String value) {
    Visitor tab = new Visitor(url);
    tab.headers.putAll(headers);
    tab.headers.put(header, value);
    tab.cookies = cookies;
    tab.csrf = csrf;
    return tab;
  }

  public String csrf() {
    return csrf;
  }

  public Reply get(String path) {
    return send("GET", path, "");
  }

  public Reply post(String path, String body) {
    return send("POST", path, body);
  }

  /** Posts a form, given as names and values in turn, with the CSRF token. */
  public Reply submit(String path, String... fields) {
    StringBuilder form = new StringBuilder("csrf=" + csrf);
    for (int i = 0; i < fields.length; i += 2) {
      form.append('&')
          .append(Links.escape(fields[i]))
          .append('=')
          .append(Links.escape(fields[i + 1]));
    }
    return post(path, form.toString());
  }

  /** Posts a file as a browser does, with the CSRF token. */
  public Reply upload(String path, String fileName, byte[] content) {
    String disposition = "--edge\r\nContent-Disposition: form-data; name=";
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    body.writeBytes((disposition + "\"csrf\"\r\n\r\n" + csrf + "\r\n").getBytes(UTF_8));
    body.writeBytes(
        (disposition + "\"file\"; filename=\"" + fileName + "\"\r\n\r\n").getBytes(UTF_8));
    body.writeBytes(content);
    body.writeBytes("\r\n--edge--\r\n".getBytes(UTF_8));
    return with("Content-Type", "multipart/form-data; boundary=edge")
        .send("POST", path, BodyPublishers.ofByteArray(body.toByteArray()));
  }

  public Reply send(String method, String path, String body) {
    return send(method, path, BodyPublishers.ofString(body));
  }

  public Reply send(String method, String path, BodyPublisher body) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url + path)).method(method, body);
    request.header("Content-Type", "application/x-www-form-urlencoded");
    headers.forEach(request::setHeader);
    if (!cookies.isEmpty()) {
      request.header("Cookie", String.join("; ", cookies.values()));
    }
    HttpResponse<String> response =
        CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString(UTF_8)).join();
    for (String cookie : response.headers().allValues("Set-Cookie")) {
      cookies.put(
          cookie.substring(0, cookie.indexOf('=')), cookie.substring(0, cookie.indexOf(';')));
    }
    CSRF.matcher(response.body()).results().findFirst().ifPresent(found -> csrf = found.group(1));
    return new Reply(response.statusCode(), response.headers(), response.body());
  }
}
