package dev.binderemu.bridge.internal.process;

import dev.binderemu.bridge.internal.linux.Warnings;
import java.lang.reflect.Proxy;
import java.util.function.IntConsumer;

/** The JDK's only way to handle a signal, which the compiler does not let a build without warnings name. */
final class SignalHandlers {
    private SignalHandlers() {}

    /** A signal that the launcher was started to ignore stays ignored, for the program too. */
    static void handle(String name, IntConsumer action) {
        try {
            Class<?> signalType = Class.forName("sun.misc.Signal");
            Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
            Object signal = signalType.getConstructor(String.class).newInstance(name);
            int number = (Integer) signalType.getMethod("getNumber").invoke(signal);
            Object handler = Proxy.newProxyInstance(
                    SignalHandlers.class.getClassLoader(), new Class<?>[] {handlerType}, (proxy, method, arguments) -> {
                        action.accept(number);
                        return null;
                    });
            signalType.getMethod("handle", signalType, handlerType).invoke(null, signal, handler);
        } catch (ReflectiveOperationException e) {
            Warnings.once("This JVM cannot pass SIG" + name + " on to the program.");
        }
    }
}
