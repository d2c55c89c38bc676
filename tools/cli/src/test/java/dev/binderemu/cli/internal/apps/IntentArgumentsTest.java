package dev.binderemu.cli.internal.apps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import android.content.ComponentName;
import android.content.Intent;
import android.net.Uri;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntentArgumentsTest {
    private static Intent parse(String line) {
        return new IntentArguments(List.of(line.split(" ")), Set.of("--user"), Set.of()).intent();
    }

    @Test
    void optionsDescribeTheIntent() {
        Intent intent = parse(
                "-a go -t text/plain --user 0 -d content://a/b -c one -c two -f 0x10 --receiver-foreground -p a.b -n a.b/.C");

        assertThat(intent.getAction()).isEqualTo("go");
        assertThat(intent.getType()).isEqualTo("text/plain");
        assertThat(intent.getDataString()).isEqualTo("content://a/b");
        assertThat(intent.getCategories()).containsOnly("one", "two");
        assertThat(intent.getFlags()).isEqualTo(0x10 | Intent.FLAG_RECEIVER_FOREGROUND);
        assertThat(intent.getPackage()).isEqualTo("a.b");
        assertThat(intent.getComponent()).isEqualTo(new ComponentName("a.b", "a.b.C"));
    }

    @Test
    void extrasHaveTheTypesOfTheirOptions() {
        Intent intent = parse("-a go --es s -n --ei i 0x10 --el l -5 --ef f 1.5 --ez z T --eu u a:b --esn none"
                + " --esa sa a,b\\,c --eia ia 1,2 --elal ll 3,4 --efa fa 0.5");

        assertThat(intent.getStringExtra("s")).isEqualTo("-n");
        assertThat(intent.getIntExtra("i", 0)).isEqualTo(16);
        assertThat(intent.getLongExtra("l", 0)).isEqualTo(-5);
        assertThat(intent.getFloatExtra("f", 0)).isEqualTo(1.5f);
        assertThat(intent.getBooleanExtra("z", false)).isTrue();
        assertThat(intent.getParcelableExtra("u", Uri.class)).isEqualTo(Uri.parse("a:b"));
        assertThat(intent.hasExtra("none")).isTrue();
        assertThat(intent.getStringArrayExtra("sa")).containsExactly("a", "b\\,c");
        assertThat(intent.getIntArrayExtra("ia")).containsExactly(1, 2);
        assertThat(intent.getSerializableExtra("ll", ArrayList.class)).isEqualTo(List.of(3L, 4L));
        assertThat(intent.getFloatArrayExtra("fa")).containsExactly(0.5f);
    }

    @Test
    void theLastWordFillsInWhatTheOptionsLeaveOut() {
        Intent component = parse("a.b/.C");
        Intent uri = parse("-a mine --es k new intent:#Intent;action=theirs;package=a.b;S.k=old;S.j=kept;end");

        assertThat(component.getAction()).isEqualTo(Intent.ACTION_MAIN);
        assertThat(component.getComponent().getClassName()).isEqualTo("a.b.C");
        assertThat(parse("-a go a.b").getCategories()).isNull();
        assertThat(List.of(uri.getAction(), uri.getPackage(), uri.getStringExtra("k"), uri.getStringExtra("j")))
                .containsExactly("mine", "a.b", "new", "kept");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --es k v               | No intent supplied
            -n nope                | Bad component name: nope
            -a go --es k           | Argument expected after "--es"
            -a go --ei k x         | Invalid value for --ei k: x
            -a go --ez k maybe     | Invalid boolean value: maybe
            -a go --receiver-nope  | Unknown option: --receiver-nope
            a.b --es k v           | Unexpected argument after the Intent: --es
            """)
    void aMistakeIsNamed(String line, String message) {
        assertThatIllegalArgumentException().isThrownBy(() -> parse(line)).withMessage(message);
    }
}
