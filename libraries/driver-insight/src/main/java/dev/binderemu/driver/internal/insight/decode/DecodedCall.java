package dev.binderemu.driver.internal.insight.decode;

import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a call carried, as text that is safe to print.
 *
 * @param arguments by the names of the parameters, in their order
 * @param result what the method returned or threw, then its out parameters. Null while there is no such reply.
 */
public record DecodedCall(
        Map<String, String> arguments, @Nullable String result) {

    /** What follows a method's name: {@code (order: "order-42", millis: 600000) = 8}. */
    public String summary() {
        return arguments.entrySet().stream()
                .map(argument -> argument.getKey() + ": " + argument.getValue())
                .collect(Collectors.joining(", ", "(", ")" + outcome()));
    }

    private String outcome() {
        if (result == null || result.equals("void")) {
            return "";
        }
        return (result.startsWith("threw ") ? " " : " = ") + result;
    }
}
