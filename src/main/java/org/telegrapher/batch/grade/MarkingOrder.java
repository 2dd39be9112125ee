package org.telegrapher.batch.grade;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Brings a student's answers to one problem together, so that their variant is solved once, and
 * puts the results back into the file's order. Where they already lie together, nothing waits.
 */
final class MarkingOrder {
  private final int[] rowAt;
  private final int[] positionOf;
  private final int[] chunkOf;
  private final List<@Nullable MarkedChunk> chunks = new ArrayList<>();
  private int written;

  /**
   * @param groupOf a row's group from 0, or a negative number if it stands alone
   */
  MarkingOrder(int rows, int groups, IntUnaryOperator groupOf) {
    rowAt = new int[rows];
    positionOf = new int[rows];
    chunkOf = new int[rows];
    // Minus a group's size until its first row is met, and from then on its next position.
    int[] next = new int[groups];
    for (int row = 0; row < rows; row++) {
      int group = groupOf.applyAsInt(row);
      if (group >= 0) {
        next[group]--;
      }
    }
    int free = 0;
    for (int row = 0; row < rows; row++) {
      int group = groupOf.applyAsInt(row);
      if (group >= 0 && next[group] < 0) {
        int size = -next[group];
        next[group] = free;
        free += size;
      }
      positionOf[row] = group < 0 ? free++ : next[group]++;
      rowAt[positionOf[row]] = row;
    }
  }

  int rowAt(int position) {
    return rowAt[position];
  }

  /** Takes the next chunk, and writes every row that no longer waits for an earlier one. */
  void write(MarkedChunk chunk, int done, OutputStream scores, OutputStream review)
      throws IOException {
    for (int position = chunk.from(); position < done; position++) {
      chunkOf[position] = chunks.size();
    }
    chunks.add(chunk);
    for (; written < rowAt.length && positionOf[written] < done; written++) {
      int position = positionOf[written];
      MarkedChunk holder = Objects.requireNonNull(chunks.get(chunkOf[position]));
      if (holder.write(position, scores, review)) {
        chunks.set(chunkOf[position], null);
      }
    }
  }
}
