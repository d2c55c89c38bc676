package android.os;

import android.os.Bundle;

/** What a {@link RemoteCallback} sends through. */
oneway interface IRemoteCallback {
    void sendResult(in Bundle data);
}
