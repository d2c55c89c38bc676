package dev.binderemu.bench.internal.echo;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.rmi.NotBoundException;
import java.rmi.Remote;
import java.rmi.RemoteException;
import java.rmi.registry.LocateRegistry;
import java.rmi.server.RMIServerSocketFactory;
import java.rmi.server.UnicastRemoteObject;
import java.util.concurrent.Callable;

/** Java RMI with its default settings, on loopback. */
final class RmiEcho implements EchoStack {
    private static final String HOST = InetAddress.getLoopbackAddress().getHostAddress();
    /** RMI holds an exported object only weakly. */
    private static final Service SERVICE = payload -> payload;

    /** The remote interface. */
    public interface Service extends Remote {
        byte[] echo(byte[] payload) throws RemoteException;
    }

    @Override
    public String serve(String via) throws IOException {
        System.setProperty("java.rmi.server.hostname", HOST);
        ServerSocket socket = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
        RMIServerSocketFactory bound = port -> socket;
        LocateRegistry.createRegistry(socket.getLocalPort(), null, bound)
                .rebind("echo", UnicastRemoteObject.exportObject(SERVICE, socket.getLocalPort(), null, bound));
        return String.valueOf(socket.getLocalPort());
    }

    @Override
    public Callable<Echo> connect(String address) throws RemoteException, NotBoundException {
        Service remote = (Service)
                LocateRegistry.getRegistry(HOST, Integer.parseInt(address)).lookup("echo");
        return () -> remote::echo;
    }
}
