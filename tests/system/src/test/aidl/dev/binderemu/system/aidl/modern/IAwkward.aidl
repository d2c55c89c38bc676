package dev.binderemu.system.aidl.modern;

/** Names that the generated code also uses, for itself or for the library. It only has to compile. */
@JavaDefault
interface IAwkward {
    parcelable Parcel {
        int parcel;
        int start;
        int flags;
        Map<String, Parcel> size;
    }

    @JavaOnlyImmutable
    @JavaDerive(toString=true, equals=true)
    parcelable Object {
        int builder;
        int other;
        List<String> Collections;
    }

    @JavaDerive(toString=true, equals=true)
    union Proxy<T> {
        int value;
        Parcel parcel;
        Map<String, String> wanted;
    }

    @JavaDerive(toString=true)
    enum Words { value, array, text }

    Parcel call(in Parcel _data, out Parcel _reply, int _result, int mRemote, String DESCRIPTOR, out int[] Binder);
    List mixed(in List untyped, in List<String> typed, in Proxy<String> choice);
    void Call(in Object object);
}
