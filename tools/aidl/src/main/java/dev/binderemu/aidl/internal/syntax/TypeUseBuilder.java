package dev.binderemu.aidl.internal.syntax;

import dev.binderemu.aidl.internal.syntax.generated.AidlParser.AnnotatedTypeContext;
import dev.binderemu.aidl.internal.syntax.generated.AidlParser.AnnotationContext;
import dev.binderemu.aidl.internal.syntax.generated.AidlParser.ArgumentContext;
import dev.binderemu.aidl.internal.syntax.generated.AidlParser.DimensionContext;
import dev.binderemu.aidl.internal.syntax.generated.AidlParser.TypeContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns the parse trees of types and annotations into syntax nodes. */
final class TypeUseBuilder {
    private final Tokens tokens;
    private final ExpressionBuilder expressions;

    TypeUseBuilder(Tokens tokens, ExpressionBuilder expressions) {
        this.tokens = tokens;
        this.expressions = expressions;
    }

    TypeUse type(AnnotatedTypeContext rule) {
        return type(List.of(), rule.annotation(), rule.type());
    }

    /** Annotations may stand on either side of {@code const} and {@code oneway}. */
    TypeUse type(List<AnnotationContext> before, List<AnnotationContext> after, TypeContext rule) {
        List<DimensionContext> dimensions = rule.dimension();
        List<Expression> sizes = dimensions.stream()
                .map(DimensionContext::expression)
                .filter(Objects::nonNull)
                .map(expressions::build)
                .toList();
        if (dimensions.size() > 1 && sizes.size() < dimensions.size()) {
            tokens.error(tokens.at(dimensions.get(0)), "an array of several dimensions needs a size for each");
        }
        return new TypeUse(
                tokens.at(rule),
                annotations(Stream.concat(before.stream(), after.stream()).toList()),
                rule.qualifiedName().getText(),
                rule.annotatedType().stream().map(this::type).toList(),
                sizes.isEmpty() && !dimensions.isEmpty(),
                sizes);
    }

    List<Annotation> annotations(List<AnnotationContext> rules) {
        List<Annotation> annotations = new ArrayList<>();
        for (AnnotationContext rule : rules) {
            String text = rule.ANNOTATION().getText();
            Optional<AnnotationKind> kind = AnnotationKind.resembling(text);
            if (kind.isPresent() && kind.get().toString().equals(text)) {
                annotations.add(new Annotation(tokens.at(rule), kind.get(), arguments(rule)));
            } else {
                String hint = kind.map(known -> "; did you mean " + known + "?").orElse("");
                tokens.error(tokens.at(rule), text + " is not an AIDL annotation" + hint);
            }
        }
        return annotations;
    }

    private Map<String, Expression> arguments(AnnotationContext rule) {
        Map<String, Expression> arguments = new LinkedHashMap<>();
        if (rule.expression() != null) {
            arguments.put("value", expressions.build(rule.expression()));
        }
        for (ArgumentContext argument : rule.argument()) {
            String name = argument.name().getText();
            if (arguments.putIfAbsent(name, expressions.build(argument.expression())) != null) {
                tokens.error(tokens.at(argument), "'" + name + "' is given twice");
            }
        }
        return arguments;
    }
}
