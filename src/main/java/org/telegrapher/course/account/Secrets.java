package org.telegrapher.course.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.Locale;
import java.util.StringJoiner;

/**
 * Random secrets in Crockford's base 32, which has no letters that look alike, and their hashes.
 */
public final class Secrets {
  private static final String ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
  private static final int CODE_LENGTH = 16;
  private static final int GROUP = 4;
  private static final SecureRandom RANDOM = new SecureRandom();

  private Secrets() {}

  /** Five random bits a character. */
  public static String random(int length) {
    byte[] bytes = new byte[length];
    RANDOM.nextBytes(bytes);
    StringBuilder text = new StringBuilder(length);
    for (byte each : bytes) {
      text.append(ALPHABET.charAt(each & 31));
    }
    return text.toString();
  }

  /** A positive number that nothing else has. */
  public static long key() {
    return RANDOM.nextLong(1, Long.MAX_VALUE);
  }

  /** Eighty bits to be typed from paper, such as {@code 7K2M-QX9D-4TRB-W0HE}. */
  public static String code() {
    StringJoiner groups = new StringJoiner("-");
    for (int i = 0; i < CODE_LENGTH; i += GROUP) {
      groups.add(random(GROUP));
    }
    return groups.toString();
  }

  /**
   * The hash of a code, whatever its case, width and separators, and with O for 0, I or L for 1.
   */
  public static String codeHash(String typed) {
    StringBuilder code = new StringBuilder();
    String plain = Normalizer.normalize(typed, Normalizer.Form.NFKC).toUpperCase(Locale.ROOT);
    for (int i = 0; i < plain.length(); i++) {
      char c = plain.charAt(i);
      if (Character.isLetterOrDigit(c) && c != 'ー') {
        code.append(c == 'O' ? '0' : c == 'I' || c == 'L' ? '1' : c);
      }
    }
    return hash(code.toString());
  }

  /** A fast hash is enough for a random secret, which no dictionary holds. */
  public static String hash(String secret) {
    return hash(secret.getBytes(UTF_8));
  }

  public static String hash(byte[] content) {
    return HexFormat.of().formatHex(sha256().digest(content));
  }

  public static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }
}
