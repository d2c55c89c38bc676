package android.content.pm;

parcelable ResolveInfo;
