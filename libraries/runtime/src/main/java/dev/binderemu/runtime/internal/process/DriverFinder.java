package dev.binderemu.runtime.internal.process;

import android.util.Log;
import dev.binderemu.driverclient.internal.connection.DriverErrnoException;
import dev.binderemu.driverclient.internal.connection.DriverFile;
import dev.binderemu.driverclient.internal.connection.OpenOptions;
import dev.binderemu.driverclient.internal.home.DefaultPorts;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.driverclient.internal.home.Endpoint;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import dev.binderemu.driverclient.internal.transport.RefusedException;
import dev.binderemu.runtime.DeviceUnavailableException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds and opens one context's driver. It looks afresh each time, since a restarted driver may have a new port. */
final class DriverFinder {
    private final ProcessSettings settings;
    private final String context;

    /** Where a process that names no device looks last, or 0. */
    private final int defaultPort;

    DriverFinder(ProcessSettings settings, String context) {
        this(settings, context, DefaultPorts.driverRSocket(context));
    }

    DriverFinder(ProcessSettings settings, String context, int defaultPort) {
        this.defaultPort = defaultPort;
        this.settings = settings;
        this.context = context;
    }

    DriverFile open(OpenOptions options) {
        List<Endpoint> places = places();
        IOException failure = null;
        for (Endpoint place : places) {
            try {
                DriverFile file = openAt(place, options);
                reportSubstitute(place);
                return file;
            } catch (RefusedException | DriverErrnoException e) {
                throw new DeviceUnavailableException(
                        "The " + context + " driver at " + place + " turned this process away: " + e.getMessage(), e);
            } catch (IOException e) {
                failure = e;
            }
        }
        throw notRunning(places, failure);
    }

    private DriverFile openAt(Endpoint place, OpenOptions options) throws IOException {
        DriverFile file = DriverFile.open(place, options);
        if (!file.context().equals(context)) {
            file.close();
            throw new IOException("that is the driver of " + file.context());
        }
        return file;
    }

    /** Whoever set BINDER_HOME expects that device, and would otherwise look there in vain for this process. */
    private void reportSubstitute(Endpoint joined) {
        DeviceHome asked = DeviceHome.locate();
        DeviceHome usual = DeviceHome.usual();
        if (settings.namesNoDevice() && !asked.path().equals(usual.path()) && !publishes(asked, joined)) {
            Log.w(
                    "ProcessState",
                    "BINDER_HOME is " + asked.path() + ", where no " + context
                            + " driver runs. This process joined the device "
                            + (publishes(usual, joined) ? "in " + usual.path() + " " : "") + "at " + joined
                            + " in its place.");
        }
    }

    private boolean publishes(DeviceHome home, Endpoint driver) {
        return home.find(ServiceRecord.Kind.DRIVER, context)
                .map(ServiceRecord::rsocket)
                .filter(published -> published.port() == driver.port())
                .isPresent();
    }

    /** A process that was given a home or endpoints never strays to some other device on the default ports. */
    private List<Endpoint> places() {
        Endpoint named = settings.endpoints().get(context);
        if (named != null) {
            return List.of(named);
        }
        List<Endpoint> places = new ArrayList<>();
        DeviceHome home = settings.folder();
        ServiceRecord published = home == null
                ? null
                : home.find(ServiceRecord.Kind.DRIVER, context).orElse(null);
        if (published != null && published.rsocket() != null) {
            places.add(published.rsocket());
        }
        if (defaultPort != 0
                && settings.namesNoDevice()
                && (places.isEmpty() || places.get(0).port() != defaultPort)) {
            places.add(new Endpoint(Endpoint.LOOPBACK, defaultPort));
        }
        return places;
    }

    private DeviceUnavailableException notRunning(List<Endpoint> places, @Nullable IOException failure) {
        DeviceHome home = settings.folder();
        if (home == null && failure == null) {
            return new DeviceUnavailableException(
                    "No endpoint is set for the context " + context + ". Set binder.endpoint." + context
                            + " to its driver's HOST:PORT.",
                    null);
        }
        String where = home == null ? "" : " in " + home.path();
        String tried = failure == null ? "" : " (" + places.get(places.size() - 1) + ": " + failure.getMessage() + ")";
        return new DeviceUnavailableException(
                "No device with the context " + context + " is running" + where + tried
                        + ". Start one with `binder up`, or name another with BINDER_HOME or BINDER_ENDPOINT.",
                failure);
    }
}
