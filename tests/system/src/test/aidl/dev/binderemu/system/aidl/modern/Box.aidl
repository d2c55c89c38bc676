package dev.binderemu.system.aidl.modern;

@JavaDerive(equals=true)
parcelable Box<K, V> {
    int size;
}
