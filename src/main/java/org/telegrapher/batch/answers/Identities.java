package org.telegrapher.batch.answers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.telegrapher.batch.Roster;
import org.telegrapher.batch.Roster.Match;
import org.telegrapher.batch.Spelling;
import org.telegrapher.message.Message;
import org.telegrapher.table.Row;

/** Finds whose each row is, from its student number, its email or both. */
final class Identities {
  private final Roster roster;
  private final Layout layout;
  private final Set<String> nearMatches = new LinkedHashSet<>();
  private final Set<String> foundByEmail = new LinkedHashSet<>();

  // A student's rows usually lie together, and a failed search is slow.
  private final Map<List<String>, Match> failures = new HashMap<>();
  private String lastId = "";
  private String lastEmail = "";
  private Match last;

  Identities(Roster roster, Layout layout) {
    this.roster = roster;
    this.layout = layout;
    this.last = roster.match("");
  }

  String typed(Row row) {
    String id = row.text(layout.student());
    return id.isEmpty() ? row.text(layout.email()) : id;
  }

  Match of(Row row) {
    String id = row.text(layout.student());
    String email = row.text(layout.email());
    if (!id.equals(lastId) || !email.equals(lastEmail)) {
      lastId = id;
      lastEmail = email;
      Match failed = failures.isEmpty() ? null : failures.get(List.of(id, email));
      last = failed == null ? find(id, email) : failed;
      if (last instanceof Match.Missing) {
        failures.put(List.of(id, email), last);
      }
    }
    return last;
  }

  private Match find(String id, String email) {
    String typed = id.isEmpty() ? email : id;
    Match match = roster.match(typed);
    if (!id.isEmpty()
        && !email.isEmpty()
        && roster.fitting(email).size() == 1
        && roster.match(email) instanceof Match.Found owner) {
      if (!(match instanceof Match.Found named)) {
        foundByEmail.add(id + " → " + owner.student().id());
        return owner;
      }
      if (named.index() != owner.index()) {
        return new Match.Missing(
            Message.of("answers.two-students", id, email, owner.student().id()));
      }
    }
    if (match instanceof Match.Found found && !found.exact()) {
      nearMatches.add(typed + " → " + found.student().id());
    }
    return match;
  }

  List<Message> notes() {
    List<Message> notes = new ArrayList<>();
    if (!nearMatches.isEmpty()) {
      notes.add(
          Message.of("answers.near-matches", nearMatches.size(), Spelling.firstFew(nearMatches)));
    }
    if (!foundByEmail.isEmpty()) {
      notes.add(
          Message.of(
              "answers.found-by-email", foundByEmail.size(), Spelling.firstFew(foundByEmail)));
    }
    return notes;
  }
}
