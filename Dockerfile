# One image for every service of a device, and for the example applications. See docs/reference/containers.md.

# A JDK 17 with Maven.
ARG BUILD_IMAGE=maven:3.9-eclipse-temurin-17
# Java 17 or newer and a shell.
ARG BASE_IMAGE=eclipse-temurin:17-jre
# 1 takes what `mvn package` has built.
ARG PREBUILT=
# The classic builder fetches every image that a FROM names, so a prebuilt image must not name BUILD_IMAGE.
ARG PREBUILT_STAGE_IMAGE=${PREBUILT:+$BASE_IMAGE}

FROM ${PREBUILT_STAGE_IMAGE:-$BUILD_IMAGE} AS build
ARG PREBUILT
WORKDIR /empty
COPY . /src
RUN cd /src && case "$PREBUILT" in \
      '') rm -rf tools/cli/target examples/spring/target && \
          mvn --batch-mode --no-transfer-progress -Dquick -Dmaven.test.skip=true \
            --projects tools/cli,examples/spring --also-make package ;; \
      1) [ -f tools/cli/target/distribution/binder/lib/binder.jar ] && [ -f examples/spring/target/examples-spring.jar ] || \
          { echo "PREBUILT=1 needs a build. Run 'mvn package -DskipTests' first." >&2; exit 1; } ;; \
      *) echo "PREBUILT is 1 or empty, not '$PREBUILT'." >&2; exit 1 ;; \
    esac

FROM ${BASE_IMAGE}
COPY --from=build --chown=10001:10001 /empty /var/lib/binder
COPY --from=build --chown=10001:10001 /src/tools/cli/target/distribution/binder /opt/binder
COPY --from=build --chown=10001:10001 /src/examples/spring/target/lib /opt/examples/lib
COPY --from=build --chown=10001:10001 /src/examples/spring/target/examples-spring.jar /opt/examples/
ENV PATH=/opt/binder/bin:$PATH BINDER_HOME=/var/lib/binder XDG_CACHE_HOME=/tmp
USER 10001:10001
WORKDIR /tmp
# The class archives only make services start faster.
RUN binder optimize || echo "Going on without class archives." >&2
CMD ["binder", "up"]
