package dev.binderemu.aidl.internal.check;

import dev.binderemu.aidl.internal.meaning.Resolvers;
import dev.binderemu.aidl.internal.meaning.Type;
import dev.binderemu.aidl.internal.meaning.Type.Kind;
import dev.binderemu.aidl.internal.syntax.AnnotationKind;
import dev.binderemu.aidl.internal.syntax.Declaration;
import dev.binderemu.aidl.internal.syntax.Method;
import dev.binderemu.aidl.internal.syntax.TypeUse;

/** Which types can be combined, wherever they stand. */
final class TypeRules extends Rules {
    TypeRules(Resolvers resolvers, Declaration owner) {
        super(resolvers, owner);
    }

    @Override
    void check() {
        owner.members().forEach(member -> checkUse(member.type(), member instanceof Method));
    }

    private void checkUse(TypeUse use, boolean isResult) {
        Type type = resolvers.types().of(use, owner);
        use.arguments().forEach(argument -> checkUse(argument, false));
        if (type.is(Kind.INVALID)) {
            return;
        }
        Type base = type.base();
        if (base.is(Kind.VOID) && (type.isArray() || !isResult)) {
            error(use.position(), "void can only be the result of a method");
        }
        if (type.isArray() && base.is(Kind.LIST, Kind.MAP, Kind.CHAR_SEQUENCE, Kind.PARCELABLE_HOLDER)) {
            error(use.position(), "there are no arrays of %s", base);
        }
        if (!base.arguments().isEmpty()) {
            checkArguments(use, base);
        }
        if (use.has(AnnotationKind.NULLABLE)) {
            checkNullable(use, type);
        }
        boolean holdsStrings = base.is(Kind.STRING)
                || (base.is(Kind.LIST)
                        && !base.isUntypedCollection()
                        && base.element().is(Kind.STRING));
        if (use.has(AnnotationKind.UTF8_IN_CPP) && !holdsStrings) {
            error(use.position(), "@utf8InCpp is for String and its arrays and lists, not for %s", type);
        }
        if (owner.isVintfStable()) {
            checkStable(use, base);
        }
    }

    private void checkArguments(TypeUse use, Type type) {
        int wanted = switch (type.kind()) {
            case LIST -> 1;
            case MAP -> 2;
            case PARCELABLE -> type.declaration().typeParameters().size();
            default -> 0;
        };
        Type last = type.element();
        if (type.arguments().size() != wanted) {
            error(
                    use.position(),
                    "%s takes %d type argument%s, not %d",
                    use.name(),
                    wanted,
                    wanted == 1 ? "" : "s",
                    type.arguments().size());
        } else if (type.is(Kind.LIST)
                && !last.is(Kind.STRING, Kind.BINDER, Kind.PARCEL_FILE_DESCRIPTOR, Kind.PARCELABLE, Kind.INTERFACE)) {
            error(
                    use.position(),
                    "a List holds String, IBinder, ParcelFileDescriptor, a parcelable or an interface, not %s%s",
                    last,
                    last.isPrimitive() ? "; use " + last + "[]" : "");
        } else if (type.is(Kind.MAP) && !type.arguments().get(0).is(Kind.STRING)) {
            error(
                    use.position(),
                    "a Map's keys must be String, not %s",
                    type.arguments().get(0));
        } else if (type.is(Kind.MAP) && (last.isPrimitive() || last.is(Kind.PARCELABLE_HOLDER))) {
            error(use.position(), "a Map cannot hold %s; wrap it in a parcelable", last);
        }
    }

    private void checkNullable(TypeUse use, Type type) {
        if (type.isPrimitive() || type.is(Kind.VOID, Kind.PARCELABLE_HOLDER)) {
            error(use.position(), "%s cannot be @nullable", type);
        } else if (evaluator.isTrue(use.argument(AnnotationKind.NULLABLE, "heap"), owner)
                && !type.is(Kind.PARCELABLE)) {
            error(use.position(), "@nullable(heap=true) is for parcelables, not for %s", type);
        }
    }

    private void checkStable(TypeUse use, Type type) {
        Declaration used = type.declared();
        boolean stable = used == null
                ? !type.isUntypedCollection()
                : used.isVintfStable() || used.has(AnnotationKind.JAVA_ONLY_STABLE_PARCELABLE);
        if (!stable) {
            error(use.position(), "%s has @VintfStability, so it cannot use %s, which does not", owner.name(), type);
        }
    }
}
