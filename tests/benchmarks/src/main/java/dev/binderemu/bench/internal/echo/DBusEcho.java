package dev.binderemu.bench.internal.echo;

import java.util.concurrent.Callable;
import org.freedesktop.dbus.annotations.DBusInterfaceName;
import org.freedesktop.dbus.connections.impl.DBusConnection;
import org.freedesktop.dbus.connections.impl.DBusConnectionBuilder;
import org.freedesktop.dbus.exceptions.DBusException;
import org.freedesktop.dbus.interfaces.DBusInterface;

/** dbus-java with its default settings, through a private {@code dbus-daemon}. */
public final class DBusEcho implements EchoStack {
    private static final String NAME = "dev.binderemu.Echo";
    private static final String PATH = "/echo";

    /** The remote interface. */
    @DBusInterfaceName(NAME)
    public interface Service extends DBusInterface {
        byte[] echo(byte[] payload);
    }

    /** The exported object. */
    public static final class Exported implements Service {
        @Override
        public byte[] echo(byte[] payload) {
            return payload;
        }

        @Override
        public String getObjectPath() {
            return PATH;
        }
    }

    @Override
    public String serve(String via) throws DBusException {
        DBusConnection bus = DBusConnectionBuilder.forAddress(via).build();
        bus.requestBusName(NAME);
        bus.exportObject(new Exported());
        return via;
    }

    @Override
    public Callable<Echo> connect(String address) throws DBusException {
        Service remote = DBusConnectionBuilder.forAddress(address).build().getRemoteObject(NAME, PATH, Service.class);
        return () -> remote::echo;
    }
}
