package android.content.pm;

parcelable ApplicationInfo;
