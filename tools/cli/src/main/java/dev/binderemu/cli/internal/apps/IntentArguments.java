package dev.binderemu.cli.internal.apps;

import android.content.Intent;
import android.net.Uri;
import java.net.URISyntaxException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads an Intent from the words that Android's {@code am} takes. */
public final class IntentArguments {
    /** An option that stands for a flag is that flag's name, in lower case and with hyphens. */
    private static final Pattern FLAG_OPTION =
            Pattern.compile("--(grant|exclude|include|debug|activity|receiver)(-[a-z]+)+");

    /** The SDK hides this one. */
    private static final int FLAG_RECEIVER_INCLUDE_BACKGROUND = 0x01000000;

    private final Deque<String> words;
    private final Map<String, String> commandOptions = new HashMap<>();
    private final Intent intent = new Intent();
    /** What the options describe: the Intent, or after {@code --selector} its selector. */
    private Intent target = intent;

    private boolean described;

    /**
     * @param valued the command's own options that take a value
     * @param switches those that take none
     * @throws IllegalArgumentException with Android's words for the mistake
     */
    public IntentArguments(List<String> arguments, Set<String> valued, Set<String> switches) {
        words = new ArrayDeque<>(arguments);
        while (!words.isEmpty() && words.element().startsWith("-")) {
            String option = words.remove();
            if (valued.contains(option) || switches.contains(option)) {
                commandOptions.put(option, valued.contains(option) ? next(option) : "");
            } else {
                apply(option);
            }
        }
        if (target != intent) {
            intent.setSelector(target);
        }
        if (!words.isEmpty()) {
            fillIn(base(words.remove()));
        } else if (target != intent) {
            fillIn(launcherIntent());
        }
        if (!words.isEmpty()) {
            throw new IllegalArgumentException("Unexpected argument after the Intent: " + words.element());
        }
        if (!described) {
            throw new IllegalArgumentException("No intent supplied");
        }
    }

    public Intent intent() {
        return intent;
    }

    /** The value of one of the command's own options, if it was given. */
    public Optional<String> option(String name) {
        return Optional.ofNullable(commandOptions.get(name));
    }

    private void apply(String option) {
        described |= option.matches("-[adticnp]");
        switch (option) {
            case "-a" -> target.setAction(next(option));
            case "-d" -> target.setDataAndType(Uri.parse(next(option)), target.getType());
            case "-t" -> target.setDataAndType(target.getData(), next(option));
            case "-i" -> target.setIdentifier(next(option));
            case "-c" -> target.addCategory(next(option));
            case "-n" -> target.setComponent(IntentExtras.component(next(option)));
            case "-p" -> target.setPackage(next(option));
            case "-f" -> target.setFlags(flags(next(option)));
            case "--esn" -> target.putExtra(next(option), (String) null);
            case "--selector" -> target = new Intent();
            case "--receiver-include-background" -> target.addFlags(FLAG_RECEIVER_INCLUDE_BACKGROUND);
            default -> {
                if (IntentExtras.isOption(option)) {
                    IntentExtras.put(target, option, next(option), next(option));
                } else {
                    target.addFlags(flagNamed(option));
                }
            }
        }
    }

    private String next(String option) {
        if (words.isEmpty()) {
            throw new IllegalArgumentException("Argument expected after \"" + option + "\"");
        }
        return words.remove();
    }

    private static int flags(String number) {
        try {
            return Integer.decode(number);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("Invalid value for -f: " + number, e);
        }
    }

    private static int flagNamed(String option) {
        try {
            if (FLAG_OPTION.matcher(option).matches()) {
                String name = "FLAG_" + option.substring(2).replace('-', '_').toUpperCase(Locale.ROOT);
                return Intent.class.getField(name).getInt(null);
            }
        } catch (ReflectiveOperationException noSuchFlag) {
            // It is as unknown as any other word.
        }
        throw new IllegalArgumentException("Unknown option: " + option);
    }

    /** The word after the options is a URI, a component or a package. */
    private static Intent base(String word) {
        if (!word.contains(":")) {
            return word.contains("/")
                    ? launcherIntent().setComponent(IntentExtras.component(word))
                    : launcherIntent().setPackage(word);
        }
        try {
            return Intent.parseUri(
                    word, Intent.URI_INTENT_SCHEME | Intent.URI_ANDROID_APP_SCHEME | Intent.URI_ALLOW_UNSAFE);
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException("Bad URI: " + e.getMessage(), e);
        }
    }

    private static Intent launcherIntent() {
        return new Intent(Intent.ACTION_MAIN).addCategory(Intent.CATEGORY_LAUNCHER);
    }

    /** The options win over the base, and an action among them also drops the base's categories. */
    private void fillIn(Intent base) {
        Set<String> categories = base.getCategories();
        if (intent.getAction() != null && categories != null) {
            List.copyOf(categories).forEach(base::removeCategory);
        }
        intent.fillIn(base, Intent.FILL_IN_COMPONENT | Intent.FILL_IN_SELECTOR);
        described = true;
    }
}
