package dev.binderemu.system.chaos;

import dev.binderemu.system.chaos.actor.Actor;
import dev.binderemu.system.chaos.actor.ClientMain;
import dev.binderemu.system.chaos.actor.DriverMain;
import dev.binderemu.system.chaos.actor.ManagerMain;
import dev.binderemu.system.chaos.actor.ServerMain;
import dev.binderemu.system.chaos.actor.ZygoteMain;
import java.util.List;
import java.util.Locale;

/** The processes of a chaos run, in the order in which they start. */
enum Role {
    LASTING_DRIVER(DriverMain.class, Actor.LASTING),
    RESTARTED_DRIVER(DriverMain.class, Actor.RESTARTED),
    LASTING_MANAGER(ManagerMain.class, Actor.LASTING),
    RESTARTED_MANAGER(ManagerMain.class, Actor.RESTARTED),
    ZYGOTE(ZygoteMain.class),
    SERVER_SHM(ServerMain.class),
    SERVER_TCP(ServerMain.class),
    CLIENT_SHM(ClientMain.class),
    CLIENT_TCP(ClientMain.class),
    SERVER_FORKED(ServerMain.class);

    static final List<Role> DRIVERS = List.of(LASTING_DRIVER, RESTARTED_DRIVER);
    static final List<Role> MANAGERS = List.of(LASTING_MANAGER, RESTARTED_MANAGER);
    static final List<Role> CLIENTS = List.of(CLIENT_SHM, CLIENT_TCP);
    static final List<Role> APPS = List.of(CLIENT_SHM, CLIENT_TCP, SERVER_SHM, SERVER_TCP, SERVER_FORKED);

    final Class<?> main;
    /** The one that a driver or a service manager serves. */
    final String context;

    Role(Class<?> main) {
        this(main, null);
    }

    Role(Class<?> main, String context) {
        this.main = main;
        this.context = context;
    }

    boolean usesTcp() {
        return this == SERVER_TCP || this == CLIENT_TCP;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
