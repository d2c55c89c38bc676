package dev.binderemu.system.aidl.modern;

@VintfStability
parcelable Extensible {
    parcelable Extra {
        int value;
    }

    ParcelableHolder extension;
}
