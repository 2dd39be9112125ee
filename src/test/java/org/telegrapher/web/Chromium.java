package org.telegrapher.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assumptions;

/**
 * The Chromium on the PATH. Without one a test is skipped and says so, unless
 * TELEGRAPHER_REQUIRE_BROWSER is set.
 */
public final class Chromium implements AutoCloseable {
  private static final List<String> NAMES =
      List.of("chromium", "chromium-browser", "google-chrome", "chrome", "chrome.exe");

  private final Playwright playwright;
  private final Browser browser;

  private Chromium(Path executable) {
    playwright =
        Playwright.create(
            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    browser =
        playwright.chromium().launch(new BrowserType.LaunchOptions().setExecutablePath(executable));
  }

  public static Chromium launch() {
    Optional<Path> executable =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getenv().getOrDefault("PATH", ""))
            .flatMap(folder -> NAMES.stream().map(name -> new File(folder, name)))
            .filter(file -> file.isFile() && file.canExecute())
            .map(File::toPath)
            .findFirst();
    if (executable.isEmpty()) {
      assertThat(System.getenv("TELEGRAPHER_REQUIRE_BROWSER"))
          .withFailMessage("TELEGRAPHER_REQUIRE_BROWSER is set, but Chromium is not on the PATH.")
          .isNull();
      String why = "Browser tests are skipped, because Chromium is not on the PATH.";
      System.err.println(why);
      Assumptions.abort(why);
    }
    return new Chromium(executable.orElseThrow());
  }

  /** A window with no cookies, in a time zone far from any course of the tests. */
  public Tab open(String siteUrl, String locale) {
    BrowserContext context =
        browser.newContext(
            new Browser.NewContextOptions()
                .setBaseURL(siteUrl)
                .setLocale(locale)
                .setTimezoneId("America/Los_Angeles")
                .setViewportSize(Tab.DESKTOP, Tab.HEIGHT));
    return new Tab(context);
  }

  @Override
  public void close() {
    browser.close();
    playwright.close();
  }
}
