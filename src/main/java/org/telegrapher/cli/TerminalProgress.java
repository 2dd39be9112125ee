package org.telegrapher.cli;

import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.telegrapher.batch.Progress;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;

/** One line of progress on a terminal, wiped when the job ends. Elsewhere it draws nothing. */
final class TerminalProgress implements Progress, AutoCloseable {
  private static final int WIDTH = 76;

  private final Console console;
  private final Language language;
  private Message stage = Message.NONE;
  private @Nullable ProgressBar bar;

  TerminalProgress(Console console, Language language) {
    this.console = console;
    this.language = language;
  }

  @Override
  public void report(Message now, int done, int total) {
    if (!console.isTerminal()) {
      return;
    }
    if (bar == null || !now.equals(stage)) {
      close();
      stage = now;
      bar =
          new ProgressBarBuilder()
              .setTaskName(now.in(language))
              .setInitialMax(total)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              .hideEta()
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
              .build();
    }
    bar.stepTo(done);
  }

  private void draw(String line) {
    console.err().print("\r" + line);
    console.err().flush();
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      bar = null;
      draw(" ".repeat(WIDTH) + "\r");
    }
  }
}
