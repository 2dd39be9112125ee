package org.telegrapher.generator;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** The random choices for one student and problem. Hashing keeps classmates' streams unrelated. */
final class Dice {
  private final UniformRandomProvider random;

  Dice(String seed, String student, String problem) {
    MessageDigest digest = sha256();
    for (String field : new String[] {"v" + Generator.VERSION, seed, student, problem}) {
      byte[] bytes = field.getBytes(UTF_8);
      // With its length in front, ("ab", "c") cannot hash as ("a", "bc") does.
      digest.update(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
      digest.update(bytes);
    }
    long[] state = new long[4];
    ByteBuffer.wrap(digest.digest()).asLongBuffer().get(state);
    random = RandomSource.XO_SHI_RO_256_PP.create(state);
  }

  /** One of 0 to count − 1. The algorithm fixes nextLong; a library may change its nextInt. */
  int pick(int count) {
    return (int) Long.remainderUnsigned(random.nextLong(), count);
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
