package android.content.pm;

parcelable PermissionInfo;
