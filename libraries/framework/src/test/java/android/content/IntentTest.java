package android.content;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.net.Uri;
import android.os.BadParcelableException;
import android.os.Parcel;
import android.os.PatternMatcher;
import java.net.URISyntaxException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IntentTest {
    @Test
    void extrasAndFlagsDoNotMakeAnotherBinding() {
        Intent intent = new Intent("bind").setPackage("p").addCategory("c");
        Intent.FilterComparison key = new Intent.FilterComparison(intent);
        assertThat(new Intent.FilterComparison(
                        new Intent(intent).putExtra("n", 1).addFlags(4)))
                .isEqualTo(key)
                .hasSameHashCodeAs(key);
        assertThat(new Intent.FilterComparison(new Intent(intent).setIdentifier("2")))
                .isNotEqualTo(key);
    }

    @Test
    void aUriHoldsTheIntentButNotItsGrants() throws URISyntaxException {
        Intent intent = new Intent("go", Uri.parse("https://a.b/c"))
                .setClassName("p", "p.S")
                .putExtra("k;", 5L)
                .setFlags(0x11);
        String uri = intent.toUri(Intent.URI_INTENT_SCHEME);
        assertThat(uri)
                .isEqualTo("intent://a.b/c#Intent;scheme=https;action=go;launchFlags=0x11;component=p/.S;l.k%3B=5;end");
        Intent parsed = Intent.parseUri(uri, 0);
        assertThat(parsed.filterEquals(intent)).isTrue();
        assertThat(parsed.getLongExtra("k;", 0)).isEqualTo(5);
        assertThat(parsed.getFlags()).isEqualTo(0x10);
    }

    @Test
    void theOldUriFormIsRead() throws URISyntaxException {
        Intent parsed = Intent.getIntentOld("x:y#action(go)categories(a!b)component(p!p.S)extras(in=5)");
        assertThat(parsed.toInsecureString()).isEqualTo("Intent { act=go cat=[a,b] dat=x:y cmp=p/.S (has extras) }");
        assertThat(parsed.getIntExtra("n", 0)).isEqualTo(5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#Intent;",
                "#Intent;action=a",
                "#Intent;x.k=1;end",
                "#Intent;c.k=;end",
                "#extras(in=x)",
                "android-app:"
            })
    void aMalformedUriIsRefused(String uri) {
        assertThatThrownBy(() -> Intent.parseUri(uri, 0)).isInstanceOf(URISyntaxException.class);
    }

    @ParameterizedTest
    @CsvSource({
        "https://www.a.b/notes/1, true",
        "https://WWW.A.B/notes, true",
        "https://a.b/notes, false",
        "http://www.a.b/notes, false",
        "https://www.a.b/other, false"
    })
    void aFilterNeedsItsSchemeHostAndPath(String uri, boolean matches) {
        IntentFilter filter = new IntentFilter(Intent.ACTION_VIEW);
        filter.addDataScheme("https");
        filter.addDataAuthority("*.a.b", null);
        filter.addDataPath("/notes", PatternMatcher.PATTERN_PREFIX);
        assertThat(filter.asPredicate().test(new Intent(Intent.ACTION_VIEW, Uri.parse(uri))))
                .isEqualTo(matches);
    }

    @Test
    void aUriInAParcelHasAndroidsClassName() {
        Parcel parcel = Parcel.obtain();
        parcel.writeParcelable(Uri.parse("a:b"), 0);
        parcel.setDataPosition(0);
        assertThat(parcel.readString()).isEqualTo("android.net.Uri$StringUri");
        parcel.setDataPosition(0);
        assertThat(parcel.readParcelable(Uri.class.getClassLoader(), Uri.class)).isEqualTo(Uri.parse("a:b"));
    }

    @Test
    void aCountThatTheParcelCannotHoldIsRefused() {
        Parcel parcel = Parcel.obtain();
        parcel.writeInt(0);
        parcel.writeInt(Integer.MAX_VALUE);
        parcel.setDataPosition(0);
        assertThatThrownBy(() -> ContentValues.CREATOR.createFromParcel(parcel))
                .isInstanceOf(BadParcelableException.class);
    }
}
