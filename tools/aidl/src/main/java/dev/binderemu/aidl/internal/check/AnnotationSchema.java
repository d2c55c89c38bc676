package dev.binderemu.aidl.internal.check;

import static dev.binderemu.aidl.internal.check.AnnotationSchema.Place.CONSTANT;
import static dev.binderemu.aidl.internal.check.AnnotationSchema.Place.DECLARED_PARCELABLE;
import static dev.binderemu.aidl.internal.check.AnnotationSchema.Place.ENUM;
import static dev.binderemu.aidl.internal.check.AnnotationSchema.Place.INTERFACE;
import static dev.binderemu.aidl.internal.check.AnnotationSchema.Place.METHOD;
import static dev.binderemu.aidl.internal.check.AnnotationSchema.Place.PARCELABLE;
import static dev.binderemu.aidl.internal.check.AnnotationSchema.Place.TYPE_ARGUMENT;
import static dev.binderemu.aidl.internal.check.AnnotationSchema.Place.UNION;

import dev.binderemu.aidl.internal.meaning.Type;
import dev.binderemu.aidl.internal.syntax.AnnotationKind;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Where an annotation may stand, and which arguments it takes. */
record AnnotationSchema(Set<Place> places, Map<String, Type> parameters, boolean needsArguments) {
    enum Place {
        INTERFACE,
        PARCELABLE,
        DECLARED_PARCELABLE,
        UNION,
        ENUM,
        CONSTANT,
        FIELD,
        METHOD,
        PARAMETER,
        TYPE_ARGUMENT;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ') + "s";
        }
    }

    private static final Type FLAG = Type.of(Type.Kind.BOOLEAN);
    private static final Type TEXT = Type.of(Type.Kind.STRING);
    private static final Type TEXTS = Type.arrayOf(TEXT);

    static AnnotationSchema of(AnnotationKind kind) {
        return switch (kind) {
            case NULLABLE -> between(CONSTANT, TYPE_ARGUMENT).taking(FLAG, "heap");
            case UTF8_IN_CPP -> between(CONSTANT, TYPE_ARGUMENT);
            case VINTF_STABILITY -> between(INTERFACE, ENUM);
            case BACKING -> on(ENUM).needing(TEXT, "type");
            case DESCRIPTOR -> on(INTERFACE).needing(TEXT, "value");
            case JAVA_DEFAULT, JAVA_DELEGATOR, SENSITIVE_DATA -> on(INTERFACE);
            case ENFORCE_PERMISSION ->
                on(INTERFACE, METHOD).taking(TEXT, "value").taking(TEXTS, "anyOf", "allOf");
            case PERMISSION_MANUALLY_ENFORCED, REQUIRES_NO_PERMISSION -> on(INTERFACE, METHOD);
            case PROPAGATE_ALLOW_BLOCKING -> on(METHOD);
            case FIXED_SIZE -> on(PARCELABLE, UNION);
            case JAVA_DERIVE -> on(PARCELABLE, UNION, ENUM).taking(FLAG, "toString", "equals");
            case JAVA_ONLY_IMMUTABLE -> on(PARCELABLE, DECLARED_PARCELABLE, UNION);
            case JAVA_ONLY_STABLE_PARCELABLE, NDK_ONLY_STABLE_PARCELABLE, RUST_ONLY_STABLE_PARCELABLE ->
                on(DECLARED_PARCELABLE);
            case JAVA_PASSTHROUGH -> between(INTERFACE, TYPE_ARGUMENT).needing(TEXT, "annotation");
            case JAVA_SUPPRESS_LINT -> between(INTERFACE, TYPE_ARGUMENT).needing(TEXTS, "value");
            case SUPPRESS_WARNINGS -> between(INTERFACE, METHOD).needing(TEXTS, "value");
            case RUST_DERIVE ->
                on(PARCELABLE, UNION).taking(FLAG, "Copy", "Clone", "PartialOrd", "Ord", "PartialEq", "Eq", "Hash");
            case UNSUPPORTED_APP_USAGE ->
                between(INTERFACE, METHOD)
                        .taking(TEXT, "expectedSignature", "implicitMember", "publicAlternatives")
                        .taking(Type.of(Type.Kind.INT), "maxTargetSdk")
                        .taking(Type.of(Type.Kind.LONG), "trackingBug");
        };
    }

    private static AnnotationSchema on(Place... places) {
        return new AnnotationSchema(EnumSet.copyOf(List.of(places)), Map.of(), false);
    }

    private static AnnotationSchema between(Place first, Place last) {
        return new AnnotationSchema(EnumSet.range(first, last), Map.of(), false);
    }

    private AnnotationSchema taking(Type type, String... names) {
        Map<String, Type> more = new LinkedHashMap<>(parameters);
        List.of(names).forEach(name -> more.put(name, type));
        return new AnnotationSchema(places, more, false);
    }

    private AnnotationSchema needing(Type type, String name) {
        return new AnnotationSchema(places, Map.of(name, type), true);
    }
}
