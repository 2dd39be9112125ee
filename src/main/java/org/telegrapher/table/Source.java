package org.telegrapher.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Bytes that can be read more than once. */
interface Source {
  InputStream open() throws IOException;

  static Source of(byte[] bytes) {
    return () -> new ByteArrayInputStream(bytes);
  }

  default byte[] first(int count) throws IOException {
    try (InputStream in = open()) {
      return in.readNBytes(count);
    }
  }
}
