package dev.binderemu.system.sdk;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** What Kotlin makes of a type. The lists have a member's own type first, and then its parameters'. */
enum Nullness {
    NULLABLE,
    NON_NULL,
    PLATFORM;

    static List<Nullness> inSdk(Element member) {
        List<Nullness> all = new ArrayList<>();
        if (member instanceof ExecutableElement method) {
            all.add(declared(method, method.getReturnType()));
            method.getParameters().forEach(parameter -> all.add(declared(parameter, parameter.asType())));
        } else {
            all.add(declared(member, member.asType()));
        }
        return all;
    }

    private static Nullness declared(Element element, TypeMirror type) {
        if (type.getKind().isPrimitive() || type.getKind() == TypeKind.VOID) {
            return PLATFORM;
        }
        List<String> names = Stream.concat(
                        element.getAnnotationMirrors().stream(), type.getAnnotationMirrors().stream())
                .map(mirror ->
                        mirror.getAnnotationType().asElement().getSimpleName().toString())
                .toList();
        return names.contains("Nullable") ? NULLABLE : names.contains("NonNull") ? NON_NULL : PLATFORM;
    }

    /** Uses reflection, because javac 17 does not show the type annotations of a class file. */
    static List<Nullness> inOurs(Declarations ours, Element member) {
        Class<?> owner = load(ours.binaryName((TypeElement) member.getEnclosingElement()));
        String name = member.getSimpleName().toString();
        if (!(member instanceof ExecutableElement method)) {
            Field field = Arrays.stream(owner.getDeclaredFields())
                    .filter(each -> each.getName().equals(name))
                    .findFirst()
                    .orElseThrow();
            return List.of(annotated(field.getAnnotatedType(), isMarked(owner)));
        }
        boolean constructor = member.getKind() == ElementKind.CONSTRUCTOR;
        List<String> parameters = ours.erasedParameters(method);
        Executable found = Stream.<Executable>of(
                        constructor ? owner.getDeclaredConstructors() : owner.getDeclaredMethods())
                .filter(each ->
                        !each.isSynthetic() && (constructor || each.getName().equals(name)))
                .filter(each -> parameters.equals(
                        ownParameters(each).map(Class::getCanonicalName).toList()))
                .findFirst()
                .orElseThrow();
        boolean marked = found.isAnnotationPresent(NullMarked.class) || isMarked(owner);
        List<Nullness> all = new ArrayList<>();
        all.add(constructor ? PLATFORM : annotated(found.getAnnotatedReturnType(), marked));
        Arrays.stream(found.getAnnotatedParameterTypes())
                .skip(found.getParameterCount() - parameters.size())
                .forEach(type -> all.add(annotated(type, marked)));
        return all;
    }

    /** Leaves out the outer instance, which an inner class's constructor takes first. */
    private static Stream<Class<?>> ownParameters(Executable executable) {
        Class<?> owner = executable.getDeclaringClass();
        boolean inner = executable instanceof Constructor<?>
                && owner.isMemberClass()
                && !Modifier.isStatic(owner.getModifiers());
        return Arrays.stream(executable.getParameterTypes()).skip(inner ? 1 : 0);
    }

    private static boolean isMarked(Class<?> type) {
        return Stream.<AnnotatedElement>of(type, type.getNestHost(), type.getPackage())
                .anyMatch(scope -> scope.isAnnotationPresent(NullMarked.class));
    }

    private static Nullness annotated(AnnotatedType type, boolean marked) {
        if (type.getType() instanceof Class<?> plain && plain.isPrimitive()) {
            return PLATFORM;
        }
        if (type.isAnnotationPresent(Nullable.class)) {
            return NULLABLE;
        }
        return marked || type.isAnnotationPresent(NonNull.class) ? NON_NULL : PLATFORM;
    }

    private static Class<?> load(String name) {
        try {
            return Class.forName(name, false, Nullness.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
