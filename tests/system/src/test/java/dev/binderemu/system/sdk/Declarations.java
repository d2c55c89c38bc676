package dev.binderemu.system.sdk;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Classes as the Java compiler sees them, described in text so that those of two compilations can be compared. */
final class Declarations {
    private static final Pattern HIDDEN = Pattern.compile("@(hide|removed)\\b");
    private static final Pattern TYPE_ANNOTATION = Pattern.compile(" ?@[\\w.]+(\\([^)]*\\))?[ ,]");

    private final Elements elements;
    private final Types types;
    private final Trees trees;

    private Declarations(String classPath, List<Path> sources) {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null);
        // Android's sources name some classes that its jar lacks, and none of those is in the SDK.
        JavacTask task = (JavacTask) compiler.getTask(
                null,
                files,
                ignored -> {},
                List.of("-proc:none", "-classpath", classPath),
                null,
                files.getJavaFileObjectsFromPaths(sources));
        elements = task.getElements();
        types = task.getTypes();
        trees = Trees.instance(task);
    }

    static Declarations ofClassPath(String classPath) {
        return new Declarations(classPath, List.of());
    }

    /** Reads the named classes from source, since only that has the nullness and says what the SDK hides. */
    static Declarations ofAndroid(Path classesJar, Path sourcesJar, Collection<String> names) throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(sourcesJar)) {
            List<Path> sources = names.stream()
                    .map(name -> jar.getPath("src", name.replace('.', '/') + ".java"))
                    .filter(Files::exists)
                    .toList();
            Declarations android = new Declarations(classesJar.toString(), sources);
            // The first look-up parses every source, and needs the jar open.
            android.type(Object.class.getName());
            return android;
        }
    }

    /** Null if there is no such class. */
    TypeElement type(String name) {
        return elements.getTypeElement(name);
    }

    String binaryName(TypeElement type) {
        return elements.getBinaryName(type).toString();
    }

    /** Android's jar has no source for the classes that it generates from AIDL, and the SDK has none of those. */
    boolean hasSource(TypeElement type) {
        return trees.getTree(type) != null;
    }

    boolean isApi(Element element) {
        String comment = elements.getDocComment(element);
        Set<Modifier> modifiers = element.getModifiers();
        return (modifiers.contains(Modifier.PUBLIC) || modifiers.contains(Modifier.PROTECTED))
                && (comment == null || !HIDDEN.matcher(comment).find());
    }

    /** The visible constructors, methods and fields, inherited ones too, by name and erased parameters. */
    Map<String, Element> members(TypeElement type) {
        Map<String, Element> members = new LinkedHashMap<>();
        for (Element member : elements.getAllMembers(type)) {
            if (isApi(member) && !(member instanceof TypeElement)) {
                members.merge(key(type, member), member, this::moreSpecific);
            }
        }
        return members;
    }

    private Element moreSpecific(Element one, Element other) {
        Element oneOwner = one.getEnclosingElement();
        Element otherOwner = other.getEnclosingElement();
        if (types.isSubtype(types.erasure(otherOwner.asType()), types.erasure(oneOwner.asType()))) {
            return other;
        }
        return oneOwner.getKind().isInterface() && otherOwner.getKind().isClass() ? other : one;
    }

    String key(TypeElement type, Element member) {
        if (!(typeIn(type, member) instanceof ExecutableType method)) {
            return member.getSimpleName().toString();
        }
        Element named = member.getKind() == ElementKind.CONSTRUCTOR ? type : member;
        return method.getParameterTypes().stream()
                .map(parameter -> text(types.erasure(parameter)).replaceAll(".*\\.", ""))
                .collect(Collectors.joining(",", named.getSimpleName() + "(", ")"));
    }

    /** The generic type of a member, with the names of type variables taken out. */
    String signature(TypeElement type, Element member) {
        List<TypeParameterElement> variables = new ArrayList<>(type.getTypeParameters());
        TypeMirror seen = typeIn(type, member);
        if (member instanceof ExecutableElement method && seen instanceof ExecutableType generic) {
            variables.addAll(0, method.getTypeParameters());
            String parameters = generic.getParameterTypes().stream()
                    .map(Declarations::text)
                    .collect(Collectors.joining(", ", "(", method.isVarArgs() ? " varargs) " : ") "));
            return numbered(bounds(method.getTypeParameters()) + parameters + text(generic.getReturnType()), variables);
        }
        return numbered(text(seen), variables);
    }

    String typeParameters(TypeElement type) {
        return numbered(bounds(type.getTypeParameters()), type.getTypeParameters());
    }

    Set<String> supertypes(TypeElement type) {
        Set<String> found = new TreeSet<>();
        List<TypeMirror> open = new ArrayList<>(types.directSupertypes(type.asType()));
        while (!open.isEmpty()) {
            TypeMirror supertype = open.remove(0);
            open.addAll(types.directSupertypes(supertype));
            if (isApi(types.asElement(supertype)) && !text(supertype).startsWith("com.android.")) {
                found.add(numbered(text(supertype), type.getTypeParameters()));
            }
        }
        return found;
    }

    Set<String> checkedExceptions(ExecutableElement method) {
        return method.getThrownTypes().stream()
                .filter(thrown -> !isA(thrown, RuntimeException.class) && !isA(thrown, Error.class))
                .map(Declarations::text)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    List<String> erasedParameters(ExecutableElement method) {
        return method.getParameters().stream()
                .map(parameter -> text(types.erasure(parameter.asType())))
                .toList();
    }

    private boolean isA(TypeMirror type, Class<?> base) {
        return types.isSubtype(type, type(base.getName()).asType());
    }

    private TypeMirror typeIn(TypeElement type, Element member) {
        return types.asMemberOf((DeclaredType) type.asType(), member);
    }

    private static String bounds(List<? extends TypeParameterElement> variables) {
        return variables.stream()
                .map(variable -> "<" + variable + " extends " + text(variable.getBounds()) + ">")
                .collect(Collectors.joining());
    }

    private static String numbered(String text, List<? extends TypeParameterElement> variables) {
        for (int i = 0; i < variables.size(); i++) {
            text = text.replaceAll("\\b" + variables.get(i).getSimpleName() + "\\b", "#" + i);
        }
        return text;
    }

    private static String text(Object type) {
        return TYPE_ANNOTATION.matcher(type.toString()).replaceAll("").replace("...", "[]");
    }
}
