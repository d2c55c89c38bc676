package android.content.pm;

parcelable ActivityInfo;
