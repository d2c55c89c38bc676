package dev.binderemu.system.sdk;

import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.STATIC;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** Finds each way in which code that compiles against a class of the SDK could fail to compile against ours. */
final class SdkComparison {
    private final Declarations sdk;
    private final Declarations ours;
    private final SortedMap<String, String> differences = new TreeMap<>();
    private int compared;

    SdkComparison(Declarations sdk, Declarations ours, Collection<String> names) {
        this.sdk = sdk;
        this.ours = ours;
        for (String name : names) {
            TypeElement theirs = sdk.type(name);
            if (theirs != null && sdk.hasSource(theirs) && sdk.isApi(theirs)) {
                compareClass(theirs);
            }
        }
    }

    /** From {@code KIND CLASS#MEMBER} to what each side has. */
    SortedMap<String, String> differences() {
        return differences;
    }

    int comparedMembers() {
        return compared;
    }

    private void compareClass(TypeElement theirs) {
        String name = theirs.getQualifiedName().toString();
        TypeElement mine = ours.type(name);
        if (mine == null || !ours.isApi(mine)) {
            differences.put("missing " + name, "");
            return;
        }
        boolean extensible = !has(theirs, FINAL)
                && (theirs.getKind().isInterface()
                        || ElementFilter.constructorsIn(theirs.getEnclosedElements()).stream()
                                .anyMatch(sdk::isApi));
        expect("kind", name, theirs.getKind(), mine.getKind());
        expect("static", name, has(theirs, STATIC), has(mine, STATIC));
        expect("generics", name, sdk.typeParameters(theirs), ours.typeParameters(mine));
        if (extensible) {
            compareRestrictions(name, theirs, mine);
        }
        sdk.supertypes(theirs).stream()
                .filter(supertype -> !ours.supertypes(mine).contains(supertype))
                .forEach(supertype -> differences.put("supertype " + name + " " + supertype, ""));
        compareMembers(theirs, mine, extensible);
        ElementFilter.typesIn(theirs.getEnclosedElements()).stream()
                .filter(sdk::isApi)
                .forEach(this::compareClass);
    }

    private void compareMembers(TypeElement theirs, TypeElement mine, boolean extensible) {
        Map<String, Element> wanted = sdk.members(theirs);
        Map<String, Element> present = ours.members(mine);
        wanted.forEach((key, member) -> {
            // An inherited member is compared in the class that declares it, unless the SDK hides that class.
            if (member.getEnclosingElement() != theirs && sdk.isApi(member.getEnclosingElement())) {
                return;
            }
            String name = theirs + "#" + key;
            Element own = present.get(key);
            compared++;
            if (own == null) {
                differences.put("missing " + name, sdk.signature(theirs, member));
            } else {
                expect("generics", name, sdk.signature(theirs, member), ours.signature(mine, own));
                compareMember(name, member, own, extensible);
            }
        });
        present.forEach((key, own) -> {
            if (extensible && has(own, ABSTRACT) && !wanted.containsKey(key)) {
                differences.put("abstract " + theirs + "#" + key, "the SDK has no such method");
            }
        });
    }

    private void compareMember(String name, Element theirs, Element mine, boolean extensible) {
        expect("static", name, has(theirs, STATIC), has(mine, STATIC));
        expect("protected", name, has(theirs, PROTECTED), has(mine, PROTECTED));
        if (theirs instanceof ExecutableElement method) {
            expect("throws", name, sdk.checkedExceptions(method), ours.checkedExceptions((ExecutableElement) mine));
            if (extensible) {
                compareRestrictions(name, theirs, mine);
            }
        } else {
            compareRestrictions(name, theirs, mine);
            Object constant = ((VariableElement) theirs).getConstantValue();
            if (constant != null) {
                expect("value", name, constant, ((VariableElement) mine).getConstantValue());
            }
        }
        // Kotlin has rules of its own for the JDK's members and for those of an annotation.
        Element owner = mine.getEnclosingElement();
        if (!owner.toString().startsWith("java.") && owner.getKind() != ElementKind.ANNOTATION_TYPE) {
            compareNullness(name, Nullness.inSdk(theirs), Nullness.inOurs(ours, mine));
        }
    }

    private void compareRestrictions(String name, Element theirs, Element mine) {
        for (Modifier restriction : List.of(FINAL, ABSTRACT)) {
            if (has(mine, restriction)) {
                expect(restriction.toString(), name, has(theirs, restriction), true);
            }
        }
    }

    /** A platform type accepts all that the SDK's type does, so it is told apart from a type that refuses some. */
    private void compareNullness(String name, List<Nullness> theirs, List<Nullness> mine) {
        boolean refuses = false;
        for (int i = 0; i < mine.size(); i++) {
            refuses |= mine.get(i) != Nullness.PLATFORM && mine.get(i) != theirs.get(i);
        }
        expect(refuses ? "nullness" : "platform", name, theirs, mine);
    }

    private void expect(String kind, String name, Object theirs, Object mine) {
        if (!Objects.equals(theirs, mine)) {
            differences.put(kind + " " + name, "the SDK has " + theirs + ", and we have " + mine);
        }
    }

    private static boolean has(Element element, Modifier modifier) {
        return element.getModifiers().contains(modifier);
    }
}
