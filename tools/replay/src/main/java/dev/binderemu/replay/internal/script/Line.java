package dev.binderemu.replay.internal.script;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A step, a comment or an empty line, with the answer that the file has recorded under it.
 *
 * @param number from 1
 * @param text as a transcript repeats it
 */
public record Line(int number, String text, @Nullable Step step, List<String> recorded) {}
