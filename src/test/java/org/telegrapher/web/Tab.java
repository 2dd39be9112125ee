package org.telegrapher.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.deque.html.axecore.results.AxeResults;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A browser window that notes every console error. Closing it fails the test if one is left. */
public final class Tab implements AutoCloseable {
  static final int PHONE = 390;
  static final int DESKTOP = 1280;
  static final int HEIGHT = 800;

  private final BrowserContext context;
  private final Page page;
  private final List<String> errors = new ArrayList<>();

  Tab(BrowserContext context) {
    this.context = context;
    context.setDefaultTimeout(60_000);
    com.microsoft.playwright.assertions.PlaywrightAssertions.setDefaultAssertionTimeout(30_000);
    context.onConsoleMessage(
        message -> {
          if (message.type().equals("error")) {
            errors.add(message.text() + " at " + message.location());
          }
        });
    context.onWebError(error -> errors.add(error.error()));
    this.page = context.newPage();
  }

  public Page page() {
    return page;
  }

  /** Forgets the console's reports of requests that the test made fail on purpose. */
  public void forgetFailedRequests() {
    errors.removeIf(error -> error.startsWith("Failed to load resource"));
  }

  /**
   * Checks the page as it stands: no serious axe finding, no console error, and no sideways
   * scrolling on a phone. With {@code -Dscreenshots=DIR} it is also saved there at both widths.
   */
  public void inspect(String name) {
    for (int width : new int[] {PHONE, DESKTOP}) {
      page.setViewportSize(width, HEIGHT);
      page.evaluate("scrollTo(0, 0)");
      String folder = System.getProperty("screenshots", "");
      if (!folder.isEmpty()) {
        Path file = Path.of(folder, name + "-" + width + ".png");
        page.screenshot(new Page.ScreenshotOptions().setPath(file).setFullPage(true));
      }
      assertThat((Integer) page.evaluate("document.documentElement.scrollWidth"))
          .as("the width of %s", name)
          .isLessThanOrEqualTo(width);
    }
    assertThat(seriousFindings()).as("axe on %s", name).isEmpty();
    assertThat(errors).as("the console of %s", name).isEmpty();
  }

  @Override
  public void close() {
    context.close();
    assertThat(errors).as("the console").isEmpty();
  }

  private List<String> seriousFindings() {
    // The legacy mode runs in the page itself, and spares opening a second one for each check.
    AxeResults results = new AxeBuilder(page).setLegacyMode(true).analyze();
    assertThat(results.getPasses()).as("the rules that axe ran").isNotEmpty();
    return results.getViolations().stream()
        .filter(rule -> List.of("serious", "critical").contains(rule.getImpact()))
        .flatMap(rule -> rule.getNodes().stream().map(node -> rule.getId() + ": " + node.getHtml()))
        .toList();
  }
}
