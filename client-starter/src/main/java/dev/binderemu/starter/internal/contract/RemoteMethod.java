package dev.binderemu.starter.internal.contract;

import android.os.IBinder;
import android.os.Parcel;
import android.os.Parcelable;
import dev.binderemu.starter.OneWay;
import dev.binderemu.starter.TransactionCode;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** One method of a plain interface: its code, and the bytes of its arguments and result. */
final class RemoteMethod {
    private final Method method;
    private final List<ResolvableType> parameterTypes = new ArrayList<>();
    private final List<Codec> parameters = new ArrayList<>();
    private final Codec result;
    private final boolean future;
    private final boolean oneWay;
    private final int code;

    RemoteMethod(Method method, ResolvableType owner, Contracts contracts) {
        this.method = method;
        ReflectionUtils.makeAccessible(method);
        ResolvableType declaring = owner.as(method.getDeclaringClass());
        for (Type declared : method.getGenericParameterTypes()) {
            ResolvableType parameter = ResolvableType.forType(declared, declaring);
            parameterTypes.add(parameter);
            parameters.add(contracts.codec(parameter, "in parameter " + parameterTypes.size()));
        }
        ResolvableType resultType = ResolvableType.forType(method.getGenericReturnType(), declaring);
        future = contracts.isFuture(resultType);
        ResolvableType sent = future ? Contracts.contentOf(resultType) : resultType;
        boolean nothing = future && sent.toClass() == Void.class;
        result = contracts.codec(nothing ? ResolvableType.forClass(void.class) : sent, "in the result");
        oneWay = method.isAnnotationPresent(OneWay.class)
                || method.getDeclaringClass().isAnnotationPresent(OneWay.class);
        if (oneWay && method.getReturnType() != void.class) {
            throw new ContractException("a one-way method cannot have a result");
        }
        TransactionCode pinned = method.getAnnotation(TransactionCode.class);
        code = pinned == null
                ? StableNumber.of(method.getName() + "(" + namesOf(parameterTypes.stream()) + ")" + nameOf(resultType))
                : pinned.value();
        if (code < IBinder.FIRST_CALL_TRANSACTION || code > IBinder.LAST_CALL_TRANSACTION) {
            throw new ContractException("a transaction code lies between 1 and 0xffffff, which " + code + " does not");
        }
    }

    /** Without packages, so that moving a class changes no code. */
    private static String nameOf(ResolvableType type) {
        if (type.isArray()) {
            return nameOf(type.getComponentType()) + "[]";
        }
        String name = type.toClass().getSimpleName();
        return type.hasGenerics()
                        && type.resolveGeneric(0) != null
                        && !Parcelable.class.isAssignableFrom(type.toClass())
                ? name + "<" + namesOf(Arrays.stream(type.getGenerics())) + ">"
                : name;
    }

    private static String namesOf(Stream<ResolvableType> types) {
        return types.map(RemoteMethod::nameOf).collect(Collectors.joining(","));
    }

    static String describe(Method method) {
        return Arrays.stream(method.getParameterTypes())
                .map(Class::getSimpleName)
                .collect(Collectors.joining(", ", ClassUtils.getQualifiedMethodName(method) + "(", ")"));
    }

    static boolean isAnnotated(Method method) {
        return method.isAnnotationPresent(TransactionCode.class) || method.isAnnotationPresent(OneWay.class);
    }

    /** Whether both are one method, which two of the extended interfaces declare. */
    boolean isSameAs(RemoteMethod other) {
        return method.getName().equals(other.method.getName())
                && parameterTypes.toString().equals(other.parameterTypes.toString());
    }

    Method method() {
        return method;
    }

    int code() {
        return code;
    }

    boolean isPinned() {
        return method.isAnnotationPresent(TransactionCode.class);
    }

    boolean isOneWay() {
        return oneWay;
    }

    /** Whether the result comes later, to a {@link FutureReceiver} that goes before the arguments. */
    boolean isFuture() {
        return future;
    }

    /** Its line in the signatures. A parameter is {@code arg0} if the interface was compiled without its names. */
    String signature(ContractSignatures signatures) {
        String kind = future ? "future " : oneWay ? "oneway " : "method ";
        StringBuilder line =
                new StringBuilder(kind + code + " " + method.getName() + " " + result.wireType(signatures));
        for (int i = 0; i < parameters.size(); i++) {
            line.append(' ').append(method.getParameters()[i].getName());
            line.append(':').append(parameters.get(i).wireType(signatures));
        }
        return line.toString();
    }

    void writeArguments(Parcel data, @Nullable Object[] arguments) {
        for (int i = 0; i < arguments.length; i++) {
            parameters.get(i).write(data, arguments[i], 0);
        }
    }

    @Nullable
    Object[] readArguments(Parcel data) {
        @Nullable Object[] arguments = new Object[parameters.size()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = parameters.get(i).read(data);
        }
        data.enforceNoDataAvail();
        return arguments;
    }

    void writeResult(Parcel reply, @Nullable Object value) {
        reply.writeNoException();
        result.write(reply, value, Parcelable.PARCELABLE_WRITE_RETURN_VALUE);
    }

    @Nullable
    Object readResult(Parcel reply) {
        reply.readException();
        return result.read(reply);
    }
}
