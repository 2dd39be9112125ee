package org.telegrapher.batch.grade;

import java.io.IOException;
import java.io.OutputStream;

/** The rows of scores.csv and review.csv for a run of positions in the order of marking. */
final class MarkedChunk {
  /** Some CSV, and where the rows of each position start in it. */
  static final class Slices {
    private final byte[] bytes;
    private final int[] starts;

    Slices(byte[] bytes, int[] starts) {
      this.bytes = bytes;
      this.starts = starts;
    }

    void write(int index, OutputStream out) throws IOException {
      if (starts[index + 1] > starts[index]) {
        out.write(bytes, starts[index], starts[index + 1] - starts[index]);
      }
    }
  }

  private final int from;
  private final Slices scores;
  private final Slices review;
  private final Tally tally;
  private int unwritten;

  MarkedChunk(int from, Slices scores, Slices review, Tally tally) {
    this.from = from;
    this.scores = scores;
    this.review = review;
    this.tally = tally;
    this.unwritten = scores.starts.length - 1;
  }

  int from() {
    return from;
  }

  Tally tally() {
    return tally;
  }

  /** Writes one position's rows, and says whether they were the last. */
  boolean write(int position, OutputStream allScores, OutputStream allReview) throws IOException {
    scores.write(position - from, allScores);
    review.write(position - from, allReview);
    return --unwritten == 0;
  }
}
