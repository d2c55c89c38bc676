package dev.binderemu.aidl.internal.syntax;

import dev.binderemu.aidl.internal.source.Position;
import dev.binderemu.aidl.internal.syntax.Declaration.Heading;
import dev.binderemu.aidl.internal.syntax.Declaration.Kind;
import dev.binderemu.aidl.internal.syntax.Parameter.Direction;
import dev.binderemu.aidl.internal.syntax.generated.AidlParser.AnnotationContext;
import dev.binderemu.aidl.internal.syntax.generated.AidlParser.ConstantContext;
import dev.binderemu.aidl.internal.syntax.generated.AidlParser.DeclarationContext;
import dev.binderemu.aidl.internal.syntax.generated.AidlParser.DocumentContext;
import dev.binderemu.aidl.internal.syntax.generated.AidlParser.EnumeratorContext;
import dev.binderemu.aidl.internal.syntax.generated.AidlParser.MemberContext;
import dev.binderemu.aidl.internal.syntax.generated.AidlParser.MethodOrFieldContext;
import dev.binderemu.aidl.internal.syntax.generated.AidlParser.NameContext;
import dev.binderemu.aidl.internal.syntax.generated.AidlParser.ParameterContext;
import dev.binderemu.aidl.internal.syntax.generated.AidlParser.TopLevelContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;

/** Turns ANTLR's parse tree into a {@link Document}, leaving out what {@link ErrorRecovery} skipped. */
final class TreeBuilder {
    private final Tokens tokens;
    private final ExpressionBuilder expressions;
    private final TypeUseBuilder types;

    /** A preprocessed file has types of many packages, each under its qualified name. */
    private final boolean preprocessed;

    TreeBuilder(Tokens tokens, boolean preprocessed) {
        this.preprocessed = preprocessed;
        this.tokens = tokens;
        this.expressions = new ExpressionBuilder(tokens);
        this.types = new TypeUseBuilder(tokens, expressions);
    }

    Document document(DocumentContext rule, boolean complete) {
        List<Document.Import> imports = whole(rule.importClause()).stream()
                .map(clause -> new Document.Import(
                        tokens.at(clause.qualifiedName()),
                        clause.qualifiedName().getText()))
                .toList();
        boolean hasPackage = rule.packageClause() != null && rule.packageClause().exception == null;
        String packageName = hasPackage ? rule.packageClause().qualifiedName().getText() : "";
        Document document = new Document(tokens.file(), imports, new ArrayList<>(), complete);
        for (TopLevelContext topLevel : whole(rule.topLevel())) {
            Heading heading = heading(topLevel, topLevel.annotation(), topLevel.declaration());
            Declaration declaration = packageName.isEmpty()
                    ? inPackageOfItsName(heading, document)
                    : new Declaration(heading, document, packageName, null);
            document.declarations().add(declaration);
            fill(declaration, topLevel.declaration());
        }
        if (complete && !preprocessed && document.declarations().isEmpty()) {
            tokens.error(
                    new Position(tokens.file(), 1, 1), "the file declares no interface, parcelable, union or enum");
        }
        return document;
    }

    /** Without a package clause, {@code parcelable a.b.C;} declares {@code C} in {@code a.b}. */
    private static Declaration inPackageOfItsName(Heading heading, Document document) {
        int dot = heading.name().lastIndexOf('.');
        Heading simple = new Heading(
                heading.kind(),
                heading.position(),
                heading.name().substring(dot + 1),
                heading.doc(),
                heading.annotations(),
                heading.typeParameters(),
                heading.hasBody());
        return new Declaration(simple, document, heading.name().substring(0, Math.max(dot, 0)), null);
    }

    private Heading heading(ParserRuleContext whole, List<AnnotationContext> annotations, DeclarationContext rule) {
        Kind written = Kind.valueOf(rule.kind.getText().toUpperCase(Locale.ROOT));
        Kind kind = written == Kind.PARCELABLE && rule.body() == null ? Kind.DECLARED_PARCELABLE : written;
        Position position = tokens.at(rule.qualifiedName());
        String name = rule.qualifiedName().getText();
        boolean hasBody = rule.body() != null || kind == Kind.ENUM;
        if (name.contains(".") && hasBody && !preprocessed) {
            tokens.error(position, "a type's name cannot hold a dot; name its package in a package clause");
        }
        List<String> typeParameters = rule.typeParameters() == null
                ? List.of()
                : rule.typeParameters().name().stream()
                        .map(NameContext::getText)
                        .toList();
        Doc doc = tokens.docOf(whole, rule.qualifiedName());
        return new Heading(kind, position, name, doc, types.annotations(annotations), typeParameters, hasBody);
    }

    private void fill(Declaration owner, DeclarationContext rule) {
        if (owner.kind() == Kind.ENUM) {
            addEnumerators(owner, rule.enumerator());
        } else if (rule.body() != null) {
            whole(rule.body().member()).forEach(member -> addMember(owner, member, rule.ONEWAY() != null));
        }
        if (owner.kind() == Kind.UNION) {
            Enumerators.addTagEnum(owner, tokens);
        }
    }

    private void addEnumerators(Declaration owner, List<EnumeratorContext> rules) {
        Enumerators enumerators = new Enumerators(owner, tokens);
        for (EnumeratorContext rule : rules) {
            Optional<Expression> value = Optional.ofNullable(rule.expression()).map(expressions::build);
            enumerators.add(tokens.at(rule), rule.name().getText(), tokens.docOf(rule, rule.name()), value);
        }
    }

    private void addMember(Declaration owner, MemberContext member, boolean onewayInterface) {
        if (member.declaration() != null) {
            fill(owner.nest(heading(member, member.annotation(), member.declaration())), member.declaration());
        } else if (member.constant() != null) {
            owner.add(constant(member, member.constant()));
        } else if (member.methodOrField().signature() != null) {
            addMethod(owner, member, onewayInterface);
        } else {
            addField(owner, member);
        }
    }

    private Constant constant(MemberContext member, ConstantContext rule) {
        TypeUse type = types.type(
                member.annotation(),
                rule.annotatedType().annotation(),
                rule.annotatedType().type());
        Doc doc = tokens.docOf(member, rule.name());
        return new Constant(
                tokens.at(rule.name()), rule.name().getText(), doc, type, expressions.build(rule.expression()));
    }

    private void addField(Declaration owner, MemberContext member) {
        MethodOrFieldContext rule = member.methodOrField();
        Position position = tokens.at(rule.name());
        if (owner.kind() == Kind.INTERFACE) {
            tokens.error(position, "an interface cannot have fields; a method needs '()', and a constant 'const'");
            return;
        }
        if (rule.ONEWAY() != null) {
            tokens.error(tokens.at(rule), "only a method or an interface can be oneway");
        }
        owner.add(new Field(
                position,
                rule.name().getText(),
                tokens.docOf(member, rule.name()),
                types.type(member.annotation(), rule.annotation(), rule.type()),
                Optional.ofNullable(rule.expression()).map(expressions::build)));
    }

    private void addMethod(Declaration owner, MemberContext member, boolean onewayInterface) {
        MethodOrFieldContext rule = member.methodOrField();
        Position position = tokens.at(rule.name());
        if (owner.kind() != Kind.INTERFACE) {
            tokens.error(position, "only an interface can have methods");
            return;
        }
        Token id = rule.signature().id;
        owner.add(new Method(
                position,
                rule.name().getText(),
                tokens.docOf(member, rule.name()),
                types.type(member.annotation(), rule.annotation(), rule.type()),
                rule.signature().parameter().stream().map(this::parameter).toList(),
                onewayInterface || rule.ONEWAY() != null,
                id == null ? owner.methods().size() : transactionId(id),
                id != null));
    }

    /** Gives -1, which the checks refuse as out of range, for anything but a plain decimal that fits. */
    private static int transactionId(Token id) {
        return id.getText().matches("0*[0-9]{1,9}") ? Integer.parseInt(id.getText()) : -1;
    }

    private Parameter parameter(ParameterContext rule) {
        Direction direction = rule.direction == null
                ? Direction.UNSTATED
                : Direction.valueOf(rule.direction.getText().toUpperCase(Locale.ROOT));
        return new Parameter(
                tokens.at(rule.name()), rule.name().getText(), types.type(rule.annotatedType()), direction);
    }

    private static <T extends ParserRuleContext> List<T> whole(List<T> rules) {
        return rules.stream().filter(rule -> rule.exception == null).toList();
    }
}
