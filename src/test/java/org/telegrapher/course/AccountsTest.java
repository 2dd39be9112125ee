package org.telegrapher.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.telegrapher.course.TestCampus.TEACHER;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.telegrapher.course.account.Access;
import org.telegrapher.course.account.Accounts;
import org.telegrapher.course.account.Secrets;
import org.telegrapher.course.model.Course;
import org.telegrapher.course.model.Denied;
import org.telegrapher.course.model.Instructor;
import org.telegrapher.message.Language;
import org.telegrapher.store.Database;

class AccountsTest extends OnBothDatabases {
  private static final String PASSWORD = "a long password";

  @Test
  void theFirstAccountsLinkWorksOnce() throws Exception {
    Accounts accounts = campus.accounts();
    String secret = accounts.newSetupSecret().orElseThrow();
    assertDenied(Denied.Kind.FORBIDDEN, () -> accounts.createFirst("guess", "a", "", PASSWORD));
    assertThatThrownBy(() -> accounts.createFirst(secret, "a", "", "short"))
        .hasMessageContaining("from 10");
    List<Boolean> made =
        Race.of(
            2,
            i -> {
              try {
                return accounts.createFirst(secret, "Teacher" + i, "", PASSWORD).administrator();
              } catch (Denied tooLate) {
                return false;
              }
            });
    assertThat(made).containsExactlyInAnyOrder(true, false);
    assertThat(accounts.newSetupSecret()).isEmpty();
    assertThat(accounts.isSetupSecret(secret)).isFalse();
    String login = "ＴＥＡＣＨＥＲ" + made.indexOf(true);
    assertThat(accounts.check(login, PASSWORD)).isPresent();
    assertThat(accounts.check(login, PASSWORD + "!")).isEmpty();
  }

  @Test
  void aPasswordIsKeptAsArgon2id() {
    Instructor one = campus.accounts().add(TEACHER, "one", "Sample Instructor", false).instructor();
    try (Database database = Database.visit(lines.folder, lines.url)) {
      String hash = database.read(tables -> tables.accounts().passwordHash(one)).orElseThrow();
      assertThat(hash).startsWith("$argon2id$");
    }
  }

  @Test
  void anInstructorHasTheirOwnCoursesTokensAndSignIns() {
    Accounts.WithPassword added = campus.accounts().add(TEACHER, "one", "Sample Instructor", false);
    Instructor one = added.instructor();
    Course own = campus.courses().create(one, "own", "Own", TestCampus.TOKYO, Language.JA);
    assertThat(campus.courses().list(one)).containsExactly(own);
    assertThat(campus.courses().list(TEACHER)).hasSize(2);
    assertDenied(Denied.Kind.NOT_FOUND, () -> campus.courses().get(one, "lines"));
    assertDenied(Denied.Kind.FORBIDDEN, () -> campus.accounts().add(one, "two", "", true));
    assertDenied(Denied.Kind.FORBIDDEN, () -> campus.accounts().handOver(one, lines.course, "one"));
    campus.accounts().handOver(TEACHER, lines.course, "one");
    assertThat(campus.courses().list(one)).hasSize(2);

    Access access = campus.access();
    Access.NewToken token = access.createToken(one, "script");
    String session = access.signIn(one).secret();
    assertThat(access.bearer(token.secret())).contains(one);
    assertThat(access.session(session)).contains(one);
    assertThat(access.bearer(session)).isEmpty();
    assertThat(access.session(token.secret())).isEmpty();
    assertDenied(Denied.Kind.NOT_FOUND, () -> access.revokeToken(TEACHER, token.token().key()));
    access.revokeToken(one, token.token().key());
    assertThat(access.bearer(token.secret())).isEmpty();

    campus.accounts().changePassword(one, added.password(), PASSWORD);
    assertThat(access.session(session)).isEmpty();
    assertThat(campus.accounts().check("one", added.password())).isEmpty();
  }

  @Test
  void theAdministratorsTokenComesFromOutside() {
    assertThat(campus.access().bearer("the-admin-token")).contains(Instructor.OPERATOR);
    assertThat(campus.access().bearer("the-admin-token ")).isEmpty();
    assertThat(campus.access().bearer("")).isEmpty();
  }

  @Test
  void aCodeMayBeTypedLooselyAndEndsWhenReissued() {
    Access access = campus.access();
    String code = lines.codes.get(0).code();
    assertThat(code).matches("([0-9A-HJKMNP-TV-Z]{4}-){3}[0-9A-HJKMNP-TV-Z]{4}");
    assertThat(Secrets.codeHash(" ７ｋ2mーol9d 4trb_wIhe"))
        .isEqualTo(Secrets.codeHash("7K2M-019D-4TRB-W1HE"));
    assertThat(access.bearer(code.toLowerCase(Locale.ROOT).replace("-", "")))
        .contains(lines.student(1));

    String session = access.signIn(lines.student(1)).secret();
    String next = campus.rosters().reissue(lines.course, "s1").code();
    assertThat(access.student(code)).isEmpty();
    assertThat(access.session(session)).isEmpty();
    assertThat(access.student(next)).contains(lines.student(1));
    assertThat(access.student(lines.codes.get(1).code())).isPresent();
    assertThat(campus.rosters().reissueAll(lines.course)).hasSize(3);
    assertThat(access.student(lines.codes.get(1).code())).isEmpty();
  }

  @Test
  void aSignInEndsBySigningOutOrInTime() {
    Access access = campus.access();
    Access.Session kept = access.signIn(lines.student(1));
    Access.Session left = access.signIn(lines.student(1));
    access.signOut(left.secret());
    assertThat(access.session(left.secret())).isEmpty();
    assertThat(access.session(kept.secret())).contains(lines.student(1));
    lines.clock.set(kept.expires());
    assertThat(access.session(kept.secret())).isEmpty();
  }
}
