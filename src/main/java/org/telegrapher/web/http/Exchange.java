package org.telegrapher.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.jspecify.annotations.Nullable;
import org.telegrapher.course.model.Actor;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Course;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.model.Instructor;
import org.telegrapher.course.storage.Unavailable;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;
import org.telegrapher.web.page.Assets;
import org.telegrapher.web.page.Links;
import org.telegrapher.web.page.Page;

/** One request, and the reply to it. */
public final class Exchange {
  private static final String NOTICE_COOKIE = "tg_notice";
  private static final int LONGEST_NOTICE = 300;

  private final Context context;
  private final Site site;
  private final Client client;
  private final Cookies cookies;
  private final Body body;
  private @Nullable Actor actor;
  private @Nullable Course course;
  private @Nullable Language language;
  private @Nullable Instant arrived;

  Exchange(Context context, Site site, int bodyMegabytes) {
    this.context = context;
    this.site = site;
    this.client = new Client(context, site.settings());
    this.cookies = new Cookies(context, client.isSecure());
    this.body = new Body(context.req(), bodyMegabytes);
  }

  public Actor actor() {
    return Objects.requireNonNull(actor, "This route is open to anyone");
  }

  public Enrolment student() {
    return (Enrolment) actor();
  }

  public Instructor instructor() {
    return (Instructor) actor();
  }

  /** The path's {@code {course}}, already checked to be this person's. */
  public Course course() {
    return Objects.requireNonNull(course, "This route names no course");
  }

  /** The path's {@code {assignment}}. It holds the seed, so only an instructor can ask for it. */
  public Assignment assignment() {
    if (!(actor instanceof Instructor)) {
      throw new IllegalStateException("This route is not an instructor's");
    }
    return site.campus().assignments().get(course(), path("assignment"));
  }

  public String path(String name) {
    try {
      return context.pathParam(name);
    } catch (IllegalArgumentException e) {
      throw new Refusal(Message.of("web.malformed"), e);
    }
  }

  /** A part of the path that is a number, such as an upload's key. */
  public long pathNumber(String name) {
    try {
      return Long.parseLong(path(name));
    } catch (NumberFormatException e) {
      throw Refused.notFound();
    }
  }

  /** Empty if it is not there. */
  public String query(String name) {
    return query().text(name);
  }

  public Form query() {
    return Form.decode(Objects.requireNonNullElse(context.queryString(), ""));
  }

  public Form form() {
    return body.form();
  }

  /** The one file of a multipart body, or else the body itself, whatever its type. */
  public SentFile file() {
    return body.file();
  }

  public byte[] bytes() {
    return body.bytes();
  }

  /** When the whole body was in. Its headers alone would let a slow sender gain time. */
  public Instant arrived() {
    if (arrived == null) {
      body.bytes();
      arrived = site.campus().clock().instant();
    }
    return arrived;
  }

  /** Empty if it is not there. */
  public String header(String name) {
    return Objects.requireNonNullElse(context.header(name), "");
  }

  public void header(String name, String value) {
    context.header(name, value);
  }

  /** Whether a page's script sent it, and wants a fragment or a problem document back. */
  public boolean isFromScript() {
    return !header("HX-Request").isEmpty();
  }

  /** The reader's choice, or failing that the course's. */
  public Language language() {
    if (language == null) {
      Course known = actor instanceof Enrolment student ? student.course() : course;
      language = Languages.asked(this).orElse(known == null ? Language.EN : known.language());
    }
    return language;
  }

  public Client client() {
    return client;
  }

  public Sessions sessions() {
    return new Sessions(site, cookies, client);
  }

  public Exchange status(int status) {
    context.status(status);
    return this;
  }

  /** Replies with a template whose parameters are {@code Page page} and {@code model}. */
  public void render(String template, Object model) {
    Optional<Actor> viewer = admitted().or(this::anyoneSignedIn);
    Page page =
        new Page(
            language(),
            viewer,
            Csrf.token(this, viewer),
            here(),
            isFromScript() ? "" : cookies.take(NOTICE_COOKIE).orElse(""),
            site.settings().banner(),
            site.campus().clock().instant(),
            site.assets());
    send(Download.HTML, site.templates().render(template, page, model).getBytes(UTF_8));
  }

  public void json(Object value) {
    send("application/json", Json.bytes(value));
  }

  public void send(String mediaType, byte[] content) {
    context.contentType(mediaType).result(content);
  }

  public void download(String fileName, String mediaType, Download content) throws IOException {
    context.contentType(mediaType).header("Content-Disposition", Download.disposition(fileName));
    content.writeTo(CloseShieldOutputStream.wrap(context.res().getOutputStream()));
  }

  /** Sends the browser on to one of our paths, even from a request of htmx. */
  public void redirect(String path) {
    if (isFromScript()) {
      context.status(HttpStatus.NO_CONTENT).header("HX-Redirect", path);
    } else {
      context.status(HttpStatus.SEE_OTHER).header("Location", path);
    }
  }

  /** Redirects, and says at the top of the next page what was done. */
  public void redirect(String path, Message notice) {
    String text = notice.in(language());
    cookies.set(
        NOTICE_COOKIE,
        text.length() > LONGEST_NOTICE ? text.substring(0, LONGEST_NOTICE) + "…" : text,
        Optional.of(Duration.ofMinutes(1)));
    redirect(path);
  }

  public void sendAsset(String name) {
    Assets.Asset asset = site.assets().find(name).orElseThrow(Refused::notFound);
    boolean versioned = query("v").equals(asset.version());
    header("Cache-Control", versioned ? "max-age=31536000, immutable" : "max-age=86400");
    header("Vary", "Accept-Encoding");
    header("ETag", asset.etag());
    context.disableCompression();
    if (header("If-None-Match").equals(asset.etag())) {
      status(304);
    } else if (asset.isWorthZipping() && header("Accept-Encoding").contains("gzip")) {
      header("Content-Encoding", "gzip");
      send(asset.mediaType(), asset.zipped());
    } else {
      send(asset.mediaType(), asset.content());
    }
  }

  void admitted(Actor who) {
    actor = who;
    site.requests().take(Sessions.key(who));
  }

  Optional<Actor> admitted() {
    return Optional.ofNullable(actor);
  }

  void entered(Course own) {
    course = own;
  }

  Context context() {
    return context;
  }

  Body body() {
    return body;
  }

  Cookies cookies() {
    return cookies;
  }

  boolean isApi() {
    return context.path().startsWith("/api/") || context.path().equals("/healthz");
  }

  boolean isReading() {
    return context.method().equals(HandlerType.GET) || context.method().equals(HandlerType.HEAD);
  }

  String signInPath() {
    return Links.signIn(context.path().startsWith(Links.TEACH), here());
  }

  /** An address that can be opened again: after a POST, that of the page which sent it. */
  private String here() {
    if (isReading()) {
      String query = context.queryString();
      return Links.local(context.path() + (query == null ? "" : "?" + query));
    }
    String referrer = header("Referer");
    return Links.local(client.isOurs(referrer) ? referrer.replaceFirst("^\\w+://[^/]*", "") : "");
  }

  /** For the header of a page that needs no sign-in, or that tells of a failure. */
  private Optional<Actor> anyoneSignedIn() {
    if (context.statusCode() == Trouble.UNAVAILABLE.status()) {
      return Optional.empty();
    }
    try {
      Sessions sessions = sessions();
      return context.path().startsWith(Links.TEACH)
          ? sessions.instructor()
          : sessions.student().or(sessions::instructor);
    } catch (Unavailable away) {
      return Optional.empty();
    }
  }
}
