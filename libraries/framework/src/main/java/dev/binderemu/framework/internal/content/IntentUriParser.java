package dev.binderemu.framework.internal.content;

import android.content.ComponentName;
import android.content.Intent;
import android.graphics.Rect;
import android.net.Uri;
import java.net.URISyntaxException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what {@link IntentUriWriter} writes, and the older form with parentheses. */
public final class IntentUriParser {
    private static final String OPENING = "#Intent;";
    private static final String APP = "android-app:";
    private static final String INTENT = "intent:";
    private static final List<String> OLD_FIELDS =
            List.of("action", "categories", "type", "launchFlags", "component", "extras");

    private final String uri;
    private final int flags;
    private final Intent result = new Intent();
    private Intent current = result;
    private @Nullable String scheme;
    private int position;

    private IntentUriParser(String uri, int flags) {
        this.uri = uri;
        this.flags = flags;
        position = uri.lastIndexOf('#');
    }

    public static Intent parse(String uri, int flags) throws URISyntaxException {
        boolean schemeRequired = (flags & (Intent.URI_INTENT_SCHEME | Intent.URI_ANDROID_APP_SCHEME)) != 0;
        if (schemeRequired && !uri.startsWith(INTENT) && !uri.startsWith(APP)) {
            return new Intent(Intent.ACTION_VIEW, Uri.parse(uri));
        }
        IntentUriParser parser = new IntentUriParser(uri, flags);
        try {
            if (uri.startsWith(OPENING, parser.position)) {
                String head = uri.substring(0, parser.position);
                parser.readFields();
                return parser.finish(head);
            }
            return uri.startsWith(APP) ? parser.finish(uri) : parseOld(uri, flags);
        } catch (IndexOutOfBoundsException e) {
            throw parser.malformed("illegal Intent URI format");
        }
    }

    public static Intent parseOld(String uri, int flags) throws URISyntaxException {
        IntentUriParser parser = new IntentUriParser(uri, flags);
        int hash = parser.position++;
        Intent intent = parser.result.setAction(Intent.ACTION_VIEW);
        for (String name : OLD_FIELDS) {
            if (hash >= 0 && uri.startsWith(name + "(", parser.position)) {
                parser.readOldField(name);
            }
        }
        boolean hadFields = parser.position > hash + 1;
        return intent.setDataAndType(Uri.parse(hadFields ? uri.substring(0, hash) : uri), intent.getType());
    }

    private void readFields() throws URISyntaxException {
        position += OPENING.length();
        while (!uri.startsWith("end", position)) {
            String field = upTo(';');
            String[] halves = field.split("=", 2);
            if (field.equals("SEL")) {
                current = new Intent();
            } else if (halves.length == 2) {
                set(halves[0], Uri.decode(halves[1]));
            } else {
                throw malformed("illegal Intent URI format");
            }
            position += field.length() + 1;
        }
    }

    private void set(String name, String value) throws URISyntaxException {
        switch (name) {
            case "action" -> current.setAction(value);
            case "category" -> current.addCategory(value);
            case "type" -> current.setDataAndType(current.getData(), value);
            case "identifier" -> current.setIdentifier(value);
            case "package" -> current.setPackage(value);
            case "component" -> current.setComponent(ComponentName.unflattenFromString(value));
            case "sourceBounds" -> current.setSourceBounds(Rect.unflattenFromString(value));
            case "launchFlags" -> {
                current.setFlags(Integer.decode(value));
                current.removeFlags((flags & Intent.URI_ALLOW_UNSAFE) == 0 ? IntentMerge.GRANTS : 0);
            }
            case "scheme" -> {
                if (current == result) {
                    scheme = value;
                } else {
                    setData(current, value + ":");
                }
            }
            default ->
                UriExtra.ofLetter(name.startsWith(".", 1) ? name.charAt(0) : 0)
                        .orElseThrow(() -> malformed("unknown EXTRA type"))
                        .put(current, Uri.decode(name.substring(2)), value);
        }
    }

    private Intent finish(String head) {
        String data = head;
        if (head.startsWith(INTENT)) {
            data = (scheme == null ? "" : scheme + ":") + head.substring(INTENT.length());
        } else if (head.startsWith(APP)) {
            data = readAppAddress(head.substring(APP.length()));
        }
        if (current != result && result.getPackage() == null) {
            result.setSelector(current);
        }
        if (result.getAction() == null) {
            result.setAction(head.startsWith(APP + "//") && data.isEmpty() ? Intent.ACTION_MAIN : Intent.ACTION_VIEW);
        }
        if (!data.isEmpty()) {
            setData(result, data);
        }
        return result;
    }

    /** Takes the package from {@code //package/scheme/authority/path}, and returns the data that the rest stands for. */
    private String readAppAddress(String address) {
        if (!address.substring(0, 2).equals("//")) {
            return "";
        }
        String[] parts = address.substring(2).split("/", 4);
        result.setPackage(parts[0]);
        if (parts.length == 4) {
            return parts[1] + "://" + parts[2] + "/" + parts[3];
        }
        return parts.length == 1 || (parts.length == 2 && parts[1].isEmpty()) ? "" : parts[1] + ":";
    }

    private void readOldField(String name) throws URISyntaxException {
        position += name.length() + 1;
        String value = upTo(')');
        List<String> items =
                Stream.of(value.split("!")).filter(item -> !item.isEmpty()).toList();
        switch (name) {
            case "categories" -> items.forEach(result::addCategory);
            case "component" -> {
                String[] halves = value.split("!", 2);
                result.setComponent(halves.length == 2 ? new ComponentName(halves[0], halves[1]) : null);
            }
            case "extras" -> {
                for (String item : items) {
                    readOldExtra(item);
                }
            }
            default -> set(name, value);
        }
        position += value.length() + 1;
    }

    private void readOldExtra(String item) throws URISyntaxException {
        String[] halves = item.split("=", 2);
        if (halves.length < 2 || halves[0].length() < 2 || halves[1].isEmpty()) {
            throw malformed("EXTRA needs a type, a name and a value");
        }
        UriExtra type = UriExtra.ofLetter(item.charAt(0)).orElseThrow(() -> malformed("EXTRA has unknown type"));
        try {
            type.put(result, halves[0].substring(1), Uri.decode(halves[1]));
        } catch (NumberFormatException e) {
            throw malformed("EXTRA value can't be parsed");
        }
    }

    private String upTo(char terminator) throws URISyntaxException {
        int end = uri.indexOf(terminator, position);
        if (end < 0) {
            throw malformed("illegal Intent URI format");
        }
        return uri.substring(position, end);
    }

    private static void setData(Intent intent, String data) {
        intent.setDataAndType(Uri.parse(data), intent.getType());
    }

    private URISyntaxException malformed(String reason) {
        return new URISyntaxException(uri, reason, position);
    }
}
