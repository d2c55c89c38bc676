package dev.binderemu.docker;

import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Builds the image with PREBUILT=1. It is an extension, since Spring looks at the image before any {@code @BeforeAll}. */
final class PrebuiltImage implements BeforeAllCallback {
    static final String NAME = "binder-emulator:prebuilt-test";

    @Override
    public void beforeAll(ExtensionContext context) {
        // The build image has no valid name, since PREBUILT=1 must not ask for it.
        Shell.DOCKER.run(
                "build",
                "--tag",
                NAME,
                "--build-arg",
                "PREBUILT=1",
                "--build-arg",
                "BASE_IMAGE",
                "--build-arg",
                "BUILD_IMAGE=Not-A-Name",
                ".");
    }
}
