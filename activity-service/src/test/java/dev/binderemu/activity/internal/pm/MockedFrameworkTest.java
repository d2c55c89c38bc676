package dev.binderemu.activity.internal.pm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.CALLS_REAL_METHODS;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import android.app.Application;
import android.content.Context;
import android.content.pm.PackageManager;
import dev.binderemu.framework.internal.OutOfScopeContext;
import org.junit.jupiter.api.Test;

/** Mockito needs every type in a class's signatures, which is what the framework's placeholders are for. */
class MockedFrameworkTest {
    @Test
    void anApplicationPassesCallsOnToAMockedContext() {
        Context context = mock(Context.class);
        PackageManager packages = mock(PackageManager.class);
        when(context.getPackageManager()).thenReturn(packages);
        when(packages.getNameForUid(7)).thenReturn("com.example");
        Application application = new Application();

        application.attach(context);

        assertThat(application.getPackageManager().getNameForUid(7)).isEqualTo("com.example");
        assertThatThrownBy(() -> application.attach(context)).hasMessage("Base context already set");
    }

    @Test
    void aMemberThatIsOutOfScopeNamesItself() {
        Context context = mock(OutOfScopeContext.class, CALLS_REAL_METHODS);

        assertThatThrownBy(context::getFilesDir)
                .isInstanceOf(UnsupportedOperationException.class)
                .hasMessageContainingAll("Context.getFilesDir", "Robolectric");
    }
}
