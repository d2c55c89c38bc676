package dev.binderemu.aidl.internal.check;

import dev.binderemu.aidl.internal.meaning.Resolvers;
import dev.binderemu.aidl.internal.meaning.Type;
import dev.binderemu.aidl.internal.meaning.Type.Kind;
import dev.binderemu.aidl.internal.syntax.AnnotationKind;
import dev.binderemu.aidl.internal.syntax.Declaration;
import dev.binderemu.aidl.internal.syntax.Method;
import dev.binderemu.aidl.internal.syntax.Parameter;
import dev.binderemu.aidl.internal.syntax.Parameter.Direction;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Results, directions and transaction ids. */
final class MethodRules extends Rules {
    private static final Set<String> RESERVED =
            Set.of("asBinder()", "getInterfaceHash()", "getInterfaceVersion()", "getTransactionName(int)");

    MethodRules(Resolvers resolvers, Declaration owner) {
        super(resolvers, owner);
    }

    @Override
    void check() {
        owner.methods().forEach(this::checkMethod);
        checkIds();
    }

    private void checkMethod(Method method) {
        Type result = typeOf(method);
        if (result.is(Kind.PARCELABLE_HOLDER)) {
            error(method.type().position(), "ParcelableHolder can only be a field of a parcelable");
        }
        if (method.oneway() && !result.is(Kind.VOID, Kind.INVALID)) {
            error(method.position(), "the oneway method '%s' cannot return a value", method.name());
        }
        String signature = method.parameters().stream()
                .map(parameter -> typeOf(parameter).toString())
                .collect(Collectors.joining(", ", method.name() + "(", ")"));
        if (RESERVED.contains(signature)) {
            error(method.position(), "%s is reserved for generated code", signature);
        }
        method.parameters().forEach(parameter -> checkParameter(method, parameter));
    }

    private void checkParameter(Method method, Parameter parameter) {
        Type type = typeOf(parameter);
        if (parameter.name().startsWith("_aidl")) {
            error(parameter.position(), "names that begin with _aidl are reserved");
        }
        if (type.is(Kind.PARCELABLE_HOLDER)) {
            error(parameter.type().position(), "ParcelableHolder can only be a field of a parcelable");
        } else if (method.oneway() && parameter.isReturned()) {
            error(
                    parameter.position(),
                    "the oneway method '%s' has no reply, so '%s' cannot be %s",
                    method.name(),
                    parameter.name(),
                    parameter.direction());
        } else if (!type.is(Kind.INVALID)) {
            checkDirection(parameter, type);
        }
    }

    private void checkDirection(Parameter parameter, Type type) {
        List<Direction> allowed = directionsOf(type);
        String choices = allowed.stream().map(Direction::toString).collect(Collectors.joining(" or "));
        Direction stated = parameter.direction();
        if (stated == Direction.UNSTATED) {
            if (allowed.size() > 1) {
                error(parameter.position(), "'%s' needs a direction: %s can be %s", parameter.name(), type, choices);
            }
        } else if (!allowed.contains(stated)) {
            error(
                    parameter.position(),
                    "'%s' cannot be %s: %s can only be %s",
                    parameter.name(),
                    stated,
                    type,
                    choices);
        } else if (parameter.isReturned() && type.is(Kind.MAP) && type.isUntypedCollection()) {
            warning(
                    parameter.position(),
                    "as on Android, the caller never sees changes to an untyped Map; use Map<String, T>");
        }
    }

    private static List<Direction> directionsOf(Type type) {
        if (type.is(Kind.PARCEL_FILE_DESCRIPTOR)) {
            return List.of(Direction.IN, Direction.INOUT);
        }
        boolean mutable = type.isArray()
                || type.is(Kind.LIST, Kind.MAP)
                || (type.is(Kind.PARCELABLE) && !type.declaration().has(AnnotationKind.JAVA_ONLY_IMMUTABLE));
        return mutable ? List.of(Direction.IN, Direction.OUT, Direction.INOUT) : List.of(Direction.IN);
    }

    private void checkIds() {
        Map<Integer, Method> byId = new HashMap<>();
        for (Method method : owner.methods()) {
            if (method.explicitId() != owner.methods().get(0).explicitId()) {
                error(method.position(), "give a transaction id to every method or to none");
            } else if (method.id() < 0 || method.id() > Method.MAX_ID) {
                error(method.position(), "a transaction id is a decimal number from 0 to %d", Method.MAX_ID);
            } else {
                Method earlier = byId.putIfAbsent(method.id(), method);
                if (earlier != null) {
                    error(method.position(), "'%s' already has the transaction id %d", earlier.name(), method.id());
                }
            }
        }
    }
}
