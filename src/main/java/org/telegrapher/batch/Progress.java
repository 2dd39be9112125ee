package org.telegrapher.batch;

import org.telegrapher.message.Message;

/** Hears how far a long job has come. It is called often, from the thread that began the job. */
public interface Progress {
  Progress NONE = (stage, done, total) -> {};

  void report(Message stage, int done, int total);
}
