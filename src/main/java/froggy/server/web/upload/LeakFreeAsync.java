package froggy.server.web.upload;

import static java.lang.invoke.MethodType.methodType;

import jakarta.servlet.AsyncContext;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.security.PrivilegedAction;
import javax.security.auth.Subject;

/**
 * Calls {@link AsyncContext} with none of this application's classes visible on the stack.
 *
 * <p>A busy Tomcat starts a worker thread during the call. Before Java 24, a new thread keeps every class loader on
 * its creator's stack, so this application's would outlive an undeploy. A privileged call hides the frames below it,
 * and method handles add no application frames above it.
 */
final class LeakFreeAsync {
    private static final MethodHandle COMPLETE = method(AsyncContext.class, "complete", void.class);
    private static final MethodHandle DISPATCH = method(AsyncContext.class, "dispatch", void.class);
    private static final MethodHandle START = method(AsyncContext.class, "start", void.class, Runnable.class);

    /** An action is slow to create, so all threads share one, which finds its call here. */
    private static final ThreadLocal<MethodHandle> CALL = new ThreadLocal<>();

    private static final PrivilegedAction<?> ACTION = MethodHandleProxies.asInterfaceInstance(
            PrivilegedAction.class,
            MethodHandles.filterReturnValue(
                    method(ThreadLocal.class, "get", Object.class).bindTo(CALL).asType(methodType(MethodHandle.class)),
                    MethodHandles.exactInvoker(methodType(void.class))));

    private LeakFreeAsync() {}

    static void complete(AsyncContext async) {
        call(COMPLETE.bindTo(async));
    }

    static void dispatch(AsyncContext async) {
        call(DISPATCH.bindTo(async));
    }

    static void start(AsyncContext async, Runnable task) {
        call(START.bindTo(async).bindTo(task));
    }

    @SuppressWarnings("removal") // The leak is gone in the Java versions that drop this method.
    private static void call(MethodHandle call) {
        CALL.set(call);
        try {
            Subject.doAsPrivileged(null, ACTION, null);
        } finally {
            CALL.remove();
        }
    }

    private static MethodHandle method(Class<?> owner, String name, Class<?> result, Class<?>... parameters) {
        try {
            return MethodHandles.lookup().findVirtual(owner, name, methodType(result, parameters));
        } catch (ReflectiveOperationException missing) {
            throw new LinkageError("Expected " + owner.getName() + "." + name, missing);
        }
    }
}
