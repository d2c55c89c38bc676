package com.android.internal.os;

import android.os.Bundle;

/** What a {@link android.os.ResultReceiver} sends through. */
oneway interface IResultReceiver {
    void send(
            int resultCode,
            in @nullable @JavaPassthrough(annotation="@org.jspecify.annotations.Nullable") Bundle resultData);
}
