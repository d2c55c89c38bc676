package dev.binderemu.testkit.internal.docker;

import com.github.dockerjava.api.exception.NotFoundException;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.images.ImagePullPolicy;
import org.testcontainers.images.PullPolicy;
import org.testcontainers.utility.DockerImageName;

/** The project's image is in no registry, where Testcontainers would look for two minutes. Others are pulled as usual. */
public final class LocalImagePullPolicy implements ImagePullPolicy {
    private final ImagePullPolicy usual = PullPolicy.defaultPolicy();

    @Override
    public boolean shouldPull(DockerImageName image) {
        if (!image.getUnversionedPart().equals("binder-emulator")) {
            return usual.shouldPull(image);
        }
        try {
            DockerClientFactory.lazyClient()
                    .inspectImageCmd(image.asCanonicalNameString())
                    .exec();
            return false;
        } catch (NotFoundException e) {
            throw new IllegalStateException("Docker has no image " + image + ". Build it with 'docker build --tag "
                    + image + " .' in the Binder Emulator's repository.");
        }
    }
}
