package org.telegrapher.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.regex.Pattern;
import org.telegrapher.message.Language;

/**
 * Addresses that one part of the site needs of another. A link keeps its secret after the {@code
 * #}, which a browser sends to no server, so it reaches no log and no Referer.
 */
public final class Links {
  public static final String TEACH = "/teach";
  public static final String ASSIGNMENTS = "/assignments";

  private static final Pattern LOCAL = Pattern.compile("/(?!/)[!-~&&[^\\\\#]]*");
  private static final Pattern LANGUAGE = Pattern.compile("(?<=[?&])lang=[^&]*&?");

  private Links() {}

  /** Signs a student in. */
  public static String student(String siteUrl, String code) {
    return siteUrl + "/sign-in#code=" + escape(code);
  }

  /** Signs an instructor in. It holds the password, so it is for a sample account only. */
  public static String instructor(String siteUrl, String login, String password) {
    return siteUrl + "/sign-in/instructor#login=" + escape(login) + "&password=" + escape(password);
  }

  /** Makes the first account. */
  public static String setup(String siteUrl, String secret) {
    return siteUrl + "/setup#secret=" + escape(secret);
  }

  /** An assignment as one student sees it, for the instructor. */
  public static String viewAs(String course, String assignment, String student) {
    return teachAssignment(course, assignment) + "/view-as?student=" + escape(student);
  }

  public static String teachAssignment(String course, String assignment) {
    return TEACH + "/courses/" + course + "/assignments/" + assignment;
  }

  public static String signIn(boolean instructor, String next) {
    return (instructor ? "/sign-in/instructor" : "/sign-in") + "?next=" + escape(next);
  }

  /** Any text as one segment of a path, or one value of a query. */
  public static String escape(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }

  /** The path if it stays on this site, and otherwise the first page. */
  public static String local(String path) {
    return LOCAL.matcher(path).matches() ? path : "/";
  }

  static String inLanguage(String path, Language language) {
    String plain = LANGUAGE.matcher(path).replaceAll("").replaceFirst("[?&]$", "");
    return plain + (plain.contains("?") ? "&" : "?") + "lang=" + language.tag();
  }
}
