package dev.binderemu.system.foreign;

import static dev.binderemu.system.foreign.Samples.contentOf;
import static org.assertj.core.api.Assertions.assertThat;

import android.os.Binder;
import android.os.Bundle;
import android.os.IBinder;
import android.os.ServiceManager;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.system.device.OneContext;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Calls each method of an interface through its Proxy in one process into its Stub in another, and compares. */
final class RoundTrip implements AutoCloseable {
    private static final String NAME = "example.ISubject/default";

    private final OneContext device;
    private final ProcessState server;
    private final ProcessState client;
    private final Samples samples;
    private volatile Call call;

    RoundTrip(Path folder) {
        device = new OneContext(folder, NAME);
        server = device.newProcess();
        client = device.newProcess();
        samples = new Samples(folder);
    }

    /** Returns how many methods there were. */
    int callEveryMethod(Class<?> api) throws Exception {
        IBinder service = Stubs.serve(api, (stub, method, arguments) -> call.serve(method, arguments))
                .asBinder();
        server.run(() -> ServiceManager.addService(NAME, service));
        Object proxy = Stubs.asInterface(api, client.call(() -> ServiceManager.checkService(NAME)));
        assertThat(proxy.getClass().getName()).isEqualTo(api.getName() + "$Stub$Proxy");
        List<Method> methods = Arrays.stream(api.getDeclaredMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .sorted(Comparator.comparing(Method::getName))
                .toList();
        for (Method method : methods) {
            call = new Call(method);
            client.call(() -> call.make(proxy));
        }
        return methods.size();
    }

    @Override
    public void close() {
        device.close();
    }

    private final class Call {
        private final Method method;
        private final Object[] arguments;
        /** What each argument should hold on both sides once the call is over. */
        private final Object[] expected;

        private final Object result;
        private final CompletableFuture<Void> served = new CompletableFuture<>();

        Call(Method method) throws Exception {
            this.method = method;
            this.arguments = new Object[method.getParameterCount()];
            this.expected = new Object[arguments.length];
            this.result = samples.of(method.getGenericReturnType());
            for (int i = 0; i < arguments.length; i++) {
                arguments[i] = samples.of(method.getGenericParameterTypes()[i]);
                expected[i] = contentOf(arguments[i]);
            }
        }

        Void make(Object proxy) throws Exception {
            Object expectedResult = contentOf(result);
            Object returned = method.invoke(proxy, arguments);
            served.get(60, TimeUnit.SECONDS);
            assertThat(contentOf(returned)).as("result of %s", method).isEqualTo(expectedResult);
            assertThat(contentOf(arguments)).as("arguments after %s", method).isEqualTo(Arrays.asList(expected));
            return null;
        }

        Object serve(Method reached, Object[] received) {
            try {
                assertThat(reached).isEqualTo(method);
                assertThat(Binder.getCallingUid()).isEqualTo(client.uid());
                for (int i = 0; i < expected.length; i++) {
                    if (fillIfOut(received[i], method.getGenericParameterTypes()[i])) {
                        expected[i] = contentOf(received[i]);
                    }
                    assertThat(contentOf(received[i]))
                            .as("argument %d of %s", i, method)
                            .isEqualTo(expected[i]);
                }
                served.complete(null);
            } catch (Exception | AssertionError e) {
                served.completeExceptionally(e);
            }
            return result;
        }

        /**
         * Reflection does not tell an {@code out} parameter, but it arrives blank, as no sample is. One that was merely
         * lost on the way fails later, when what is put in here does not come back.
         */
        @SuppressWarnings("unchecked")
        private boolean fillIfOut(Object received, Type type) throws Exception {
            if (received instanceof List<?> list && list.isEmpty()) {
                return ((List<Object>) list).addAll((List<?>) samples.of(type));
            } else if (received instanceof Bundle bundle && bundle.isEmpty()) {
                bundle.putAll((Bundle) samples.of(type));
                return true;
            } else if (received != null && received.getClass().isArray() && isBlank(received)) {
                System.arraycopy(samples.of(type), 0, received, 0, Array.getLength(received));
                return true;
            }
            return false;
        }

        private static boolean isBlank(Object array) throws Exception {
            Object blank = Array.newInstance(array.getClass().getComponentType(), Array.getLength(array));
            return contentOf(array).equals(contentOf(blank));
        }
    }
}
