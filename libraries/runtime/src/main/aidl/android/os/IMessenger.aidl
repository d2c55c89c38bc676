package android.os;

import android.os.Message;

/** What a {@link Messenger} sends through. */
oneway interface IMessenger {
    void send(in Message msg);
}
