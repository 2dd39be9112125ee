package org.telegrapher.web;

import static org.telegrapher.web.http.Role.ANYONE;
import static org.telegrapher.web.http.Role.INSTRUCTOR;
import static org.telegrapher.web.http.Role.MEMBER;
import static org.telegrapher.web.http.Role.STUDENT;

import org.telegrapher.course.Campus;
import org.telegrapher.web.api.AssignmentApi;
import org.telegrapher.web.api.CourseApi;
import org.telegrapher.web.api.GradeApi;
import org.telegrapher.web.api.ServerApi;
import org.telegrapher.web.api.StudentApi;
import org.telegrapher.web.api.UploadApi;
import org.telegrapher.web.http.Router;
import org.telegrapher.web.page.Links;
import org.telegrapher.web.signin.SetupPage;
import org.telegrapher.web.signin.SignInPages;
import org.telegrapher.web.student.AssignmentPages;
import org.telegrapher.web.student.PracticePages;
import org.telegrapher.web.student.TypingGuide;
import org.telegrapher.web.student.ViewAsPages;
import org.telegrapher.web.teach.TeachRoutes;

/** Every route, and who may use it. */
final class Routes {
  private static final String COURSE = "/api/v1/courses/{course}";
  private static final String ASSIGNMENT = COURSE + "/assignments/{assignment}";

  private Routes() {}

  static void addTo(Router router, Campus campus) {
    api(router, campus);
    openPages(router, campus);
    studentPages(router, campus);
    TeachRoutes.addTo(router, campus);
  }

  private static void api(Router router, Campus campus) {
    ServerApi server = new ServerApi(campus);
    router.get(ANYONE, "/healthz", server::health);
    router.get(ANYONE, "/api/v1/openapi.json", server::openApi);
    router.get(ANYONE, "/openapi.json", server::openApi);
    router.get(MEMBER, "/api/v1/me", server::me);
    router.get(INSTRUCTOR, "/api/v1/bank", server::bank);

    CourseApi courses = new CourseApi(campus);
    router.get(INSTRUCTOR, "/api/v1/courses", courses::list);
    router.post(INSTRUCTOR, "/api/v1/courses", courses::create);
    router.get(MEMBER, COURSE, courses::get);
    router.get(INSTRUCTOR, COURSE + "/roster", courses::roster);
    router.upload(INSTRUCTOR, COURSE + "/roster", courses::enrol);
    router.delete(INSTRUCTOR, COURSE + "/roster/{student}", courses::drop);
    router.post(INSTRUCTOR, COURSE + "/roster/{student}/code", courses::reissue);

    AssignmentApi assignments = new AssignmentApi(campus);
    router.get(INSTRUCTOR, COURSE + "/assignments", assignments::list);
    router.post(INSTRUCTOR, COURSE + "/assignments", assignments::create);
    router.get(INSTRUCTOR, ASSIGNMENT, assignments::get);
    router.patch(INSTRUCTOR, ASSIGNMENT, assignments::update);
    router.post(INSTRUCTOR, ASSIGNMENT + "/extensions", assignments::extend);

    StudentApi student = new StudentApi(campus);
    router.get(STUDENT, COURSE + "/progress", student::progress);
    router.get(STUDENT, ASSIGNMENT + "/problems", student::problems);
    router.post(STUDENT, ASSIGNMENT + "/preview", student::preview);
    router.timed(STUDENT, ASSIGNMENT + "/submissions", student::submit);
    router.get(STUDENT, ASSIGNMENT + "/submissions", student::history);
    router.post(STUDENT, ASSIGNMENT + "/problems/{problem}/solution", student::solution);

    UploadApi uploads = new UploadApi(campus.uploads());
    router.get(INSTRUCTOR, ASSIGNMENT + "/uploads", uploads::list);
    router.upload(INSTRUCTOR, ASSIGNMENT + "/uploads", uploads::apply);
    router.delete(INSTRUCTOR, ASSIGNMENT + "/uploads/{upload}", uploads::withdraw);

    GradeApi grades = new GradeApi(campus);
    router.post(INSTRUCTOR, ASSIGNMENT + "/overrides", grades::override);
    router.post(INSTRUCTOR, ASSIGNMENT + "/regrade", grades::regrade);
    router.get(INSTRUCTOR, ASSIGNMENT + "/scores.csv", grades::scores);
    router.get(INSTRUCTOR, ASSIGNMENT + "/gradebook.csv", grades::gradebook);
    router.get(INSTRUCTOR, ASSIGNMENT + "/answer-key.csv", grades::answerKey);
    router.get(INSTRUCTOR, ASSIGNMENT + "/answers.csv", grades::blankAnswers);
  }

  private static void openPages(Router router, Campus campus) {
    router.get(ANYONE, "/assets/<name>", exchange -> exchange.sendAsset(exchange.path("name")));
    router.get(ANYONE, "/favicon.ico", exchange -> exchange.sendAsset("icon.svg"));
    router.get(ANYONE, "/help", TypingGuide::show);

    SignInPages signIn = new SignInPages(campus);
    router.get(ANYONE, "/", signIn::home);
    router.get(ANYONE, "/sign-in", signIn::studentForm);
    router.post(ANYONE, "/sign-in", signIn::student);
    router.get(ANYONE, "/sign-in/instructor", signIn::instructorForm);
    router.post(ANYONE, "/sign-in/instructor", signIn::instructor);
    router.post(ANYONE, "/sign-out", signIn::signOut);

    SetupPage setup = new SetupPage(campus.accounts());
    router.get(ANYONE, "/setup", setup::form);
    router.post(ANYONE, "/setup", setup::create);
  }

  private static void studentPages(Router router, Campus campus) {
    AssignmentPages own = new AssignmentPages(campus);
    String problem = "/assignments/{assignment}/{problem}";
    router.get(STUDENT, "/assignments", own::list);
    router.get(STUDENT, "/assignments/{assignment}", own::assignment);
    router.get(STUDENT, problem, own::problem);
    router.timed(STUDENT, problem, own::submit);
    router.post(STUDENT, problem + "/preview", own::preview);
    router.get(STUDENT, problem + "/solution", own::solution);

    PracticePages practice = new PracticePages(campus.practice());
    router.get(STUDENT, "/practice", practice::list);
    router.get(STUDENT, "/practice/{problem}", practice::fresh);
    router.get(STUDENT, "/practice/{problem}/{ticket}", practice::problem);
    router.post(STUDENT, "/practice/{problem}/{ticket}", practice::check);
    router.post(STUDENT, "/practice/{problem}/{ticket}/preview", practice::preview);
    router.get(STUDENT, "/practice/{problem}/{ticket}/solution", practice::solution);

    ViewAsPages viewAs = new ViewAsPages(campus);
    String viewed = Links.teachAssignment("{course}", "{assignment}") + "/view-as";
    router.get(INSTRUCTOR, viewed, viewAs::assignment);
    router.get(INSTRUCTOR, viewed + "/{problem}", viewAs::problem);
    router.post(INSTRUCTOR, viewed + "/{problem}/preview", viewAs::preview);
    router.get(INSTRUCTOR, viewed + "/{problem}/solution", viewAs::solution);
  }
}
