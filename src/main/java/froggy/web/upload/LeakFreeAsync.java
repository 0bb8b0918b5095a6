package froggy.web.upload;

import static java.lang.invoke.MethodType.methodType;

import jakarta.servlet.AsyncContext;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.security.PrivilegedAction;
import javax.security.auth.Subject;

/**
 * Hands an asynchronous request back to the container, with none of our classes in sight.
 *
 * <p>A busy Tomcat starts a worker thread for it there and then. Before Java 24, a new thread keeps hold of
 * every class loader on its maker's stack, so after an undeploy Tomcat's workers would keep ours. A privileged
 * call hides the stack below it, and method handles leave nothing of ours above it.
 */
final class LeakFreeAsync {
    private static final MethodHandle COMPLETE = method(AsyncContext.class, "complete", void.class);
    private static final MethodHandle START = method(AsyncContext.class, "start", void.class, Runnable.class);

    /** The action is slow to make, so there is one, which finds its work here. */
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

    static void start(AsyncContext async, Runnable task) {
        call(START.bindTo(async).bindTo(task));
    }

    @SuppressWarnings("removal") // It goes with the very behaviour that it is here to get round.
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
