package dev.binderemu.system.tls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import android.app.Service;
import android.content.Intent;
import android.os.Binder;
import android.os.IBinder;
import android.os.ServiceManager;
import dev.binderemu.activity.internal.boot.ActivityServiceApplication;
import dev.binderemu.driver.internal.boot.DriverServiceApplication;
import dev.binderemu.driverclient.internal.home.CertificatePin;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.driverclient.internal.home.Endpoint;
import dev.binderemu.driverclient.internal.home.ServiceRecord.Kind;
import dev.binderemu.framework.internal.IActivityManager;
import dev.binderemu.protocol.internal.identity.DeviceSecret;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.runtime.DeviceUnavailableException;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.servicemanager.internal.boot.ServiceManagerApplication;
import dev.binderemu.support.internal.ServiceLauncher;
import dev.binderemu.zygote.internal.AppInfo;
import dev.binderemu.zygote.internal.ForkRequest;
import dev.binderemu.zygote.internal.boot.ZygoteServiceApplication;
import dev.binderemu.zygote.internal.remote.ZygoteClient;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.ssl.SslBundles;
import org.springframework.context.ConfigurableApplicationContext;

class TlsTest {
    @TempDir
    Path home;

    @Test
    void oneBundleSecuresTheDriverItsHttpItsServiceManagerAndTheCallsBetweenApps() throws Exception {
        Map<String, Object> settings = settings(makeCertificate());
        try (ConfigurableApplicationContext driver = DriverServiceApplication.LAUNCHER.start(settings);
                ConfigurableApplicationContext manager = ServiceManagerApplication.LAUNCHER.start(settings)) {
            SSLContext tls =
                    driver.getBean(SslBundles.class).getBundle("device").createSslContext();
            try (ProcessState server = app().sslContext(tls).build();
                    ProcessState client = app().sslContext(tls).build();
                    ProcessState distrustful =
                            app().sslContext(SSLContext.getDefault()).build();
                    ProcessState plain = app().endpoint(
                                    "binder", rsocket(Kind.DRIVER, "binder").toString())
                            .build()) {
                server.run(() -> ServiceManager.addService("secured", new Binder()));

                assertThat(manager.isRunning()).isTrue();
                assertThat(client.call(
                                () -> ServiceManager.getService("secured").pingBinder()))
                        .isTrue();
                assertThatThrownBy(() -> distrustful.context().open()).isInstanceOf(DeviceUnavailableException.class);
                assertThatThrownBy(() -> plain.context().open()).isInstanceOf(DeviceUnavailableException.class);
                assertThat(status(tls)).contains("servicemanager");
            }
        }
    }

    @Test
    void whoeverFindsTheDeviceThroughItsFolderNeedsNoSettingAndTrustsNoOtherCertificate() throws Exception {
        Map<String, Object> settings = settings(makeCertificate());
        settings.remove("binder.servicemanager.ssl-bundle");
        settings.put("binder.zygote.pool-size", 0);
        DeviceSecret secret = new DeviceHome(home).ensureSecret();
        try (ConfigurableApplicationContext driver = DriverServiceApplication.LAUNCHER.start(settings);
                ConfigurableApplicationContext manager = ServiceManagerApplication.LAUNCHER.start(settings);
                ConfigurableApplicationContext forks = ZygoteServiceApplication.LAUNCHER.start(settings);
                ZygoteClient zygote = ZygoteClient.connect(rsocket(Kind.ZYGOTE, ""), secret);
                ProcessState client = app().build()) {
            String classes = Path.of(App.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString();
            int pid = zygote.fork(new ForkRequest(App.class.getName(), List.of()).classPath(classes))
                    .pid();
            Endpoint at = rsocket(Kind.ZYGOTE, "");

            assertThat(List.of(driver, manager, forks)).allMatch(ConfigurableApplicationContext::isRunning);
            assertThat(client.call(() -> ServiceManager.waitForService("forked").pingBinder()))
                    .isTrue();
            assertThat(zygote.freeze(pid).state()).isEqualTo(AppInfo.State.FROZEN);
            assertThatThrownBy(() ->
                            ZygoteClient.connect(new Endpoint(at.host(), at.port(), new CertificatePin("00")), secret))
                    .hasMessageContaining("not the one that the device's folder names");
            assertThatThrownBy(() -> ZygoteClient.connect(new Endpoint(at.host(), at.port()), secret)
                            .apps())
                    .isInstanceOf(IOException.class);
        }
    }

    @Test
    @EnabledIfSystemProperty(named = "binder.ci", matches = "true")
    void theActivityManagerRestartsAServiceWhenTheZygoteOrTheDriverIsBack() throws Exception {
        Map<String, Object> settings = settings(makeCertificate());
        settings.putAll(Map.of("binder.zygote.pool-size", 0, "binder.activity.restart-delay", "1ms"));
        Map<ServiceLauncher, ConfigurableApplicationContext> running = new LinkedHashMap<>();
        try {
            for (ServiceLauncher launcher : List.of(
                    ActivityServiceApplication.LAUNCHER,
                    ZygoteServiceApplication.LAUNCHER,
                    DriverServiceApplication.LAUNCHER,
                    ServiceManagerApplication.LAUNCHER)) {
                running.put(launcher, launcher.start(settings));
            }
            startStickyService();
            int pid = awaitStickyOtherThan(0);

            for (ServiceLauncher launcher :
                    List.of(ZygoteServiceApplication.LAUNCHER, DriverServiceApplication.LAUNCHER)) {
                running.get(launcher).close();
                running.put(launcher, launcher.start(settings));
                pid = awaitStickyOtherThan(pid);
            }
        } finally {
            running.values().forEach(ConfigurableApplicationContext::close);
        }
    }

    private void startStickyService() throws Exception {
        String manifest = """
                <manifest xmlns:android="http://schemas.android.com/apk/res/android" package="a.b">
                <application><service android:name="%s"/></application></manifest>""".formatted(Sticky.class.getName());
        DeviceHome device = new DeviceHome(home);
        String token = device.ensureSecret()
                .issue(new Identity(device.nextPid(), 0, Identity.ROOT))
                .token();
        try (ProcessState root = app().credential(token).build()) {
            IActivityManager manager = IActivityManager.Stub.asInterface(
                    root.call(() -> ServiceManager.waitForService(IActivityManager.NAME)));
            manager.install(
                    manifest.getBytes(StandardCharsets.UTF_8),
                    "manifest",
                    Path.of("target/test-classes").toAbsolutePath().toString(),
                    null,
                    "key");
            manager.startService(new Intent().setClassName("a.b", Sticky.class.getName()), false);
        }
    }

    private int awaitStickyOtherThan(int earlierPid) throws Exception {
        try (ProcessState client = app().build()) {
            client.call(() -> ServiceManager.waitForService("sticky", Duration.ofMinutes(1)));
            return await().atMost(Duration.ofMinutes(1))
                    .until(
                            () -> client.call(() -> Stream.of(ServiceManager.getServiceDebugInfo())
                                    .filter(service -> service.name.equals("sticky"))
                                    .mapToInt(service -> service.debugPid)
                                    .findFirst()
                                    .orElse(earlierPid)),
                            pid -> pid != earlierPid);
        }
    }

    public static final class Sticky extends Service {
        @Override
        public int onStartCommand(Intent intent, int flags, int startId) {
            ServiceManager.addService("sticky", new Binder());
            return START_STICKY;
        }

        @Override
        public IBinder onBind(Intent intent) {
            return null;
        }
    }

    static final class App {
        public static void main(String[] args) {
            ServiceManager.addService("forked", new Binder());
            Binder.joinThreadPool();
        }
    }

    private Endpoint rsocket(Kind kind, String context) {
        return new DeviceHome(home).find(kind, context).orElseThrow().rsocket();
    }

    private ProcessState.Builder app() {
        return ProcessState.builder().home(home).sharedMemory(false);
    }

    private String status(SSLContext tls) throws Exception {
        URI http =
                new DeviceHome(home).find(Kind.DRIVER, "binder").orElseThrow().http();
        assertThat(http).hasScheme("https");
        return HttpClient.newBuilder()
                .sslContext(tls)
                .build()
                .send(HttpRequest.newBuilder(http.resolve("/status")).build(), HttpResponse.BodyHandlers.ofString())
                .body();
    }

    private Map<String, Object> settings(String store) {
        Map<String, Object> settings = new HashMap<>(Map.of(
                "binder.home", home.toString(),
                "binder.random-ports", true,
                "binder.driver.shared-memory", false,
                "spring.rsocket.server.ssl.bundle", "device",
                "server.ssl.bundle", "device",
                "binder.servicemanager.ssl-bundle", "device",
                "spring.ssl.bundle.jks.device.key.password", "secret"));
        for (String kind : List.of("keystore", "truststore")) {
            settings.put("spring.ssl.bundle.jks.device." + kind + ".location", store);
            settings.put("spring.ssl.bundle.jks.device." + kind + ".password", "secret");
        }
        return settings;
    }

    private String makeCertificate() throws Exception {
        String store = home.resolve("device.p12").toString();
        ProcessBuilder keytool = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(), "-keystore", store);
        keytool.command()
                .addAll(List.of(
                        "-genkeypair -keyalg EC -dname CN=device -ext san=ip:127.0.0.1 -storepass secret".split(" ")));
        assertThat(keytool.start().waitFor()).isZero();
        return store;
    }
}
