// The parcelables of the runtime. As with Android's SDK, a file may use them with or without an import.
package android.os;

parcelable Bundle;
parcelable Message;
parcelable Messenger;
parcelable ParcelUuid;
@JavaOnlyStableParcelable parcelable PersistableBundle;
parcelable ResultReceiver;
parcelable SharedMemory;
