package android.content.pm;

parcelable PackageInfo;
