package org.telegrapher.course.account;

import com.password4j.Argon2Function;
import com.password4j.Password;
import com.password4j.types.Argon2;
import java.text.Normalizer;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.telegrapher.course.model.Checks;
import org.telegrapher.message.Refusal;

/** Argon2id with 19 MiB and two passes. A hash holds its own parameters, so they can be raised. */
final class Passwords {
  private static final int LONGEST = 200;
  private static final int SALT_BYTES = 16;

  // A flood of sign-ins must not take all the memory, or the processors from students' answers.
  private final Semaphore hashing =
      new Semaphore(Math.max(1, Runtime.getRuntime().availableProcessors() / 2), true);

  String hashNew(String password) {
    int length = password.codePointCount(0, password.length());
    if (length < Accounts.SHORTEST_PASSWORD || length > LONGEST) {
      throw Refusal.of("course.password-length", Accounts.SHORTEST_PASSWORD, LONGEST);
    }
    return hash(password);
  }

  /** Takes as long when there is no hash, so that its time does not tell which logins exist. */
  boolean matches(String password, Optional<String> hash) {
    if (hash.isEmpty()) {
      hash(password);
      return false;
    }
    return inTurn(
        () ->
            Password.check(normalised(password), hash.get())
                .with(Argon2Function.getInstanceFromHash(hash.get())));
  }

  private String hash(String password) {
    return inTurn(
        () ->
            Password.hash(normalised(password))
                .addSalt(Secrets.random(2 * SALT_BYTES))
                .with(Argon2Function.getInstance(19 * 1024, 2, 1, 32, Argon2.ID))
                .getResult());
  }

  /** The same password may be typed in full width or half. */
  private static String normalised(String password) {
    return Normalizer.normalize(Checks.storable(password), Normalizer.Form.NFKC);
  }

  private <T> T inTurn(Supplier<T> work) {
    hashing.acquireUninterruptibly();
    try {
      return work.get();
    } finally {
      hashing.release();
    }
  }
}
