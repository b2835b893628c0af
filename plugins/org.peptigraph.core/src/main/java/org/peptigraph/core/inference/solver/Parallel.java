package org.peptigraph.core.inference.solver;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Runs tasks of very unequal size on all cores, or on the fork-join pool that it is called in. */
final class Parallel {
  private static final int CHUNKS_A_WORKER = 256;

  private Parallel() {}

  /** Each task must write only its own results, so that the order of running cannot matter. */
  static void forEach(int count, IntConsumer task) {
    ForkJoinPool pool = ForkJoinTask.getPool();
    int workers = pool != null ? pool.getParallelism() : Runtime.getRuntime().availableProcessors();
    int chunk = Math.max(1, count / workers / CHUNKS_A_WORKER);
    AtomicInteger next = new AtomicInteger();
    IntStream.range(0, Math.min(workers, count))
        .parallel()
        .forEach(
            worker -> {
              for (int from; (from = next.getAndAdd(chunk)) < count; ) {
                for (int i = from; i < Math.min(count, from + chunk); i++) {
                  task.accept(i);
                }
              }
            });
  }
}
