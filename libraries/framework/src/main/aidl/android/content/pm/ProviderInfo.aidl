package android.content.pm;

parcelable ProviderInfo;
