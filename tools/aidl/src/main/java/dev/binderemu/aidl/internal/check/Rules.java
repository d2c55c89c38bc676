package dev.binderemu.aidl.internal.check;

import dev.binderemu.aidl.internal.meaning.Evaluator;
import dev.binderemu.aidl.internal.meaning.Resolvers;
import dev.binderemu.aidl.internal.meaning.Type;
import dev.binderemu.aidl.internal.source.Position;
import dev.binderemu.aidl.internal.syntax.Declaration;
import dev.binderemu.aidl.internal.syntax.Member;

/** One group of rules, applied to one declaration. The types nested in it get a turn of their own. */
abstract class Rules {
    final Resolvers resolvers;
    final Evaluator evaluator;
    final Declaration owner;

    Rules(Resolvers resolvers, Declaration owner) {
        this.resolvers = resolvers;
        this.evaluator = resolvers.evaluator();
        this.owner = owner;
    }

    abstract void check();

    final Type typeOf(Member member) {
        return resolvers.types().of(member, owner);
    }

    final void error(Position position, String format, Object... arguments) {
        resolvers.diagnostics().error(position, format.formatted(arguments));
    }

    final void warning(Position position, String format, Object... arguments) {
        resolvers.diagnostics().warning(position, format.formatted(arguments));
    }
}
