package org.telegrapher.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * One kept connection to a loopback port. Java's own client takes more of the processors than the
 * server under test does, and sends again unasked.
 */
public final class Http implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int PATIENCE_MILLIS = 120_000;

  private final int port;
  private final Socket socket;
  private final InputStream in;

  /** A reply. Its headers are by lower-case name. */
  public record Reply(int status, Map<String, String> headers, String body) {
    public JsonNode json() throws IOException {
      return JSON.readTree(body);
    }

    public Reply ok() {
      if (status / 100 != 2) {
        throw new IllegalStateException(status + " " + body);
      }
      return this;
    }
  }

  public Http(int port) throws IOException {
    this.port = port;
    socket = new Socket(InetAddress.getLoopbackAddress(), port);
    socket.setTcpNoDelay(true);
    socket.setSoTimeout(PATIENCE_MILLIS);
    in = new BufferedInputStream(socket.getInputStream());
  }

  /** Each header is a whole line, such as {@code Name: value}. */
  public Reply send(String method, String path, String body, String... headers) throws IOException {
    write(request(method, path, body, headers));
    return read();
  }

  public String request(String method, String path, String body, String... headers) {
    StringBuilder request =
        new StringBuilder(method + " " + path + " HTTP/1.1\r\nHost: 127.0.0.1:" + port + "\r\n");
    for (String header : headers) {
      request.append(header).append("\r\n");
    }
    return request + "Content-Length: " + body.getBytes(UTF_8).length + "\r\n\r\n" + body;
  }

  public void write(String text) throws IOException {
    socket.getOutputStream().write(text.getBytes(UTF_8));
  }

  public Reply read() throws IOException {
    int status = Integer.parseInt(line().substring(9, 12));
    Map<String, String> headers = new HashMap<>();
    for (String line = line(); !line.isEmpty(); line = line()) {
      int colon = line.indexOf(':');
      headers.merge(
          line.substring(0, colon).toLowerCase(Locale.ROOT),
          line.substring(colon + 1).strip(),
          (a, b) -> a + "\n" + b);
    }
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    if (headers.containsKey("transfer-encoding")) {
      for (int size = -1; size != 0; line()) {
        size = Integer.parseInt(line(), 16);
        body.write(bytes(size));
      }
    } else if (headers.containsKey("content-length")) {
      body.write(bytes(Integer.parseInt(headers.get("content-length"))));
    } else if (status == 200) {
      body.write(in.readAllBytes());
    }
    return new Reply(status, headers, body.toString(UTF_8));
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }

  private byte[] bytes(int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new EOFException();
    }
    return bytes;
  }

  private String line() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = in.read(); c != '\n'; c = in.read()) {
      if (c < 0) {
        throw new EOFException();
      }
      line.append((char) c);
    }
    return line.toString().strip();
  }
}
