package dev.binderemu.starter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.os.Binder;
import android.os.IBinder;
import android.os.ParcelFileDescriptor;
import android.os.RemoteException;
import android.os.ServiceManager;
import dev.binderemu.runtime.ProcessState;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.FileDescriptor;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.aopalliance.intercept.MethodInterceptor;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.AnnotatedGenericBeanDefinition;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.AnnotationBeanNameGenerator;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Scope;
import org.springframework.context.annotation.ScopedProxyMode;
import org.springframework.core.env.Environment;

/** The ways to publish and to inject, between applications that are each a process of their own. */
class AnnotationsTest {
    private static final int ADMIN = 10_001;
    private static final int OTHER = 10_002;

    private static TestDevice device;
    private static ConfigurableApplicationContext server;
    private static ConfigurableApplicationContext admin;
    private static ConfigurableApplicationContext other;

    interface Greeter {
        String greet(String name);
    }

    interface Vault {
        String whoAmI();

        void empty();

        void configured();
    }

    @BinderService("stub")
    static class StubCounter extends ICounter.Stub {
        private final AtomicInteger total = new AtomicInteger();

        @Override
        public int add(int amount) {
            return total.addAndGet(amount);
        }

        @Override
        @AllowedUids(ADMIN)
        public int reset() {
            return total.getAndSet(0);
        }
    }

    @BinderService("implementation")
    static class Implementation extends ICounter.Default {
        @Override
        public int add(int amount) {
            return -amount;
        }
    }

    @BinderService("${greeter.name:greeter}")
    static class English implements Greeter, DisposableBean {
        @Override
        public String greet(String name) {
            return "Hello, " + name;
        }

        @Override
        public void destroy() {}
    }

    @BinderService(name = "greeter", context = "vndbinder")
    static class French implements Greeter {
        @Override
        public String greet(String name) {
            return "Bonjour, " + name;
        }
    }

    @BinderService("vault")
    @AllowedUids({ADMIN, OTHER})
    static class GuardedVault implements Vault {
        final AtomicInteger emptied = new AtomicInteger();

        @Override
        public String whoAmI() {
            return Binder.getCallingPid() + "/" + Binder.getCallingUid();
        }

        @Override
        @AllowedUids(ADMIN)
        public void empty() {
            emptied.incrementAndGet();
        }

        @Override
        @AllowedUids(property = "vault.keepers")
        public void configured() {}
    }

    @BinderService("hidden")
    static class Hidden extends English {}

    @Import({StubCounter.class, Implementation.class, English.class, French.class, GuardedVault.class})
    static class Server {
        @Bean
        @BinderService("cglib-stub")
        ICounter cglibStub() {
            return (ICounter) advised(new StubCounter(), true);
        }

        @Bean
        @BinderService("jdk-stub")
        ICounter jdkStub() {
            return (ICounter) advised(new StubCounter(), false);
        }

        @Bean
        @BinderService("cglib-plain")
        English cglibPlain() {
            return (English) advised(new English(), true);
        }

        @Bean
        Greeter annotatedBehindJdkProxy() {
            return (Greeter) advised(new Hidden(), false);
        }

        @Bean
        @BinderService("lambda")
        @AllowedUids(ADMIN)
        Greeter lambda() {
            return name -> "Hi, " + name;
        }

        @Bean
        @BinderService("timed")
        Greeter timed() {
            return String::strip;
        }

        @Bean
        @BinderService("token")
        IBinder token() {
            return new Binder("a.token") {
                @Override
                protected void dump(FileDescriptor descriptor, PrintWriter out, String[] arguments) {
                    out.print("dumped " + arguments[0]);
                }
            };
        }

        @Bean
        @BinderService("scoped")
        @Scope(scopeName = "prototype", proxyMode = ScopedProxyMode.INTERFACES)
        ICounter scoped() {
            return new StubCounter();
        }

        @Bean
        MeterRegistry registry() {
            return new SimpleMeterRegistry();
        }

        private static Object advised(Object target, boolean subclass) {
            ProxyFactory factory = new ProxyFactory(target);
            factory.setProxyTargetClass(subclass);
            factory.addAdvice(
                    (MethodInterceptor) call -> switch (call.getMethod().getName()) {
                        case "add" -> (Integer) call.proceed() + 1000;
                        case "greet" -> call.proceed() + "!";
                        default -> call.proceed();
                    });
            return factory.getProxy();
        }
    }

    record Holder(@BinderClient("greeter") Greeter greeter) {}

    @Import(Holder.class)
    static class Client {
        @BinderClient("stub")
        private ICounter field;

        @BinderClient("admins-own")
        ObjectProvider<Supplier<Integer>> own;

        final Greeter constructor;
        Greeter setter;
        Greeter parameter;

        Client(@BinderClient("${wanted:greeter}") Greeter constructor) {
            this.constructor = constructor;
        }

        @BinderClient("greeter")
        void setSetter(Greeter setter) {
            this.setter = setter;
        }

        @Autowired
        void configure(Environment unrelated, @BinderClient(value = "greeter", context = "vndbinder") Greeter given) {
            parameter = given;
        }

        @Bean
        @BinderService("admins-own")
        @AllowedUids(ADMIN)
        Supplier<Integer> adminsOwn() {
            return Binder::getCallingUid;
        }

        @Bean
        String greetingAtStartUp(@BinderClient("greeter") Greeter greeter) {
            return greeter.greet("early bird");
        }

        @Bean
        MeterRegistry registry() {
            return new SimpleMeterRegistry();
        }
    }

    @BeforeAll
    static void start(@TempDir Path folder) {
        ProcessState.setDefault(null);
        device = new TestDevice(folder).start("binder").start("vndbinder");
        server = device.run(Server.class, "vault.keepers=5," + OTHER, "spring.application.name=the-server");
        admin = device.run(Client.class, device.asUid(ADMIN));
        other = device.run(
                TestDevice.Nothing.class,
                device.asUid(OTHER),
                "binder.home=",
                "binder.endpoint=" + device.endpoint("binder"),
                "binder.endpoint.vndbinder=" + device.endpoint("vndbinder"),
                "binder.transport=tcp");
    }

    @AfterAll
    static void stop() {
        device.close();
    }

    private static <T> T client(ConfigurableApplicationContext application, String name, Class<T> type) {
        return application.getBean(BinderClients.class).proxy(name, type);
    }

    @Test
    void everyKindOfInjectionPointGetsAProxy() throws RemoteException {
        Client client = admin.getBean(Client.class);

        assertThat(client.field.add(2)).isEqualTo(2);
        assertThat(client.field.reset()).isEqualTo(2);
        assertThat(client.constructor.greet("a")).isEqualTo("Hello, a");
        assertThat(client.setter.greet("b")).isEqualTo("Hello, b");
        assertThat(client.parameter.greet("c")).isEqualTo("Bonjour, c");
        assertThat(admin.getBean(Holder.class).greeter().greet("d")).isEqualTo("Hello, d");
        assertThat(admin.getBean("greetingAtStartUp")).isEqualTo("Hello, early bird");
    }

    @Test
    void aServicesNameIsNotItsBeansName() {
        assertThat(AnnotationBeanNameGenerator.INSTANCE.generateBeanName(
                        new AnnotatedGenericBeanDefinition(French.class), new DefaultListableBeanFactory()))
                .isEqualTo("annotationsTest.French");
    }

    @Test
    void anAidlInterfaceNeedsNoStubSubclass() throws RemoteException {
        assertThat(client(admin, "implementation", ICounter.class).add(3)).isEqualTo(-3);
    }

    @Test
    void callsGoThroughAopProxies() throws RemoteException {
        assertThat(client(admin, "cglib-stub", ICounter.class).add(1)).isEqualTo(1001);
        assertThat(client(admin, "jdk-stub", ICounter.class).add(2)).isEqualTo(1002);
        assertThat(client(admin, "cglib-plain", Greeter.class).greet("a")).isEqualTo("Hello, a!");
        assertThat(client(admin, "hidden", Greeter.class).greet("b")).isEqualTo("Hello, b!");
    }

    @Test
    void codeWithoutSpringSeesOrdinaryServices() throws Exception {
        ProcessState process = other.getBean(ProcessState.class);
        IBinder binder = process.call(() -> ServiceManager.getService("implementation"));

        assertThat(binder.getInterfaceDescriptor()).isEqualTo(ICounter.DESCRIPTOR);
        assertThat(ICounter.Stub.asInterface(binder).add(1)).isEqualTo(-1);
        assertThat(client(other, "token", IBinder.class).getInterfaceDescriptor())
                .isEqualTo("a.token");
    }

    @Test
    void eachApplicationIsAProcessOfItsOwn() {
        ProcessState guest = server.getBean(ProcessState.class);
        int adminPid = admin.getBean(ProcessState.class).pid();
        int otherPid = other.getBean(ProcessState.class).pid();

        assertThat(client(admin, "vault", Vault.class).whoAmI()).isEqualTo(adminPid + "/" + ADMIN);
        assertThat(client(other, "vault", Vault.class).whoAmI()).isEqualTo(otherPid + "/" + OTHER);
        assertThat(List.of(guest.pid(), adminPid, otherPid)).doesNotHaveDuplicates();
        assertThat(guest.name()).isEqualTo("the-server");
        assertThat(ProcessState.self()).as("the first application's").isSameAs(guest);
    }

    @Test
    void endpointsAndTheTransportComeFromProperties() {
        assertThat(other.getBean(BinderClients.class)
                        .proxy("vndbinder", "greeter", Greeter.class)
                        .greet("a"))
                .isEqualTo("Bonjour, a");
        assertThat(other.getBean(ProcessState.class).context().usesSharedMemory())
                .isFalse();
    }

    @Test
    void onlyAllowedUidsMayCall() {
        Vault vault = client(other, "vault", Vault.class);

        assertThatThrownBy(vault::empty)
                .isInstanceOf(SecurityException.class)
                .hasMessage("Uid 10002 may not call empty of vault");
        assertThat(server.getBean(GuardedVault.class).emptied).hasValue(0);
        client(admin, "vault", Vault.class).empty();
        assertThat(server.getBean(GuardedVault.class).emptied).hasValue(1);
        vault.configured();
        assertThatThrownBy(client(admin, "vault", Vault.class)::configured).isInstanceOf(SecurityException.class);
    }

    @Test
    void rulesHoldForStubsProxiesBeanMethodsAndTheApplicationItself() {
        for (String name : List.of("stub", "cglib-stub", "jdk-stub")) {
            assertThatThrownBy(client(other, name, ICounter.class)::reset).isInstanceOf(SecurityException.class);
        }
        assertThat(client(admin, "lambda", Greeter.class).greet("a")).isEqualTo("Hi, a");
        assertThatThrownBy(() -> client(other, "lambda", Greeter.class).greet("a"))
                .isInstanceOf(SecurityException.class);
        assertThatThrownBy(client(server, "vault", Vault.class)::whoAmI).isInstanceOf(SecurityException.class);
        assertThatThrownBy(client(server, "stub", ICounter.class)::reset).isInstanceOf(SecurityException.class);
        assertThat(client(server, "greeter", Greeter.class).greet("me")).isEqualTo("Hello, me");
    }

    @Test
    void anApplicationCallsItsOwnServiceAsItself() {
        assertThat(admin.getBean(Client.class).own.getObject().get()).isEqualTo(ADMIN);
    }

    @Test
    void aPrototypeServesEachCallAfresh() throws RemoteException {
        ICounter counter = client(admin, "scoped", ICounter.class);

        assertThat(List.of(counter.add(1), counter.add(1))).containsExactly(1, 1);
    }

    @Test
    void aBinderKeepsItsDump() throws Exception {
        ParcelFileDescriptor[] pipe = ParcelFileDescriptor.createPipe();
        try (ParcelFileDescriptor sink = pipe[1]) {
            client(admin, "token", IBinder.class).dump(sink.getFileDescriptor(), new String[] {"all"});
        }
        try (InputStream source = new ParcelFileDescriptor.AutoCloseInputStream(pipe[0])) {
            assertThat(source).hasContent("dumped all");
        }
    }

    @Test
    void objectsMethodsNeedNoService() {
        Greeter absent = client(other, "absent", Greeter.class);

        assertThat(absent)
                .hasToString("proxy for the service 'absent' in the context binder")
                .isEqualTo(client(other, "absent", Greeter.class))
                .hasSameHashCodeAs(client(other, "absent", Greeter.class))
                .isNotEqualTo(client(other, "greeter", Greeter.class));
    }

    @Test
    void bothSidesTimeTheirCalls() {
        Greeter greeter = client(admin, "timed", Greeter.class);

        greeter.greet("a");
        assertThatThrownBy(() -> greeter.greet(null)).isInstanceOf(NullPointerException.class);

        for (String exception : List.of("none", "NullPointerException")) {
            String[] tags = {"context", "binder", "service", "timed", "method", "greet", "exception", exception};
            assertThat(timer(admin, "binder.client.calls", tags).count()).isEqualTo(1);
            assertThat(timer(server, "binder.server.calls", tags).count()).isEqualTo(1);
        }
    }

    private static Timer timer(ConfigurableApplicationContext application, String name, String... tags) {
        return application.getBean(MeterRegistry.class).get(name).tags(tags).timer();
    }
}
