package android.content.pm;

parcelable ServiceInfo;
