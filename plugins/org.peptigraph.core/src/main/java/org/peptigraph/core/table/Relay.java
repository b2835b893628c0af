package org.peptigraph.core.table;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Passes rows on in batches and in order, on another core while more are read. */
public final class Relay<T> {
  // Batches grow with the table. Small ones spare the collector, and large ones the hand-over.
  private static final int SMALLEST_BATCH = 1 << 10;
  private static final int LARGEST_BATCH = 1 << 14;
  private static final int GROWTH = 32;

  private final Consumer<List<T>> receiver;
  private List<T> waiting = new ArrayList<>();
  private int batchSize = SMALLEST_BATCH;
  private @Nullable ForkJoinTask<?> running;

  public Relay(Consumer<List<T>> receiver) {
    this.receiver = receiver;
  }

  /** The row must not change any more. What the receiver threw for earlier rows is thrown here. */
  public void add(T row) {
    waiting.add(row);
    if (waiting.size() == batchSize) {
      List<T> batch = waiting;
      batchSize = Math.min(LARGEST_BATCH, batchSize + batchSize / GROWTH);
      waiting = new ArrayList<>(batchSize);
      join();
      running = ForkJoinTask.adapt(() -> receiver.accept(batch)).fork();
    }
  }

  /** Returns once the receiver has every row. */
  public void finish() {
    join();
    receiver.accept(waiting);
    waiting = new ArrayList<>();
  }

  /** After a failure, returns once the receiver is at rest. */
  public void abandon() {
    if (running != null) {
      running.quietlyJoin();
    }
  }

  private void join() {
    if (running != null) {
      running.join();
      running = null;
    }
  }
}
