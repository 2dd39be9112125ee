package org.telegrapher.web.student;

import java.util.List;
import org.telegrapher.course.student.Question;
import org.telegrapher.web.page.Crumb;

/**
 * A problem with its worked solution.
 *
 * @param back the problem's own page
 */
public record SolutionPage(List<Crumb> crumbs, Question question, String html, String back) {}
