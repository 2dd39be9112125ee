package org.telegrapher.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import org.apache.commons.io.IOUtils;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.http.MultiPartConfig;
import org.eclipse.jetty.http.MultiPartFormData;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.util.Attributes;
import org.jspecify.annotations.Nullable;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;

/** A request's body, read once and only up to its route's limit. Nothing of it goes to disk. */
final class Body {
  private static final int MEGABYTE = 1 << 20;
  private static final long MOST_DISCARDED = 256L * MEGABYTE;

  private final HttpServletRequest request;
  private final int megabytes;
  private byte @Nullable [] bytes;
  private @Nullable Form form;
  private @Nullable SentFile file;

  Body(HttpServletRequest request, int megabytes) {
    this.request = request;
    this.megabytes = megabytes;
  }

  byte[] bytes() {
    if (bytes == null) {
      bytes = read();
    }
    return bytes;
  }

  Form form() {
    if (form == null) {
      form = isMultipart() ? parts() : Form.decode(new String(bytes(), UTF_8));
    }
    return form;
  }

  SentFile file() {
    if (isMultipart()) {
      form();
    } else {
      file = new SentFile("", bytes());
    }
    if (file == null || (file.name().isEmpty() && file.content().length == 0)) {
      throw Refusal.of("web.no-file");
    }
    return file;
  }

  /**
   * Most clients read no reply until they have sent everything. If the rest were not taken, they
   * would report a broken connection in place of the refusal.
   */
  void discardRest() {
    boolean waitsToSend = request.getHeader("Expect") != null && request.getContentLengthLong() > 0;
    if (!waitsToSend && request.getContentLengthLong() <= MOST_DISCARDED) {
      try {
        IOUtils.skip(request.getInputStream(), MOST_DISCARDED);
      } catch (IOException gone) {
        // Then nobody is waiting for the reply.
      }
    }
  }

  private byte[] read() {
    int limit = megabytes * MEGABYTE;
    long declared = request.getContentLengthLong();
    if (declared <= limit) {
      try {
        byte[] read =
            request.getInputStream().readNBytes(declared < 0 ? limit + 1 : (int) declared);
        if (read.length <= limit) {
          return read;
        }
      } catch (IOException e) {
        throw new Refusal(Message.of("web.cut-short"), e);
      }
    }
    throw new Refused(Trouble.TOO_LARGE, Message.of("web.too-large", megabytes));
  }

  private boolean isMultipart() {
    String type =
        Objects.requireNonNullElse(request.getHeader("Content-Type"), "").toLowerCase(Locale.ROOT);
    return type.startsWith("multipart/form-data") && type.contains("boundary=");
  }

  private Form parts() {
    Form fields = new Form();
    Content.Source source = Content.Source.from(ByteBuffer.wrap(bytes()));
    MultiPartConfig inMemory =
        new MultiPartConfig.Builder().maxSize(-1).maxPartSize(-1).maxMemoryPartSize(-1).build();
    try (MultiPartFormData.Parts parts =
        MultiPartFormData.getParts(
            source, new Attributes.Mapped(), request.getHeader("Content-Type"), inMemory)) {
      for (MultiPart.Part part : parts) {
        String name = Objects.requireNonNullElse(part.getName(), "");
        byte[] content = Content.Source.asInputStream(part.getContentSource()).readAllBytes();
        if (part.getFileName() == null && !name.equals("file")) {
          fields.add(name, new String(content, UTF_8));
        } else if (file == null) {
          String path = Objects.requireNonNullElse(part.getFileName(), "");
          file = new SentFile(path.replaceFirst("(?s).*[/\\\\]", ""), content);
        } else {
          throw Refusal.of("web.one-file");
        }
      }
    } catch (IOException | CompletionException | IllegalStateException e) {
      throw new Refusal(Message.of("web.malformed"), e);
    }
    return fields;
  }
}
