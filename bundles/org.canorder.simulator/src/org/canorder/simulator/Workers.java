package org.canorder.simulator;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The threads of a run. Results arrive in the order of their tasks, whatever the thread count. */
public final class Workers implements AutoCloseable {
  private final ForkJoinPool pool;

  /** Uses up to this many threads. */
  public Workers(int threads) {
    pool =
        new ForkJoinPool(
            threads,
            ForkJoinPool.defaultForkJoinWorkerThreadFactory,
            null,
            false,
            0,
            threads,
            1,
            saturated -> true,
            1,
            TimeUnit.MINUTES);
  }

  /** The results of tasks 0 to count − 1. */
  public <T> List<T> map(int count, IntFunction<T> task) {
    List<T> results = new ArrayList<>(count);
    inOrder(count, task, results::add);
    return results;
  }

  /** Hands each result to the calling thread, and holds only a few at a time. */
  public <T> void inOrder(int count, IntFunction<T> task, Consumer<T> receiver) {
    if (count == 1 || pool.getParallelism() == 1) {
      IntStream.range(0, count).mapToObj(task).forEachOrdered(receiver);
      return;
    }
    Deque<ForkJoinTask<T>> pending = new ArrayDeque<>();
    try {
      int submitted = 0;
      for (int received = 0; received < count; received++) {
        while (submitted < count && pending.size() < 2 * pool.getParallelism()) {
          int index = submitted;
          pending.add(pool.submit(() -> task.apply(index)));
          submitted++;
        }
        receiver.accept(pending.remove().join());
      }
    } finally {
      pending.forEach(abandoned -> abandoned.cancel(false));
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
