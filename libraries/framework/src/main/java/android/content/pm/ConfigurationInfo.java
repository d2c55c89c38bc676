package android.content.pm;

/** A placeholder for the signatures that name this type. Robolectric has the real one. */
public class ConfigurationInfo {
    ConfigurationInfo() {}
}
