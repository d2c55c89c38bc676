package android.os;

/** One of the exceptions that cross between processes. Nothing here throws it. */
public class NetworkOnMainThreadException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NetworkOnMainThreadException() {}
}
