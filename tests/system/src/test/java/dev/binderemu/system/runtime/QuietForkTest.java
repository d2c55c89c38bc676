package dev.binderemu.system.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import android.os.ParcelFileDescriptor;
import android.os.ServiceManager;
import dev.binderemu.testkit.BinderDevice;
import dev.binderemu.testkit.BinderTest;
import dev.binderemu.testkit.ForkedProcess;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;

/** From Java 24 on, the JVM warns of native calls and of Unsafe, both of which descriptors need. */
@EnabledForJreRange(min = JRE.JAVA_24)
@BinderTest
class QuietForkTest {
    static class PipeApp {
        public static void main(String[] args) throws IOException {
            ServiceManager.checkService("none");
            System.out.println("ends: " + ParcelFileDescriptor.createPipe().length);
        }
    }

    @Test
    void aForkedAppPrintsOnlyWhatItSays(BinderDevice device) {
        ForkedProcess app = device.fork(PipeApp.class);

        assertThat(app.awaitExit()).isZero();
        assertThat(app.output()).isEqualToIgnoringNewLines("ends: 2");
    }
}
