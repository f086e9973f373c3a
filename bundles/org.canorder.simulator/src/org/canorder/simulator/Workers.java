package org.canorder.simulator;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The threads of a run. Results arrive in the order of their tasks, whatever the thread count. A
 * task that has tasks of its own runs them itself, so nesting cannot deadlock.
 */
public final class Workers implements AutoCloseable {
  private static final int TASKS_AHEAD = 3;

  private final int threads;
  private final ExecutorService pool;

  private static final class Worker extends Thread {
    Worker(Runnable work) {
      super(work, "Canorder worker");
      setDaemon(true);
    }
  }

  /** Uses up to this many threads, which must be 1 or more. */
  public Workers(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("There must be 1 thread or more, not " + threads);
    }
    this.threads = threads;
    pool = Executors.newFixedThreadPool(threads, Worker::new);
  }

  /** The results of tasks 0 to count − 1, in that order. What a task throws is thrown here. */
  public <T> List<T> map(int count, IntFunction<T> task) {
    List<T> results = new ArrayList<>(count);
    inOrder(count, count, task, results::add);
    return results;
  }

  /** Hands each result to the calling thread, and holds only a few at a time. */
  <T> void inOrder(int count, IntFunction<T> task, Consumer<T> receiver) {
    inOrder(count, TASKS_AHEAD * threads, task, receiver);
  }

  /** Ends the threads. */
  @Override
  public void close() {
    pool.shutdownNow();
  }

  private <T> void inOrder(int count, int ahead, IntFunction<T> task, Consumer<T> receiver) {
    if (count == 1 || threads == 1 || Thread.currentThread() instanceof Worker) {
      IntStream.range(0, count).mapToObj(task).forEachOrdered(receiver);
      return;
    }
    Deque<CompletableFuture<T>> pending = new ArrayDeque<>();
    try {
      for (int received = 0; received < count; received++) {
        while (received + pending.size() < count && pending.size() < ahead) {
          int index = received + pending.size();
          pending.add(CompletableFuture.supplyAsync(() -> task.apply(index), pool));
        }
        receiver.accept(resultOf(pending.remove()));
      }
    } finally {
      pending.forEach(abandoned -> abandoned.cancel(false));
    }
  }

  private static <T> T resultOf(CompletableFuture<T> task) {
    try {
      return task.join();
    } catch (CompletionException failure) {
      if (failure.getCause() instanceof RuntimeException thrown) {
        throw thrown;
      }
      throw failure;
    }
  }
}
