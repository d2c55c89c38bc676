package dev.binderemu.aidl.internal.check;

import dev.binderemu.aidl.internal.meaning.Evaluator;
import dev.binderemu.aidl.internal.meaning.Meanings;
import dev.binderemu.aidl.internal.meaning.Type;
import dev.binderemu.aidl.internal.source.Position;
import dev.binderemu.aidl.internal.syntax.Declaration;
import dev.binderemu.aidl.internal.syntax.Member;

/** One group of rules, applied to one declaration. The types nested in it get a turn of their own. */
abstract class Rules {
    final Meanings meanings;
    final Evaluator evaluator;
    final Declaration owner;

    Rules(Meanings meanings, Declaration owner) {
        this.meanings = meanings;
        this.evaluator = meanings.evaluator();
        this.owner = owner;
    }

    abstract void check();

    final Type typeOf(Member member) {
        return meanings.types().of(member, owner);
    }

    final void error(Position position, String format, Object... arguments) {
        meanings.diagnostics().error(position, format.formatted(arguments));
    }

    final void warning(Position position, String format, Object... arguments) {
        meanings.diagnostics().warning(position, format.formatted(arguments));
    }
}
