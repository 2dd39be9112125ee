package org.telegrapher.batch.answers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.telegrapher.batch.answers.Questions.Lookup;
import org.telegrapher.batch.answers.Role.Field;

/** Where things are in a row, by column from 0. A column that the file lacks is -1. */
record Layout(int student, int email, int time, int problem, int part, List<Place> places) {
  /**
   * The columns of one answer.
   *
   * @param question empty in a long file, where each row names its own
   */
  record Place(Optional<Lookup> question, int answer, int re, int im, int unit) {}

  static Layout of(List<Role> roles) {
    List<Place> places = new ArrayList<>();
    int problem = roles.indexOf(Role.of(Field.PROBLEM));
    int part = roles.indexOf(Role.of(Field.PART));
    boolean wide =
        roles.stream().anyMatch(role -> role.question().orElse(null) instanceof Questions.Known);
    for (int column = 0; column < roles.size(); column++) {
      Optional<Lookup> question = roles.get(column).question();
      Field field = roles.get(column).field();
      boolean begins =
          field == Field.ANSWER
              || (field == Field.RE && !roles.contains(new Role(Field.ANSWER, question)));
      if (begins && (question.isPresent() ? wide : problem >= 0 || part >= 0)) {
        places.add(
            new Place(
                question,
                field == Field.ANSWER ? column : -1,
                roles.indexOf(new Role(Field.RE, question)),
                roles.indexOf(new Role(Field.IM, question)),
                roles.indexOf(new Role(Field.UNIT, question))));
      }
    }
    return new Layout(
        roles.indexOf(Role.of(Field.STUDENT)),
        roles.indexOf(Role.of(Field.EMAIL)),
        roles.indexOf(Role.of(Field.TIME)),
        problem,
        part,
        List.copyOf(places));
  }

  boolean isWide() {
    return places.stream().anyMatch(place -> place.question().isPresent());
  }
}
