package froggy.course.grading;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.hc.core5.concurrent.DefaultThreadFactory;

/** Runs a blocking task for each of many inputs, a few at a time. */
final class Parallel {
    interface Task<T, R> {
        R run(T input) throws IOException, InterruptedException;
    }

    private Parallel() {}

    /** The result for each input, in the order of the inputs. */
    static <T, R> Map<T, R> map(List<T> inputs, int threadCount, Task<T, R> task) throws InterruptedException {
        ExecutorService threads =
                Executors.newFixedThreadPool(threadCount, new DefaultThreadFactory("froggy-class", true));
        try {
            List<Future<R>> futures = new ArrayList<>();
            inputs.forEach(input -> futures.add(threads.submit(() -> task.run(input))));
            Map<T, R> results = new LinkedHashMap<>();
            for (int i = 0; i < inputs.size(); i++) {
                results.put(inputs.get(i), futures.get(i).get());
            }
            return results;
        } catch (ExecutionException failure) {
            throw new IllegalStateException(failure.getCause());
        } finally {
            threads.shutdownNow();
        }
    }
}
