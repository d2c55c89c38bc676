package dev.binderemu.driver.internal.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.binderemu.driverclient.internal.connection.DriverErrnoException;
import dev.binderemu.driverclient.internal.connection.DriverFile;
import dev.binderemu.driverclient.internal.connection.OpenOptions;
import dev.binderemu.protocol.internal.abi.Command;
import dev.binderemu.protocol.internal.abi.TransactionData;
import dev.binderemu.protocol.internal.identity.Credential;
import dev.binderemu.protocol.internal.identity.DeviceSecret;
import dev.binderemu.protocol.internal.identity.Identity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AdmissionTest {
    @TempDir
    Path folder;

    private TestDriver driver;

    @BeforeEach
    void start() {
        driver = new TestDriver(folder, settings -> settings);
    }

    @AfterEach
    void stop() {
        driver.close();
    }

    @Test
    void eachGuestGetsAFreshPidAndAppUid() throws IOException {
        Identity first = open(null).credential().identity();
        Identity second = open(null).credential().identity();

        assertThat(first.pid()).isNotEqualTo(second.pid());
        assertThat(first.uid()).isNotEqualTo(second.uid()).isBetween(10_000, 19_999);
        assertThat(first.privileged()).isFalse();
    }

    @Test
    void aGuestIsTheSameProcessInAnotherContext() throws IOException {
        Credential guest = open(null).credential();

        try (DriverServer vendor = DriverServer.start(DriverSettings.of("vndbinder", driver.home))) {
            DriverFile file = DriverFile.open(vendor.endpoint(), OpenOptions.of("guest", guest));

            assertThat(file.credential()).isEqualTo(guest);
            assertThat(file.context()).isEqualTo("vndbinder");
        }
    }

    @Test
    void neitherAGuestNorAnAppCanBecomeTheContextManager() {
        Credential withRootsUid = driver.home.ensureSecret().issue(new Identity(7, 0, Identity.APP));

        assertThatThrownBy(() -> TestDriver.becomeManager(open(withRootsUid))).hasMessageContaining("EACCES");
        assertThatThrownBy(() -> TestDriver.becomeManager(open(null))).isInstanceOf(DriverErrnoException.class);
    }

    @Test
    void aClientCannotChooseItsPidUidOrLabel() throws IOException {
        Credential own = open(null).credential();
        Identity is = own.identity();

        for (Identity wanted : new Identity[] {
            new Identity(1, is.uid(), is.label()),
            new Identity(is.pid(), 0, is.label()),
            new Identity(is.pid(), is.uid(), Identity.ROOT)
        }) {
            assertThatThrownBy(() -> open(new Credential(wanted, own.signature())))
                    .hasMessage("the credential was not issued by this device");
        }
    }

    @Test
    void aSenderThatACallNamesItselfIsOverwritten() throws IOException {
        DriverFile manager = open(driver.credential(1, Identity.SERVICE_MANAGER));
        TestDriver.becomeManager(manager);
        BulkThread forger = new BulkThread(open(driver.credential(7, Identity.APP)), 1);
        new TransactionData(0, 0, 0, 0, 1, 1000, 0, 0, 0, 0).write(forger.put(Command.BC_TRANSACTION));
        forger.flush();
        BulkThread looper = new BulkThread(manager, 1);
        looper.put(Command.BC_ENTER_LOOPER);

        assertThat(looper.receive().header())
                .extracting(TransactionData::senderPid, TransactionData::senderUid)
                .containsExactly(7, 10_007);
    }

    @Test
    void anotherDevicesCredentialIsRefused() {
        assertThatThrownBy(() -> open(DeviceSecret.generate().issue(new Identity(1, 0, Identity.ROOT))))
                .hasMessage("the credential was not issued by this device");
    }

    @Test
    void aDriverWithoutGuestsSaysHowToGetIn() {
        try (DriverServer closed =
                DriverServer.start(DriverSettings.of("closed", driver.home).withGuests(false))) {
            assertThatThrownBy(() -> DriverFile.open(closed.endpoint(), OpenOptions.of("guest", null)))
                    .hasMessageContaining("binder.driver.guests=true");
        }
    }

    @Test
    void onlyItsOwnerCanReadTheSecret() throws IOException {
        assertThat(PosixFilePermissions.toString(
                        Files.getPosixFilePermissions(driver.home.path().resolve("secret"))))
                .isEqualTo("rw-------");
    }

    private DriverFile open(Credential credential) throws IOException {
        return driver.open(OpenOptions.of("client", credential));
    }
}
