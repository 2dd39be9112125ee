package org.telegrapher.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.javalin.Javalin;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.telegrapher.bank.Bank;
import org.telegrapher.course.model.Course;
import org.telegrapher.course.model.Instructor;
import org.telegrapher.course.model.Rules;
import org.telegrapher.course.storage.Storage;
import org.telegrapher.course.storage.Unavailable;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;
import org.telegrapher.store.Database;
import org.telegrapher.web.Visitor.Reply;
import org.telegrapher.web.http.Settings;

/** The first start, a restart, a database that fails, and stopping. */
class ServerLifeTest {
  private static final String PASSWORD = "a sample password";

  @TempDir Path data;

  @Test
  void theSetupLinkMakesOneAccountAndThenNoMore() {
    try (TestSite site = new TestSite(data)) {
      String secret = site.campus().accounts().newSetupSecret().orElseThrow();
      Visitor browser = site.visitor();
      browser.get("/setup");
      assertThat(setUp(browser, "mistyped", PASSWORD).status()).isEqualTo(403);
      assertThat(setUp(browser, secret, "another password").body())
          .contains("passwords differ", secret, "value=\"first\"")
          .doesNotContain(PASSWORD);
      assertThat(site.campus().accounts().anyExists()).isFalse();

      assertThat(setUp(browser, secret, PASSWORD).header("Location")).isEqualTo("/teach");
      assertThat(browser.get("/").header("Location")).isEqualTo("/teach");
      assertThat(setUp(browser, secret, PASSWORD).status()).isEqualTo(403);
    }
  }

  @Test
  void aRestartWithAnEditedBankKeepsSignInsAndPublishedProblems(@TempDir Path bank)
      throws IOException {
    String problems = "/api/v1/courses/lines/assignments/week-1/problems";
    String code;
    String cookie;
    String before;
    try (TestSite site = new TestSite(data)) {
      Course course = site.addCourse(Instructor.OPERATOR, "lines");
      code = site.enrol(course, "s1", "").code();
      site.publish(course, "week-1", "", Rules.DEFAULT);
      before = site.withToken(code).get(problems).body();
      cookie =
          "tg_student="
              + site.campus().access().signIn(site.campus().rosters().get(course, "s1")).secret();
    }
    String source = Bank.shipped().problem("f-parameters").source();
    Files.writeString(
        Files.createDirectories(bank.resolve("problems/own")).resolve("f-parameters.yaml"),
        source.replace("F-parameters of a lossy line", "Edited"));

    try (TestSite site =
        new TestSite(
            Database.open(data, Optional.empty()),
            Bank.withFolder(bank),
            data,
            Settings.at("127.0.0.1", 0))) {
      assertThat(site.withToken(TestSite.ADMIN_TOKEN).get("/api/v1/bank").body())
          .contains("Edited");
      assertThat(site.withToken(code).get(problems).body()).isEqualTo(before);
      assertThat(site.visitor().with("Cookie", cookie).get("/assignments").status()).isEqualTo(200);
    }
  }

  @Test
  void aPortInUseIsToldInWords() throws IOException {
    try (TestSite site = new TestSite(data);
        ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      WebApp second = new WebApp(site.campus(), Settings.at("127.0.0.1", taken.getLocalPort()));
      assertThatThrownBy(second::start)
          .isInstanceOf(Refusal.class)
          .hasMessageStartingWith("Port " + taken.getLocalPort() + " is already in use");
    }
  }

  @Test
  void aDatabaseThatIsAwayIsAClear503UntilItIsBack() {
    AtomicBoolean away = new AtomicBoolean();
    Runnable failing =
        () -> {
          if (away.get()) {
            throw new Unavailable(Message.of("store.unreachable"), new IOException());
          }
        };
    try (TestSite site = siteWhere("read", failing)) {
      String code = site.enrol(site.addCourse(Instructor.OPERATOR, "lines"), "s1", "").code();
      Visitor browser = site.signedIn(code);
      away.set(true);
      for (Reply reply :
          List.of(
              site.visitor().get("/healthz"),
              site.withToken(code).get("/api/v1/me"),
              browser.get("/assignments"))) {
        assertThat(reply.status()).isEqualTo(503);
        assertThat(reply.header("Retry-After")).isEqualTo("5");
        assertThat(reply.body()).contains("database");
      }
      assertThat(site.visitor().send("HEAD", "/healthz", "").status()).isEqualTo(503);
      away.set(false);
      assertThat(browser.get("/assignments").status()).isEqualTo(200);
    }
  }

  @Test
  void stoppingFinishesTheRequestUnderWay() {
    CompletableFuture<Void> arrived = new CompletableFuture<>();
    CompletableFuture<Void> released = new CompletableFuture<>();
    Runnable waiting =
        () -> {
          arrived.complete(null);
          released.join();
        };
    try (TestSite site = siteWhere("write", waiting)) {
      Visitor staff = site.withToken(TestSite.ADMIN_TOKEN);
      CompletableFuture<Reply> underWay =
          inThread(() -> staff.post("/api/v1/courses", "{\"id\":\"a\",\"title\":\"A\"}"));
      arrived.join();
      CompletableFuture<Javalin> stopping = inThread(site.app().javalin()::stop);
      while (!site.app().javalin().jettyServer().server().isStopping() && !stopping.isDone()) {
        Thread.onSpinWait();
      }
      // Longer than the second that a stopping Jetty allows an idle connection.
      assertThatThrownBy(() -> stopping.get(1500, TimeUnit.MILLISECONDS))
          .isInstanceOf(TimeoutException.class);
      released.complete(null);
      assertThat(underWay.join().status()).isEqualTo(201);
      stopping.join();
    } finally {
      released.complete(null);
    }
  }

  private static <T> CompletableFuture<T> inThread(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, task -> new Thread(task).start());
  }

  /** A site whose real database does something first, in each call of one method. */
  private TestSite siteWhere(String method, Runnable first) {
    Storage real = Database.open(data, Optional.empty());
    Object storage =
        Proxy.newProxyInstance(
            Storage.class.getClassLoader(),
            new Class<?>[] {Storage.class},
            (proxy, called, arguments) -> {
              if (called.getName().equals(method)) {
                first.run();
              }
              return called.invoke(real, arguments);
            });
    return new TestSite((Storage) storage, Bank.shipped(), data, Settings.at("127.0.0.1", 0));
  }

  private static Reply setUp(Visitor browser, String secret, String again) {
    return browser.submit(
        "/setup", "secret", secret, "login", "first", "password", PASSWORD, "again", again);
  }
}
