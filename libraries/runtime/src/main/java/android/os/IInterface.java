package android.os;

/** What every Binder interface extends. */
public interface IInterface {
    /** The object that carries this interface's calls: the service itself, or the proxy for it. */
    IBinder asBinder();
}
