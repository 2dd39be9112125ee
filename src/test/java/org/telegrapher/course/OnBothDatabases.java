package org.telegrapher.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Instant;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.telegrapher.course.model.Denied;
import org.telegrapher.store.Backend;

/** Runs each test on SQLite and on PostgreSQL, in a course of three students. */
@ParameterizedClass
@EnumSource(Backend.class)
abstract class OnBothDatabases {
  /** 23:59:59 in Tokyo, on the eighth day. */
  static final Instant DUE = Instant.parse("2026-10-08T14:59:59Z");

  @Parameter Backend backend;
  TestCampus lines;
  Campus campus;

  @BeforeEach
  void open(@TempDir Path folder) {
    lines = new TestCampus(backend, folder, 3);
    campus = lines.campus;
  }

  @AfterEach
  void close() {
    lines.close();
  }

  static void assertDenied(Denied.Kind kind, ThrowingCallable call) {
    assertThatThrownBy(call)
        .isInstanceOfSatisfying(Denied.class, denied -> assertThat(denied.kind()).isEqualTo(kind));
  }
}
